#include "analysis/plane.h"

#include <stdlib.h>

#include "model/memory.h"

void point_init(point *p)
{
    mpq_inits(p->at[AXIS_X], p->at[AXIS_Y], NULL);
}

void point_clear(point *p)
{
    mpq_clears(p->at[AXIS_X], p->at[AXIS_Y], NULL);
}

void point_set(point *p, const mpq_t x, const mpq_t y)
{
    mpq_set(p->at[AXIS_X], x);
    mpq_set(p->at[AXIS_Y], y);
}

void point_copy(point *p, const point *from)
{
    point_set(p, from->at[AXIS_X], from->at[AXIS_Y]);
}

bool points_equal(const point *a, const point *b)
{
    return mpq_equal(a->at[AXIS_X], b->at[AXIS_X]) && mpq_equal(a->at[AXIS_Y], b->at[AXIS_Y]);
}

void point_dot(mpq_t product, const point *a, const point *b)
{
    mpq_mul(product, a->at[AXIS_X], b->at[AXIS_X]);
    number_add_product(product, a->at[AXIS_Y], b->at[AXIS_Y]);
}

void half_plane_init(half_plane *h)
{
    point_init(&h->normal);
    mpq_init(h->side);
}

void half_plane_clear(half_plane *h)
{
    point_clear(&h->normal);
    mpq_clear(h->side);
}

void half_plane_flip(half_plane *h)
{
    for (size_t axis = 0; axis < AXIS_COUNT; axis++)
        mpq_neg(h->normal.at[axis], h->normal.at[axis]);
    mpq_neg(h->side, h->side);
}

/* normal . p - side, which is positive outside. */
static void measure_excess(mpq_t excess, const half_plane *h, const point *p)
{
    point_dot(excess, &h->normal, p);
    mpq_sub(excess, excess, h->side);
}

/* Cramer's rule. */
bool edges_cross(point *p, const half_plane *a, const half_plane *b)
{
    mpq_t determinant;
    mpq_init(determinant);
    mpq_mul(determinant, a->normal.at[AXIS_X], b->normal.at[AXIS_Y]);
    number_subtract_product(determinant, a->normal.at[AXIS_Y], b->normal.at[AXIS_X]);
    const bool cross = number_sign(determinant) != 0;
    for (size_t axis = 0; cross && axis < AXIS_COUNT; axis++) {
        mpq_mul(p->at[axis], a->side, b->normal.at[1 - axis]);
        number_subtract_product(p->at[axis], b->side, a->normal.at[1 - axis]);
        mpq_div(p->at[axis], p->at[axis], determinant);
        mpq_neg(determinant, determinant);
    }
    mpq_clear(determinant);
    return cross;
}

void polygon_init_box(polygon *g, const point *low, const point *high)
{
    const point *const around[] = {low, low, high, high, low};
    point corner;
    point_init(&corner);
    *g = (polygon){0};
    for (size_t k = 1; k < COUNT_OF(around); k++) {
        point_set(&corner, around[k]->at[AXIS_X], around[k - 1]->at[AXIS_Y]);
        polygon_add(g, &corner);
    }
    point_clear(&corner);
}

void polygon_clear(polygon *g)
{
    for (size_t k = 0; k < g->count; k++)
        point_clear(&g->corners[k]);
    free(g->corners);
    *g = (polygon){0};
}

void polygon_add(polygon *g, const point *corner)
{
    if (g->count &&
        (points_equal(corner, g->corners) || points_equal(corner, &g->corners[g->count - 1])))
        return;
    g->corners = grow(g->corners, g->count, &g->capacity, sizeof *g->corners);
    point_init(&g->corners[g->count]);
    point_copy(&g->corners[g->count++], corner);
}

/* Between a and b, with excesses e and f, the excess is 0 at (e b - f a) / (e - f). */
static void add_crossing(polygon *g, const point *a, const mpq_t e, const point *b, const mpq_t f)
{
    point crossing;
    mpq_t gap;
    point_init(&crossing);
    mpq_init(gap);
    mpq_sub(gap, e, f);
    for (size_t axis = 0; axis < AXIS_COUNT; axis++) {
        mpq_mul(crossing.at[axis], e, b->at[axis]);
        number_subtract_product(crossing.at[axis], f, a->at[axis]);
        mpq_div(crossing.at[axis], crossing.at[axis], gap);
    }
    polygon_add(g, &crossing);
    mpq_clear(gap);
    point_clear(&crossing);
}

/* Sutherland and Hodgman's method. */
void polygon_clip(polygon *g, const half_plane *h)
{
    polygon kept = {0};
    vector excess;
    vector_init(&excess, g->count);
    for (size_t k = 0; k < g->count; k++)
        measure_excess(excess.at[k], h, &g->corners[k]);
    for (size_t k = 0; k < g->count; k++) {
        const size_t next = (k + 1) % g->count;
        if (number_sign(excess.at[k]) <= 0)
            polygon_add(&kept, &g->corners[k]);
        if (number_sign(excess.at[k]) * number_sign(excess.at[next]) < 0)
            add_crossing(&kept, &g->corners[k], excess.at[k], &g->corners[next], excess.at[next]);
    }
    vector_clear(&excess);
    polygon_clear(g);
    *g = kept;
}

void polygon_clip_to_edge(polygon *g, const half_plane *h)
{
    half_plane other;
    half_plane_init(&other);
    point_copy(&other.normal, &h->normal);
    mpq_set(other.side, h->side);
    half_plane_flip(&other);
    polygon_clip(g, h);
    polygon_clip(g, &other);
    half_plane_clear(&other);
}
