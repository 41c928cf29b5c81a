/* Seeded small problems, made to be degenerate: few distinct values and many zeros. */
#ifndef RATLP_SUPPORT_RANDOM_PROBLEM_H
#define RATLP_SUPPORT_RANDOM_PROBLEM_H

#include <stdint.h>

#include "model/problem.h"

/* Uniform in low .. high; advances the seed. */
int random_between(uint64_t *seed, int low, int high);

/* Up to 5 variables and 5 rows, with every kind of row and bound. Initialises `p`. */
void random_problem(problem *p, uint64_t seed);

#endif
