/* How a problem was brought to standard form. */
#ifndef RATLP_REPORT_CONVERSION_H
#define RATLP_REPORT_CONVERSION_H

#include "report/document.h"
#include "simplex/standard_form.h"

/* `objective` is what the steps call the objective that is maximised, or NULL if they keep the
 * user's name for it. */
void report_conversion(document *doc, const standard_form *f, const char *objective,
                       bool keeps_minimum);

/* The same without the slacks: one item for each thing that changes. */
void report_changes(document *doc, const standard_form *f, const char *objective);

#endif
