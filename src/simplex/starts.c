/* The phase ones: how a method gets going from a dictionary that does not suit it. */
#include "simplex/run.h"

#include "model/memory.h"

static outcome phase_two(run *r, phase which, outcome (*simplex)(run *))
{
    drop_artificials(r->dictionary);
    dictionary_clear_second(r->dictionary);
    return run_phase(r, which, simplex);
}

/* At the optimum of a phase that charges for artificial variables. */
static outcome judge_artificials(run *r)
{
    if (r->halted)
        return OUTCOME_HALTED;
    return artificials_are_zero(r->dictionary) ? expel_artificials(r)
                                               : infeasible_by_artificials(r);
}

/* That objective is at most 0, so it is never unbounded. */
static outcome minimize_artificials(run *r)
{
    primal_simplex(r);
    return judge_artificials(r);
}

/* Adds x0 to every row and maximises -x0. The problem is feasible if that reaches 0. */
static outcome minimize_x0(run *r)
{
    dictionary *d = r->dictionary;
    const size_t column = dictionary_add_column(d, VARIABLE_X0);
    for (size_t i = 0; i < d->rows; i++)
        if (!form_is_artificial(d->form, d->basic[i]))
            mpq_set_ui(dictionary_coefficient(d, i, column), 1, 1);
    charge_artificials(d);
    if (!take_forced_pivot(r))
        take_pivot(r, MOVE_X0_ENTERS, choose_candidate(&r->next.view, SIDE_DUAL, RULE_LARGEST),
                   column);
    return minimize_artificials(r);
}

outcome solve_with_auxiliary(run *r)
{
    const outcome reached = run_phase(r, PHASE_AUXILIARY, minimize_x0);
    return reached == OUTCOME_OPTIMAL ? phase_two(r, PHASE_PRIMAL, primal_simplex) : reached;
}

outcome solve_with_two_phases(run *r)
{
    add_artificials(r->dictionary);
    charge_artificials(r->dictionary);
    const outcome reached = run_phase(r, PHASE_ARTIFICIAL, minimize_artificials);
    return reached == OUTCOME_OPTIMAL ? phase_two(r, PHASE_PRIMAL, primal_simplex) : reached;
}

/* An artificial variable left basic at 0 would leave M in the shadow prices, so it is pivoted out,
 * and that may call for more steps. */
static outcome minimize_with_big_m(run *r)
{
    for (;;) {
        const outcome reached = primal_simplex(r);
        const size_t pivots = r->statistics->pivots;
        if (reached == OUTCOME_UNBOUNDED)
            return reached;
        const outcome judged = judge_artificials(r);
        if (judged != OUTCOME_OPTIMAL || r->statistics->pivots == pivots)
            return judged;
    }
}

/* A column that nothing blocks has no M in its cost, so its ray leaves the artificial variables
 * as they are, and is a ray of the true problem. */
outcome solve_with_big_m(run *r)
{
    add_artificials(r->dictionary);
    charge_artificials(r->dictionary);
    outcome reached = run_phase(r, PHASE_BIG_M, minimize_with_big_m);
    if (reached != OUTCOME_UNBOUNDED || artificials_are_zero(r->dictionary))
        return reached;
    reached = run_phase(r, PHASE_ARTIFICIAL, minimize_artificials);
    return reached == OUTCOME_OPTIMAL ? OUTCOME_UNBOUNDED : reached;
}

/* Any costs <= 0 will do for dual simplex, and feasibility does not depend on them. */
static outcome seek_feasible_basis(run *r, phase which)
{
    dictionary *d = r->dictionary;
    dictionary_clear_second(d);
    for (size_t j = 0; j < d->columns; j++) {
        mpq_ptr cost = dictionary_cost(d, j, PART_SECOND);
        mpq_abs(cost, dictionary_cost(d, j, PART_TRUE));
        mpq_neg(cost, cost);
    }
    return run_phase(r, which, dual_simplex);
}

outcome solve_with_modified_objective(run *r)
{
    const outcome reached = seek_feasible_basis(r, PHASE_MODIFIED_OBJECTIVE);
    return reached == OUTCOME_OPTIMAL ? phase_two(r, PHASE_PRIMAL, primal_simplex) : reached;
}

outcome settle_feasibility(run *r)
{
    const outcome reached = seek_feasible_basis(r, PHASE_FEASIBILITY);
    return reached == OUTCOME_OPTIMAL ? OUTCOME_UNBOUNDED : reached;
}

/* Any constants >= 0 will do for primal simplex, and dual feasibility does not depend on them. */
outcome solve_with_modified_rhs(run *r)
{
    dictionary *d = r->dictionary;
    for (size_t i = 0; i < d->rows; i++)
        mpq_abs(dictionary_constant(d, i, PART_SECOND), dictionary_constant(d, i, PART_TRUE));
    mpq_set(dictionary_value(d, PART_TRUE, PART_SECOND), dictionary_value(d, PART_TRUE, PART_TRUE));
    const outcome reached = run_phase(r, PHASE_MODIFIED_RHS, primal_simplex);
    if (reached == OUTCOME_UNBOUNDED)
        return settle_feasibility(r);
    return reached == OUTCOME_OPTIMAL ? phase_two(r, PHASE_DUAL, dual_simplex) : reached;
}
