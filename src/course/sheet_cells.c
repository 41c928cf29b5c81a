/* Written cells against the true tableau. */
#include "course/sheet.h"

#include <string.h>

const work_cell *sheet_cell(const sheet *s, const line *l, const slot *at, int *sign)
{
    const work_cell *cell = at->column == COLUMN_ABSENT ? &s->zero
                            : at->column == COLUMN_RHS  ? &l->written->rhs
                                                        : &l->written->cells[at->column];
    bool crossed = cell->crossed || (s->crossed && at->is.variable != SLOT_RHS);
    if (s->written->shape == WORK_EQUATIONS && polynomial_is_zero(&cell->value))
        crossed = l->written->label && at->is.variable != SLOT_RHS;
    *sign = crossed ? -1 : 1;
    return cell->state == CELL_UNKNOWN ? NULL : cell;
}

view sheet_view(const sheet *s, reading costs)
{
    return (view){&s->truth, costs, s->constants, NULL};
}

void true_entry(polynomial *entry, const sheet *s, const line *l, size_t number)
{
    const view v = sheet_view(s, l->costs);
    const size_t column = number == SLOT_RHS ? NONE : dictionary_column_of(&s->truth, number);
    if (number != SLOT_RHS && column == NONE) {
        polynomial_set_integer(entry, number == l->basic);
        return;
    }
    view_entry(entry, &v, l->place, column);
    if (number != SLOT_RHS)
        polynomial_set(entry, -1, entry);
}

static int sign_in_line(const line *l, size_t number, int sign)
{
    return number == SLOT_RHS ? sign * l->value_sign : sign;
}

void as_written(polynomial *entry, const line *l, size_t number, int sign)
{
    if (mpq_cmp_ui(l->scale, 1, 1) != 0)
        polynomial_multiply(entry, entry, l->scale);
    if (sign_in_line(l, number, sign) < 0)
        polynomial_set(entry, -1, entry);
}

/* False if the writer claims nothing there. */
static bool read_entry(polynomial *entry, const work_cell **source, const sheet *s, const line *l,
                       size_t number)
{
    for (size_t k = 0; k < s->slot_count; k++) {
        int sign;
        if (s->slots[k].is.variable != number || !(*source = sheet_cell(s, l, &s->slots[k], &sign)))
            continue;
        polynomial_set(entry, sign_in_line(l, number, sign), &(*source)->value);
        polynomial_divide(entry, entry, l->scale);
        return true;
    }
    return false;
}

void own_entry(polynomial *entry, const sheet *s, const line *l, size_t number)
{
    const work_cell *source;
    if (l->unreduced || !read_entry(entry, &source, s, l, number) || source->state == CELL_ROUNDED)
        true_entry(entry, s, l, number);
}

/* An unreduced row is the true one plus whatever multiples of the others its basic columns show. */
static void add_other_rows(polynomial *expected, const sheet *s, const line *l, size_t number)
{
    polynomial multiple, other;
    const work_cell *source;
    polynomial_init(&multiple);
    polynomial_init(&other);
    for (size_t i = 0; i < s->constraint_count; i++) {
        if (&s->lines[i] == l || !read_entry(&multiple, &source, s, l, s->lines[i].basic))
            continue;
        true_entry(&other, s, &s->lines[i], number);
        polynomial_set(&multiple, -1, &multiple);
        polynomial_subtract_product(expected, &multiple, &other);
    }
    polynomial_clear(&multiple);
    polynomial_clear(&other);
}

/* The column of an objective's own variable is 0 in every other row. */
static bool is_own_column(const sheet *s, const line *l, const slot *at)
{
    const char *name = s->written->columns ? s->written->columns[at->column] : NULL;
    if (l->basic != NONE)
        return false;
    if (s->line_count == s->constraint_count + 1)
        return !name || !l->objective || s->written->shape != WORK_EQUATIONS ||
               strcmp(name, l->objective) == 0;
    return name && l->objective && strcmp(name, l->objective) == 0;
}

void expected_cell(polynomial *expected, const sheet *s, const line *l, const slot *at, int sign)
{
    const size_t number = at->is.variable;
    if (number == SLOT_OBJECTIVE) {
        polynomial_set_integer(
            expected, is_own_column(s, l, at) ? l->objective_entry * number_sign(l->scale) : 0);
    } else {
        true_entry(expected, s, l, number);
        if (l->unreduced)
            add_other_rows(expected, s, l, number);
    }
    as_written(expected, l, number, sign);
}

/* Within half a unit of the last place written. */
bool rounds_to(const work_cell *cell, const polynomial *value)
{
    bool near = cell->places > 0 || cell->state == CELL_ROUNDED;
    mpq_t error;
    mpz_t limit;
    mpq_init(error);
    mpz_init(limit);
    for (size_t k = 0; near && k < POLYNOMIAL_POWERS; k++) {
        mpq_sub(error, cell->value.by_power[k], value->by_power[k]);
        mpz_ui_pow_ui(limit, 10, cell->places);
        mpz_mul(limit, limit, mpq_numref(error));
        mpz_mul_2exp(limit, limit, 1);
        near = mpz_cmpabs(limit, mpq_denref(error)) <= 0;
    }
    mpq_clear(error);
    mpz_clear(limit);
    return near;
}

size_t count_wrong(const sheet *s, const line *l, cell_range range)
{
    size_t wrong = 0;
    polynomial expected;
    polynomial_init(&expected);
    for (size_t k = 0; k < s->slot_count; k++) {
        const slot *at = &s->slots[k];
        int sign;
        const work_cell *cell = sheet_cell(s, l, at, &sign);
        if (!cell || !(range & (at->is.variable == SLOT_RHS ? COUNT_RHS : COUNT_COEFFICIENTS)))
            continue;
        expected_cell(&expected, s, l, at, sign);
        if (range & COUNT_PLAIN)
            mpq_set(expected.by_power[1], cell->value.by_power[1]);
        wrong += !polynomial_equal(&cell->value, &expected) && !rounds_to(cell, &expected);
    }
    polynomial_clear(&expected);
    return wrong;
}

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
 * the scale, or it may be the slip. */
static void choose_scale(const sheet *s, line *l)
{
    polynomial own;
    const work_cell *source;
    polynomial_init(&own);
    mpq_set_si(l->scale, 1, 1);
    if (s->written->shape == WORK_MATRICES || !read_entry(&own, &source, s, l, l->basic))
        mpq_set_si(l->scale, s->compact ? l->written->label_sign : 1, 1);
    else if (mpq_cmp_ui(own.by_power[0], 1, 1) != 0) {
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
    l->unreduced = false;
    const size_t wrong = count_wrong(s, l, range);
    if (wrong == 0 || !s->repeated)
        return wrong;
    const cell_range all = l->basic == NONE ? COUNT_ALL : COUNT_ALL_PLAIN;
    const size_t reduced = count_wrong(s, l, all);
    l->unreduced = true;
    l->unreduced = count_wrong(s, l, all) + 1 < reduced;
    return l->unreduced ? count_wrong(s, l, range) : wrong;
}

size_t fit_constraint(const sheet *s, line *l)
{
    l->unreduced = false;
    choose_scale(s, l);
    return fewer_wrong_unreduced(s, l, COUNT_COEFFICIENTS);
}

const line *line_of(const sheet *s, size_t basic)
{
    for (size_t i = 0; i < s->constraint_count; i++)
        if (s->lines[i].basic == basic)
            return &s->lines[i];
    return NULL;
}

bool sheet_has_variable(const sheet *s, size_t number)
{
    for (size_t k = 0; k < s->written_slots; k++)
        if (s->slots[k].is.variable == number)
            return true;
    for (size_t i = 0; i < s->constraint_count; i++)
        if (s->lines[i].label.variable == number)
            return true;
    return false;
}
