#include "analysis/dual.h"

#include <stdlib.h>

#include "model/memory.h"

static constraint *add_invented_row(problem *plain, const problem *p, const char *stem,
                                    const char *suffix)
{
    char *name = problem_invent_name(p, &plain->row_names, "%s%s", stem, suffix);
    const size_t index = problem_add_row(plain, name);
    free(name);
    return &plain->rows[index];
}

static void add_plain_row(problem *plain, const problem *p, const constraint *row)
{
    if (row_kind_of(row) == ROW_RANGED) {
        row_copy(add_invented_row(plain, p, row->name, "_le"), row, false, true);
        row_copy(add_invented_row(plain, p, row->name, "_ge"), row, true, false);
        return;
    }
    const size_t index = problem_add_row(plain, row->name);
    row_copy(&plain->rows[index], row, true, true);
    plain->rows[index].labelled = row->labelled;
}

static void leave_only_sign(problem *plain, const problem *p, size_t j)
{
    variable *x = &plain->variables[j];
    if (bounds_meet(&x->lower, &x->upper))
        row_take_bound(add_invented_row(plain, p, x->name, "_fixed"), x, j, true, true);
    if (x->lower.finite && !bound_is_zero(&x->lower))
        row_take_bound(add_invented_row(plain, p, x->name, "_min"), x, j, true, false);
    if (x->upper.finite && !bound_is_zero(&x->upper))
        row_take_bound(add_invented_row(plain, p, x->name, "_max"), x, j, false, true);
}

static void make_plain(problem *plain, const problem *p)
{
    problem_init_like(plain, p);
    for (size_t j = 0; j < p->variable_count; j++) {
        problem_add_variable(plain, p->variables[j].name);
        variable_copy(&plain->variables[j], &p->variables[j]);
        plain->variables[j].integer = false;
    }
    for (size_t i = 0; i < p->row_count; i++)
        add_plain_row(plain, p, &p->rows[i]);
    for (size_t j = 0; j < p->variable_count; j++)
        leave_only_sign(plain, p, j);
}

pair_kind pair_kind_of(const variable *x)
{
    if (x->lower.finite)
        return PAIR_SENSIBLE;
    return x->upper.finite ? PAIR_BIZARRE : PAIR_ODD;
}

const char *pair_kind_name(pair_kind kind)
{
    static const char *const words[] = {
        [PAIR_SENSIBLE] = "sensible", [PAIR_ODD] = "odd", [PAIR_BIZARRE] = "bizarre"};
    return words[kind];
}

static void add_dual_variable(problem *dual, const problem *p, size_t i)
{
    const constraint *row = &p->rows[i];
    char *name = row->labelled ? string_copy(row->name)
                               : problem_invent_name(p, &dual->variable_names, "y%zu", i + 1);
    problem_add_variable(dual, name);
    free(name);
    variable *y = &dual->variables[i];
    const row_kind kind = row_kind_of(row);
    const row_kind sensible = p->sense == MAXIMIZE ? ROW_AT_MOST : ROW_AT_LEAST;
    mpq_set(y->cost, (row->upper.finite ? &row->upper : &row->lower)->value);
    y->lower.finite = kind == sensible;
    y->upper.finite = kind != sensible && kind != ROW_EQUAL;
}

static void add_dual_row(problem *dual, const variable *x)
{
    const size_t index = problem_add_row(dual, x->name);
    constraint *row = &dual->rows[index];
    const pair_kind kind = pair_kind_of(x);
    const bool at_most = (kind == PAIR_SENSIBLE) == (dual->sense == MAXIMIZE);
    if (kind == PAIR_ODD || at_most)
        bound_set(&row->upper, x->cost);
    if (kind == PAIR_ODD || !at_most)
        bound_set(&row->lower, x->cost);
}

void dual_pair_init(dual_pair *pair, const problem *p)
{
    problem *primal = &pair->primal, *dual = &pair->dual;
    make_plain(primal, p);
    problem_init_like(dual, primal);
    dual->sense = p->sense == MAXIMIZE ? MINIMIZE : MAXIMIZE;
    for (size_t j = 0; j < primal->variable_count; j++)
        add_dual_row(dual, &primal->variables[j]);
    for (size_t i = 0; i < primal->row_count; i++) {
        const constraint *row = &primal->rows[i];
        add_dual_variable(dual, primal, i);
        for (size_t k = 0; k < row->term_count; k++)
            row_add_term(&dual->rows[row->terms[k].variable], i, row->terms[k].coefficient);
    }
}

void dual_pair_clear(dual_pair *pair)
{
    problem_clear(&pair->primal);
    problem_clear(&pair->dual);
}
