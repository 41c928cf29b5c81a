/* A standard form as a problem of its own: maximise c.x subject to A x <= b and x >= 0. */
#ifndef RATLP_ANALYSIS_STANDARD_H
#define RATLP_ANALYSIS_STANDARD_H

#include "simplex/standard_form.h"

/* Initialises `standard`, whose rows are named after their slacks. Equalities must be split. */
void standard_problem(problem *standard, const standard_form *f);

#endif
