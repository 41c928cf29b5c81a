/* What the parts of a verdict's report share. */
#ifndef RATLP_REPORT_VERDICT_PARTS_H
#define RATLP_REPORT_VERDICT_PARTS_H

#include "report/verdict.h"

/* Past this many rows and variables, lists and reasoning are cut short. */
enum { MOST_SPELLED_OUT = 40 };

/* "x = 3, y = 4", from the first of `values`. */
void phrase_add_point(phrase *out, const problem *p, const vector *values);

/* How the other half of an optimal pair follows from the one given, if only one is. */
void report_slackness(document *doc, const reference *r, const verdict *v);

#endif
