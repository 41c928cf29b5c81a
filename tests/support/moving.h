/* Problems that move with t, made without the code under test. */
#ifndef RATLP_SUPPORT_MOVING_H
#define RATLP_SUPPORT_MOVING_H

#include "analysis/piece.h"

/* Initialises `moved`. */
void problem_at(problem *moved, const problem *p, const direction *along, const mpq_t t);

/* A fresh solve of that problem. Initialises `s`. */
void solve_at(solution *s, const problem *p, const direction *along, const mpq_t t);

#endif
