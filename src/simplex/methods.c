#include "simplex/run.h"

/* Primal simplex: keep every constant >= 0 and pivot until every cost is <= 0. */
outcome primal_simplex(run *r)
{
    size_t row, column;
    take_forced_pivots(r, SIDE_PRIMAL);
    while (choose_entering(r, &column)) {
        if (!ratio_test(r, column, &row))
            return unbounded_by_column(r, column);
        take_pivot(r, MOVE_PRIMAL, row, column);
    }
    return OUTCOME_OPTIMAL;
}

/* Dual simplex: keep every cost <= 0 and pivot until every constant is >= 0. */
outcome dual_simplex(run *r)
{
    size_t row, column;
    take_forced_pivots(r, SIDE_DUAL);
    while (choose_infeasible_row(r, &row)) {
        if (!dual_ratio_test(r, row, &column))
            return infeasible_by_row(r, row);
        take_pivot(r, MOVE_DUAL, row, column);
    }
    return OUTCOME_OPTIMAL;
}

outcome run_phase(run *r, phase which, outcome (*simplex)(run *))
{
    begin_phase(r, which);
    return end_phase(r, simplex(r));
}
