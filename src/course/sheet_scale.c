/* The form that a row is written in: its scale, and whether it is reduced yet. */
#include "course/sheet.h"

bool scale_from_slot(mpq_t scale, const sheet *s, const line *l, const slot *at)
{
    int sign;
    const work_cell *cell = sheet_cell(s, l, at, &sign);
    if (!cell || at->is.variable == SLOT_OBJECTIVE || number_sign(cell->value.by_power[0]) == 0)
        return false;
    polynomial truth;
    polynomial_init(&truth);
    true_entry(&truth, s, l, at->is.variable);
    const bool usable = number_sign(truth.by_power[0]) != 0;
    if (usable) {
        mpq_div(scale, cell->value.by_power[0], truth.by_power[0]);
        number_set_signed(scale, sign, scale);
    }
    polynomial_clear(&truth);
    return usable;
}

/* Keeps `scale` if it leaves fewer wrong cells. */
static void try_scale(const sheet *s, line *l, mpq_t scale, size_t *least)
{
    mpq_swap(l->scale, scale);
    const size_t wrong = count_wrong(s, l, COUNT_ALL_PLAIN);
    if (wrong < *least)
        *least = wrong;
    else
        mpq_swap(l->scale, scale);
}

/* A row whose basic variable has coefficient 1 is not scaled. In any other, that coefficient may be
 * the scale, or it may be the slip. A step that repeats a basis may be there to scale a row. */
static void choose_scale(const sheet *s, line *l)
{
    polynomial own;
    const work_cell *source;
    polynomial_init(&own);
    mpq_set_si(l->scale, 1, 1);
    if (s->written->shape == WORK_MATRICES || !read_entry(&own, &source, s, l, l->basic))
        mpq_set_si(l->scale, s->compact ? l->written->label_sign : 1, 1);
    else if (mpq_cmp_ui(own.by_power[0], 1, 1) != 0 || (s->previous && s->previous->repeated)) {
        size_t least = count_wrong(s, l, COUNT_ALL_PLAIN);
        if (number_sign(own.by_power[0]) != 0)
            try_scale(s, l, own.by_power[0], &least);
        for (size_t k = 0, tried = 0; least > 1 && tried < 2 && k < s->slot_count; k++) {
            if (s->slots[k].is.variable != l->basic &&
                scale_from_slot(own.by_power[0], s, l, &s->slots[k])) {
                try_scale(s, l, own.by_power[0], &least);
                tried++;
            }
        }
    }
    polynomial_clear(&own);
}

/* One cell out of place is a slip, even where it happens to be a multiple of another row. */
size_t fewer_wrong_unreduced(const sheet *s, line *l, cell_range range)
{
    l->unreduced = REDUCED;
    const size_t wrong = count_wrong(s, l, range);
    if (wrong == 0 || !s->repeated)
        return wrong;
    const cell_range all = l->basic == NONE ? COUNT_ALL : COUNT_ALL_PLAIN;
    const size_t reduced = count_wrong(s, l, all);
    size_t least = reduced > 1 ? reduced : 0;
    reduction best = REDUCED;
    for (reduction how = LEFT_AS_BEFORE; how <= LEFT_AS_SHOWN && least > 0; how++) {
        if (how == LEFT_AS_STATED && l->basic != NONE)
            continue;
        l->unreduced = how;
        const size_t other = count_wrong(s, l, all) + (how == LEFT_AS_SHOWN);
        if (other < least) {
            least = other;
            best = how;
        }
    }
    l->unreduced = best;
    return l->unreduced ? count_wrong(s, l, range) : wrong;
}

size_t fit_constraint(const sheet *s, line *l)
{
    l->unreduced = REDUCED;
    choose_scale(s, l);
    return fewer_wrong_unreduced(s, l, COUNT_COEFFICIENTS);
}
