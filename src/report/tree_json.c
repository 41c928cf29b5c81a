#include "report/tree_json.h"

#include <stdlib.h>

#include "model/memory.h"
#include "report/tree_narrator.h"
#include "report/tree_report.h"

static void forget_from(json_tree *steps, size_t count)
{
    while (steps->count > count)
        json_steps_clear(&steps->by_node[--steps->count]);
}

static void open_node(void *context, const solution *so_far, size_t k, const gomory_cut *cut)
{
    json_tree *steps = context;
    (void)cut;
    forget_from(steps, so_far->search.tree.nodes[k].number - 1);
    steps->current = (observer){0};
    if (steps->count == MOST_NARRATED)
        return;
    steps->by_node = grow(steps->by_node, steps->count, &steps->capacity, sizeof *steps->by_node);
    steps->current = json_steps_init(&steps->by_node[steps->count++]);
}

static void see_step(void *context, const step *s)
{
    const observer *current = &((json_tree *)context)->current;
    if (current->see)
        current->see(current->context, s);
}

void json_tree_init(json_tree *steps, integer_settings *settings)
{
    *steps = (json_tree){0};
    settings->simplex.observer = (observer){see_step, steps};
    settings->observer = (node_observer){.opens = open_node, .context = steps};
}

void json_tree_clear(json_tree *steps)
{
    forget_from(steps, 0);
    free(steps->by_node);
}

static void add_row(json *j, const problem *p, const tree_node *node)
{
    const constraint *row = &node->row;
    json_open_inline(j, "row", '{');
    json_string(j, "name", node->name);
    json_open(j, "terms", '{');
    for (size_t n = 0; n < row->term_count; n++)
        json_number(j, p->variables[row->terms[n].variable].name, row->terms[n].coefficient);
    json_close(j, '}');
    json_bound(j, "lower", &row->lower, -1);
    json_bound(j, "upper", &row->upper, 1);
    json_close(j, '}');
}

void json_add_tree(json *j, json_tree *steps, const problem *p, const solution *s)
{
    const tree *t = &s->search.tree;
    json_open(j, "tree", '[');
    for (size_t k = 0; k < t->count; k++) {
        const tree_node *node = &t->nodes[k];
        if (node->number == 0)
            continue;
        json_open(j, NULL, '{');
        json_count(j, "node", node->number);
        if (k > 0) {
            json_count(j, "parent", t->nodes[node->parent].number);
            add_row(j, p, node);
        }
        json_string(j, "fate", fate_name(node_fate(p, s, k)));
        if (node->proof.status == STATUS_OPTIMAL)
            json_number(j, "objective", node->proof.objective);
        problem relaxed;
        tree_relaxation(&relaxed, p, t, k);
        json_proof_vectors(j, &relaxed, &node->proof);
        problem_clear(&relaxed);
        if (node->number <= steps->count)
            json_add_steps(j, &steps->by_node[node->number - 1]);
        json_close(j, '}');
    }
    json_close(j, ']');
}
