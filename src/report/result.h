/* A verified solution and its proof, for a reader. */
#ifndef RATLP_REPORT_RESULT_H
#define RATLP_REPORT_RESULT_H

#include "report/document.h"
#include "solve/solve.h"

void report_solution(document *doc, const problem *p, const solution *s);

/* Its start, for an optimum: the objective, which is called `label`, the values and the prices. */
void report_values(document *doc, const problem *p, const solution *s, const char *label);

/* Each row's distance from its nearer side. */
void row_slacks(vector *slacks, const problem *p, const vector *activity);

#endif
