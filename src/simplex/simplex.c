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

static plan choose_plan(const run *r)
{
    const bool feasible = view_is_feasible(&r->next.view, SIDE_PRIMAL);
    const bool dual_feasible = view_is_feasible(&r->next.view, SIDE_DUAL);
    switch (r->settings->method) {
    case METHOD_SELF_DUAL:
        return self_dual_simplex;
    case METHOD_PRIMAL:
        return feasible ? solve_by_primal : solve_with_auxiliary;
    case METHOD_DUAL:
        return dual_feasible ? solve_by_dual : solve_with_modified_rhs;
    default:
        if (feasible)
            return solve_by_primal;
        return dual_feasible ? solve_by_dual : solve_with_modified_objective;
    }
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
    return chosen == solve_with_modified_objective;
}

static outcome attempt(run *r)
{
    r->halted = HALT_NONE;
    dictionary_clear_second(r->dictionary);
    begin_phase(r, PHASE_SETUP);
    const outcome prepared = expel_artificials(r);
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
