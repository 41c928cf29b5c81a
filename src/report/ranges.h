/* The sensitivity report. docs/sensitivity.md defines the JSON keys. */
#ifndef RATLP_REPORT_RANGES_H
#define RATLP_REPORT_RANGES_H

#include "analysis/sensitivity.h"
#include "report/document.h"
#include "report/json.h"

/* `in_full` adds what ends each range, and the matrices of a larger problem. */
void report_sensitivity(document *doc, const problem *p, const sensitivity *s, bool in_full);

/* ranges_matrices.c: B, its inverse, y, and the final tableau from them. It needs the inverse. */
void report_basis_matrices(document *doc, const problem *p, const sensitivity *s);

/* ranges_json.c: the members, into an open object. */
void json_sensitivity(json *j, const problem *p, const sensitivity *s);

#endif
