#include "report/plot_window.h"

#include <stdlib.h>

#include "model/memory.h"

void window_init(window *w)
{
    point_init(&w->low);
    point_init(&w->high);
    w->is_set = false;
}

void window_clear(window *w)
{
    point_clear(&w->low);
    point_clear(&w->high);
}

static void stretch(window *w, size_t axis, const mpq_t value)
{
    if (!w->is_set || mpq_cmp(value, w->low.at[axis]) < 0)
        mpq_set(w->low.at[axis], value);
    if (!w->is_set || mpq_cmp(value, w->high.at[axis]) > 0)
        mpq_set(w->high.at[axis], value);
}

void window_include(window *w, const point *p)
{
    for (size_t axis = 0; axis < AXIS_COUNT; axis++)
        stretch(w, axis, p->at[axis]);
    w->is_set = true;
}

static void measure(mpq_t size, const window *w, size_t axis)
{
    mpq_sub(size, w->high.at[axis], w->low.at[axis]);
}

static bool is_flat(const window *w, size_t axis)
{
    return mpq_equal(w->low.at[axis], w->high.at[axis]) != 0;
}

static bool is_near(const window *w, size_t axis, const mpq_t value, double sizes)
{
    if (is_flat(w, axis))
        return true;
    const double share = window_share(w, axis, value);
    return share >= -sizes && share <= 1 + sizes;
}

void window_include_near(window *w, const point *points, size_t count)
{
    window before;
    window_init(&before);
    point_copy(&before.low, &w->low);
    point_copy(&before.high, &w->high);
    for (size_t k = 0; k < count; k++)
        if (is_near(&before, AXIS_X, points[k].at[AXIS_X], 1) &&
            is_near(&before, AXIS_Y, points[k].at[AXIS_Y], 1))
            window_include(w, &points[k]);
    window_clear(&before);
}

void window_prefer_zero(window *w, size_t axis)
{
    mpq_t zero;
    mpq_init(zero);
    if (is_near(w, axis, zero, 3))
        stretch(w, axis, zero);
    mpq_clear(zero);
}

void window_pad(window *w, const unsigned below[AXIS_COUNT], const unsigned above[AXIS_COUNT])
{
    mpq_t size, share;
    mpq_inits(size, share, NULL);
    for (size_t axis = 0; axis < AXIS_COUNT; axis++) {
        if (!is_flat(w, axis))
            continue;
        mpq_set_ui(size, 1, 1);
        if (!is_flat(w, 1 - axis))
            measure(size, w, 1 - axis);
        mpq_add(w->high.at[axis], w->high.at[axis], size);
    }
    for (size_t axis = 0; axis < AXIS_COUNT; axis++) {
        measure(size, w, axis);
        mpq_set_ui(share, below[axis], 100);
        mpq_canonicalize(share);
        number_subtract_product(w->low.at[axis], share, size);
        mpq_set_ui(share, above[axis], 100);
        mpq_canonicalize(share);
        number_add_product(w->high.at[axis], share, size);
    }
    mpq_clears(size, share, NULL);
}

/* The quotient is exact, and cut off far outside, so no size of data can overflow a double. */
double window_share(const window *w, size_t axis, const mpq_t value)
{
    enum { FAR = 1000000 };
    mpq_t share, size;
    mpq_inits(share, size, NULL);
    measure(size, w, axis);
    mpq_sub(share, value, w->low.at[axis]);
    mpq_div(share, share, size);
    mpq_abs(size, share);
    const double result =
        mpq_cmp_ui(size, FAR, 1) > 0 ? number_sign(share) * FAR : mpq_get_d(share);
    mpq_clears(share, size, NULL);
    return result;
}

void window_exit(point *end, const window *w, const point *from, const point *direction)
{
    bound least;
    mpq_t time;
    bound_init(&least);
    mpq_init(time);
    for (size_t axis = 0; axis < AXIS_COUNT; axis++) {
        const int sign = number_sign(direction->at[axis]);
        if (sign == 0)
            continue;
        mpq_sub(time, (sign > 0 ? &w->high : &w->low)->at[axis], from->at[axis]);
        mpq_div(time, time, direction->at[axis]);
        if (!least.finite || mpq_cmp(time, least.value) < 0)
            bound_set(&least, time);
    }
    point_copy(end, from);
    for (size_t axis = 0; axis < AXIS_COUNT; axis++)
        number_add_product(end->at[axis], least.value, direction->at[axis]);
    mpq_clear(time);
    bound_clear(&least);
}

/* The least of 1, 2 and 5 times a power of ten that is at least `least`, which is positive. */
static void round_up_nicely(mpq_t nice, const mpq_t least)
{
    static const char *const factors[] = {"2", "5/2", "2"};
    const long below = (long)mpz_sizeinbase(mpq_numref(least), 10) -
                       (long)mpz_sizeinbase(mpq_denref(least), 10) - 2;
    mpq_t factor;
    mpq_init(factor);
    mpq_set_ui(nice, 1, 1);
    mpz_ui_pow_ui(below < 0 ? mpq_denref(nice) : mpq_numref(nice), 10, (unsigned long)labs(below));
    for (size_t k = 0; mpq_cmp(nice, least) < 0; k++) {
        mpq_set_str(factor, factors[k % COUNT_OF(factors)], 10);
        mpq_mul(nice, nice, factor);
    }
    mpq_clear(factor);
}

void window_ticks(vector *ticks, const window *w, size_t axis, unsigned parts, bool whole)
{
    mpq_t gap, first, scratch;
    mpq_inits(gap, first, scratch, NULL);
    measure(scratch, w, axis);
    mpq_set_ui(gap, parts, 1);
    mpq_div(scratch, scratch, gap);
    round_up_nicely(gap, scratch);
    if (whole && !number_is_integer(gap))
        mpq_set_ui(gap, 1, 1);

    mpq_div(scratch, w->low.at[axis], gap);
    mpz_cdiv_q(mpq_numref(first), mpq_numref(scratch), mpq_denref(scratch));
    mpq_mul(first, first, gap);
    size_t count = 0;
    for (mpq_set(scratch, first); mpq_cmp(scratch, w->high.at[axis]) <= 0; count++)
        mpq_add(scratch, scratch, gap);
    vector_init(ticks, count);
    for (size_t k = 0; k < count; k++) {
        mpq_set(ticks->at[k], first);
        mpq_add(first, first, gap);
    }
    mpq_clears(gap, first, scratch, NULL);
}
