/* What the objective and the right-hand sides of each step stand for.
 *
 * Work falls into phases, which begin where a basis is repeated or the objective's name or the
 * columns change. A phase is read in each way that a method allows: the true problem, the sum of
 * the artificial variables, big-M, mu, or a stand-in objective or right-hand side. The way with the
 * fewest wrong cells wins, with a handicap for those that take the writer's word for something. */
#include "course/sheet.h"

#include <string.h>

/* Handicaps, against WRONG_CELL for each wrong cell. */
enum { UNUSUAL = 1, WRONG_CELL = 2, FAR_FETCHED = 3 };

typedef enum { TO_MAGNITUDE, ALL_TO_ONE, WRONG_TO_ONE, WRONG_TO_ZERO, AS_WRITTEN, RECIPES } recipe;

typedef struct {
    reading costs, constants;
    vector second_costs; /* by variable */
    vector shifts;       /* by variable: what is added to its constant where the phase opens */
    size_t main;         /* of two objectives, the one that is the phase's */
    int sign, value_sign;
    size_t penalty;
} meaning;

typedef struct {
    attempt *attempt;
    sheet *first;
    size_t count;
    meaning best;
    size_t least;
} stretch;

static void meaning_clear(meaning *m)
{
    vector_clear(&m->second_costs);
    vector_clear(&m->shifts);
}

/* Replacing each variable x by x - shift moves the constants; the second objective is then written
 * in the nonbasic variables. */
static void set_second_parts(dictionary *d, const meaning *m)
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

static line *objective_line(const sheet *s, size_t which)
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

/* z - c.x = value is an equation, and so is its negative. The row cj - zj is not, and keeps the
 * value's sign. An objective to be maximised that stands in the row by name has its own sign. */
static size_t sign_penalty(const stretch *t, const meaning *m)
{
    const line *l = objective_line(t->first, m->main);
    const bool is_named = l->objective && !l->written->is_net_cost;
    size_t penalty = 0;
    if ((m->value_sign < 0) != l->written->is_net_cost)
        penalty += (is_named && !t->first->compact) || t->first->written->shape != WORK_GRID
                       ? FAR_FETCHED
                       : UNUSUAL;
    if (m->costs != READ_SECOND && t->attempt->problem->sense == MAXIMIZE &&
        own_sign(t->first, l) == -m->sign)
        penalty += FAR_FETCHED;
    return penalty;
}

static size_t apply_constants(const stretch *t, const meaning *m)
{
    size_t wrong = 0;
    for (size_t k = 0; k < t->count; k++) {
        sheet *s = &t->first[k];
        s->constants = m->constants;
        set_second_parts(&s->truth, m);
        for (size_t i = 0; i < s->constraint_count; i++)
            wrong += s->lines[i].place != NONE && count_wrong(s, &s->lines[i], COUNT_RHS);
    }
    return wrong;
}

/* Tries the meaning with each choice of signs, or with the one sign that it depends on, and takes
 * it over. */
static void consider(stretch *t, meaning m, int only_sign)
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
            penalty + WRONG_CELL * apply_signs(t, m.main, m.costs, m.sign, m.value_sign);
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

static meaning blank_meaning(const stretch *t, reading costs, reading constants, size_t penalty)
{
    meaning m = {.costs = costs, .constants = constants, .penalty = penalty};
    if (costs != READ_TRUE)
        vector_init(&m.second_costs, t->attempt->form->variable_names.count);
    if (constants != READ_TRUE)
        vector_init(&m.shifts, t->attempt->form->variable_names.count);
    return m;
}

static void consider_artificials(stretch *t, reading costs)
{
    meaning m = blank_meaning(t, costs, READ_TRUE, 0);
    for (size_t k = 0; k < m.second_costs.length; k++)
        mpq_set_si(m.second_costs.at[k], form_is_artificial(t->attempt->form, k) ? -1 : 0, 1);
    consider(t, m, 0);
}

/* One power of what the writer has in the opening step's objective or right-hand side. */
static void read_written(mpq_t value, const stretch *t, const line *l, size_t number, size_t power)
{
    polynomial own;
    polynomial_init(&own);
    own_entry(&own, t->first, l, number);
    mpq_set(value, own.by_power[power]);
    polynomial_clear(&own);
}

static line *plain_objective(const stretch *t, int sign)
{
    line *l = objective_line(t->first, 0);
    mpq_set_si(l->scale, -sign, 1);
    l->unreduced = false;
    return l;
}

/* `value` is minus a cost, or a constant; the recipe makes it 0 or more. */
static void follow_recipe(mpq_t value, recipe how)
{
    if (how == TO_MAGNITUDE)
        mpq_abs(value, value);
    else if (how == ALL_TO_ONE || number_sign(value) < 0)
        mpq_set_ui(value, how != WRONG_TO_ZERO, 1);
}

static void consider_mu(stretch *t, bool as_written_there, int sign)
{
    const sheet *s = t->first;
    meaning m = blank_meaning(t, READ_BELOW_MU, READ_BELOW_MU, as_written_there ? FAR_FETCHED : 0);
    for (size_t j = 0; j < s->truth.columns; j++) {
        mpq_ptr cost = m.second_costs.at[s->truth.nonbasic[j]];
        mpq_set_si(cost, dictionary_may_enter(&s->truth, j) ? -1 : 0, 1);
        if (as_written_there)
            read_written(cost, t, plain_objective(t, sign), s->truth.nonbasic[j], 1);
    }
    for (size_t i = 0; i < s->constraint_count; i++) {
        const line *l = &s->lines[i];
        if (l->place == NONE || form_is_artificial(s->truth.form, l->basic))
            continue;
        mpq_set_si(m.shifts.at[l->basic], 1, 1);
        if (as_written_there)
            read_written(m.shifts.at[l->basic], t, l, SLOT_RHS, 1);
    }
    consider(t, m, sign);
}

static void consider_stand_in_costs(stretch *t, recipe how, int sign)
{
    const dictionary *d = &t->first->truth;
    meaning m = blank_meaning(t, READ_SECOND, READ_TRUE, how == AS_WRITTEN ? FAR_FETCHED : UNUSUAL);
    for (size_t j = 0; j < d->columns; j++) {
        mpq_ptr cost = m.second_costs.at[d->nonbasic[j]];
        if (how == AS_WRITTEN) {
            read_written(cost, t, plain_objective(t, sign), d->nonbasic[j], 0);
            m.penalty = number_sign(cost) > 0 && dictionary_may_enter(d, j) ? NONE : m.penalty;
            continue;
        }
        mpq_neg(cost, dictionary_cost(d, j, PART_TRUE));
        follow_recipe(cost, how);
        mpq_neg(cost, cost);
    }
    consider(t, m, sign);
}

static void consider_stand_in_constants(stretch *t, recipe how)
{
    const sheet *s = t->first;
    meaning m = blank_meaning(t, READ_TRUE, READ_SECOND, how == AS_WRITTEN ? FAR_FETCHED : UNUSUAL);
    for (size_t i = 0; i < s->constraint_count; i++) {
        const line *l = &s->lines[i];
        if (l->place == NONE)
            continue;
        mpq_srcptr constant = dictionary_constant(&s->truth, l->place, PART_TRUE);
        mpq_ptr shift = m.shifts.at[l->basic];
        mpq_set(shift, constant);
        if (how == AS_WRITTEN)
            read_written(shift, t, l, SLOT_RHS, 0);
        else
            follow_recipe(shift, how);
        m.penalty = number_sign(shift) < 0 ? NONE : m.penalty;
        mpq_sub(shift, shift, constant);
    }
    consider(t, m, 0);
}

bool has_artificial_column(const sheet *s)
{
    for (size_t k = s->written->shape == WORK_MATRICES ? s->truth.rows : 0; k < s->written_slots;
         k++)
        if (s->slots[k].is.variable < SLOT_OBJECTIVE &&
            form_is_artificial(s->truth.form, s->slots[k].is.variable))
            return true;
    for (size_t i = 0; i < s->constraint_count; i++)
        if (s->lines[i].basic != NONE && form_is_artificial(s->truth.form, s->lines[i].basic))
            return true;
    return false;
}

static bool is_named_eta(const stretch *t)
{
    const char *name = objective_line(t->first, 0)->objective;
    return name && (strncmp(name, "η", strlen("η")) == 0 || strncmp(name, "eta", 3) == 0);
}

/* A stand-in is a means to an end: the true numbers have to come back, unless the phase ends the
 * matter by itself. */
static void consider_stand_ins(stretch *t)
{
    const attempt *a = t->attempt;
    const sheet *last = &t->first[t->count - 1];
    const bool is_followed = last != &a->sheets[a->sheet_count - 1];
    const view opening = {&t->first->truth, READ_TRUE, READ_TRUE, NULL};
    const bool feasible = view_is_feasible(&opening, SIDE_PRIMAL);
    const bool after_ray = t->first != a->sheets && shows_ray(&t->first[-1].truth);
    const bool is_renamed = is_named_eta(t);
    lp_status ending;
    const view closing = {&last->truth, READ_TRUE, READ_TRUE, NULL};
    const bool is_infeasible =
        shows_ending(&ending, &closing, false) && ending == STATUS_INFEASIBLE;
    for (recipe how = 0; how < RECIPES; how++) {
        const bool may_change_costs = after_ray || is_renamed || last->repeated ||
                                      (!feasible && (is_followed || is_infeasible));
        for (int sign = -1; may_change_costs && sign <= 1; sign += 2)
            consider_stand_in_costs(t, how, sign);
        if (!feasible && is_followed)
            consider_stand_in_constants(t, how);
    }
}

static void consider_again(stretch *t, const meaning *before)
{
    meaning m = {.costs = before->costs, .constants = before->constants, .penalty = UNUSUAL};
    vector_init_copy(&m.second_costs, &before->second_costs);
    vector_init_copy(&m.shifts, &before->shifts);
    consider(t, m, 0);
}

/* Beside a phase one's objective stands the true one, with signs of its own. */
static void settle_other_objective(const stretch *t)
{
    size_t least = NONE;
    int best = 1;
    for (int sign = 1; sign >= -1; sign -= 2) {
        const size_t wrong = apply_signs(t, t->best.main + 1, READ_TRUE, sign, 1);
        if (wrong < least) {
            least = wrong;
            best = sign;
        }
    }
    apply_signs(t, t->best.main + 1, READ_TRUE, best, 1);
}

/* No method pivots on the true problem from a basis that is neither feasible nor dual feasible. */
static size_t true_objective_penalty(const stretch *t)
{
    const view opening = {&t->first->truth, READ_TRUE, READ_TRUE, NULL};
    if (is_named_eta(t))
        return FAR_FETCHED;
    const bool is_stuck = t->count > 1 && !has_artificial_column(t->first) &&
                          !view_is_feasible(&opening, SIDE_PRIMAL) &&
                          !view_is_feasible(&opening, SIDE_DUAL);
    return is_stuck ? UNUSUAL + 1 : 0;
}

static void settle(stretch *t, const meaning *before)
{
    const work_symbol symbol_used = t->attempt->work->symbol;
    consider(t, (meaning){.penalty = true_objective_penalty(t)}, 0);
    if (t->least > 0 && has_artificial_column(t->first))
        consider_artificials(t, READ_SECOND);
    if (t->least > 0 && symbol_used == SYMBOL_M)
        consider_artificials(t, READ_BIG_M);
    for (int sign = -1; t->least > 0 && symbol_used == SYMBOL_MU && sign <= 1; sign++)
        consider_mu(t, sign != 0, sign);
    if (t->least > UNUSUAL && (before->second_costs.at || before->shifts.at))
        consider_again(t, before);
    if (t->least > UNUSUAL)
        consider_stand_ins(t);

    apply_constants(t, &t->best);
    if (t->first->line_count > t->first->constraint_count + 1)
        settle_other_objective(t);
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

static bool same_text(const char *a, const char *b)
{
    return a && b ? strcmp(a, b) == 0 : a == b;
}

static bool holds_symbol(const sheet *s)
{
    for (size_t i = 0; i < s->line_count; i++) {
        for (size_t k = 0; k < s->written_slots; k++) {
            int sign;
            const work_cell *cell = sheet_cell(s, &s->lines[i], &s->slots[k], &sign);
            if (cell && !polynomial_is_constant(&cell->value))
                return true;
        }
    }
    return false;
}

static bool opens_phase(const attempt *a, const sheet *before, const sheet *s)
{
    const line *was = objective_line(before, 0), *is = objective_line(s, 0);
    return before->repeated || !same_text(was->objective, is->objective) ||
           before->line_count - before->constraint_count != s->line_count - s->constraint_count ||
           has_artificial_column(before) != has_artificial_column(s) ||
           sheet_has_variable(before, VARIABLE_X0) != sheet_has_variable(s, VARIABLE_X0) ||
           before->constraint_count != s->constraint_count ||
           (a->work->symbol && holds_symbol(before) != holds_symbol(s));
}

void find_phases(attempt *a)
{
    meaning before = {0};
    for (size_t first = 0, end; first < a->sheet_count; first = end) {
        end = first + 1;
        while (end < a->sheet_count && !opens_phase(a, &a->sheets[end - 1], &a->sheets[end]))
            end++;
        stretch t = {.attempt = a, .first = &a->sheets[first], .count = end - first, .least = NONE};
        settle(&t, &before);
        meaning_clear(&before);
        before = t.best;
    }
    meaning_clear(&before);
}
