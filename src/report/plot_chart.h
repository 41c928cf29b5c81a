/* A line chart of exact values. */
#ifndef RATLP_REPORT_PLOT_CHART_H
#define RATLP_REPORT_PLOT_CHART_H

#include "report/plot_canvas.h"

typedef struct {
    const legend *words;
    const waypoint *points; /* from left to right */
    const phrase *labels; /* by point, or NULL; those that are empty or find no room are left out */
    size_t count;
    mpq_srcptr slope_before, slope_after; /* where the line goes on for ever; otherwise NULL */
    bool follows_steps;                   /* point k is marked at step k + 1 */
} chart;

/* Draws into an empty figure. */
void plot_chart(figure *f, const chart *data, const write_options *options);

#endif
