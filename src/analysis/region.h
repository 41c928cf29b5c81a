/* The feasible region of a problem with two variables. */
#ifndef RATLP_ANALYSIS_REGION_H
#define RATLP_ANALYSIS_REGION_H

#include "analysis/plane.h"
#include "model/problem.h"

/* One finite side of a row, or one finite bound of a variable. */
typedef struct {
    half_plane allowed;
    const constraint *row; /* NULL for a bound */
    const char *name;      /* of the row or the variable */
    mpq_srcptr side;       /* as the user wrote it */
    row_kind relation;     /* never ROW_RANGED; an equality allows its edge only */
} border;

typedef struct {
    border *borders; /* the rows', then the bounds' */
    size_t border_count, border_capacity;
    polygon outline;  /* the part within a box that has every vertex strictly inside */
    polygon vertices; /* the region is bounded if these are all the corners of the outline */
} region;

/* `p` must outlive the region. Takes time in proportion to borders times vertices. */
void region_init(region *r, const problem *p);
void region_clear(region *r);

bool region_contains(const region *r, const point *p);

/* Keeps the part of `g` that is feasible. */
void region_clip(polygon *g, const region *r);

#endif
