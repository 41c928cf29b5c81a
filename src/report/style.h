/* Styles: the ways books lay out a dictionary. Each is a row of one table, and options may then
 * change single fields of a copy. */
#ifndef RATLP_REPORT_STYLE_H
#define RATLP_REPORT_STYLE_H

#include "report/document.h"
#include "report/snapshot.h"

typedef struct style style;
typedef void layout(document *doc, const snapshot *shot, const style *how);

struct style {
    const char *name;
    const char *title; /* what one step is called: "Dictionary" */
    layout *lay_out;
    layout *lay_out_dual; /* if `lay_out` needs more than the dictionary */
    form_options form;
    ordering rows, columns;
    bool uses_zeta; /* the objective is zeta, not the user's own name */
    bool objective_below, objective_column;
    bool keeps_minimum;
    bool shows_dual;
};

/* NULL past the last. The first is the default. */
const style *style_at(size_t index);

layout lay_out_dictionary, lay_out_equations, lay_out_compact, lay_out_tableau, lay_out_net_costs,
    lay_out_matrices;

/* Where the objective, row 0, or another row of the snapshot goes among the `height` rows. */
size_t style_line(const style *how, size_t row, size_t height);

/* Sets a cell to sign * an entry of the snapshot, with its twin and its mark. */
void cell_set_entry(cell *c, const snapshot *shot, size_t row, size_t column, int sign);

/* The same as a term, in two cells: its sign, and the rest with the column's variable. */
void cells_set_term(cell *two, const snapshot *shot, size_t row, size_t column, int sign);

/* Sets a cell to a row's or a column's name, marked if it leaves or enters. */
void cell_set_row_label(cell *c, const snapshot *shot, size_t row);
void cell_set_variable(cell *c, const snapshot *shot, place at);

#endif
