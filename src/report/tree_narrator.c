#include "report/tree_narrator.h"

#include "model/memory.h"
#include "report/tree_report.h"
#include "report/verdict_parts.h"

static void introduce(document *doc, const problem *p)
{
    size_t count = 0;
    for (size_t j = 0; j < p->variable_count; j++)
        count += p->variables[j].integer;
    document_add(doc, BLOCK_HEADING, "Integer program");
    phrase *text = document_add(doc, BLOCK_PARAGRAPH, "In the problem below, ");
    if (count > MOST_SPELLED_OUT)
        phrase_add_count(text, count, "variable");
    for (size_t j = 0, shown = 0; j < p->variable_count && count <= MOST_SPELLED_OUT; j++) {
        if (!p->variables[j].integer)
            continue;
        phrase_add_separator(text, shown++, count);
        phrase_add(text, "%v", p->variables[j].name);
    }
    phrase_add(text, " must be integer. Node 1 is its relaxation, which drops that condition.");
}

/* The sum over the cut's terms of a[j] y[j] or g[j] y[j], in the dictionary's own variables. */
static void add_cut_sum(phrase *out, const gomory_cut *cut, const char *leading)
{
    phrase sum = {0};
    mpq_t product;
    mpq_init(product);
    if (leading)
        phrase_add(&sum, "%v", leading);
    for (size_t k = 0; k < cut->term_count; k++) {
        const cut_term *t = &cut->terms[k];
        mpq_mul(product, leading ? t->coefficient : t->weight, t->scale);
        phrase_add_term(&sum, product, t->name);
    }
    phrase_end_sum(&sum);
    phrase_add(out, "%r", &sum);
    mpq_clear(product);
    phrase_clear(&sum);
}

static void add_cut_table(document *doc, const gomory_cut *cut)
{
    static const char *const headings[] = {"term", "kind", "coefficient", "fractional part",
                                           "in the cut"};
    grid *g = document_add_table(doc, headings, COUNT_OF(headings), cut->term_count);
    for (size_t k = 0; k < cut->term_count; k++) {
        const cut_term *t = &cut->terms[k];
        phrase_add_magnitude(&grid_cell(g, k + 1, 0)->content, t->scale, t->name);
        grid_add(g, k + 1, 1, t->integer ? "integer" : "continuous");
        grid_add(g, k + 1, 2, "%q", t->coefficient);
        if (t->integer)
            grid_add(g, k + 1, 3, "%q", t->fraction);
        grid_add(g, k + 1, 4, "%q", t->weight);
    }
}

static void explain_cut(document *doc, const problem *p, const gomory_cut *cut, const char *name)
{
    phrase *text = document_add(doc, BLOCK_PARAGRAPH, "Its final dictionary gives ");
    add_cut_sum(text, cut, p->variables[cut->variable].name);
    phrase_add(text, "$ = %q$, and the right side has the fractional part %q. ", cut->value,
               cut->fraction);
    if (cut->mixed)
        phrase_add(
            text,
            "Call that %v. In the mixed-integer cut, an integer term with the fractional part %v "
            "gets %v if $%v ≤ %v$, and otherwise $%v(1 - %v)/(1 - %v)$. A continuous term with the "
            "coefficient %v gets %v if $%v > 0$, and otherwise $-%v%v/(1 - %v)$.",
            "φ", "ψ", "ψ", "ψ", "φ", "φ", "ψ", "φ", "α", "α", "α", "φ", "α", "φ");
    else
        phrase_add(
            text,
            "At an integer point every term below is a whole number, $0$ or more, so the terms "
            "times the fractional parts of their coefficients add up to %q plus a whole number, "
            "$0$ or more.",
            cut->fraction);
    if (cut->term_count > 0)
        add_cut_table(doc, cut);
    text = document_add(doc, BLOCK_PARAGRAPH, "So the cut is ");
    add_cut_sum(text, cut, NULL);
    phrase_add(text, "$ ≥ %q$, which the current point violates. In the problem's variables it is ",
               cut->fraction);
    phrase_add_inequality(text, p, &cut->row);
    phrase_add(text, ". Add it with the slack %v.", name);
}

static void explain_branch(phrase *text, const tree_narrator *n, const tree *t, size_t k)
{
    const tree_node *node = &t->nodes[k];
    const size_t index = node->row.terms[0].variable;
    phrase_add(text, " It has $%v = %q$, so every integer point in it has ",
               n->problem->variables[index].name, t->nodes[node->parent].proof.primal.at[index]);
    for (size_t way = 0; way < SPLIT_SIDES; way++) {
        phrase_add_inequality(text, n->problem, &t->nodes[t->nodes[node->parent].sides[way]].row);
        phrase_add(text, way == SIDE_BELOW ? " or " : ". Add ");
    }
    phrase_add_inequality(text, n->problem, &node->row);
    phrase_add(text, " with the slack %v", node->name);
    if (node->replaces != NONE)
        phrase_add(text, ", in place of the weaker row %v", t->nodes[node->replaces].name);
    phrase_add(text, ".");
    if (n->method == INTEGER_GOMORY)
        phrase_add(text, " No cut is made here: the cuts have become too many or too long, or the "
                         "row has a free nonbasic variable.");
}

static void open_node(void *context, const solution *so_far, size_t k, const gomory_cut *cut)
{
    tree_narrator *n = context;
    document *doc = n->steps.doc;
    const tree *t = &so_far->search.tree;
    const tree_node *node = &t->nodes[k];
    n->number = node->number;
    n->is_fresh = n->steps.shown > 0;
    if (n->number == MOST_NARRATED + 1)
        document_add(doc, BLOCK_PARAGRAPH, "The nodes from %z on are in the table only.",
                     n->number);
    if (n->number > MOST_NARRATED)
        return;
    if (k == 0 && !so_far->search.seeks_any_point) {
        introduce(doc, n->problem);
        return;
    }
    doc->step = n->steps.shown + 1;
    phrase *title = document_add(doc, BLOCK_HEADING, "Node %z: ", n->number);
    if (k == 0) {
        phrase_add(title, "again, with the objective $0$");
        return;
    }
    phrase_add_inequality(title, n->problem, &node->row);
    phrase *text =
        document_add(doc, BLOCK_PARAGRAPH, "Go on from node %z.", t->nodes[node->parent].number);
    if (cut)
        explain_cut(doc, n->problem, cut, node->name);
    else
        explain_branch(text, n, t, k);
}

static void add_outcome(phrase *text, const problem *p, const solution *so_far, size_t k)
{
    const tree_node *node = &so_far->search.tree.nodes[k];
    const size_t fractional = most_fractional(p, &node->proof.primal);
    phrase_add(text, " has the bound %q, at ", node->proof.objective);
    phrase_add_point(text, p, &node->proof.primal);
    if (so_far->search.best_node == node->number)
        phrase_add(text, ". This is the best integer point so far, and it closes the node.");
    else if (!node_is_promising(p, so_far, k))
        phrase_add(text, ". That is no better than the %q of node %z, so the node is closed.",
                   so_far->proof.objective, so_far->search.best_node);
    else
        phrase_add(text, ". The node stays open, since %v is not integer.",
                   p->variables[fractional].name);
}

static void close_node(void *context, const solution *so_far, size_t k)
{
    tree_narrator *n = context;
    document *doc = n->steps.doc;
    const lp_status status = so_far->search.tree.nodes[k].proof.status;
    if (n->number > MOST_NARRATED)
        return;
    doc->step = n->steps.shown;
    phrase *text = document_add(doc, BLOCK_PARAGRAPH, "Node %z", n->number);
    doc->step = 0;
    if (status == STATUS_INFEASIBLE)
        phrase_add(text, " is infeasible, which closes it.");
    else if (status == STATUS_UNBOUNDED)
        phrase_add(text, " is unbounded. So is the integer program if it has any point at all, and "
                         "the search goes on for one.");
    else
        add_outcome(text, n->problem, so_far, k);
}

/* Each node has a standard form of its own. */
static void see_step(void *context, const step *s)
{
    tree_narrator *n = context;
    if (n->number > MOST_NARRATED)
        return;
    if (n->is_fresh) {
        presenter_clear(&n->steps.presenter);
        presenter_init(&n->steps.presenter, s->view.dictionary->form, n->steps.style);
        n->is_fresh = n->steps.had_phase_one = false;
    }
    n->of_steps.see(n->of_steps.context, s);
}

void tree_narrator_init(tree_narrator *n, integer_settings *settings, document *doc,
                        const problem *p, const style *how)
{
    *n = (tree_narrator){.problem = p, .method = settings->method};
    n->of_steps = narrator_init(&n->steps, doc, how);
    settings->simplex.observer = (observer){see_step, n};
    settings->observer = (node_observer){open_node, close_node, n};
}

void tree_narrator_clear(tree_narrator *n)
{
    narrator_clear(&n->steps);
}
