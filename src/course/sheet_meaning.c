/* How well one meaning of a phase fits what is written, with the signs that suit it best. */
#include "course/phase.h"

#include <string.h>

void meaning_clear(meaning *m)
{
    vector_clear(&m->second_costs);
    vector_clear(&m->shifts);
    vector_clear(&m->big_m);
}

/* Replacing each variable x by x - shift moves the constants; the second objective is then written
 * in the nonbasic variables. */
void set_second_parts(dictionary *d, const meaning *m)
{
    dictionary_clear_second(d);
    for (size_t i = 0; m->second_costs.at && i <= d->rows; i++) {
        mpq_t *total = d->cells[PART_SECOND];
        for (size_t j = 0; i == d->rows && j < d->columns; j++)
            mpq_add(total[PART_COUNT + j], total[PART_COUNT + j],
                    m->second_costs.at[d->nonbasic[j]]);
        for (size_t j = 0; i < d->rows && j < PART_COUNT + d->columns; j++)
            number_add_product(total[j], m->second_costs.at[d->basic[i]],
                               d->cells[PART_COUNT + i][j]);
    }
    for (size_t i = 0; m->shifts.at && i < PART_COUNT + d->rows; i++) {
        mpq_t *cells = d->cells[i];
        if (m->constants == READ_SECOND)
            mpq_set(cells[PART_SECOND], cells[PART_TRUE]);
        if (i >= PART_COUNT)
            mpq_add(cells[PART_SECOND], cells[PART_SECOND], m->shifts.at[d->basic[i - PART_COUNT]]);
        for (size_t j = 0; j < d->columns; j++)
            number_subtract_product(cells[PART_SECOND], cells[PART_COUNT + j],
                                    m->shifts.at[d->nonbasic[j]]);
    }
}

/* The objective's own coefficient, if the step has a column or a name for it. */
static const work_cell *own_coefficient(const sheet *s, const line *l, int *sign)
{
    for (size_t k = 0; k < s->written_slots; k++) {
        const work_cell *cell =
            s->slots[k].is.variable == SLOT_OBJECTIVE ? sheet_cell(s, l, &s->slots[k], sign) : NULL;
        if (cell && number_sign(cell->value.by_power[0]) != 0)
            return cell;
    }
    return NULL;
}

static int own_sign(const sheet *s, const line *l)
{
    int sign = 1;
    const work_cell *cell = own_coefficient(s, l, &sign);
    return cell ? sign * number_sign(cell->value.by_power[0]) : 0;
}

/* An objective row may be scaled too, if its own coefficient or all its cells say so. */
static size_t fit_objective(const sheet *s, line *l, int sign)
{
    mpq_set_si(l->scale, sign, 1);
    size_t least = fewer_wrong_unreduced(s, l, COUNT_COEFFICIENTS);
    int ignored;
    const work_cell *own = own_coefficient(s, l, &ignored);
    if (least < 2 && !own)
        return least;
    mpq_t scale;
    mpq_init(scale);
    if (own)
        mpq_abs(scale, own->value.by_power[0]);
    for (size_t k = 0; number_sign(scale) == 0 && k < s->slot_count; k++)
        scale_from_slot(scale, s, l, &s->slots[k]);
    mpq_abs(scale, scale);
    if (least > 0 && number_sign(scale) != 0 && mpq_cmp_ui(scale, 1, 1) != 0) {
        number_set_signed(l->scale, sign, scale);
        const size_t wrong = count_wrong(s, l, COUNT_COEFFICIENTS);
        if (wrong < least && (own || wrong == 0))
            least = wrong;
        else
            mpq_set_si(l->scale, sign, 1);
    }
    mpq_clear(scale);
    return least;
}

line *objective_line(const sheet *s, size_t which)
{
    const size_t count = s->line_count - s->constraint_count;
    return &s->lines[s->constraint_count + which % count];
}

/* Sets the signs of one objective through the phase, and returns its wrong cells. */
static size_t apply_signs(const stretch *t, size_t which, reading costs, int sign, int value_sign)
{
    int votes = 0;
    for (size_t k = 0; k < t->count; k++)
        votes += own_sign(&t->first[k], objective_line(&t->first[k], which));
    size_t wrong = 0;
    for (size_t k = 0; k < t->count; k++) {
        const sheet *s = &t->first[k];
        line *l = objective_line(s, which);
        l->costs = costs;
        l->value_sign = value_sign;
        l->objective_entry = votes ? (votes > 0 ? 1 : -1) : sign;
        wrong += fit_objective(s, l, sign);
        wrong += count_wrong(s, l, COUNT_RHS);
    }
    return wrong;
}

bool same_text(const char *a, const char *b)
{
    return a && b ? strcmp(a, b) == 0 : a == b;
}

static bool is_cost_less_price(const work_row *row)
{
    return row->is_net_cost && !same_text(row->label, "zj - cj");
}

/* A row cj over the tableau shows whether a minimum's costs have been negated. */
static bool costs_are_opposite(const sheet *s, const meaning *m)
{
    int votes = 0;
    polynomial cost;
    polynomial_init(&cost);
    for (size_t k = 0; m->costs != READ_SECOND && k < s->written->aside_count; k++) {
        const work_aside *aside = &s->written->asides[k];
        if (aside->kind != ASIDE_COST)
            continue;
        first_cost(&cost, s, m->costs, s->slots[aside->column].is.variable);
        votes += number_sign(cost.by_power[0]) * number_sign(aside->cell.value.by_power[0]);
    }
    polynomial_clear(&cost);
    return votes * m->sign * m->value_sign < 0;
}

/* z - c.x = value is an equation, and so is its negative. The row cj - zj is not, and keeps the
 * value's sign. An objective to be maximised that stands in the row by name has its own sign; the
 * name of one to be minimised is now and then given to its negative. */
static size_t sign_penalty(const stretch *t, const meaning *m)
{
    const problem *p = t->attempt->problem;
    const line *l = objective_line(t->first, m->main);
    const bool is_bound = l->written->is_net_cost ||
                          (l->objective && (!t->first->compact || t->first->written->rhs_first)) ||
                          t->first->written->shape != WORK_GRID;
    size_t penalty = costs_are_opposite(t->first, m) ? UNUSUAL : 0;
    if ((m->value_sign < 0) != is_cost_less_price(l->written))
        penalty += is_bound ? FAR_FETCHED : UNUSUAL;
    if (m->costs == READ_SECOND || own_sign(t->first, l) != -m->sign * p->sense)
        return penalty;
    if (p->sense == MAXIMIZE)
        return penalty + FAR_FETCHED;
    return penalty + (l->objective && same_text(l->objective, p->objective_name) ? UNUSUAL : 0);
}

static size_t apply_constants(const stretch *t, const meaning *m)
{
    size_t wrong = 0;
    for (size_t k = 0; k < t->count; k++) {
        sheet *s = &t->first[k];
        s->constants = m->constants;
        s->second_costs = &m->second_costs;
        mpq_set_ui(s->big_m, 0, 1);
        if (m->big_m.length)
            mpq_set(s->big_m, m->big_m.at[0]);
        set_second_parts(&s->truth, m);
        for (size_t i = 0; i < s->constraint_count; i++)
            wrong += s->lines[i].place != NONE && count_wrong(s, &s->lines[i], COUNT_RHS);
    }
    return wrong;
}

/* Beside a phase one's objective stands the true one, with signs of its own. Returns its wrong
 * cells. */
static size_t apply_other_objective(const stretch *t, size_t main)
{
    if (t->first->line_count == t->first->constraint_count + 1)
        return 0;
    const size_t negated = apply_signs(t, main + 1, READ_TRUE, -1, 1);
    const size_t plain = apply_signs(t, main + 1, READ_TRUE, 1, 1);
    return plain <= negated ? plain : apply_signs(t, main + 1, READ_TRUE, -1, 1);
}

void consider(stretch *t, meaning m, int only_sign)
{
    const size_t objectives = t->first->line_count - t->first->constraint_count;
    const size_t base =
        t->least > m.penalty ? WRONG_CELL * apply_constants(t, &m) + m.penalty : NONE;
    meaning best = m;
    size_t least = t->least;
    for (size_t k = 0; k < 4 * objectives && base < least; k++) {
        m.main = k / 4;
        m.sign = k & 1 ? -1 : 1;
        m.value_sign = k & 2 ? -1 : 1;
        const size_t penalty = base + sign_penalty(t, &m);
        if (penalty >= least || m.sign == -only_sign)
            continue;
        const size_t cost =
            penalty + WRONG_CELL * (apply_signs(t, m.main, m.costs, m.sign, m.value_sign) +
                                    apply_other_objective(t, m.main));
        if (cost < least) {
            least = cost;
            best = m;
        }
    }
    if (least == t->least) {
        meaning_clear(&m);
        return;
    }
    meaning_clear(&t->best);
    t->best = best;
    t->least = least;
}

void adopt_best(const stretch *t)
{
    apply_constants(t, &t->best);
    apply_other_objective(t, t->best.main);
    apply_signs(t, t->best.main, t->best.costs, t->best.sign, t->best.value_sign);
    vector *kept = &t->attempt->second_costs[t->first - t->attempt->sheets];
    vector_init_copy(kept, &t->best.second_costs);
    for (size_t k = 0; k < t->count; k++) {
        sheet *s = &t->first[k];
        const line main = *objective_line(s, t->best.main);
        *objective_line(s, t->best.main) = *objective_line(s, 0);
        *objective_line(s, 0) = main;
        s->second_costs = kept;
    }
}
