/* Parametric self-dual simplex. With mu added to every constant and taken from every cost, the
 * dictionary is optimal for large mu. Lower mu to the threshold where that ends, pivot until the
 * dictionary is optimal just below it, and go on to mu = 0.
 *
 * Feasibility and dual feasibility may be lost at one threshold, and one pivot may not be enough.
 * So the mu in the costs goes first: primal steps repair the costs while the constants are held at
 * the threshold, where they are feasible. Then dual steps repair the constants and keep the costs
 * repaired. Each is an ordinary simplex run under Bland's rule, so it ends; the thresholds strictly
 * fall, so no basis comes back at a later one.
 *
 * The perturbation only relaxes the problem and its dual. A row that cannot be met at mu > 0 cannot
 * be met at 0, and a ray that improves at mu > 0 improves at 0; but whether any point is feasible
 * at 0 is then still open. */
#include "simplex/run.h"

static void perturb(dictionary *d)
{
    for (size_t i = 0; i < d->rows; i++)
        if (!form_is_artificial(d->form, d->basic[i]))
            mpq_set_si(dictionary_constant(d, i, PART_SECOND), 1, 1);
    for (size_t j = 0; j < d->columns; j++)
        if (dictionary_may_enter(d, j))
            mpq_set_si(dictionary_cost(d, j, PART_SECOND), -1, 1);
}

static outcome descend(run *r)
{
    size_t row, column;
    for (;;) {
        view_threshold(r->mu, &r->next.view);
        if (take_forced_pivot(r))
            continue;
        if (choose_entering(r, &column)) {
            if (!ratio_test(r, column, &row))
                return unbounded_by_column(r, column);
            take_pivot(r, MOVE_PRIMAL, row, column);
        } else if (choose_infeasible_row(r, &row)) {
            if (!dual_ratio_test(r, row, &column))
                return infeasible_by_row(r, row);
            take_pivot(r, MOVE_DUAL, row, column);
        } else {
            return OUTCOME_OPTIMAL;
        }
    }
}

outcome self_dual_simplex(run *r)
{
    perturb(r->dictionary);
    const outcome reached = run_phase(r, PHASE_PARAMETRIC, descend);
    return reached == OUTCOME_UNBOUNDED ? settle_feasibility(r) : reached;
}
