/* lp_solve's LP format: an objective, rows, bounds and declarations, each ending in ';'. */
#ifndef RATLP_FORMATS_LP_SOLVE_H
#define RATLP_FORMATS_LP_SOLVE_H

#include "formats/statement.h"

bool parse_lp_solve(problem_parser *p);

#endif
