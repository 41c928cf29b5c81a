#include "simplex/simplex.h"

#include "simplex/run.h"

static outcome solve_by_primal(run *r)
{
    return run_phase(r, PHASE_PRIMAL, primal_simplex);
}

static outcome solve_by_dual(run *r)
{
    return run_phase(r, PHASE_DUAL, dual_simplex);
}

typedef outcome (*plan)(run *r);

static bool leads_to_primal(start chosen)
{
    return chosen >= START_AUXILIARY && chosen <= START_BIG_M;
}

bool start_fits_method(start chosen, method of)
{
    return chosen == START_DEFAULT ||
           (of != METHOD_SELF_DUAL && (of != METHOD_DUAL || !leads_to_primal(chosen)));
}

static bool uses_artificials(const run *r)
{
    return r->settings->start == START_TWO_PHASE || r->settings->start == START_BIG_M;
}

static plan choose_plan(const run *r)
{
    static const plan starts[START_COUNT] = {
        [START_AUXILIARY] = solve_with_auxiliary,
        [START_TWO_PHASE] = solve_with_two_phases,
        [START_BIG_M] = solve_with_big_m,
        [START_MODIFIED_OBJECTIVE] = solve_with_modified_objective,
        [START_MODIFIED_RHS] = solve_with_modified_rhs,
    };
    static const start defaults[METHOD_COUNT] = {[METHOD_AUTO] = START_MODIFIED_OBJECTIVE,
                                                 [METHOD_PRIMAL] = START_AUXILIARY,
                                                 [METHOD_DUAL] = START_MODIFIED_RHS};
    const start chosen = r->settings->start;
    const method of = leads_to_primal(chosen) ? METHOD_PRIMAL : r->settings->method;
    const bool feasible = view_is_feasible(&r->next.view, SIDE_PRIMAL) &&
                          !(uses_artificials(r) && has_basic_artificial(r->dictionary));
    if (of == METHOD_SELF_DUAL)
        return self_dual_simplex;
    if (feasible && of != METHOD_DUAL)
        return solve_by_primal;
    if (view_is_feasible(&r->next.view, SIDE_DUAL) && of != METHOD_PRIMAL)
        return solve_by_dual;
    return starts[chosen ? chosen : defaults[of]];
}

/* Whether the next forced pivot is meant for the dictionary as it stands rather than for a phase
 * one: it is unless the user chose that phase one, and in x0's case unless x0 is to enter. */
static bool pivot_comes_first(const run *r, plan chosen)
{
    if (r->forced_done == r->settings->forced_count)
        return false;
    const char *entering = r->settings->forced[r->forced_done].entering;
    if (chosen == solve_with_auxiliary)
        return form_find(r->dictionary->form, entering) != VARIABLE_X0;
    return chosen == solve_with_modified_objective && r->settings->start == START_DEFAULT;
}

static outcome attempt(run *r)
{
    r->halted = HALT_NONE;
    dictionary_clear_second(r->dictionary);
    begin_phase(r, PHASE_SETUP);
    /* In the slack basis an equality's artificial variable is >= 0, as those two starts need. */
    const bool untouched = !r->settings->basis && !r->settings->warm && r->statistics->pivots == 0;
    const outcome prepared =
        untouched && uses_artificials(r) ? OUTCOME_OPTIMAL : expel_artificials(r);
    if (prepared != OUTCOME_OPTIMAL)
        return end_phase(r, prepared);
    drop_artificials(r->dictionary);

    plan chosen = choose_plan(r);
    while (pivot_comes_first(r, chosen)) {
        take_forced_pivot(r);
        if (r->halted == HALT_RESTART)
            r->halted = HALT_NONE;
        if (r->halted)
            return OUTCOME_HALTED;
        chosen = choose_plan(r);
    }
    return chosen(r);
}

bool simplex_solve(certificate *c, run_statistics *statistics, dictionary *d,
                   const simplex_settings *settings, diagnostics *notes)
{
    run r;
    *statistics = (run_statistics){0};
    if (settings->warm && !settings->basis)
        warm_start_apply(d, settings->warm);
    run_init(&r, d, settings, statistics, notes);
    outcome reached = OUTCOME_HALTED;
    r.halted = !settings->basis || install_basis(&r) ? HALT_RESTART : HALT_REFUSED;
    while (r.halted == HALT_RESTART)
        reached = attempt(&r);
    if (!r.halted) {
        fill_certificate(c, &r, reached);
        if (r.forced_done < settings->forced_count)
            diagnose(notes, SEVERITY_WARNING, "the run ended before forced pivot %zu was due",
                     r.forced_done + 1);
    }
    const bool refused = r.halted == HALT_REFUSED;
    run_clear(&r);
    return !refused;
}
