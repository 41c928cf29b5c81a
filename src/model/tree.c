#include "model/tree.h"

#include <stdlib.h>

#include "model/memory.h"

void tree_init(tree *t)
{
    *t = (tree){0};
    bound_init(&t->best_possible);
}

void tree_clear(tree *t)
{
    tree_truncate(t, 0);
    free(t->nodes);
    bound_clear(&t->best_possible);
}

size_t tree_add(tree *t, size_t parent, char *name)
{
    t->nodes = grow(t->nodes, t->count, &t->capacity, sizeof *t->nodes);
    tree_node *node = &t->nodes[t->count];
    *node = (tree_node){.parent = parent, .sides = {NONE, NONE}, .cut = NONE, .replaces = NONE};
    node->name = name;
    node->depth = parent == NONE ? 0 : t->nodes[parent].depth + 1;
    constraint_init(&node->row);
    certificate_init(&node->proof);
    return t->count++;
}

void tree_truncate(tree *t, size_t count)
{
    while (t->count > count) {
        tree_node *node = &t->nodes[--t->count];
        free(node->name);
        constraint_clear(&node->row);
        certificate_clear(&node->proof);
    }
}

static void add_path_rows(problem *relaxed, const tree *t, size_t k)
{
    size_t *path = reallocate(NULL, k + 1, sizeof *path), length = 0;
    bool *replaced = allocate(k + 1, sizeof *replaced);
    for (; k != 0; k = t->nodes[k].parent) {
        if (!replaced[k])
            path[length++] = k;
        if (t->nodes[k].replaces < k)
            replaced[t->nodes[k].replaces] = true;
    }
    while (length > 0) {
        const tree_node *node = &t->nodes[path[--length]];
        const size_t i = problem_add_row(relaxed, node->name);
        row_copy(&relaxed->rows[i], &node->row, true, true);
    }
    free(replaced);
    free(path);
}

void tree_relaxation(problem *relaxed, const problem *p, const tree *t, size_t k)
{
    problem_init_copy(relaxed, p);
    problem_relax(relaxed);
    add_path_rows(relaxed, t, k);
    const tree_node *parent = k == 0 ? NULL : &t->nodes[t->nodes[k].parent];
    if (parent && parent->cut != NONE && parent->cut != k) {
        const constraint *cut = &t->nodes[parent->cut].row;
        problem_drop_objective(relaxed);
        relaxed->sense = MAXIMIZE;
        for (size_t n = 0; n < cut->term_count; n++) {
            mpq_ptr cost = relaxed->variables[cut->terms[n].variable].cost;
            mpq_add(cost, cost, cut->terms[n].coefficient);
        }
    }
}
