/* Is the optimal point the only one? */
#ifndef RATLP_SOLVE_OPTIMA_H
#define RATLP_SOLVE_OPTIMA_H

#include "solve/solve.h"

/* Sets `optima` and `other` in a verified optimal solution whose point is basic. If the budget runs
 * out they stay unknown. False if a result on the way fails verification. */
bool find_other_optimum(solution *s, const problem *p, const budget *allowed);

#endif
