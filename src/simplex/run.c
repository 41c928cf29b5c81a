#include "simplex/run.h"

#include "model/memory.h"

void run_init(run *r, dictionary *d, const simplex_settings *settings, run_statistics *statistics,
              diagnostics *notes)
{
    *r = (run){
        .dictionary = d,
        .settings = settings,
        .statistics = statistics,
        .notes = notes,
        .rule = settings->method == METHOD_SELF_DUAL ? RULE_BLAND : settings->rule,
    };
    mpq_init(r->mu);
    history_init(&r->seen, d->form);
    begin_phase(r, PHASE_SETUP);
}

void run_clear(run *r)
{
    mpq_clear(r->mu);
    perturbation_clear(&r->ties);
    history_clear(&r->seen);
    vector_clear(&r->farkas);
    vector_clear(&r->ray);
}

void begin_phase(run *r, phase which)
{
    static const struct {
        reading costs, constants;
    } readings[PHASE_COUNT] = {
        [PHASE_AUXILIARY] = {READ_SECOND, READ_TRUE},
        [PHASE_ARTIFICIAL] = {READ_SECOND, READ_TRUE},
        [PHASE_BIG_M] = {READ_BIG_M, READ_TRUE},
        [PHASE_MODIFIED_OBJECTIVE] = {READ_SECOND, READ_TRUE},
        [PHASE_MODIFIED_RHS] = {READ_TRUE, READ_SECOND},
        [PHASE_FEASIBILITY] = {READ_SECOND, READ_TRUE},
        [PHASE_PARAMETRIC] = {READ_BELOW_MU, READ_BELOW_MU},
    };
    r->next = (step){
        .view = {r->dictionary, readings[which].costs, readings[which].constants, r->mu},
        .phase = which,
        .row = NONE,
        .column = NONE,
        .opens_phase = true,
    };
    history_forget(&r->seen);
    history_visit(&r->seen, r->dictionary);
}

static void show(run *r, move kind)
{
    const observer *watcher = &r->settings->observer;
    r->next.move = kind;
    r->next.rule = r->rule;
    r->next.pivots = r->statistics->pivots;
    if (watcher->see)
        watcher->see(watcher->context, &r->next);
    r->next = (step){.view = r->next.view, .phase = r->next.phase, .row = NONE, .column = NONE};
}

outcome end_phase(run *r, outcome reached)
{
    static const move endings[] = {
        [OUTCOME_OPTIMAL] = END_OPTIMAL,
        [OUTCOME_INFEASIBLE] = END_INFEASIBLE,
        [OUTCOME_UNBOUNDED] = END_UNBOUNDED,
    };
    if (r->halted)
        return OUTCOME_HALTED;
    show(r, endings[reached]);
    return reached;
}

/* Bland's rule cannot cycle, though it may pass through bases that an earlier rule visited. */
static void watch_for_cycle(run *r, bool forced)
{
    const size_t length = history_visit(&r->seen, r->dictionary);
    if (length == 0 || (r->rule == RULE_BLAND && !forced))
        return;
    r->rule = RULE_BLAND;
    r->next.repeats = length;
    if (r->statistics->cycle_length == 0) {
        r->statistics->cycle_length = length;
        r->statistics->cycle_end = r->statistics->pivots;
    }
}

void take_pivot(run *r, move kind, size_t row, size_t column)
{
    r->statistics->stopped = budget_spent(&r->settings->budget, r->statistics->pivots);
    if (r->statistics->stopped) {
        r->halted = HALT_BUDGET;
        r->next.forced = false;
        show(r, END_STOPPED);
        return;
    }
    const bool forced = r->next.forced;
    r->next.row = row;
    r->next.column = column;
    show(r, kind);
    dictionary_pivot(r->dictionary, row, column);
    r->statistics->pivots++;
    if (kind == MOVE_PRIMAL || kind == MOVE_DUAL)
        watch_for_cycle(r, forced);
}

static bool choose(run *r, side s, size_t *candidate)
{
    *candidate = r->halted ? NONE : choose_candidate(&r->next.view, s, r->rule);
    return *candidate != NONE;
}

static bool block(run *r, side s, size_t candidate, size_t *blocker)
{
    const perturbation *ties = r->rule == RULE_LEXICOGRAPHIC ? &r->ties : NULL;
    *blocker = choose_blocker(&r->next.view, s, candidate, ties);
    return *blocker != NONE;
}

bool choose_entering(run *r, size_t *column)
{
    return choose(r, SIDE_PRIMAL, column);
}

bool ratio_test(run *r, size_t column, size_t *row)
{
    return block(r, SIDE_PRIMAL, column, row);
}

bool choose_infeasible_row(run *r, size_t *row)
{
    return choose(r, SIDE_DUAL, row);
}

bool dual_ratio_test(run *r, size_t row, size_t *column)
{
    return block(r, SIDE_DUAL, row, column);
}
