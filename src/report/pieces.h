/* The report of a parametric analysis. docs/parametric.md defines the JSON keys. */
#ifndef RATLP_REPORT_PIECES_H
#define RATLP_REPORT_PIECES_H

#include "analysis/parametric.h"
#include "report/json.h"
#include "report/style.h"
#include "report/writer.h"

typedef struct {
    const problem *problem;
    const parametric *function;
    const char *parameter, *objective; /* their names */
    const style *steps;                /* for each piece's dictionary; NULL to leave them out */
    const write_options *drawing;      /* NULL for no plot */
} piecewise;

/* Returns the plot, or NULL if it has none. */
const figure *report_parametric(document *doc, const piecewise *shown);

/* pieces_plot.c: NULL, with nothing added, if there is no optimum at any t. */
const figure *add_value_plot(document *doc, const piecewise *shown);

/* pieces_dictionary.c: an optimal piece's dictionary, with t written in. */
void add_piece_dictionary(document *doc, const piecewise *shown, const piece *s);

/* pieces_json.c: the members, into an open object. */
void json_parametric(json *j, const problem *p, const parametric *f);

#endif
