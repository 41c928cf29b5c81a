#include "support/damage.h"

#include "support/unit.h"

static bool is_objective_column(const work_step *written, size_t column)
{
    const char *name = written->columns ? written->columns[column] : NULL;
    return name && strlen(name) <= 2 && strstr("z Z P w' ζ ξ η", name);
}

/* In a row with two entries, a change in either is a change in the other at another scale. */
static bool has_other_entries(const work_step *written, const work_row *row, const work_cell *but)
{
    size_t others = &row->rhs != but && number_sign(row->rhs.value.by_power[0]) != 0;
    for (size_t k = 0; k < written->column_count; k++)
        others += &row->cells[k] != but && !is_objective_column(written, k) &&
                  !polynomial_is_zero(&row->cells[k].value);
    return others > 1;
}

static bool is_alone_in_column(const work_step *written, const work_row *row, size_t column)
{
    for (size_t i = 0; i < written->row_count; i++)
        if (&written->rows[i] != row && !polynomial_is_zero(&written->rows[i].cells[column].value))
            return false;
    return true;
}

/* An objective's variable may stand for its negative, and an equation that gains or loses it is
 * another kind of row. So is one that loses its basic variable. */
bool is_telling(const work_step *written, const work_row *row, const work_cell *cell, damage how)
{
    if (!has_other_entries(written, row, cell))
        return false;
    if (cell == &row->rhs)
        return true;
    const size_t column = (size_t)(cell - row->cells);
    const bool is_equation = written->shape == WORK_EQUATIONS;
    if (is_objective_column(written, column))
        return !is_equation && how != DAMAGE_SIGN;
    return !is_equation || (how != DAMAGE_TO_ZERO && how != DAMAGE_MINUS_ONE) ||
           !is_alone_in_column(written, row, column);
}

bool damage_cell(work_cell *cell, damage how)
{
    /* The new value is times * old + plus / over. */
    static const struct {
        int times, plus;
        unsigned over;
    } rules[DAMAGE_COUNT] = {{1, 7, 13}, {-1, 0, 1}, {0, 0, 1}, {0, 1, 1}, {1, 1, 1}, {1, -1, 1}};
    polynomial changed;
    polynomial_init(&changed);
    mpq_set_si(changed.by_power[0], rules[how].plus, rules[how].over);
    if (rules[how].times)
        polynomial_add(&changed, rules[how].times, &cell->value);
    const bool differs = cell->state == CELL_WRITTEN && !polynomial_equal(&changed, &cell->value);
    if (differs)
        polynomial_set(&cell->value, 1, &changed);
    polynomial_clear(&changed);
    return differs;
}

bool is_only_mistake(const findings *f, size_t index, const work_row *row, const work_cell *cell)
{
    const mistake *m = f->mistakes;
    return f->mistake_count == 1 && m->kind == MISTAKE_ARITHMETIC && m->step == index + 1 &&
           m->line == row->line && polynomial_equal(&m->found, &cell->value);
}

void print_mistakes(const findings *f)
{
    for (size_t k = 0; k < f->mistake_count && k < 3; k++) {
        const mistake *m = &f->mistakes[k];
        print_error("; step %zu, %s", m->step, mistake_kind_name(m->kind));
        if (m->row)
            print_error(" in row %s, column %s", m->row, m->column);
        else if (m->reason)
            print_error(": %s", m->reason);
    }
    print_error("\n");
}
