/* Exact geometry in the plane. */
#ifndef RATLP_ANALYSIS_PLANE_H
#define RATLP_ANALYSIS_PLANE_H

#include "model/number.h"

enum { AXIS_X, AXIS_Y, AXIS_COUNT };

typedef struct {
    mpq_t at[AXIS_COUNT];
} point;

/* The origin. */
void point_init(point *p);
void point_clear(point *p);
void point_set(point *p, const mpq_t x, const mpq_t y);
void point_copy(point *p, const point *from);
bool points_equal(const point *a, const point *b);
void point_dot(mpq_t product, const point *a, const point *b);

/* normal . p <= side. Its edge is where the two are equal; with a zero normal it has none. */
typedef struct {
    point normal;
    mpq_t side;
} half_plane;

void half_plane_init(half_plane *h);
void half_plane_clear(half_plane *h);

/* Becomes the other side of its edge. */
void half_plane_flip(half_plane *h);

/* Where the edges cross. False, with `p` unchanged, if they are parallel. */
bool edges_cross(point *p, const half_plane *a, const half_plane *b);

/* Convex, with its corners anticlockwise and none repeated. With fewer than three it is a segment,
 * a point or, as a zeroed one is, empty. */
typedef struct {
    point *corners;
    size_t count, capacity;
} polygon;

/* `low` is below `high` on both axes. */
void polygon_init_box(polygon *g, const point *low, const point *high);
void polygon_clear(polygon *g);

/* Adds a last corner, unless it is the first or the last already. */
void polygon_add(polygon *g, const point *corner);

/* Keeps the part that is in `h`, or on its edge. */
void polygon_clip(polygon *g, const half_plane *h);
void polygon_clip_to_edge(polygon *g, const half_plane *h);

#endif
