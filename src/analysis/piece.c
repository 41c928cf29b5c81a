/* Every condition that the verifier checks is linear in t, so what holds at both ends of an
 * interval holds between them. An infinite end is a point too, in homogeneous coordinates: the data
 * and the certificate at t are weight * base + t * rate with weight 1, and at infinity they are
 * that with weight 0 and t = 1 or -1. */
#include "analysis/piece.h"

#include <stdlib.h>

typedef struct {
    bool finite; /* the weight */
    mpq_srcptr t;
} station;

void direction_init(direction *d, const problem *p, moving_data moves)
{
    d->moves = moves;
    vector_init(&d->rates, moves == MOVES_RHS ? p->row_count : p->variable_count);
}

void direction_clear(direction *d)
{
    vector_clear(&d->rates);
}

/* A NULL rate is 0. */
static void blend(mpq_t value, const mpq_t base, mpq_srcptr rate, station at)
{
    if (at.finite)
        mpq_set(value, base);
    else
        mpq_set_ui(value, 0, 1);
    if (rate && number_sign(rate) != 0)
        number_add_product(value, rate, at.t);
}

static void blend_bound(bound *moved, const bound *base, mpq_srcptr rate, station at)
{
    if (base->finite)
        blend(moved->value, base->value, rate, at);
}

static void move_problem(problem *moved, const problem *p, const direction *along, station at)
{
    const bool costs = along->moves == MOVES_COSTS;
    const station for_costs = {at.finite || !costs, at.t}, for_sides = {at.finite || costs, at.t};
    blend(moved->constant, p->constant, NULL, at);
    for (size_t j = 0; j < p->variable_count; j++) {
        const variable *x = &p->variables[j];
        blend(moved->variables[j].cost, x->cost, costs ? along->rates.at[j] : NULL, for_costs);
        blend_bound(&moved->variables[j].lower, &x->lower, NULL, for_sides);
        blend_bound(&moved->variables[j].upper, &x->upper, NULL, for_sides);
    }
    for (size_t i = 0; i < p->row_count; i++) {
        mpq_srcptr rate = costs ? NULL : along->rates.at[i];
        blend_bound(&moved->rows[i].lower, &p->rows[i].lower, rate, for_sides);
        blend_bound(&moved->rows[i].upper, &p->rows[i].upper, rate, for_sides);
    }
}

void direction_apply(problem *moved, const problem *p, const direction *along, const mpq_t t)
{
    move_problem(moved, p, along, (station){true, t});
}

void piece_init(piece *s)
{
    *s = (piece){0};
    bound_init(&s->ends[END_LOW]);
    bound_init(&s->ends[END_HIGH]);
    certificate_init(&s->base);
    certificate_init(&s->rate);
}

void piece_clear(piece *s)
{
    bound_clear(&s->ends[END_LOW]);
    bound_clear(&s->ends[END_HIGH]);
    certificate_clear(&s->base);
    certificate_clear(&s->rate);
    free(s->basis);
}

bool piece_is_point(const piece *s)
{
    return bounds_meet(&s->ends[END_LOW], &s->ends[END_HIGH]);
}

void piece_value(mpq_t value, const piece *s, const mpq_t t)
{
    blend(value, s->base.objective, s->rate.objective, (station){true, t});
}

static void blend_vector(vector *v, const vector *base, const vector *rate, station at)
{
    if (!base->at)
        return;
    vector_init_copy(v, base);
    for (size_t k = 0; rate->at && k < v->length; k++)
        blend(v->at[k], base->at[k], rate->at[k], at);
}

/* At an end that is not part of the piece, a contradiction or a ray's gain may have shrunk to 0. */
static bool only_just_fails(const audit *a)
{
    const fault *f = a->faults;
    return a->fault_count == 1 &&
           (f->failed == CHECK_CONTRADICTION || f->failed == CHECK_RAY_IMPROVES) &&
           mpq_equal(f->found, f->required);
}

typedef struct {
    const piece *claimed;
    const problem *problem;
    const direction *along;
    problem *scratch;
} trial;

static bool holds_at(const trial *on, station at, bool is_inside)
{
    const certificate *base = &on->claimed->base, *rate = &on->claimed->rate;
    certificate c;
    audit a;
    certificate_init(&c);
    audit_init(&a);
    c.status = base->status;
    blend(c.objective, base->objective, rate->objective, at);
    blend_vector(&c.primal, &base->primal, &rate->primal, at);
    blend_vector(&c.dual, &base->dual, &rate->dual, at);
    blend_vector(&c.reduced_cost, &base->reduced_cost, &rate->reduced_cost, at);
    blend_vector(&c.farkas, &base->farkas, &(vector){0}, at);
    blend_vector(&c.ray, &base->ray, &(vector){0}, at);
    move_problem(on->scratch, on->problem, on->along, at);
    const bool holds = verify(&a, on->scratch, &c) || (!is_inside && only_just_fails(&a));
    audit_clear(&a);
    certificate_clear(&c);
    return holds;
}

static void find_inner_point(mpq_t t, const piece *s)
{
    const bound *low = &s->ends[END_LOW], *high = &s->ends[END_HIGH];
    mpq_set_si(t, (int)low->finite - (int)high->finite, 1);
    if (low->finite)
        mpq_add(t, t, low->value);
    if (high->finite)
        mpq_add(t, t, high->value);
    if (low->finite && high->finite)
        mpq_div_2exp(t, t, 1);
}

bool piece_verify(const piece *s, const problem *p, const direction *along, problem *scratch)
{
    const trial on = {s, p, along, scratch};
    mpq_t t;
    mpq_init(t);
    find_inner_point(t, s);
    bool holds = holds_at(&on, (station){true, t}, true);
    for (size_t end = 0; holds && end < END_COUNT; end++) {
        const bound *b = &s->ends[end];
        mpq_set_si(t, end_sign(end), 1);
        holds = holds_at(&on, (station){b->finite, b->finite ? b->value : t},
                         b->finite && !s->open[end]);
    }
    mpq_clear(t);
    return holds;
}

solve_status analysis_failure(const run_statistics *run, diagnostics *notes)
{
    if (run->stopped) {
        diagnose(notes, SEVERITY_ERROR, "stopped by the %s before the analysis was complete",
                 stop_reason_name(run->stopped));
        return SOLVE_STOPPED;
    }
    diagnose(notes, SEVERITY_ERROR,
             "the analysis failed verification, so it is not shown; this is a fault in ratlp");
    return SOLVE_UNVERIFIED;
}
