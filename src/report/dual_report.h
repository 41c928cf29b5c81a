/* A problem beside its dual. */
#ifndef RATLP_REPORT_DUAL_REPORT_H
#define RATLP_REPORT_DUAL_REPORT_H

#include "analysis/dual.h"
#include "report/document.h"
#include "report/json.h"

/* The table of which row goes with which variable, and by which rule. */
void report_pairing(document *doc, const dual_pair *pair);

/* The members "dual" and "pairs", into an open object. */
void json_dual(json *j, const dual_pair *pair);

#endif
