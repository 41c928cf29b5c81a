/* How a grid is made to fit the page. Wide cells wrap; then the whole is scaled down, but only as
 * far as it stays legible; then it is cut into bands of columns. Lengths are guesses, in points. */
#ifndef RATLP_REPORT_LATEX_PLAN_H
#define RATLP_REPORT_LATEX_PLAN_H

#include "report/writer.h"

typedef struct {
    const grid *grid;
    size_t line;     /* the width of the page's text */
    size_t *widths;  /* by column; 0 for one that is left out, being empty */
    size_t cap;      /* a column as wide as this wraps its cells */
    size_t gap;      /* between columns */
    size_t labels;   /* the leading columns that every band repeats */
    size_t headings; /* the leading rows that every page repeats */
    size_t width;
    bool is_long; /* it may break across pages, and so cannot be scaled */
} grid_plan;

size_t latex_cell_width(const cell *c, const write_options *options);

void grid_plan_init(grid_plan *plan, const grid *g, const write_options *options);
void grid_plan_clear(grid_plan *plan);

/* The column after the band that starts at `first`. */
size_t grid_plan_band_end(const grid_plan *plan, size_t first);

#endif
