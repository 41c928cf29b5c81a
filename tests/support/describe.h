/* A problem on one line, for assertions:
 *
 *     max z: 3 x -1 y +5 | w1: 1 x 1 y in [-inf, 4] | y in [0, 1] integer
 *
 * The objective lists every variable. After the rows come those that are not plain x >= 0. */
#ifndef RATLP_SUPPORT_DESCRIBE_H
#define RATLP_SUPPORT_DESCRIBE_H

#include "model/problem.h"

/* The caller frees it. */
char *describe_problem(const problem *p);

#endif
