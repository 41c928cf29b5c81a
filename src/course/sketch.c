#include "course/sketch.h"

#include <stdlib.h>

#include "model/memory.h"

enum { USUAL_COEFFICIENT = 4, RHS_PER_COEFFICIENT = 4, MOST_UNITS = 1000000 };

uint64_t dice_mix(uint64_t value)
{
    value = (value ^ value >> 30) * 0xBF58476D1CE4E5B9U;
    value = (value ^ value >> 27) * 0x94D049BB133111EBU;
    return value ^ value >> 31;
}

size_t dice_roll(dice *d, size_t count)
{
    d->state += 0x9E3779B97F4A7C15U;
    return (size_t)(dice_mix(d->state) % count);
}

static long roll_between(dice *luck, long least, long most)
{
    return least + (long)dice_roll(luck, (size_t)(most - least + 1));
}

static long draw(const knob *k, dice *luck)
{
    return dice_roll(luck, 5) ? roll_between(luck, k->usual_least, k->usual_most)
                              : roll_between(luck, k->least, k->most);
}

static knob *knob_at(const sketch *d, size_t row, size_t column)
{
    return &d->knobs[row * d->width + column];
}

static void knob_number(mpq_t value, const knob *k)
{
    mpq_set_si(value, k->value, 1);
    mpq_mul(value, value, k->unit);
}

/* A range keeps its width. */
static void write_row(sketch *d, size_t i)
{
    constraint *row = &d->problem.rows[i];
    mpq_t value;
    mpq_init(value);
    for (; row->term_count > 0; row->term_count--)
        mpq_clear(row->terms[row->term_count - 1].coefficient);
    for (size_t j = 0; j + 1 < d->width; j++) {
        knob_number(value, knob_at(d, i, j));
        row_add_term(row, j, value);
    }
    knob_number(value, knob_at(d, i, d->width - 1));
    if (row->lower.finite && row->upper.finite) {
        mpq_sub(row->lower.value, row->lower.value, row->upper.value);
        mpq_add(row->lower.value, row->lower.value, value);
    }
    mpq_set((row->upper.finite ? &row->upper : &row->lower)->value, value);
    mpq_clear(value);
}

/* An equality is turned so that its right-hand side is not negative, which the form records. */
static void refresh_form(sketch *d)
{
    for (size_t i = 0; i < d->form.row_count; i++) {
        if (d->form.rows[i].equality && form_slack_sign(&d->form, i) < (d->form.rows[i].sign < 0)) {
            standard_form_clear(&d->form);
            standard_form_init(&d->form, &d->problem, &d->spec->run.form);
            return;
        }
    }
}

static void write_knob(sketch *d, size_t index)
{
    const size_t i = index / d->width, j = index % d->width;
    if (i + 1 < d->height)
        write_row(d, i);
    else if (j + 1 < d->width)
        knob_number(d->problem.variables[j].cost, &d->knobs[index]);
}

void sketch_set(sketch *d, size_t index, long value)
{
    d->knobs[index].value = value;
    write_knob(d, index);
    refresh_form(d);
}

static void set_range(knob *k, long least, long most, long usual_least, long usual_most)
{
    k->least = least;
    k->most = most;
    k->usual_least = usual_least > least ? usual_least : least;
    k->usual_most = usual_most < most ? usual_most : most;
}

/* Each kind of the set once, in order, and then any of them; shuffled. */
static void deal_kinds(unsigned *kinds, size_t count, unsigned set, dice *luck)
{
    unsigned members[8];
    size_t size = 0;
    for (unsigned kind = 0; kind < COUNT_OF(members); kind++)
        if (set & 1U << kind)
            members[size++] = kind;
    for (size_t k = 0; size > 0 && k < count; k++) {
        const size_t other = dice_roll(luck, k + 1);
        kinds[k] = kinds[other];
        kinds[other] = members[k < size ? k : dice_roll(luck, size)];
    }
}

static void make_shape(sketch *d, dice *luck)
{
    const specification *spec = d->spec;
    problem *p = &d->problem;
    unsigned *kinds = allocate(spec->variables + spec->rows, sizeof *kinds);
    problem_init(p);
    p->sense = spec->sense;
    p->objective_name = string_copy("z");
    deal_kinds(kinds, spec->variables, spec->sign_kinds, luck);
    for (size_t j = 0; j < spec->variables; j++) {
        char *name = string_format("x%zu", j + 1);
        problem_add_variable(p, name);
        p->variables[j].lower.finite = kinds[j] == SIGN_NONNEGATIVE;
        p->variables[j].upper.finite = kinds[j] == SIGN_NONPOSITIVE;
        free(name);
    }
    deal_kinds(kinds, spec->rows, spec->row_kinds, luck);
    for (size_t i = 0; i < spec->rows; i++) {
        problem_add_row(p, NULL);
        p->rows[i].lower.finite = kinds[i] != ROW_AT_MOST;
        p->rows[i].upper.finite = kinds[i] != ROW_AT_LEAST;
    }
    problem_name_rows(p);
    free(kinds);
}

/* Mostly small and positive, as in a book. A right-hand side is negative only where nothing else
 * could call for a phase one, and 0 only for a degenerate pivot. */
static void make_knobs(sketch *d, dice *luck)
{
    const specification *spec = d->spec;
    const long most = (long)spec->most_coefficient;
    const bool signed_sides = spec->row_kinds == 1U << ROW_AT_MOST &&
                              (spec->phase_one == NEED_IT || spec->outcome == STATUS_INFEASIBLE ||
                               spec->run.method == METHOD_DUAL);
    for (size_t index = 0; index < d->height * d->width; index++) {
        knob *k = &d->knobs[index];
        const bool is_cost = index / d->width + 1 == d->height,
                   is_side = index % d->width + 1 == d->width;
        const long reach = most * RHS_PER_COEFFICIENT;
        if (is_cost && !is_side)
            set_range(k, -most, most, signed_sides && spec->run.method == METHOD_DUAL ? -most : 1,
                      most);
        else if (is_side && !is_cost)
            set_range(k, signed_sides ? -reach : spec->degenerate != NEED_IT, reach,
                      signed_sides ? -most : 0, 2 * most);
        else if (!is_side)
            set_range(k, -most, most, spec->outcome == STATUS_UNBOUNDED ? -3 : -1,
                      USUAL_COEFFICIENT);
        k->value = draw(k, luck);
    }
}

/* The number moves in steps as round as itself, between about half and twice its size. */
static void follow_number(knob *k, const mpq_t value)
{
    mpz_t units, ten;
    mpz_init_set(units, mpq_numref(value));
    mpz_init_set_ui(ten, 10);
    mpz_set(mpq_denref(k->unit), mpq_denref(value));
    size_t zeros = mpz_remove(units, units, ten);
    if (zeros > 0 && mpz_cmpabs_ui(units, 10) < 0) {
        zeros--;
        mpz_mul(units, units, ten);
    }
    mpz_pow_ui(mpq_numref(k->unit), ten, zeros);
    if (mpz_cmpabs_ui(units, MOST_UNITS) > 0) {
        mpq_set(k->unit, value);
        set_range(k, k->value = 1, 1, 1, 1);
    } else if (number_sign(value) != 0) {
        const long size = labs(k->value = mpz_get_si(units));
        const long least = size / 2 > 2 ? size / 2 : 1, most = 2 * size + 2;
        set_range(k, k->value > 0 ? least : -most, k->value > 0 ? most : -least,
                  k->value - size / 4 - 2, k->value + size / 4 + 2);
    }
    k->original = k->value;
    mpz_clears(units, ten, NULL);
}

static void follow_problem(sketch *d)
{
    const problem *like = d->spec->like;
    problem_init_copy(&d->problem, like);
    for (size_t j = 0; j < like->variable_count; j++)
        follow_number(knob_at(d, like->row_count, j), like->variables[j].cost);
    for (size_t i = 0; i < like->row_count; i++) {
        const constraint *row = &like->rows[i];
        for (size_t k = 0; k < row->term_count; k++)
            follow_number(knob_at(d, i, row->terms[k].variable), row->terms[k].coefficient);
        follow_number(knob_at(d, i, like->variable_count),
                      (row->upper.finite ? &row->upper : &row->lower)->value);
    }
}

void sketch_init(sketch *d, const specification *spec, dice *luck)
{
    *d = (sketch){.spec = spec,
                  .height = 1 + (spec->like ? spec->like->row_count : spec->rows),
                  .width = 1 + (spec->like ? spec->like->variable_count : spec->variables)};
    d->knobs = allocate(d->height * d->width, sizeof *d->knobs);
    for (size_t k = 0; k < d->height * d->width; k++) {
        mpq_init(d->knobs[k].unit);
        mpq_set_ui(d->knobs[k].unit, 1, 1);
    }
    if (spec->like) {
        follow_problem(d);
    } else {
        make_shape(d, luck);
        make_knobs(d, luck);
    }
    for (size_t i = 0; i + 1 < d->height; i++)
        write_row(d, i);
    for (size_t j = 0; j + 1 < d->width; j++)
        knob_number(d->problem.variables[j].cost, knob_at(d, d->height - 1, j));
    standard_form_init(&d->form, &d->problem, &spec->run.form);
}

void sketch_clear(sketch *d)
{
    for (size_t k = 0; k < d->height * d->width; k++)
        mpq_clear(d->knobs[k].unit);
    free(d->knobs);
    standard_form_clear(&d->form);
    problem_clear(&d->problem);
}

bool sketch_propose(const sketch *d, dice *luck, size_t *index, long *value)
{
    const size_t count = d->height * d->width, first = dice_roll(luck, count);
    for (size_t k = 0; k < count; k++) {
        const knob *chosen = &d->knobs[ *index = (first + k) % count];
        if (chosen->least == chosen->most)
            continue;
        do
            *value =
                dice_roll(luck, 2) ? draw(chosen, luck) : chosen->value + roll_between(luck, -2, 2);
        while (*value == chosen->value || *value < chosen->least || *value > chosen->most);
        return true;
    }
    return false;
}

static bool are_parallel(const sketch *d, size_t first, size_t second)
{
    for (size_t j = 0; j + 1 < d->width; j++)
        for (size_t k = 0; k < j; k++)
            if (knob_at(d, first, j)->value * knob_at(d, second, k)->value !=
                knob_at(d, first, k)->value * knob_at(d, second, j)->value)
                return false;
    return d->width > 2;
}

static size_t count_zeros(const knob *first, size_t count, size_t stride)
{
    size_t zeros = 0;
    for (size_t k = 0; k < count; k++)
        zeros += first[k * stride].value == 0;
    return zeros;
}

static size_t beyond(size_t count, size_t allowed)
{
    return count > allowed ? count - allowed : 0;
}

/* A row of one variable could be read back as a sign, and an objective along a row gives the
 * answer away unless that is the lesson. Without ties, dual simplex meets a zero reduced cost only
 * if a cost is 0 from the start. */
static size_t textbook_blemishes(const sketch *d)
{
    const size_t m = d->height - 1, n = d->width - 1;
    const bool needs_free_column =
        d->spec->run.method == METHOD_DUAL &&
        (d->spec->degenerate == NEED_IT || d->spec->several_optima == NEED_IT);
    size_t blemishes = beyond(count_zeros(knob_at(d, m, 0), n, 1), needs_free_column), zeros = 0;
    for (size_t i = 0; i < m; i++) {
        const size_t in_row = count_zeros(knob_at(d, i, 0), n, 1);
        zeros += in_row;
        blemishes += beyond(in_row, n > 2 ? n - 2 : 0);
        for (size_t other = 0; other < i; other++)
            blemishes += are_parallel(d, i, other);
        blemishes += d->spec->several_optima != NEED_IT && are_parallel(d, i, m);
    }
    for (size_t j = 0; j < n; j++)
        blemishes += count_zeros(knob_at(d, 0, j), m, d->width) == m;
    return blemishes + beyond(zeros, m * n / 4);
}

size_t sketch_blemishes(const sketch *d)
{
    if (!d->spec->like)
        return textbook_blemishes(d);
    size_t movable = 0, unchanged = 0;
    for (size_t k = 0; k < d->height * d->width; k++) {
        movable += d->knobs[k].least != d->knobs[k].most;
        unchanged +=
            d->knobs[k].least != d->knobs[k].most && d->knobs[k].value == d->knobs[k].original;
    }
    return beyond(unchanged, movable / 3);
}
