/* How a changed problem differs from its original. */
#ifndef RATLP_REPORT_DIFFERENCES_H
#define RATLP_REPORT_DIFFERENCES_H

#include "model/problem.h"
#include "report/document.h"

/* One item for each variable and row that differs. `after` has the variables of `before` first. */
void report_differences(document *doc, const problem *before, const problem *after);

#endif
