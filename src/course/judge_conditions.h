/* The right answers of each kind, as the feasible set of a problem whose variables are the answer's
 * entries. Unlike other problems, these may have rows with no side. Each function initialises `c`.
 */
#ifndef RATLP_COURSE_JUDGE_CONDITIONS_H
#define RATLP_COURSE_JUDGE_CONDITIONS_H

#include "solve/solve.h"

/* The feasible points, with the rows of `p`. Given feasible prices (`dual` is not NULL), those that
 * are complementary to them. */
void conditions_on_point(problem *c, const problem *p, const vector *dual);

/* The directions of that set. With no prices, the objective is the rate of improvement. */
void conditions_on_ray(problem *c, const problem *p, const vector *dual);

/* The optimal points, or their directions, without the help of prices: a last row keeps the
 * objective at `optimum`. */
void conditions_on_optimum(problem *c, const problem *p, const mpq_t optimum, bool directions);

/* Whether `best` is an integer program's only optimal point. */
solve_status count_integer_optima(optimal_set *optima, const problem *p, const certificate *best,
                                  const budget *limits, diagnostics *notes);

/* The feasible prices that are complementary to a feasible point. Row j is y.a[j]. */
void conditions_on_prices(problem *c, const problem *p, const vector *point);

/* Farkas weights, which take a row with two sides at the one that `signs` names. Row j is g[j] and
 * row n is h. The objective can be made positive just for weights that give a contradiction. */
void conditions_on_weights(problem *c, const problem *p, const vector *signs);

/* The side of `row` that a weight of this sign takes, or else the only one it has. */
const bound *weighted_side(const constraint *row, int sign);

/* Rows and variables alike are quantities between two sides; the variables are numbered first. */
bound *quantity_side(const problem *c, size_t k, int direction);

/* Initialises `values` with every quantity at `x`, whose missing entries are 0. */
void quantities_at(vector *values, const problem *c, const vector *x);

/* Initialises `x` with a best point of `c`, whose objective is bounded, or leaves it absent if
 * there is none. The rows with no side are dropped from `c`. */
solve_status conditions_solve(vector *x, problem *c, const budget *limits, diagnostics *notes);

#endif
