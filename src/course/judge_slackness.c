#include "course/judge_slackness.h"

#include <stdlib.h>

#include "course/judge_conditions.h"
#include "course/judge_fit.h"
#include "model/memory.h"

/* Gauss-Jordan elimination, an equation at a time. An equation is its coefficients and then its
 * right side; by_unknown[j] is the one solved for unknown j, or is absent. */
typedef struct {
    vector *by_unknown;
    size_t unknowns, rank;
    bool conflict;
} elimination;

/* Takes from `e` the multiple of `pivot` that clears its entry j. */
static void eliminate(vector *e, const vector *pivot, size_t j)
{
    mpq_t factor;
    mpq_init(factor);
    mpq_div(factor, e->at[j], pivot->at[j]);
    for (size_t k = 0; number_sign(factor) != 0 && k < e->length; k++)
        number_subtract_product(e->at[k], factor, pivot->at[k]);
    mpq_clear(factor);
}

/* Takes over `e`. */
static void add_equation(elimination *s, vector *e)
{
    size_t first = NONE;
    for (size_t j = 0; j < s->unknowns; j++)
        if (s->by_unknown[j].at)
            eliminate(e, &s->by_unknown[j], j);
    for (size_t j = s->unknowns; j-- > 0;)
        first = number_sign(e->at[j]) != 0 ? j : first;
    if (first == NONE) {
        s->conflict = s->conflict || number_sign(e->at[s->unknowns]) != 0;
        vector_clear(e);
        return;
    }
    for (size_t j = 0; j < s->unknowns; j++)
        if (s->by_unknown[j].at)
            eliminate(&s->by_unknown[j], e, first);
    s->by_unknown[first] = *e;
    s->rank++;
}

/* Initialises `x` only if the equations among the conditions determine it. */
static equations_outcome solve_equations(vector *x, const problem *c)
{
    const size_t n = c->variable_count;
    elimination s = {.by_unknown = allocate(n, sizeof(vector)), .unknowns = n};
    for (size_t k = 0; k < n + c->row_count; k++) {
        if (!bounds_meet(quantity_side(c, k, -1), quantity_side(c, k, 1)))
            continue;
        vector e;
        vector_init(&e, n + 1);
        mpq_set(e.at[n], quantity_side(c, k, 1)->value);
        if (k < n)
            mpq_set_ui(e.at[k], 1, 1);
        for (size_t t = 0; k >= n && t < c->rows[k - n].term_count; t++)
            mpq_set(e.at[c->rows[k - n].terms[t].variable], c->rows[k - n].terms[t].coefficient);
        add_equation(&s, &e);
    }
    const bool determined = !s.conflict && s.rank == n;
    if (determined)
        vector_init(x, n);
    for (size_t j = 0; j < n; j++) {
        if (determined)
            mpq_div(x->at[j], s.by_unknown[j].at[n], s.by_unknown[j].at[j]);
        vector_clear(&s.by_unknown[j]);
    }
    free(s.by_unknown);
    return s.conflict   ? EQUATIONS_CONFLICT
           : determined ? EQUATIONS_DETERMINE
                        : EQUATIONS_LEAVE_ROOM;
}

static size_t first_broken(const problem *c, const vector *values)
{
    for (size_t k = 0; k < values->length; k++) {
        const bound *lower = quantity_side(c, k, -1), *upper = quantity_side(c, k, 1);
        if ((lower->finite && mpq_cmp(values->at[k], lower->value) < 0) ||
            (upper->finite && mpq_cmp(values->at[k], upper->value) > 0))
            return k;
    }
    return NONE;
}

static void init_joined(vector *joined, const vector *first, const vector *second)
{
    vector_init(joined, first->length + second->length);
    for (size_t k = 0; k < joined->length; k++)
        mpq_set(joined->at[k], k < first->length ? first->at[k] : second->at[k - first->length]);
}

/* Every optimal point is complementary to all optimal prices. So where the equations leave room,
 * the solver's half meets the conditions if any does. */
static void derive(derivation *d, const certificate *proof)
{
    vector x = {0};
    d->equations = solve_equations(&x, &d->conditions);
    if (x.at || d->succeeds)
        quantities_at(&d->derived, &d->conditions,
                      x.at            ? &x
                      : d->from_point ? &proof->dual
                                      : &proof->primal);
    d->broken = first_broken(&d->conditions, &d->derived);
    vector_clear(&x);
}

bool derivation_init(derivation *d, const reference *r, const verdict *v)
{
    const certificate *said = &v->claimed, *proof = &r->solved.proof;
    if (said->status != STATUS_OPTIMAL || !said->primal.at == !said->dual.at)
        return false;
    *d = (derivation){.from_point = said->primal.at != NULL};
    audit a;
    audit_init(&a);
    d->succeeds = examine(&a, r, d->from_point ? CLAIM_PRIMAL : CLAIM_DUAL,
                          d->from_point ? &said->primal : &said->dual) &&
                  proof->status == STATUS_OPTIMAL;
    const bool feasible = a.fault_count == 0;
    if (feasible && d->from_point) {
        conditions_on_prices(&d->conditions, r->problem, &said->primal);
        init_joined(&d->given, &a.activity, &said->primal);
    } else if (feasible) {
        conditions_on_point(&d->conditions, r->problem, &said->dual);
        init_joined(&d->given, &a.reduced_cost, &said->dual);
    }
    audit_clear(&a);
    if (feasible)
        derive(d, proof);
    return feasible;
}

void derivation_clear(derivation *d)
{
    problem_clear(&d->conditions);
    vector_clear(&d->given);
    vector_clear(&d->derived);
}
