#include "report/tree_report.h"

#include "analysis/integer.h"
#include "model/memory.h"
#include "report/statement.h"
#include "report/verdict_parts.h"

/* With more variables the table has no room for each node's point. */
enum { MOST_IN_TABLE = 6 };

fate node_fate(const problem *p, const solution *s, size_t k)
{
    const tree_node *node = &s->search.tree.nodes[k];
    if (node->sides[SIDE_BELOW] != NONE)
        return node->cut == NONE ? FATE_BRANCHED : FATE_CUT;
    if (node->proof.status == STATUS_INFEASIBLE)
        return FATE_INFEASIBLE;
    if (most_fractional(p, &node->proof.primal) == NONE)
        return node->number == s->search.best_node ? FATE_BEST : FATE_INTEGER;
    return node_is_promising(p, s, k) ? FATE_OPEN : FATE_PRUNED;
}

const char *fate_name(fate f)
{
    static const char *const words[FATE_COUNT] = {
        [FATE_BRANCHED] = "branched", [FATE_CUT] = "cut",         [FATE_INFEASIBLE] = "infeasible",
        [FATE_BEST] = "best",         [FATE_INTEGER] = "integer", [FATE_PRUNED] = "pruned",
        [FATE_OPEN] = "open"};
    return words[f];
}

void phrase_add_inequality(phrase *out, const problem *p, const constraint *row)
{
    phrase_add_row(out, p, row);
    phrase_add(out, "$ %m %q$", row_relation(row),
               (row->upper.finite ? &row->upper : &row->lower)->value);
}

static void add_node(grid *g, const problem *p, const solution *s, size_t k)
{
    const tree *t = &s->search.tree;
    const tree_node *node = &t->nodes[k];
    const size_t line = node->number;
    grid_add(g, line, 0, "%z", node->number);
    if (k > 0) {
        grid_add(g, line, 1, "%z", t->nodes[node->parent].number);
        phrase_add_inequality(&grid_cell(g, line, 2)->content, p, &node->row);
    }
    grid_add(g, line, 4, "%s", fate_name(node_fate(p, s, k)));
    if (node->proof.status != STATUS_OPTIMAL)
        return;
    grid_add(g, line, 3, "%q", node->proof.objective);
    if (p->variable_count <= MOST_IN_TABLE)
        phrase_add_point(&grid_cell(g, line, 5)->content, p, &node->proof.primal);
}

void report_tree(document *doc, const problem *p, const solution *s)
{
    static const char *const headings[] = {"node", "parent", "added row", "bound", "fate", "point"};
    const tree *t = &s->search.tree;
    if (t->count == 0)
        return;
    document_add(doc, BLOCK_HEADING, "Tree");
    report_tree_figure(doc, p, s);
    const size_t width = COUNT_OF(headings) - (p->variable_count > MOST_IN_TABLE);
    grid *g = document_add_table(doc, headings, width, s->search.nodes);
    for (size_t column = 2; column < width; column++)
        g->columns[column].align = column == 3 ? ALIGN_RIGHT : ALIGN_LEFT;
    for (size_t k = 0; k < t->count; k++)
        if (t->nodes[k].number)
            add_node(g, p, s, k);
}

void report_tree_checks(document *doc, const solution *s)
{
    const search_record *record = &s->search;
    const size_t branches = (record->nodes - 1 - record->cuts) / SPLIT_SIDES;
    if (branches > 0)
        document_add(doc, BLOCK_CHECKED,
                     "Branches (%z): every integer point is on one side of each.", branches);
    if (record->cuts > 0)
        document_add(doc, BLOCK_CHECKED,
                     "Cuts (%z): each holds on both sides of a split that loses no integer point.",
                     record->cuts);
    phrase *text =
        document_add(doc, BLOCK_CHECKED,
                     "Leaves (%z): each has a certificate that it is infeasible", branches + 1);
    if (record->tree.best_possible.finite)
        phrase_add(text, " or has nothing better than %q", record->tree.best_possible.value);
    phrase_add(text, ".");
}

void phrase_add_search(phrase *out, const solution *s)
{
    const tree *t = &s->search.tree;
    phrase_add(out, s->search.cuts ? ", " : " and ");
    phrase_add_count(out, s->search.nodes, "node");
    if (s->search.cuts) {
        phrase_add(out, " and ");
        phrase_add_count(out, s->search.cuts, "cut");
    }
    phrase_add(out, ".");
    if (s->search.seeks_any_point)
        phrase_add(out, " The relaxation is unbounded.");
    else if (t->count > 0 && t->nodes[0].proof.status == STATUS_OPTIMAL)
        phrase_add(out, " The relaxation gives %q.", t->nodes[0].proof.objective);
}
