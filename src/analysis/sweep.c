#include "analysis/sweep.h"

#include <stdlib.h>

#include "model/memory.h"

static bool moves_rhs(const sweep *s)
{
    return s->along->moves == MOVES_RHS;
}

/* Sets the basic entries of `v` from the nonbasic ones. */
static void evaluate(vector *v, const dictionary *d)
{
    for (size_t i = 0; i < d->rows; i++)
        mpq_set_ui(v->at[d->basic[i]], 0, 1);
    for (size_t j = 0; j < d->columns; j++) {
        mpq_srcptr value = v->at[d->nonbasic[j]];
        for (size_t i = 0; number_sign(value) != 0 && i < d->rows; i++)
            number_add_product(v->at[d->basic[i]], dictionary_coefficient(d, i, j), value);
    }
}

/* Rewrites the function v . quantities in the nonbasic ones. */
static void price_out(vector *v, const dictionary *d)
{
    for (size_t i = 0; i < d->rows; i++) {
        mpq_ptr cost = v->at[d->basic[i]];
        for (size_t j = 0; number_sign(cost) != 0 && j < d->columns; j++)
            number_add_product(v->at[d->nonbasic[j]], dictionary_coefficient(d, i, j), cost);
        mpq_set_ui(cost, 0, 1);
    }
}

static void update_solution(sweep *s)
{
    for (size_t k = 0; k < s->values.length; k++) {
        const int sign = s->basis[k] == STANDS_AT_UPPER ? 1 : -1;
        if (s->basis[k] != STANDS_FREE)
            mpq_set(s->values.at[k], quantity_bound(s->problem, k, sign)->value);
    }
    evaluate(&s->values, &s->dictionary);
    price_out(&s->prices, &s->dictionary);
}

static bool budget_allows(const sweep *s, const budget *b)
{
    s->run->stopped = budget_spent(b, s->run->pivots);
    return !s->run->stopped;
}

bool sweep_has_time(const sweep *s)
{
    budget time = *s->budget;
    time.limits_pivots = false;
    return budget_allows(s, &time);
}

/* These pivots only restate a known basis, so they do not count. */
static bool make_basic(sweep *s, size_t column)
{
    dictionary *d = &s->dictionary;
    for (size_t i = 0; i < d->rows; i++) {
        if (s->basis[d->basic[i]] != STANDS_BASIC &&
            number_sign(dictionary_coefficient(d, i, column)) != 0) {
            dictionary_pivot(d, i, column);
            return sweep_has_time(s);
        }
    }
    return false;
}

bool sweep_init(sweep *s, const problem *p, const standing *basis, const budget *limits,
                run_statistics *run)
{
    *s = (sweep){.problem = p, .budget = limits, .run = run, .basis = standings_copy(p, basis)};
    dictionary *d = &s->dictionary;
    dictionary_init_zero(d, NULL, p->row_count, p->variable_count);
    vector_init(&s->values, quantity_total(p));
    vector_init(&s->prices, quantity_total(p));
    for (size_t i = 0; i < d->rows; i++) {
        const constraint *row = &p->rows[i];
        d->basic[i] = d->columns + i;
        for (size_t k = 0; k < row->term_count; k++)
            mpq_set(dictionary_coefficient(d, i, row->terms[k].variable),
                    row->terms[k].coefficient);
    }
    for (size_t j = 0; j < d->columns; j++) {
        d->nonbasic[j] = j;
        mpq_set(s->prices.at[j], p->variables[j].cost);
        if (basis[j] == STANDS_BASIC && !make_basic(s, j))
            return false;
    }
    update_solution(s);
    return true;
}

void sweep_init_copy(sweep *s, const sweep *from)
{
    *s = *from;
    s->basis = standings_copy(from->problem, from->basis);
    s->rates = (vector){0};
    dictionary_init_copy(&s->dictionary, &from->dictionary);
    vector_init_copy(&s->values, &from->values);
    vector_init_copy(&s->prices, &from->prices);
}

void sweep_clear(sweep *s)
{
    dictionary_clear(&s->dictionary);
    free(s->basis);
    vector_clear(&s->values);
    vector_clear(&s->prices);
    vector_clear(&s->rates);
}

void sweep_aim(sweep *s, const direction *along)
{
    s->along = along;
    const size_t first = moves_rhs(s) ? s->problem->variable_count : 0;
    vector_clear(&s->rates);
    vector_init(&s->rates, s->values.length);
    for (size_t k = 0; k < along->rates.length; k++)
        mpq_set(s->rates.at[first + k], along->rates.at[k]);
    (moves_rhs(s) ? evaluate : price_out)(&s->rates, &s->dictionary);
}

/* The least ratio offered so far. Ties go to the first quantity: that is Bland's rule, so the
 * pivots at one value of t come to an end. */
typedef struct {
    size_t winner;
    int heading; /* the way the winner's value goes */
    mpq_t least, offer;
} contest;

static void contest_init(contest *c)
{
    *c = (contest){.winner = NONE};
    mpq_inits(c->least, c->offer, NULL);
}

static void contest_clear(contest *c)
{
    mpq_clears(c->least, c->offer, NULL);
}

static void contest_enter(contest *c, size_t k, int heading)
{
    const int order = c->winner == NONE ? -1 : mpq_cmp(c->offer, c->least);
    if (order < 0 || (order == 0 && k < c->winner)) {
        c->winner = k;
        c->heading = heading;
        mpq_swap(c->least, c->offer);
    }
}

/* Offers the step at which quantity k, moving at `rate`, meets a bound. */
static void offer_value(contest *c, const sweep *s, size_t k, const mpq_t rate)
{
    const int heading = number_sign(rate);
    const bound *wall = quantity_bound(s->problem, k, heading);
    if (heading == 0 || !wall->finite)
        return;
    mpq_sub(c->offer, wall->value, s->values.at[k]);
    mpq_div(c->offer, c->offer, rate);
    contest_enter(c, k, heading);
}

/* Offers the step at which its price, moving at `rate`, starts to draw it from its place. */
static void offer_price(contest *c, const sweep *s, size_t k, const mpq_t rate)
{
    const int heading = s->problem->sense * number_sign(rate);
    if (!standing_may_move(s->basis[k], heading))
        return;
    mpq_div(c->offer, s->prices.at[k], rate);
    mpq_neg(c->offer, c->offer);
    contest_enter(c, k, heading);
}

/* A row's value is measured against its sides, which move too. */
static void find_end(contest *c, bound *t, const sweep *s, size_t end)
{
    const size_t n = s->problem->variable_count;
    mpq_t rate;
    mpq_init(rate);
    for (size_t k = 0; k < s->rates.length; k++) {
        mpq_set(rate, s->rates.at[k]);
        if (moves_rhs(s) && k >= n)
            mpq_sub(rate, rate, s->along->rates.at[k - n]);
        number_set_signed(rate, end_sign(end), rate);
        (moves_rhs(s) ? offer_value : offer_price)(c, s, k, rate);
    }
    t->finite = c->winner != NONE;
    number_set_signed(t->value, end_sign(end), c->least);
    mpq_clear(rate);
}

size_t sweep_reach(bound *t, const sweep *s, size_t end)
{
    contest c;
    contest_init(&c);
    find_end(&c, t, s, end);
    contest_clear(&c);
    return c.winner;
}

static void take_variables(vector *out, const problem *p, const vector *by_quantity)
{
    vector_init_copy(out, &(vector){by_quantity->at, p->variable_count});
}

static void take_rows(vector *out, const problem *p, const vector *by_quantity)
{
    vector_init_copy(out, &(vector){by_quantity->at + p->variable_count, p->row_count});
}

void sweep_piece(piece *out, const sweep *s)
{
    const problem *p = s->problem;
    out->basis = standings_copy(p, s->basis);
    for (size_t end = 0; end < END_COUNT; end++)
        sweep_reach(&out->ends[end], s, end);
    take_variables(&out->base.primal, p, &s->values);
    take_variables(&out->base.reduced_cost, p, &s->prices);
    take_rows(&out->base.dual, p, &s->prices);
    take_variables(moves_rhs(s) ? &out->rate.primal : &out->rate.reduced_cost, p, &s->rates);
    if (!moves_rhs(s))
        take_rows(&out->rate.dual, p, &s->rates);

    mpq_set(out->base.objective, p->constant);
    for (size_t j = 0; j < p->variable_count; j++)
        number_add_product(out->base.objective, p->variables[j].cost, s->values.at[j]);
    const vector *worth = moves_rhs(s) ? &out->base.dual : &out->base.primal;
    for (size_t k = 0; k < worth->length; k++)
        number_add_product(out->rate.objective, worth->at[k], s->along->rates.at[k]);
}

/* The two are the same quantity if it goes from one of its bounds to the other. */
static void exchange(sweep *s, size_t entering, const contest *leaving)
{
    dictionary *d = &s->dictionary;
    if (entering != leaving->winner)
        dictionary_pivot(d, dictionary_row_of(d, leaving->winner),
                         dictionary_column_of(d, entering));
    s->basis[entering] = STANDS_BASIC;
    s->basis[leaving->winner] = standing_at(s->problem, leaving->winner, leaving->heading);
    s->run->pivots++;
    update_solution(s);
    sweep_aim(s, s->along);
}

/* A dual pivot on the quantity that is about to pass a bound. Its line of the dictionary says that
 * weights . quantities = 0; if nothing can enter, the rows' weights are a Farkas certificate. */
static bool dual_turn(certificate *proof, sweep *s, const contest *leaving)
{
    const dictionary *d = &s->dictionary;
    const size_t row = dictionary_row_of(d, leaving->winner);
    vector weights;
    contest entering;
    mpq_t rate;
    vector_init(&weights, s->values.length);
    contest_init(&entering);
    mpq_init(rate);
    mpq_set_si(weights.at[leaving->winner], leaving->heading, 1);
    for (size_t j = 0; j < d->columns; j++) {
        const size_t k = d->nonbasic[j];
        number_set_signed(weights.at[k], -leaving->heading, dictionary_coefficient(d, row, j));
        number_set_signed(rate, s->problem->sense, weights.at[k]);
        offer_price(&entering, s, k, rate);
    }
    if (entering.winner != NONE) {
        exchange(s, entering.winner, leaving);
    } else {
        proof->status = STATUS_INFEASIBLE;
        take_rows(&proof->farkas, s->problem, &weights);
    }
    mpq_clear(rate);
    contest_clear(&entering);
    vector_clear(&weights);
    return entering.winner != NONE;
}

/* A primal pivot on the quantity that is about to pay. If nothing blocks it, its edge is a ray. */
static bool primal_turn(certificate *proof, sweep *s, const contest *entering)
{
    vector edge;
    contest leaving;
    vector_init(&edge, s->values.length);
    contest_init(&leaving);
    mpq_set_si(edge.at[entering->winner], entering->heading, 1);
    evaluate(&edge, &s->dictionary);
    for (size_t k = 0; k < edge.length; k++)
        offer_value(&leaving, s, k, edge.at[k]);
    if (leaving.winner != NONE) {
        exchange(s, entering->winner, &leaving);
    } else {
        proof->status = STATUS_UNBOUNDED;
        take_variables(&proof->primal, s->problem, &s->values);
        take_variables(&proof->ray, s->problem, &edge);
    }
    contest_clear(&leaving);
    vector_clear(&edge);
    return leaving.winner != NONE;
}

bool sweep_advance(piece *out, sweep *s, const mpq_t from, size_t end)
{
    bound *far = &out->ends[end];
    const size_t near = END_HIGH - end;
    for (bool turned = true; turned;) {
        contest first;
        contest_init(&first);
        find_end(&first, far, s, end);
        const bool stuck = far->finite && mpq_equal(far->value, from);
        turned = stuck && budget_allows(s, s->budget) &&
                 (moves_rhs(s) ? dual_turn : primal_turn)(&out->base, s, &first);
        contest_clear(&first);
    }
    if (s->run->stopped)
        return false;
    if (out->base.status == STATUS_OPTIMAL) {
        sweep_piece(out, s);
    } else {
        far->finite = false;
        out->open[near] = true;
    }
    bound_set(&out->ends[near], from);
    return true;
}
