/* The picture of a problem with two variables. */
#ifndef RATLP_REPORT_PLOT_REGION_H
#define RATLP_REPORT_PLOT_REGION_H

#include "analysis/region.h"
#include "model/certificate.h"
#include "report/plot_canvas.h"

typedef struct {
    const legend *words;
    const problem *problem;
    const region *region;
    const certificate *proof;
    const char *objective; /* its name */
    const waypoint *path;  /* point k is that of step k + 1 */
    size_t steps;
} scene;

/* Draws into an empty figure. */
void plot_region(figure *f, const scene *s, const write_options *options);

/* plot_framing.c: fills a fresh window with one that shows the vertices, the path, and as much of
 * the constraints as leaves those legible. */
void frame_scene(window *w, const scene *s);

#endif
