/* The part of the plane that a picture shows, in exact numbers. */
#ifndef RATLP_REPORT_PLOT_WINDOW_H
#define RATLP_REPORT_PLOT_WINDOW_H

#include "analysis/plane.h"

typedef struct {
    point low, high;
    bool is_set; /* it holds a point */
} window;

void window_init(window *w);
void window_clear(window *w);

void window_include(window *w, const point *p);

/* Includes those of the points that are no farther from the window than its size. On an axis
 * where it has no size yet, any distance will do. */
void window_include_near(window *w, const point *points, size_t count);

/* Reaches 0 on `axis`, unless that makes it more than four times as long. */
void window_prefer_zero(window *w, size_t axis);

/* Gives it a size on both axes, and then margins of so many hundredths of that. */
void window_pad(window *w, const unsigned below[AXIS_COUNT], const unsigned above[AXIS_COUNT]);

/* Where `value` is on `axis`: 0 at the low end and 1 at the high end. */
double window_share(const window *w, size_t axis, const mpq_t value);

/* Where the ray from `from`, which is inside, leaves. The direction is not zero. */
void window_exit(point *end, const window *w, const point *from, const point *direction);

/* The multiples of 1, 2 or 5 times a power of ten that cut `axis` into at most `parts` parts and,
 * if `whole`, are integers. Initialises `ticks`. */
void window_ticks(vector *ticks, const window *w, size_t axis, unsigned parts, bool whole);

#endif
