/* A figure with a heading and two axes, on which exact points have positions. */
#ifndef RATLP_REPORT_PLOT_CANVAS_H
#define RATLP_REPORT_PLOT_CANVAS_H

#include "report/plot_labels.h"
#include "report/plot_window.h"

typedef struct {
    phrase heading;
    phrase titles[AXIS_COUNT];
    bool whole_x; /* the horizontal axis counts something */
} legend;

void legend_clear(legend *l);

/* A point that a path visits. */
typedef struct {
    point at;
    bool infeasible; /* drawn hollow, and joined by dashes */
} waypoint;

typedef struct {
    figure *figure;
    const window *window; /* with a size on both axes */
    const write_options *options;
    box frame; /* where the window is in the figure */
} canvas;

/* Sizes the empty figure, and draws the heading, the grid and the axes. */
canvas canvas_open(figure *f, const window *w, const legend *words, double height,
                   const write_options *options);

position canvas_position(const canvas *c, const point *p);

shape *canvas_add_dot(const canvas *c, shape_role role, const point *p);
shape *canvas_add_waypoint(const canvas *c, const waypoint *w);

/* An arrow from `from` to the edge of the window. */
shape *canvas_add_ray(const canvas *c, const point *from, const point *direction);

/* Each is false if there is no room. A line's label goes near one of its ends if it can. */
bool canvas_label_point(const canvas *c, const label *l, const point *p);
bool canvas_label_line(const canvas *c, const label *l, position from, position to);

/* A line of small print under the figure, which grows to hold it. */
void canvas_add_note(const canvas *c, const phrase *text);

/* Whether a heading or a note is short enough. */
bool canvas_fits_line(const phrase *text, const write_options *options);

/* The position `share` of the way along. */
position position_between(position from, position to, double share);

#endif
