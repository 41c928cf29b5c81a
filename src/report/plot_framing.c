#include "report/plot_region.h"

enum { MARGIN = 12, BARE_MARGIN = 25, OPEN_MARGIN = 50 };

static bool is_within_bounds(const problem *p, const point *at)
{
    for (size_t axis = 0; axis < AXIS_COUNT; axis++) {
        const variable *x = &p->variables[axis];
        if ((x->lower.finite && mpq_cmp(at->at[axis], x->lower.value) < 0) ||
            (x->upper.finite && mpq_cmp(at->at[axis], x->upper.value) > 0))
            return false;
    }
    return true;
}

/* Where the borders meet the axes, which is how one draws them by hand. Those outside the
 * variables' bounds matter only when they may be why there is no region to see. */
static void collect_intercepts(polygon *found, const scene *s)
{
    const region *r = s->region;
    point crossing;
    point_init(&crossing);
    for (size_t axis = 0; axis < AXIS_COUNT; axis++) {
        half_plane line;
        half_plane_init(&line);
        mpq_set_ui(line.normal.at[axis], 1, 1);
        for (size_t k = 0; k < r->border_count; k++)
            if (edges_cross(&crossing, &r->borders[k].allowed, &line) &&
                (r->vertices.count == 0 || is_within_bounds(s->problem, &crossing)))
                polygon_add(found, &crossing);
        half_plane_clear(&line);
    }
    point_clear(&crossing);
}

static void include_corners(window *w, const polygon *g)
{
    for (size_t k = 0; k < g->count; k++)
        window_include(w, &g->corners[k]);
}

/* Whether the region goes on past `end`, upward or downward as `sign` says. */
static bool goes_past(const region *r, size_t axis, int sign, const point *end)
{
    for (size_t k = 0; k < r->outline.count; k++) {
        const int order = mpq_cmp(r->outline.corners[k].at[axis], end->at[axis]);
        if (sign > 0 ? order > 0 : order < 0)
            return true;
    }
    return false;
}

/* A window that starts at 0 has its axis there, as in a book, unless the axis would hide a region
 * that has no area. */
static void add_margins(window *w, const region *r)
{
    const unsigned margin = r->outline.count > 1 ? MARGIN : BARE_MARGIN;
    unsigned below[AXIS_COUNT], above[AXIS_COUNT];
    for (size_t axis = 0; axis < AXIS_COUNT; axis++) {
        const bool on_axis = number_sign(w->low.at[axis]) == 0 && r->outline.count > 2;
        below[axis] = goes_past(r, axis, -1, &w->low) ? OPEN_MARGIN : on_axis ? 0 : margin;
        above[axis] = goes_past(r, axis, 1, &w->high) ? OPEN_MARGIN : margin;
    }
    window_pad(w, below, above);
}

void frame_scene(window *w, const scene *s)
{
    const region *r = s->region;
    polygon intercepts = {0};
    collect_intercepts(&intercepts, s);
    include_corners(w, r->vertices.count ? &r->vertices : &intercepts);
    for (size_t k = 0; k < s->steps; k++)
        window_include(w, &s->path[k].at);
    if (s->proof->status != STATUS_INFEASIBLE) {
        point last;
        point_init(&last);
        point_set(&last, s->proof->primal.at[AXIS_X], s->proof->primal.at[AXIS_Y]);
        window_include(w, &last);
        point_clear(&last);
    }
    for (size_t axis = 0; axis < AXIS_COUNT; axis++)
        window_prefer_zero(w, axis);
    window_include_near(w, intercepts.corners, intercepts.count);
    add_margins(w, r);
    polygon_clear(&intercepts);
}
