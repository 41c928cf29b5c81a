#include "verify/verify_tree.h"

#include <stdlib.h>

#include "model/memory.h"

static bool is_child(const problem *p, const tree *t, size_t parent, size_t k)
{
    if (k <= parent || k >= t->count || t->nodes[k].parent != parent)
        return false;
    const constraint *row = &t->nodes[k].row;
    for (size_t n = 0; n < row->term_count; n++)
        if (row->terms[n].variable >= p->variable_count)
            return false;
    return true;
}

static bool is_at_most(const constraint *row)
{
    return row->upper.finite && !row->lower.finite;
}

/* t.x is an integer at every integer point, and no integer lies between k and k + 1. */
static bool covers_integers(const problem *p, const constraint *below, const constraint *above)
{
    if (!is_at_most(below) || !above->lower.finite || above->upper.finite ||
        !number_is_integer(below->upper.value) || below->term_count != above->term_count)
        return false;
    for (size_t n = 0; n < below->term_count; n++) {
        const term *own = &below->terms[n], *other = &above->terms[n];
        if (own->variable != other->variable || !mpq_equal(own->coefficient, other->coefficient) ||
            !p->variables[own->variable].integer || !number_is_integer(own->coefficient))
            return false;
    }
    mpq_t gap;
    mpq_init(gap);
    mpq_sub(gap, above->lower.value, below->upper.value);
    const bool adjacent = mpq_cmp_ui(gap, 1, 1) == 0;
    mpq_clear(gap);
    return adjacent;
}

/* Node k's relaxation has no point whose objective is beyond `limit`; with no limit, no point. */
static tree_check check_closed(const problem *p, const tree *t, size_t k, const bound *limit)
{
    const certificate *c = &t->nodes[k].proof;
    problem relaxed;
    audit a;
    tree_relaxation(&relaxed, p, t, k);
    audit_init(&a);
    const bool proved = verify(&a, &relaxed, c);
    const int excess = mpq_cmp(c->objective, limit->value);
    const bool within = limit->finite && (relaxed.sense == MAXIMIZE ? excess <= 0 : excess >= 0);
    audit_clear(&a);
    problem_clear(&relaxed);
    if (!proved)
        return TREE_BAD_LEAF;
    return c->status == STATUS_INFEASIBLE || (c->status == STATUS_OPTIMAL && within)
               ? TREE_SOUND
               : TREE_OPEN_LEAF;
}

static tree_check check_cut(const problem *p, const tree *t, size_t k)
{
    const tree_node *node = &t->nodes[k];
    if (!is_child(p, t, k, node->cut))
        return TREE_MALFORMED;
    const constraint *cut = &t->nodes[node->cut].row;
    for (size_t side = 0; side < SPLIT_SIDES; side++) {
        if (node->sides[side] == node->cut)
            return TREE_MALFORMED;
        if (!is_at_most(cut) || check_closed(p, t, node->sides[side], &cut->upper) != TREE_SOUND)
            return TREE_BAD_CUT;
    }
    return TREE_SOUND;
}

/* Closes node k, or hands its integer points on to the children that it marks as due. */
static tree_check check_node(bool *due, const problem *p, const tree *t, size_t k)
{
    const tree_node *node = &t->nodes[k];
    const size_t below = node->sides[SIDE_BELOW], above = node->sides[SIDE_ABOVE];
    if (below == NONE && above == NONE && node->cut == NONE)
        return check_closed(p, t, k, &t->best_possible);
    if (!is_child(p, t, k, below) || !is_child(p, t, k, above))
        return TREE_MALFORMED;
    if (!covers_integers(p, &t->nodes[below].row, &t->nodes[above].row))
        return TREE_BAD_SPLIT;
    if (node->cut == NONE) {
        due[below] = due[above] = true;
        return TREE_SOUND;
    }
    const tree_check found = check_cut(p, t, k);
    if (found == TREE_SOUND)
        due[node->cut] = true;
    return found;
}

tree_check verify_tree(const problem *p, const tree *t)
{
    if (t->count == 0)
        return TREE_MALFORMED;
    bool *due = allocate(t->count, sizeof *due);
    due[0] = true;
    tree_check found = TREE_SOUND;
    for (size_t k = 0; k < t->count && found == TREE_SOUND; k++)
        if (due[k])
            found = check_node(due, p, t, k);
    free(due);
    return found;
}

tree_check verify_integer(audit *a, const problem *p, const certificate *c, const tree *t)
{
    const bound *limit = &t->best_possible;
    if (c->status == STATUS_UNBOUNDED || (c->status == STATUS_INFEASIBLE && c->farkas.at))
        return verify(a, p, c) ? TREE_SOUND : TREE_BAD_POINT;
    if (c->status == STATUS_INFEASIBLE)
        return limit->finite ? TREE_OTHER_RESULT : verify_tree(p, t);
    if (!verify_point(a, p, c))
        return TREE_BAD_POINT;
    return limit->finite && mpq_equal(limit->value, c->objective) ? verify_tree(p, t)
                                                                  : TREE_OTHER_RESULT;
}
