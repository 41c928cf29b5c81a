#include "analysis/region.h"

#include <assert.h>
#include <stdlib.h>

#include "model/memory.h"

static void add_border(region *r, border b, const point *normal)
{
    r->borders = grow(r->borders, r->border_count, &r->border_capacity, sizeof *r->borders);
    r->borders[r->border_count] = b;
    half_plane *h = &r->borders[r->border_count++].allowed;
    half_plane_init(h);
    point_copy(&h->normal, normal);
    mpq_set(h->side, b.side);
    if (b.relation == ROW_AT_LEAST)
        half_plane_flip(h);
}

/* lower <= normal . p <= upper */
static void add_sides(region *r, border b, const point *normal, const bound *lower,
                      const bound *upper)
{
    const bool equality = bounds_meet(lower, upper);
    if (lower->finite && !equality) {
        b.side = lower->value;
        b.relation = ROW_AT_LEAST;
        add_border(r, b, normal);
    }
    if (upper->finite) {
        b.side = upper->value;
        b.relation = equality ? ROW_EQUAL : ROW_AT_MOST;
        add_border(r, b, normal);
    }
}

static void collect_borders(region *r, const problem *p)
{
    point normal;
    for (size_t i = 0; i < p->row_count; i++) {
        const constraint *row = &p->rows[i];
        point_init(&normal);
        for (size_t k = 0; k < row->term_count; k++)
            mpq_set(normal.at[row->terms[k].variable], row->terms[k].coefficient);
        add_sides(r, (border){.row = row, .name = row->name}, &normal, &row->lower, &row->upper);
        point_clear(&normal);
    }
    for (size_t axis = 0; axis < AXIS_COUNT; axis++) {
        const variable *x = &p->variables[axis];
        point_init(&normal);
        mpq_set_ui(normal.at[axis], 1, 1);
        add_sides(r, (border){.name = x->name}, &normal, &x->lower, &x->upper);
        point_clear(&normal);
    }
}

/* Times their three denominators, the numbers of `h` are integers below 2 to this power. */
static size_t integer_bits(const half_plane *h)
{
    const mpq_srcptr numbers[] = {h->normal.at[AXIS_X], h->normal.at[AXIS_Y], h->side};
    size_t bits = 0;
    for (size_t k = 0; k < COUNT_OF(numbers); k++)
        bits +=
            mpz_sizeinbase(mpq_numref(numbers[k]), 2) + mpz_sizeinbase(mpq_denref(numbers[k]), 2);
    return bits;
}

/* With integer data below M, Cramer's rule puts every crossing of two edges, and of an edge with an
 * axis, below 2 M^2. So this box meets the region unless that is empty. */
static void find_reach(point *high, const region *r)
{
    size_t bits = 0;
    for (size_t k = 0; k < r->border_count; k++) {
        const size_t own = integer_bits(&r->borders[k].allowed);
        bits = own > bits ? own : bits;
    }
    for (size_t axis = 0; axis < AXIS_COUNT; axis++)
        mpz_setbit(mpq_numref(high->at[axis]), 2 * bits + 1);
}

static bool is_strictly_between(const point *p, const point *low, const point *high)
{
    for (size_t axis = 0; axis < AXIS_COUNT; axis++)
        if (mpq_equal(p->at[axis], low->at[axis]) || mpq_equal(p->at[axis], high->at[axis]))
            return false;
    return true;
}

void region_init(region *r, const problem *p)
{
    assert(p->variable_count == AXIS_COUNT);
    *r = (region){0};
    collect_borders(r, p);
    point low, high;
    point_init(&low);
    point_init(&high);
    find_reach(&high, r);
    for (size_t axis = 0; axis < AXIS_COUNT; axis++)
        mpq_neg(low.at[axis], high.at[axis]);
    polygon_init_box(&r->outline, &low, &high);
    region_clip(&r->outline, r);
    for (size_t k = 0; k < r->outline.count; k++)
        if (is_strictly_between(&r->outline.corners[k], &low, &high))
            polygon_add(&r->vertices, &r->outline.corners[k]);
    point_clear(&low);
    point_clear(&high);
}

void region_clear(region *r)
{
    for (size_t k = 0; k < r->border_count; k++)
        half_plane_clear(&r->borders[k].allowed);
    free(r->borders);
    polygon_clear(&r->outline);
    polygon_clear(&r->vertices);
}

bool region_contains(const region *r, const point *p)
{
    polygon alone = {0};
    polygon_add(&alone, p);
    region_clip(&alone, r);
    const bool inside = alone.count > 0;
    polygon_clear(&alone);
    return inside;
}

void region_clip(polygon *g, const region *r)
{
    for (size_t k = 0; k < r->border_count; k++) {
        const border *b = &r->borders[k];
        (b->relation == ROW_EQUAL ? polygon_clip_to_edge : polygon_clip)(g, &b->allowed);
    }
}
