/* The wrong cells of a step: which are new and which only carried, and how the right value comes
 * about. */
#include "course/sheet.h"

/* One step, and the pivot that led to it. */
typedef struct {
    findings *findings;
    const attempt *attempt;
    const sheet *now, *before; /* `before` is NULL if no single pivot, or none at all, leads here */
    basis_change change;
    size_t number;
    polynomial a, b, c;
} inspection;

typedef void entry_source(polynomial *entry, const sheet *s, const line *l, size_t number);

static bool shows(const sheet *s, const line *l)
{
    return l && (l->basic == NONE || l->place != NONE || s->singular != NONE);
}

/* The same row in the step before: for the entering variable, the leaving one's. */
static const line *earlier_line(const inspection *x, const line *l)
{
    const sheet *s = x->before;
    if (l->basic != NONE)
        return line_of(s, l->basic == x->change.entering ? x->change.leaving : l->basic);
    for (size_t i = s->constraint_count; i < s->line_count; i++)
        if ((s->lines[i].costs == READ_SECOND) == (l->costs == READ_SECOND))
            return &s->lines[i];
    return NULL;
}

/* Sets a, b and c to the old entry, the row's entry in the pivot column and the new pivot row's
 * entry; in the pivot row, a is the old entry and b the pivot. */
static derivation gather(inspection *x, const line *l, size_t number, entry_source *entry)
{
    const line *old = x->before ? earlier_line(x, l) : NULL;
    const line *pivot_row = x->before ? line_of(x->before, x->change.leaving) : NULL;
    if (!x->before || x->change.changes != 1 || !shows(x->before, old) ||
        !shows(x->before, pivot_row))
        return DERIVED_FROM_BASIS;
    entry(&x->b, x->before, pivot_row, x->change.entering);
    if (number_sign(x->b.by_power[0]) == 0)
        return DERIVED_FROM_BASIS;
    entry(&x->a, x->before, old, number);
    if (old == pivot_row)
        return DERIVED_BY_DIVISION;
    entry(&x->c, x->before, pivot_row, number);
    polynomial_divide(&x->c, &x->c, x->b.by_power[0]);
    entry(&x->b, x->before, old, x->change.entering);
    return DERIVED_BY_ELIMINATION;
}

static void work_out(polynomial *result, const inspection *x, derivation how)
{
    polynomial_set(result, 1, &x->a);
    if (how == DERIVED_BY_DIVISION)
        polynomial_divide(result, result, x->b.by_power[0]);
    else
        polynomial_subtract_product(result, &x->b, &x->c);
}

/* What correct arithmetic makes of the writer's own step before. */
static bool follow_from_before(polynomial *result, inspection *x, const line *l, size_t number)
{
    const derivation how = gather(x, l, number, own_entry);
    if (how != DERIVED_FROM_BASIS)
        work_out(result, x, how);
    else if (x->before && x->change.changes == 0 && shows(x->before, earlier_line(x, l)))
        own_entry(result, x->before, earlier_line(x, l), number);
    else
        return false;
    for (size_t k = 1;
         k < POLYNOMIAL_POWERS && l->costs == READ_TRUE && x->now->constants == READ_TRUE &&
         x->now->lines[x->now->constraint_count].costs == READ_TRUE;
         k++)
        mpq_set_ui(result->by_power[k], 0, 1);
    return true;
}

typedef struct {
    size_t number;
    mpq_ptr cost;
} cost_query;

static void pick_cost(void *context, size_t number, const mpq_t coefficient)
{
    const cost_query *query = context;
    if (number == query->number)
        mpq_set(query->cost, coefficient);
}

/* A variable's cost in the objective as it was first written. */
static void first_cost(polynomial *cost, const sheet *s, reading how, size_t number)
{
    mpq_t first, second;
    mpq_inits(first, second, NULL);
    form_expand_objective(second, s->truth.form,
                          (term_sink){pick_cost, &(cost_query){number, first}});
    mpq_set_ui(second, 0, 1);
    if (s->second_costs->at)
        mpq_set(second, s->second_costs->at[number]);
    read_parts(cost, how, first, second);
    mpq_clears(first, second, NULL);
}

/* An objective can also be worked out from the rows beside it, as cB . column - c. */
static void follow_from_rows(polynomial *result, inspection *x, const line *l, size_t number)
{
    const sheet *s = x->now;
    true_entry(result, s, l, number);
    for (size_t i = 0; i < s->constraint_count; i++) {
        if (s->lines[i].place == NONE)
            continue;
        first_cost(&x->a, s, l->costs, s->lines[i].basic);
        true_entry(&x->b, s, &s->lines[i], number);
        own_entry(&x->c, s, &s->lines[i], number);
        polynomial_add(&x->b, -1, &x->c);
        polynomial_subtract_product(result, &x->a, &x->b);
    }
}

static bool is_accepted(const inspection *x, const work_cell *cell, const polynomial *value)
{
    const check_options *options = x->attempt->options;
    return polynomial_equal(&cell->value, value) ||
           ((cell->state == CELL_ROUNDED || (options->rounds && cell->places >= options->places)) &&
            rounds_to(cell, value));
}

/* Arithmetic on decimals gives more of them than anyone writes, so those need only round right. */
static bool is_carried(inspection *x, const line *l, size_t number, const work_cell *cell, int sign,
                       const polynomial *expected)
{
    polynomial followed;
    polynomial_init(&followed);
    bool carried = false;
    for (int way = 0; !carried && way < (l->basic == NONE ? 2 : 1); way++) {
        if (way == 1)
            follow_from_rows(&followed, x, l, number);
        else if (!follow_from_before(&followed, x, l, number))
            continue;
        as_written(&followed, l, number, sign);
        carried = !polynomial_equal(&followed, expected) &&
                  (polynomial_equal(&followed, &cell->value) || rounds_to(cell, &followed));
    }
    polynomial_clear(&followed);
    return carried;
}

static mistake *add_cell(inspection *x, const char *row, const char *column, size_t text_line,
                         const work_cell *cell, const polynomial *expected)
{
    mistake *m = findings_add(x->findings, MISTAKE_ARITHMETIC, x->number, text_line, NULL);
    m->row = string_copy(row);
    m->column = string_copy(column);
    polynomial_set(&m->found, 1, &cell->value);
    polynomial_set(&m->expected, 1, expected);
    m->is_rounding = rounds_to(cell, expected);
    return m;
}

/* A dictionary has the entries of a tableau with their signs changed, its constants apart. */
static void explain(mistake *m, inspection *x, const line *l, size_t number, int sign)
{
    const derivation how = gather(x, l, number, true_entry);
    if (how == DERIVED_FROM_BASIS)
        return;
    const bool is_dictionary =
        x->now->crossed || (x->now->written->shape == WORK_EQUATIONS && l->written->label);
    as_written(&x->a, l, number, sign);
    if (how == DERIVED_BY_ELIMINATION) {
        const int turn = is_dictionary && number != SLOT_RHS ? -1 : 1;
        polynomial_set(&x->c, turn, &x->c);
        as_written(&x->b, l, number, turn * sign);
    }
    work_out(&m->old, x, how);
    if (polynomial_equal(&m->old, &m->expected))
        m->derived = how;
    m->substitutes = is_dictionary && how == DERIVED_BY_ELIMINATION;
    polynomial_set(&m->old, 1, &x->a);
    polynomial_set(&m->factor, m->substitutes ? -1 : 1, &x->b);
    polynomial_set(&m->pivot_row, 1, &x->c);
}

static const char *column_name(const sheet *s, const slot *at)
{
    if (at->is.variable == SLOT_OBJECTIVE)
        return lacks_header(s->written) ? "z" : s->written->columns[at->column];
    return at->is.variable == SLOT_RHS ? "rhs" : form_name(s->truth.form, at->is.variable);
}

/* A basis that is singular for the true numbers has no right values, only those that follow. */
static void check_cell(inspection *x, const line *l, const slot *at, polynomial *expected)
{
    const sheet *s = x->now;
    const size_t number = at->is.variable;
    int sign;
    const work_cell *cell = sheet_cell(s, l, at, &sign);
    if (!cell)
        return;
    if (s->singular == NONE || number == SLOT_OBJECTIVE)
        expected_cell(expected, s, l, at, sign);
    else if (follow_from_before(expected, x, l, number))
        as_written(expected, l, number, sign);
    else
        return;
    x->findings->cell_count++;
    if (is_accepted(x, cell, expected))
        return;
    mistake *m = add_cell(x, l->basic == NONE ? "objective" : form_name(s->truth.form, l->basic),
                          column_name(s, at), l->written->line, cell, expected);
    if (number == SLOT_OBJECTIVE || s->singular != NONE)
        return;
    if (is_carried(x, l, number, cell, sign, expected))
        m->kind = MISTAKE_CARRIED;
    explain(m, x, l, number, sign);
}

/* An entry of B is the variable's coefficient in the tableau of the slack basis. */
static void original_entry(polynomial *entry, const sheet *s, size_t row, size_t number)
{
    dictionary origin;
    dictionary_init_slack_basis(&origin, &s->truth);
    const size_t column = dictionary_column_of(&origin, number);
    polynomial_set_integer(entry, row < origin.rows && origin.basic[row] == number);
    if (column != NONE && row < origin.rows)
        mpq_neg(entry->by_power[0], dictionary_coefficient(&origin, row, column));
    dictionary_clear(&origin);
}

/* In the signs of the row cj - zj beside it, zj = cj - (cj - zj). */
static void expect_aside(polynomial *expected, inspection *x, const work_aside *aside,
                         size_t number, entry_source *entry)
{
    const sheet *s = x->now;
    const line *objective = &s->lines[s->constraint_count];
    if (aside->kind == ASIDE_ORIGINAL) {
        original_entry(expected, s, aside->row, number);
        return;
    }
    first_cost(expected, s, objective->costs, number);
    if (aside->kind == ASIDE_PRICE) {
        entry(&x->a, s, objective, number);
        polynomial_add(expected, 1, &x->a);
    }
    as_written(expected, objective, SLOT_RHS, 1);
}

/* An objective row of zeros does not show whether it is maximised or minimised. */
static bool has_no_sign(const sheet *s, polynomial *entry)
{
    const line *objective = &s->lines[s->constraint_count];
    for (size_t k = 0; k < s->slot_count; k++) {
        if (s->slots[k].is.variable == SLOT_OBJECTIVE ||
            !sheet_cell(s, objective, &s->slots[k], &(int){0}))
            continue;
        true_entry(entry, s, objective, s->slots[k].is.variable);
        if (!polynomial_is_zero(entry))
            return false;
    }
    return true;
}

static void check_aside(inspection *x, const work_aside *aside, polynomial *expected)
{
    static const char *const rows[] = {
        [ASIDE_COST] = "cj", [ASIDE_PRICE] = "zj", [ASIDE_ORIGINAL] = "B"};
    const slot *at = &x->now->slots[aside->column];
    /* A stand-in objective is known only up to multiples of the rows, so its costs are not. */
    const bool stands_in = x->now->lines[x->now->constraint_count].costs == READ_SECOND &&
                           !has_artificial_column(x->now);
    if (aside->cell.state == CELL_UNKNOWN || at->is.variable >= SLOT_OBJECTIVE ||
        (stands_in && aside->kind != ASIDE_ORIGINAL))
        return;
    x->findings->cell_count++;
    expect_aside(expected, x, aside, at->is.variable, true_entry);
    if (is_accepted(x, &aside->cell, expected))
        return;
    polynomial_set(&x->b, -1, expected);
    if (aside->kind != ASIDE_ORIGINAL && has_no_sign(x->now, &x->a) &&
        is_accepted(x, &aside->cell, &x->b))
        return;
    mistake *m = add_cell(x, rows[aside->kind], column_name(x->now, at), aside->line, &aside->cell,
                          expected);
    expect_aside(expected, x, aside, at->is.variable, own_entry);
    if (is_accepted(x, &aside->cell, expected))
        m->kind = MISTAKE_CARRIED;
}

static void check_basis(inspection *x)
{
    const sheet *s = x->now;
    const standard_form *form = s->truth.form;
    const size_t text_line = s->written->line;
    if (s->singular != NONE) {
        findings_add(
            x->findings, x->findings->mistake_count ? MISTAKE_CARRIED : MISTAKE_BASIS, x->number,
            text_line,
            string_format(
                "these basic variables are no basis: the column of %s depends on the others",
                form_name(form, s->singular)));
        return;
    }
    for (size_t i = 0; i < s->constraint_count; i++) {
        const line *l = &s->lines[i];
        if (l->place == NONE)
            findings_add(x->findings, MISTAKE_BASIS, x->number, l->written->line,
                         string_copy("this row is one too many"));
        else if (l->label.variable != NONE && l->label.variable != l->basic)
            findings_add(x->findings, MISTAKE_BASIS, x->number, l->written->line,
                         string_format("the row labelled %s belongs to %s", l->written->label,
                                       form_name(form, l->basic)));
    }
    const bool lost_before = x->before && x->before->constraint_count == s->constraint_count;
    for (size_t i = 0; i < s->truth.rows; i++)
        if (!line_of(s, s->truth.basic[i]) && !is_redundant_row(&s->truth, i))
            findings_add(
                x->findings, lost_before ? MISTAKE_CARRIED : MISTAKE_BASIS, x->number, text_line,
                string_format("the row of %s is missing", form_name(form, s->truth.basic[i])));
}

void check_cells(findings *f, const attempt *a, size_t index)
{
    const sheet *s = &a->sheets[index];
    inspection x = {.findings = f, .attempt = a, .now = s, .number = index + 1};
    if (index > 0) {
        x.before = s - 1;
        x.change = change_between(x.before, s);
    }
    polynomial expected;
    polynomial *const scratch[] = {&expected, &x.a, &x.b, &x.c};
    for (size_t k = 0; k < COUNT_OF(scratch); k++)
        polynomial_init(scratch[k]);
    check_basis(&x);
    for (size_t row = 0; row < s->written->row_count; row++) {
        const line *l = s->lines;
        while (l->written != &s->written->rows[row])
            l++;
        for (size_t k = 0; shows(s, l) && k < s->slot_count; k++)
            check_cell(&x, l, &s->slots[k], &expected);
    }
    for (size_t k = 0; s->singular == NONE && k < s->written->aside_count; k++)
        check_aside(&x, &s->written->asides[k], &expected);
    for (size_t k = 0; k < COUNT_OF(scratch); k++)
        polynomial_clear(scratch[k]);
}
