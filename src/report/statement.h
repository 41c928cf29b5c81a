/* A problem set out for a reader. */
#ifndef RATLP_REPORT_STATEMENT_H
#define RATLP_REPORT_STATEMENT_H

#include "model/problem.h"
#include "report/document.h"

/* The objective, the rows and the bounds, as aligned equations. */
void report_problem(document *doc, const problem *p);

/* sum of coefficients[j] * variable j. */
void phrase_add_combination(phrase *out, const problem *p, const vector *coefficients);

/* "≤", "≥" or "="; for a range, "≤". */
const char *row_relation(const constraint *row);

/* "x ≥ 0", "1 ≤ x ≤ 4", "x free". */
void phrase_add_bounds(phrase *out, const variable *x);

/* A row's left side. */
void phrase_add_row(phrase *out, const problem *p, const constraint *row);

#endif
