/* The observer behind pictures. A problem with two variables is drawn in the plane, with the path
 * of the pivots; any other gets a chart of the objective by step. Steps are numbered as the
 * narrator numbers its dictionaries. */
#ifndef RATLP_REPORT_PLOT_H
#define RATLP_REPORT_PLOT_H

#include "report/plot_canvas.h"
#include "solve/solve.h"

/* A zeroed plot has seen no steps. */
typedef struct {
    observer beside;
    waypoint *path; /* by step: the point or, for a chart, the step and the objective */
    size_t steps, capacity;
} plot;

/* Each step is passed on to `beside`, which may be a zeroed observer. */
observer plot_init(plot *p, observer beside);
void plot_clear(plot *p);

/* False if it has seen no steps, or would be a chart of one. */
bool plot_is_informative(const plot *p, const problem *solved);

/* Adds the figure and its caption. `proof` is the verified result of the run that was observed, and
 * `options` are those it will be written with, since labels need room. Call it once. */
figure *plot_add_figure(document *doc, plot *p, const problem *solved, const certificate *proof,
                        const write_options *options);

#endif
