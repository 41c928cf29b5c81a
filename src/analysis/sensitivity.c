#include "analysis/sensitivity.h"

#include <stdlib.h>

#include "analysis/sweep.h"
#include "model/memory.h"

static range *new_ranges(size_t count)
{
    range *ranges = allocate(count, sizeof *ranges);
    for (size_t k = 0; k < count; k++) {
        mpq_init(ranges[k].current);
        for (size_t end = 0; end < END_COUNT; end++) {
            bound_init(&ranges[k].ends[end]);
            bound_init(&ranges[k].prices[end]);
        }
    }
    return ranges;
}

static void free_ranges(range *ranges, size_t count)
{
    for (size_t k = 0; k < count; k++) {
        mpq_clear(ranges[k].current);
        for (size_t end = 0; end < END_COUNT; end++) {
            bound_clear(&ranges[k].ends[end]);
            bound_clear(&ranges[k].prices[end]);
        }
    }
    free(ranges);
}

void sensitivity_init(sensitivity *s)
{
    *s = (sensitivity){0};
    solution_init(&s->solution);
}

void sensitivity_clear(sensitivity *s)
{
    solution_clear(&s->solution);
    free(s->basis);
    free_ranges(s->rhs, s->row_count);
    free_ranges(s->costs, s->variable_count);
    vector_clear(&s->matrix);
    vector_clear(&s->inverse);
}

void range_allowance(bound *change, const range *r, size_t end)
{
    bound_init(change);
    change->finite = r->ends[end].finite;
    mpq_sub(change->value, r->ends[end].value, r->current);
    mpq_abs(change->value, change->value);
}

typedef struct {
    sensitivity *result;
    sweep optimum;
    sweep probe; /* wanders among the bases that are optimal at t = 0; made when first needed */
    problem scratch;
} ranging;

/* The slope of the piece that follows t = 0 toward `end`. */
static bool probe_price(bound *price, ranging *job, size_t end)
{
    const sweep *optimum = &job->optimum;
    if (!job->probe.basis)
        sweep_init_copy(&job->probe, optimum);
    sweep_aim(&job->probe, optimum->along);
    piece next;
    mpq_t zero;
    piece_init(&next);
    mpq_init(zero);
    const bool good = sweep_advance(&next, &job->probe, zero, end) &&
                      piece_verify(&next, optimum->problem, optimum->along, &job->scratch);
    if (next.base.status == STATUS_OPTIMAL)
        bound_set(price, next.rate.objective);
    mpq_clear(zero);
    piece_clear(&next);
    return good;
}

static bool find_range(range *r, ranging *job)
{
    const sweep *optimum = &job->optimum;
    piece held;
    piece_init(&held);
    sweep_piece(&held, optimum);
    bool good = piece_verify(&held, optimum->problem, optimum->along, &job->scratch);
    for (size_t end = 0; good && end < END_COUNT; end++) {
        r->limits[end] = sweep_reach(&r->ends[end], optimum, end);
        mpq_add(r->ends[end].value, r->ends[end].value, r->current);
        if (optimum->along->moves == MOVES_COSTS)
            continue;
        if (bound_is_zero(&held.ends[end]))
            good = probe_price(&r->prices[end], job, end);
        else
            bound_set(&r->prices[end], held.rate.objective);
    }
    piece_clear(&held);
    return good;
}

int slack_sign(const constraint *row)
{
    return row->upper.finite ? 1 : -1;
}

/* Column i of the inverse is the rate of the basic variables and slacks in right-hand side i. */
static void read_inverse_column(sensitivity *s, const sweep *aimed, size_t i)
{
    const problem *p = aimed->problem;
    const size_t n = p->variable_count;
    for (size_t k = 0, line = 0; k < quantity_total(p); k++) {
        if (s->basis[k] != STANDS_BASIC)
            continue;
        mpq_ptr entry = s->inverse.at[line++ * p->row_count + i];
        mpq_set(entry, aimed->rates.at[k]);
        if (k >= n) {
            mpq_sub(entry, aimed->along->rates.at[k - n], entry);
            number_set_signed(entry, slack_sign(&p->rows[k - n]), entry);
        }
    }
}

static void fill_matrix(sensitivity *s, const problem *p)
{
    const size_t m = p->row_count, n = p->variable_count;
    size_t *places = allocate(n + m, sizeof *places);
    for (size_t k = 0, count = 0; k < n + m; k++)
        places[k] = s->basis[k] == STANDS_BASIC ? count++ : NONE;
    for (size_t i = 0; i < m; i++) {
        const constraint *row = &p->rows[i];
        for (size_t k = 0; k < row->term_count; k++) {
            const term *t = &row->terms[k];
            if (places[t->variable] != NONE)
                mpq_set(s->matrix.at[i * m + places[t->variable]], t->coefficient);
        }
        if (places[n + i] != NONE)
            mpq_set_si(s->matrix.at[i * m + places[n + i]], slack_sign(row), 1);
    }
    free(places);
}

static bool product_is_identity(const vector *a, const vector *b, size_t m)
{
    bool holds = true;
    mpq_t sum;
    mpq_init(sum);
    for (size_t entry = 0; holds && entry < m * m; entry++) {
        const size_t i = entry / m, j = entry % m;
        mpq_set_si(sum, i == j ? -1 : 0, 1);
        for (size_t k = 0; k < m; k++)
            number_add_product(sum, a->at[i * m + k], b->at[k * m + j]);
        holds = number_sign(sum) == 0;
    }
    mpq_clear(sum);
    return holds;
}

static mpq_srcptr current_side(const sensitivity *s, const problem *p, size_t i)
{
    const size_t k = p->variable_count + i;
    return quantity_bound(p, k, s->basis[k] == STANDS_AT_LOWER ? -1 : slack_sign(&p->rows[i]))
        ->value;
}

static bool find_ranges(ranging *job, moving_data moves)
{
    sensitivity *s = job->result;
    sweep *optimum = &job->optimum;
    const problem *p = optimum->problem;
    direction unit;
    direction_init(&unit, p, moves);
    bool good = true;
    for (size_t k = 0; good && k < unit.rates.length; k++) {
        range *r = moves == MOVES_RHS ? &s->rhs[k] : &s->costs[k];
        mpq_set(r->current, moves == MOVES_RHS ? current_side(s, p, k) : p->variables[k].cost);
        mpq_set_ui(unit.rates.at[k], 1, 1);
        sweep_aim(optimum, &unit);
        if (moves == MOVES_RHS && s->inverse.at)
            read_inverse_column(s, optimum, k);
        good = sweep_has_time(optimum) && find_range(r, job);
        mpq_set_ui(unit.rates.at[k], 0, 1);
    }
    direction_clear(&unit);
    return good;
}

solve_status find_sensitivity(sensitivity *s, const problem *p, const simplex_settings *settings,
                              diagnostics *notes)
{
    const solve_status status = solve_for_basis(&s->solution, &s->basis, p, settings, notes);
    if (!s->basis)
        return status;
    const size_t m = p->row_count;
    s->rhs = new_ranges(s->row_count = m);
    s->costs = new_ranges(s->variable_count = p->variable_count);
    if (m <= MOST_INVERTED_ROWS) {
        vector_init(&s->matrix, m * m);
        vector_init(&s->inverse, m * m);
        fill_matrix(s, p);
    }
    /* The probe's pivots count toward the limit, but are not the solution's. */
    run_statistics run = s->solution.statistics;
    ranging job = {.result = s};
    problem_init_copy(&job.scratch, p);
    const bool good = sweep_init(&job.optimum, p, s->basis, &settings->budget, &run) &&
                      find_ranges(&job, MOVES_RHS) && find_ranges(&job, MOVES_COSTS) &&
                      (!s->inverse.at || product_is_identity(&s->matrix, &s->inverse, m));
    s->solution.statistics.stopped = run.stopped;
    if (job.probe.basis)
        sweep_clear(&job.probe);
    sweep_clear(&job.optimum);
    problem_clear(&job.scratch);
    return good ? SOLVE_PROVED : analysis_failure(&run, notes);
}
