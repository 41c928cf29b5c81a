/* Each step's basis, from its labels and its unit columns, and the true dictionary of that basis.
 */
#include "course/sheet.h"

#include <stdlib.h>

/* How far a column is from being a row's unit column. */
enum { SCALED = 1, IN_OBJECTIVE = 2, NEGATIVE = 3, IN_OTHER_ROW = 4, MISSING = 5 };

/* Counts as so many wrong cells. */
enum { DOUBTFUL_OBJECTIVE = 3 };

static size_t resolve(const attempt *a, referent *r)
{
    if (r->extra != NONE)
        r->variable = a->meanings[r->extra];
    return r->variable;
}

/* An equation says 0 of every variable that it leaves out, apart from artificial ones. */
static void resolve_names(const attempt *a, sheet *s)
{
    s->slot_count = s->written_slots;
    for (size_t k = 0; k < s->written_slots; k++)
        resolve(a, &s->slots[k].is);
    for (size_t i = 0; i < s->constraint_count; i++)
        resolve(a, &s->lines[i].label);
    for (size_t number = FIRST_DECISION;
         s->written->shape != WORK_MATRICES && number < a->form->first_artificial; number++)
        if (!sheet_has_variable(s, number) && !is_unwritten_half(a, number))
            s->slots[s->slot_count++] = (slot){{number, NONE}, COLUMN_ABSENT};
}

static size_t unit_distance(const sheet *s, const line *own, const slot *at)
{
    size_t distance = 0;
    for (size_t i = 0; i < s->line_count; i++) {
        int sign;
        const work_cell *cell = sheet_cell(s, &s->lines[i], at, &sign);
        const bool zero = !cell || polynomial_is_zero(&cell->value);
        if (&s->lines[i] != own)
            distance += zero ? 0 : i < s->constraint_count ? IN_OTHER_ROW : IN_OBJECTIVE;
        else if (zero)
            distance += MISSING;
        else if (sign * number_sign(cell->value.by_power[0]) < 0)
            distance += NEGATIVE;
        else if (mpz_cmpabs(mpq_numref(cell->value.by_power[0]),
                            mpq_denref(cell->value.by_power[0])) != 0)
            distance += SCALED;
    }
    return distance;
}

static bool is_open(const sheet *s, const slot *at)
{
    return at->is.variable < SLOT_OBJECTIVE && !line_of(s, at->is.variable);
}

/* Between equals, a variable that was basic before stays so, or else an artificial one is. */
static bool assign_nearest_unit(sheet *s, const dictionary *before)
{
    line *best = NULL;
    size_t least = NONE, chosen = NONE;
    for (size_t i = 0; i < s->constraint_count && least > 1; i++) {
        for (size_t k = 0; s->lines[i].basic == NONE && k < s->slot_count; k++) {
            const slot *at = &s->slots[k];
            if (!is_open(s, at))
                continue;
            const size_t distance = 4 * unit_distance(s, &s->lines[i], at) +
                                    (dictionary_row_of(before, at->is.variable) == NONE ? 2 : 0) +
                                    !form_is_artificial(before->form, at->is.variable);
            if (distance < least) {
                least = distance;
                best = &s->lines[i];
                chosen = at->is.variable;
            }
        }
    }
    if (best)
        best->basic = chosen;
    return best != NULL;
}

static void read_basis(sheet *s, const dictionary *before)
{
    for (size_t i = 0; i < s->constraint_count; i++)
        s->lines[i].basic = NONE;
    for (size_t i = 0; i < s->constraint_count; i++)
        if (s->lines[i].label.variable != NONE && !line_of(s, s->lines[i].label.variable))
            s->lines[i].basic = s->lines[i].label.variable;
    while (assign_nearest_unit(s, before))
        continue;
}

/* The written row in which an artificial variable is basic holds its partner with -1. */
static size_t written_partner(const sheet *s, const line *l, size_t likely)
{
    size_t found = NONE;
    for (size_t k = 0; l && k < s->written_slots && found != likely; k++) {
        const slot *at = &s->slots[k];
        const size_t distance = is_open(s, at) ? unit_distance(s, l, at) : NONE;
        if ((distance == NEGATIVE || distance == NEGATIVE + IN_OBJECTIVE) &&
            (found == NONE || at->is.variable == likely))
            found = at->is.variable;
    }
    return found;
}

/* An artificial variable's column is that of its row's slack, or minus that where the row had to be
 * negated. From a basis other than the slacks it takes the place of whatever was negative. */
static void add_artificial(dictionary *d, const sheet *s, size_t row)
{
    const standard_row *source = &d->form->rows[row];
    size_t partner = source->slack;
    int sign = source->sign < 0 || form_slack_sign(d->form, row) < 0 ? -1 : 1;
    const size_t written = written_partner(s, line_of(s, source->artificial), partner);
    if (written != NONE && (line_of(s, partner) || sign > 0 || written >= d->form->first_slack)) {
        partner = written;
        sign = -1;
    }
    const size_t from = dictionary_column_of(d, partner);
    const size_t column = dictionary_add_column(d, source->artificial);
    for (size_t i = 0; i < PART_COUNT + d->rows; i++) {
        mpq_ptr cell = d->cells[i][PART_COUNT + column];
        if (from != NONE)
            number_set_signed(cell, sign, d->cells[i][PART_COUNT + from]);
        else if (i >= PART_COUNT && d->basic[i - PART_COUNT] == partner)
            mpq_set_si(cell, -sign, 1);
    }
}

static void add_x0(dictionary *d, bool where_needed)
{
    const size_t column = dictionary_add_column(d, VARIABLE_X0);
    for (size_t i = 0; i < d->rows; i++)
        if (!form_is_artificial(d->form, d->basic[i]) &&
            (!where_needed || number_sign(dictionary_constant(d, i, PART_TRUE)) < 0))
            mpq_set_ui(dictionary_coefficient(d, i, column), 1, 1);
}

static bool is_missing(const dictionary *d, const sheet *s, size_t number)
{
    return sheet_has_variable(s, number) && dictionary_row_of(d, number) == NONE &&
           dictionary_column_of(d, number) == NONE;
}

/* x0 joins the dictionary in which it first appears, or the one before if it is basic there. */
static void make_truth(const attempt *a, sheet *s, const dictionary *before)
{
    dictionary *d = &s->truth;
    if (s->has_truth)
        dictionary_clear(d);
    dictionary_init_copy(d, before);
    s->has_truth = true;
    for (size_t i = 0; i < d->rows; i++)
        if (is_missing(d, s, d->form->rows[i].artificial))
            add_artificial(d, s, i);
    if (is_missing(d, s, VARIABLE_X0) && line_of(s, VARIABLE_X0))
        add_x0(d, a->layout.x0_where_needed);
    size_t *basis = allocate(s->constraint_count, sizeof *basis), count = 0;
    for (size_t i = 0; i < s->constraint_count && count < d->rows; i++)
        if (s->lines[i].basic != NONE)
            basis[count++] = s->lines[i].basic;
    s->singular = dictionary_set_basis(d, basis, count);
    free(basis);
    if (is_missing(d, s, VARIABLE_X0))
        add_x0(d, a->layout.x0_where_needed);
    for (size_t j = d->columns; j-- > 0;)
        if (form_is_added_artificial(d->form, d->nonbasic[j]) &&
            !sheet_has_variable(s, d->nonbasic[j]))
            dictionary_remove_column(d, j);
    for (size_t i = 0; i < s->constraint_count; i++)
        s->lines[i].place = dictionary_row_of(d, s->lines[i].basic);
}

/* A phase one may have changed a negative right-hand side, and mu may have been added to any. */
static bool rhs_differs(const sheet *s, const line *l)
{
    polynomial own, truth;
    polynomial_init(&own);
    polynomial_init(&truth);
    own_entry(&own, s, l, SLOT_RHS);
    true_entry(&truth, s, l, SLOT_RHS);
    const bool differs = !mpq_equal(own.by_power[0], truth.by_power[0]) &&
                         (number_sign(truth.by_power[0]) >= 0 || number_sign(own.by_power[0]) < 0);
    polynomial_clear(&own);
    polynomial_clear(&truth);
    return differs && count_wrong(s, l, COUNT_RHS);
}

/* The wrong cells of the constraints. A missing row counts in full, and a wrong label as one. */
static size_t judge_basis(const attempt *a, sheet *s, const dictionary *before)
{
    make_truth(a, s, before);
    size_t wrong = s->is_doubtful ? DOUBTFUL_OBJECTIVE : 0;
    for (size_t i = 0; i < s->constraint_count; i++) {
        line *l = &s->lines[i];
        wrong += l->place == NONE ? s->slot_count : fit_constraint(s, l) + rhs_differs(s, l);
        wrong += l->label.variable != NONE && l->label.variable != l->basic;
    }
    for (size_t i = 0; i < s->truth.rows; i++)
        if (!line_of(s, s->truth.basic[i]) && !is_redundant_row(&s->truth, i))
            wrong += s->slot_count;
    return wrong;
}

/* Where the constraints cannot tell two bases apart, the objective can, if it is the true one. */
static size_t objective_doubt(sheet *s, size_t distance)
{
    if (has_artificial_column(s))
        return distance;
    line *l = &s->lines[s->constraint_count];
    const size_t plain = count_wrong(s, l, COUNT_COEFFICIENTS);
    mpq_neg(l->scale, l->scale);
    const size_t negated = count_wrong(s, l, COUNT_COEFFICIENTS);
    mpq_neg(l->scale, l->scale);
    return plain < negated ? plain : negated;
}

static size_t distance_of(const sheet *s, const line *l)
{
    for (size_t k = 0; k < s->slot_count; k++)
        if (s->slots[k].is.variable == l->basic)
            return unit_distance(s, l, &s->slots[k]);
    return 0;
}

/* A slip in a unit column, or a stale label, can make another column look as good. */
static size_t reconsider_row(const attempt *a, sheet *s, line *l, const dictionary *before,
                             size_t wrong)
{
    const size_t distance = distance_of(s, l);
    size_t best = l->basic, least = NONE;
    for (size_t k = 0; distance > 0 && k < s->written_slots; k++) {
        const slot *at = &s->slots[k];
        if (!is_open(s, at) || unit_distance(s, l, at) > (distance > MISSING ? distance : MISSING))
            continue;
        if (least == NONE)
            least = 2 * wrong + objective_doubt(s, distance);
        l->basic = at->is.variable;
        const size_t other = judge_basis(a, s, before);
        const size_t doubt = 2 * other + objective_doubt(s, distance_of(s, l));
        if (other <= wrong && (doubt < least || (doubt == least && l->label.variable == NONE &&
                                                 dictionary_row_of(before, l->basic) != NONE))) {
            best = l->basic;
            least = doubt;
        }
        l->basic = best;
    }
    return least == NONE ? wrong : judge_basis(a, s, before);
}

static size_t evaluate_sheet(const attempt *a, sheet *s, const dictionary *before)
{
    size_t wrong = judge_basis(a, s, before);
    const bool labels_bind = s->written->shape == WORK_MATRICES || s->compact;
    for (size_t i = 0; !labels_bind && i < s->constraint_count; i++)
        if (!s->lines[i].written->label || (s->written->shape == WORK_GRID && wrong > 0))
            wrong = reconsider_row(a, s, &s->lines[i], before, wrong);
    return wrong;
}

size_t attempt_evaluate(attempt *a, size_t count, size_t *wrong_in_first)
{
    dictionary start_of_all;
    dictionary_init(&start_of_all, a->form);
    const dictionary *before = &start_of_all;
    size_t total = 0;
    for (size_t k = 0; k < count && k < a->sheet_count; k++) {
        sheet *s = &a->sheets[k];
        resolve_names(a, s);
        read_basis(s, before);
        s->repeated = false;
        size_t wrong = evaluate_sheet(a, s, before);
        if (k + 1 < a->sheet_count) {
            resolve_names(a, s + 1);
            read_basis(s + 1, &s->truth);
            s->repeated = change_between(s, s + 1).changes == 0;
        }
        if (s->repeated && wrong > 0)
            wrong = judge_basis(a, s, before);
        if (k == 0)
            *wrong_in_first = total = wrong;
        total += wrong;
        before = &s->truth;
    }
    dictionary_clear(&start_of_all);
    return total;
}

basis_change change_between(const sheet *before, const sheet *after)
{
    basis_change change = {0, NONE, NONE};
    for (size_t i = 0; i < after->constraint_count; i++) {
        if (!line_of(before, after->lines[i].basic)) {
            change.entering = after->lines[i].basic;
            change.changes++;
        }
    }
    for (size_t i = 0; i < before->constraint_count; i++) {
        const line *l = &before->lines[i];
        const bool dropped = l->place != NONE && is_redundant_row(&before->truth, l->place);
        if (!line_of(after, l->basic) && (change.leaving == NONE || !dropped))
            change.leaving = l->basic;
    }
    return change;
}

bool is_redundant_row(const dictionary *d, size_t row)
{
    bool empty = form_is_artificial(d->form, d->basic[row]) &&
                 number_sign(dictionary_constant(d, row, PART_TRUE)) == 0;
    for (size_t j = 0; empty && j < d->columns; j++)
        empty = !dictionary_may_enter(d, j) || number_sign(dictionary_coefficient(d, row, j)) == 0;
    return empty;
}

bool is_unwritten_half(const attempt *a, size_t number)
{
    for (size_t j = 0; j < a->problem->variable_count; j++) {
        const substitution *s = &a->form->substitutions[j];
        if (s->parts != 2 || number != s->first + 1)
            continue;
        for (size_t k = 0; k < a->sheet_count; k++)
            if (sheet_has_variable(&a->sheets[k], number))
                return false;
        return true;
    }
    return false;
}
