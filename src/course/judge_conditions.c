#include "course/judge_conditions.h"

#include <stdlib.h>

#include "analysis/integer.h"
#include "model/memory.h"

bound *quantity_side(const problem *c, size_t k, int direction)
{
    if (k < c->variable_count)
        return direction > 0 ? &c->variables[k].upper : &c->variables[k].lower;
    constraint *row = &c->rows[k - c->variable_count];
    return direction > 0 ? &row->upper : &row->lower;
}

void quantities_at(vector *values, const problem *c, const vector *x)
{
    const size_t n = c->variable_count;
    vector_init(values, n + c->row_count);
    for (size_t j = 0; j < x->length; j++)
        mpq_set(values->at[j], x->at[j]);
    for (size_t i = 0; i < c->row_count; i++) {
        const constraint *row = &c->rows[i];
        for (size_t k = 0; k < row->term_count; k++)
            number_add_product(values->at[n + i], row->terms[k].coefficient,
                               values->at[row->terms[k].variable]);
    }
}

/* A quantity with a nonzero price lies on the side that the price pushes it toward. */
static void pin(problem *c, size_t k, int direction)
{
    if (direction != 0)
        bound_copy(quantity_side(c, k, -direction), quantity_side(c, k, direction));
}

/* Each cost becomes its reduced cost on the way, and then 0. */
void conditions_on_point(problem *c, const problem *p, const vector *dual)
{
    problem_init_copy(c, p);
    for (size_t i = 0; dual && i < p->row_count; i++) {
        const constraint *row = &p->rows[i];
        pin(c, p->variable_count + i, p->sense * number_sign(dual->at[i]));
        for (size_t k = 0; k < row->term_count; k++)
            number_subtract_product(c->variables[row->terms[k].variable].cost, dual->at[i],
                                    row->terms[k].coefficient);
    }
    for (size_t j = 0; j < p->variable_count; j++) {
        if (dual)
            pin(c, j, p->sense * number_sign(c->variables[j].cost));
        mpq_set_ui(c->variables[j].cost, 0, 1);
    }
}

void conditions_on_ray(problem *c, const problem *p, const vector *dual)
{
    conditions_on_point(c, p, dual);
    problem_relax(c);
    for (size_t k = 0; k < p->variable_count + p->row_count; k++) {
        mpq_set_ui(quantity_side(c, k, -1)->value, 0, 1);
        mpq_set_ui(quantity_side(c, k, 1)->value, 0, 1);
    }
    for (size_t j = 0; !dual && j < p->variable_count; j++)
        mpq_set(c->variables[j].cost, p->variables[j].cost);
}

void conditions_on_optimum(problem *c, const problem *p, const mpq_t optimum, bool directions)
{
    (directions ? conditions_on_ray : conditions_on_point)(c, p, NULL);
    problem_drop_objective(c);
    const size_t index = problem_add_row(c, NULL);
    constraint *level = &c->rows[index];
    for (size_t j = 0; j < p->variable_count; j++)
        row_add_term(level, j, p->variables[j].cost);
    level->lower.finite = true;
    if (!directions)
        mpq_sub(level->lower.value, optimum, p->constant);
    bound_copy(&level->upper, &level->lower);
    problem_name_rows(c);
}

/* The optimum is unique just if no variable can be moved either way among the optimal points. */
solve_status count_integer_optima(optimal_set *optima, const problem *p, const certificate *best,
                                  const budget *limits, diagnostics *notes)
{
    problem c;
    conditions_on_optimum(&c, p, best->objective, false);
    solve_status status = SOLVE_PROVED;
    bool moves = false;
    for (size_t k = 0; k < 2 * p->variable_count && status == SOLVE_PROVED && !moves; k++) {
        solution s;
        solution_init(&s);
        problem_drop_objective(&c);
        mpq_set_ui(c.variables[k / 2].cost, 1, 1);
        c.sense = k % 2 ? MINIMIZE : MAXIMIZE;
        status = solve_integer(&s, &c, &(integer_settings){.simplex.budget = *limits}, notes);
        moves = s.proof.status == STATUS_UNBOUNDED ||
                !mpq_equal(s.proof.objective, best->primal.at[k / 2]);
        solution_clear(&s);
    }
    *optima = status != SOLVE_PROVED ? OPTIMA_UNKNOWN : moves ? OPTIMA_VERTEX : OPTIMA_UNIQUE;
    problem_clear(&c);
    return status;
}

/* The variable has no bounds. Making a side finite puts it at 0. */
static size_t add_unknown(problem *c, const problem *p, char letter, size_t index)
{
    char *name = problem_invent_name(p, NULL, "%c%zu", letter, index + 1);
    const size_t k = problem_add_variable(c, name);
    c->variables[k].lower.finite = false;
    free(name);
    return k;
}

/* An unknown y[i] for each row, and a row y.a[j] with no sides for each variable. */
static void init_transposed(problem *c, const problem *p)
{
    problem_init(c);
    for (size_t j = 0; j < p->variable_count; j++)
        problem_add_row(c, NULL);
    for (size_t i = 0; i < p->row_count; i++) {
        const constraint *row = &p->rows[i];
        add_unknown(c, p, 'y', i);
        for (size_t k = 0; k < row->term_count; k++)
            row_add_term(&c->rows[row->terms[k].variable], i, row->terms[k].coefficient);
    }
}

/* A price may have a sign only if its quantity is on the side which that sign pushes toward. */
void conditions_on_prices(problem *c, const problem *p, const vector *point)
{
    const size_t m = p->row_count, n = p->variable_count;
    vector values;
    quantities_at(&values, p, point);
    init_transposed(c, p);
    for (size_t k = 0; k < n + m; k++) {
        for (int sign = -1; sign <= 1; sign += 2) {
            const bound *limit = quantity_side(p, k, p->sense * sign);
            if (limit->finite && mpq_equal(limit->value, values.at[k]))
                continue;
            if (k < n)
                bound_set(quantity_side(c, m + k, -sign), p->variables[k].cost);
            else
                quantity_side(c, k - n, sign)->finite = true;
        }
    }
    vector_clear(&values);
}

const bound *weighted_side(const constraint *row, int sign)
{
    return row->upper.finite && (sign >= 0 || !row->lower.finite) ? &row->upper : &row->lower;
}

/* t <= g[j] * side */
static void add_least_row(problem *c, size_t j, size_t t, const bound *limit)
{
    const size_t index = problem_add_row(c, NULL);
    constraint *row = &c->rows[index];
    mpq_t product;
    mpq_init(product);
    for (size_t k = 0; k < c->rows[j].term_count; k++) {
        mpq_mul(product, c->rows[j].terms[k].coefficient, limit->value);
        row_add_term(row, c->rows[j].terms[k].variable, product);
    }
    mpq_set_si(product, -1, 1);
    row_add_term(row, t, product);
    row->lower.finite = true;
    mpq_clear(product);
}

/* Maximise the sum of the t[j], less h, where t[j] is at most g[j] x[j] at each bound of x[j]. */
void conditions_on_weights(problem *c, const problem *p, const vector *signs)
{
    init_transposed(c, p);
    const size_t h = problem_add_row(c, NULL);
    for (size_t i = 0; i < p->row_count; i++) {
        const constraint *row = &p->rows[i];
        const bound *limit = weighted_side(row, number_sign(signs->at[i]));
        if (row_kind_of(row) != ROW_EQUAL)
            quantity_side(c, i, limit == &row->upper ? -1 : 1)->finite = true;
        row_add_term(&c->rows[h], i, limit->value);
        mpq_neg(c->variables[i].cost, limit->value);
    }
    for (size_t j = 0; j < p->variable_count; j++) {
        const variable *x = &p->variables[j];
        c->rows[j].upper.finite = !x->lower.finite;
        c->rows[j].lower.finite = !x->upper.finite;
        if (!x->lower.finite && !x->upper.finite)
            continue;
        const size_t t = add_unknown(c, p, 't', j);
        mpq_set_ui(c->variables[t].cost, 1, 1);
        if (x->lower.finite)
            add_least_row(c, j, t, &x->lower);
        if (x->upper.finite)
            add_least_row(c, j, t, &x->upper);
    }
}

solve_status conditions_solve(vector *x, problem *c, const budget *limits, diagnostics *notes)
{
    *x = (vector){0};
    for (size_t k = 0; k < c->variable_count + c->row_count; k++)
        if (bounds_cross(quantity_side(c, k, -1), quantity_side(c, k, 1)))
            return SOLVE_PROVED;
    problem_name_rows(c);
    problem_drop_open_rows(c);
    solution s;
    solution_init(&s);
    const integer_settings settings = {.simplex.budget = *limits};
    const solve_status status = problem_first_integer(c) == NONE
                                    ? solve_once(&s, c, &settings.simplex, notes)
                                    : solve_integer(&s, c, &settings, notes);
    if (status == SOLVE_PROVED && s.proof.status != STATUS_INFEASIBLE)
        vector_init_copy(x, &s.proof.primal);
    solution_clear(&s);
    return status;
}
