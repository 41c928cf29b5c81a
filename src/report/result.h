/* A verified solution and its proof, for a reader. */
#ifndef RATLP_REPORT_RESULT_H
#define RATLP_REPORT_RESULT_H

#include "report/document.h"
#include "solve/solve.h"

void report_solution(document *doc, const problem *p, const solution *s);

/* Each row's distance from its nearer side. */
void row_slacks(vector *slacks, const problem *p, const vector *activity);

#endif
