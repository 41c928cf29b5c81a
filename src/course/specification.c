#include "course/specification.h"

#include <assert.h>
#include <stdlib.h>

#include "model/memory.h"

/* What a miss weighs, against 1 for each bit by which a denominator or a magnitude is too long. */
enum { MISS = 3, BAD_MISS = 6, MOST_BITS = 4 };

/* What has been seen of a run so far. */
typedef struct {
    const specification *spec;
    shortfall *found;
    size_t enough;
    volatile sig_atomic_t give_up;
    size_t pivots, matched, ties, degenerate_pivots;
    bool has_phase_one, has_begun;
    size_t idle_columns; /* that could enter at no cost, in the last dictionary */
    size_t zero_rows;
    /* Only when following a problem. */
    bool records;
    numbered_pivot *path;
    size_t path_capacity, denominator, magnitude;
} watch;

size_t shortfall_total(const shortfall *s)
{
    size_t total = 0;
    for (size_t k = 0; k < CONDITION_COUNT; k++)
        total += s->by_condition[k];
    return total;
}

static size_t size_of(const mpz_t value)
{
    return mpz_sizeinbase(value, 2) < 32 ? (size_t)mpz_get_ui(value) : (size_t)1 << 31;
}

/* How many times the limit has to double to hold the size, but a few at most. */
static size_t excess(size_t size, size_t limit)
{
    size_t bits = 0;
    for (; size > limit && bits < MOST_BITS; limit *= 2)
        bits++;
    return bits;
}

typedef struct {
    size_t denominator, magnitude;
} extent;

static void widen(extent *e, const mpq_t value)
{
    const size_t below = size_of(mpq_denref(value));
    assert(below > 0);
    const size_t magnitude = (size_of(mpq_numref(value)) + below - 1) / below;
    e->denominator = below > e->denominator ? below : e->denominator;
    e->magnitude = magnitude > e->magnitude ? magnitude : e->magnitude;
}

/* Both parts of every cell, and the coefficient of mu in the objective's value, which is a sum. */
static void measure_numbers(watch *w, const step *s)
{
    const dictionary *d = s->view.dictionary;
    extent e = {1, 0};
    for (size_t i = 0; i < PART_COUNT + d->rows; i++)
        for (size_t j = 0; j < PART_COUNT + d->columns; j++)
            if (mpq_sgn(d->cells[i][j]) != 0)
                widen(&e, d->cells[i][j]);
    if (s->phase == PHASE_PARAMETRIC) {
        mpq_t sum;
        mpq_init(sum);
        mpq_add(sum, dictionary_value(d, PART_TRUE, PART_SECOND),
                dictionary_value(d, PART_SECOND, PART_TRUE));
        widen(&e, sum);
        mpq_clear(sum);
    }
    w->found->by_condition[CONDITION_DENOMINATOR] +=
        excess(e.denominator, w->spec->most_denominator);
    w->found->by_condition[CONDITION_MAGNITUDE] += excess(e.magnitude, w->spec->most_magnitude);
    w->denominator = e.denominator > w->denominator ? e.denominator : w->denominator;
    w->magnitude = e.magnitude > w->magnitude ? e.magnitude : w->magnitude;
}

/* At a threshold of mu, any two variables that cross it together are a tie. */
static bool choice_is_tied(const step *s, side on, size_t chosen, pivot_rule rule)
{
    const bool parametric = s->phase == PHASE_PARAMETRIC;
    for (size_t k = 0; k < candidate_count(&s->view, on); k++)
        if (k != chosen && view_gains(&s->view, on, k) &&
            (parametric || rule_allows(&s->view, on, rule, k)))
            return true;
    return parametric && view_has_gain(&s->view, side_opposite(on));
}

static void measure_ratio_test(watch *w, const view *v, side on, size_t candidate, size_t blocker)
{
    amount least, other;
    amount_init(&least);
    amount_init(&other);
    view_ratio(&least, v, on, candidate, blocker);
    w->degenerate_pivots += number_sign(least.major) == 0;
    for (size_t k = 0; k < candidate_count(v, side_opposite(on)); k++) {
        if (k == blocker || !view_blocks(v, on, candidate, k))
            continue;
        view_ratio(&other, v, on, candidate, k);
        w->ties += mpq_equal(other.major, least.major) != 0;
    }
    amount_clear(&least);
    amount_clear(&other);
}

static void measure_choice(watch *w, const step *s)
{
    if (s->move == MOVE_X0_ENTERS) {
        w->ties += choice_is_tied(s, SIDE_DUAL, s->row, RULE_LARGEST);
    } else if (s->move == END_UNBOUNDED) {
        w->ties += choice_is_tied(s, SIDE_PRIMAL, s->column, s->rule);
    } else if (s->move == END_INFEASIBLE && s->row != NONE &&
               view_gains(&s->view, SIDE_DUAL, s->row)) {
        w->ties += choice_is_tied(s, SIDE_DUAL, s->row, s->rule);
    } else if (s->move == MOVE_PRIMAL || s->move == MOVE_DUAL) {
        const side on = s->move == MOVE_PRIMAL ? SIDE_PRIMAL : SIDE_DUAL;
        const size_t candidate = on == SIDE_PRIMAL ? s->column : s->row;
        w->ties += choice_is_tied(s, on, candidate, s->rule);
        measure_ratio_test(w, &s->view, on, candidate, on == SIDE_PRIMAL ? s->row : s->column);
    }
}

static void follow_path(watch *w, const step *s)
{
    const dictionary *d = s->view.dictionary;
    const numbered_pivot made = {d->nonbasic[s->column], d->basic[s->row]};
    const numbered_pivot *wanted = w->spec->path;
    if (w->records) {
        w->path = grow(w->path, w->pivots, &w->path_capacity, sizeof *w->path);
        w->path[w->pivots] = made;
    }
    w->matched += wanted && w->matched == w->pivots && w->pivots < w->spec->most_pivots &&
                  wanted[w->pivots].entering == made.entering &&
                  wanted[w->pivots].leaving == made.leaving;
    w->pivots++;
}

/* A free variable that is basic leaves its other half idle, which is no other optimum. */
static void measure_ending(watch *w, const dictionary *d)
{
    w->idle_columns = w->zero_rows = 0;
    for (size_t j = 0; j < d->columns; j++)
        w->idle_columns +=
            dictionary_may_enter(d, j) && number_sign(dictionary_cost(d, j, PART_TRUE)) == 0;
    for (size_t j = 0; j < d->form->original->variable_count; j++)
        w->idle_columns -= d->form->substitutions[j].parts == 2 && w->idle_columns > 0;
    for (size_t i = 0; i < d->rows; i++)
        w->zero_rows += number_sign(dictionary_constant(d, i, PART_TRUE)) == 0;
}

static void see(void *context, const step *s)
{
    watch *w = context;
    if (!w->has_begun && s->phase != PHASE_SETUP) {
        const view plain = {s->view.dictionary, READ_TRUE, READ_TRUE, NULL};
        w->has_begun = true;
        w->has_phase_one =
            s->phase == PHASE_PARAMETRIC
                ? view_has_gain(&plain, SIDE_PRIMAL) && view_has_gain(&plain, SIDE_DUAL)
                : s->phase != PHASE_PRIMAL && s->phase != PHASE_DUAL;
    }
    measure_numbers(w, s);
    measure_choice(w, s);
    if (step_is_pivot(s))
        follow_path(w, s);
    else
        measure_ending(w, s->view.dictionary);
    w->found->by_condition[CONDITION_TIES] = w->spec->allows_ties ? 0 : w->ties * MISS;
    w->give_up = shortfall_total(w->found) > w->enough;
}

static size_t miss_unless(need wanted, bool holds)
{
    return wanted == NEED_EITHER || holds == (wanted == NEED_IT) ? 0 : BAD_MISS;
}

static void conclude(const watch *w, const certificate *c, bool stopped, bool several_optima)
{
    const specification *spec = w->spec;
    size_t *by = w->found->by_condition;
    const size_t pivots = w->pivots + stopped;
    if (pivots < spec->least_pivots || pivots > spec->most_pivots)
        by[CONDITION_PIVOTS] =
            BAD_MISS * (pivots < spec->least_pivots ? spec->least_pivots - pivots
                                                    : pivots - spec->most_pivots);
    by[CONDITION_PATH] = spec->path ? BAD_MISS * (spec->most_pivots - w->matched) : 0;
    by[CONDITION_PHASE_ONE] = miss_unless(spec->phase_one, w->has_phase_one);
    if (stopped)
        return;
    const bool optimal = c->status == STATUS_OPTIMAL;
    by[CONDITION_OUTCOME] = c->status == spec->outcome ? 0 : BAD_MISS;
    by[CONDITION_DEGENERATE] =
        miss_unless(spec->degenerate, w->degenerate_pivots > 0 || (spec->degenerate == NEED_NOT &&
                                                                   optimal && w->zero_rows));
    by[CONDITION_OPTIMA] = optimal ? miss_unless(spec->several_optima, several_optima) : 0;
    for (size_t j = 0; spec->integer_optimum && optimal && j < c->primal.length; j++)
        by[CONDITION_INTEGER] += !number_is_integer(c->primal.at[j]);
}

static simplex_settings watched_run(watch *w)
{
    simplex_settings run = w->spec->run;
    run.observer = (observer){see, w};
    run.budget = (budget){.limits_pivots = !w->records,
                          .pivots = w->spec->most_pivots + 1,
                          .interrupted = &w->give_up};
    return run;
}

void measure_run(shortfall *s, const specification *spec, const standard_form *form, size_t enough)
{
    watch w = {.spec = spec, .found = s, .enough = enough};
    const simplex_settings run = watched_run(&w);
    dictionary d;
    certificate c;
    run_statistics statistics;
    diagnostics ignored = {0};
    dictionary_init(&d, form);
    certificate_init(&c);
    simplex_solve(&c, &statistics, &d, &run, &ignored);
    if (statistics.stopped != STOP_INTERRUPTED)
        conclude(&w, &c, statistics.stopped != STOP_NONE, w.idle_columns > 0);
    diagnostics_clear(&ignored);
    certificate_clear(&c);
    dictionary_clear(&d);
}

solve_status measure_solved(shortfall *s, const specification *spec, const problem *p)
{
    watch w = {.spec = spec, .found = s, .enough = NONE};
    const simplex_settings run = watched_run(&w);
    solution solved;
    diagnostics ignored = {0};
    solution_init(&solved);
    const solve_status status = solve(&solved, p, &run, &ignored);
    conclude(&w, &solved.proof, status != SOLVE_PROVED, solved.optima != OPTIMA_UNIQUE);
    diagnostics_clear(&ignored);
    solution_clear(&solved);
    return status;
}

bool specification_follow(specification *s, const problem *like, diagnostics *d)
{
    shortfall ignored = {{0}};
    watch w = {.spec = s, .found = &ignored, .enough = NONE, .records = true};
    const simplex_settings run = watched_run(&w);
    solution solved;
    solution_init(&solved);
    const bool proved = solve(&solved, like, &run, d) == SOLVE_PROVED;
    s->like = like;
    s->path = w.path;
    s->least_pivots = s->most_pivots = w.pivots;
    s->outcome = solved.proof.status;
    s->allows_ties |= w.ties > 0;
    s->phase_one = NEED_EITHER;
    s->degenerate = w.degenerate_pivots ? NEED_IT : w.zero_rows ? NEED_EITHER : NEED_NOT;
    s->several_optima = solved.optima == OPTIMA_UNIQUE ? NEED_NOT : NEED_IT;
    if (s->most_denominator < 2 * w.denominator)
        s->most_denominator = 2 * w.denominator;
    if (s->most_magnitude < 2 * w.magnitude)
        s->most_magnitude = 2 * w.magnitude;
    solution_clear(&solved);
    return proved;
}

void specification_clear(specification *s)
{
    free(s->path);
}

char *describe_condition(const specification *spec, condition which)
{
    static const char *const fixed[CONDITION_COUNT] = {
        [CONDITION_PATH] = "the same pivots as the original",
        [CONDITION_INTEGER] = "an integer optimum",
        [CONDITION_TIES] = "no ties (--ties allows them)",
        [CONDITION_LOOKS] = "a textbook's looks, with few zeros and no row a multiple of another",
        [CONDITION_DISTINCT] = "differing from every other exercise",
    };
    switch (which) {
    case CONDITION_PIVOTS:
        return spec->least_pivots == spec->most_pivots
                   ? string_format("exactly %zu pivots", spec->most_pivots)
                   : string_format("%zu to %zu pivots", spec->least_pivots, spec->most_pivots);
    case CONDITION_DENOMINATOR:
        return string_format("denominators of at most %zu", spec->most_denominator);
    case CONDITION_MAGNITUDE:
        return string_format("magnitudes of at most %zu", spec->most_magnitude);
    case CONDITION_OUTCOME:
        return string_format("the outcome %s", status_name(spec->outcome));
    case CONDITION_PHASE_ONE:
        return string_copy(spec->phase_one == NEED_IT ? "a first basis that needs a phase one"
                                                      : "a first basis that needs no phase one");
    case CONDITION_DEGENERATE:
        return string_copy(spec->degenerate == NEED_IT ? "a degenerate pivot" : "no degeneracy");
    case CONDITION_OPTIMA:
        return string_copy(spec->several_optima == NEED_IT ? "several optima" : "a unique optimum");
    default:
        return string_copy(fixed[which]);
    }
}
