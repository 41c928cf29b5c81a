/* Artificial variables, x0 among them: charging for them, and getting rid of them. */
#include "simplex/run.h"

#include "model/memory.h"

void charge_artificials(dictionary *d)
{
    mpq_ptr value = dictionary_value(d, PART_SECOND, PART_TRUE);
    dictionary_clear_second(d);
    for (size_t j = 0; j < d->columns; j++)
        if (!dictionary_may_enter(d, j))
            mpq_set_si(dictionary_cost(d, j, PART_SECOND), -1, 1);
    for (size_t i = 0; i < d->rows; i++) {
        if (!form_is_artificial(d->form, d->basic[i]))
            continue;
        mpq_sub(value, value, dictionary_constant(d, i, PART_TRUE));
        for (size_t j = 0; j < d->columns; j++) {
            mpq_ptr cost = dictionary_cost(d, j, PART_SECOND);
            mpq_sub(cost, cost, dictionary_coefficient(d, i, j));
        }
    }
}

/* The first variable that the row can be solved for, or NONE. */
static size_t replacement(const dictionary *d, size_t row)
{
    size_t best = NONE;
    for (size_t j = 0; j < d->columns; j++)
        if (dictionary_may_enter(d, j) && number_sign(dictionary_coefficient(d, row, j)) != 0 &&
            (best == NONE || d->nonbasic[j] < d->nonbasic[best]))
            best = j;
    return best;
}

outcome expel_artificials(run *r)
{
    const dictionary *d = r->dictionary;
    for (size_t i = 0; i < d->rows && !r->halted; i++) {
        if (!form_is_artificial(d->form, d->basic[i]))
            continue;
        const size_t column = replacement(d, i);
        if (column != NONE)
            take_pivot(r, MOVE_EXPEL, i, column);
        else if (number_sign(dictionary_constant(d, i, PART_TRUE)) != 0)
            return infeasible_by_row(r, i);
    }
    return r->halted ? OUTCOME_HALTED : OUTCOME_OPTIMAL;
}

void drop_artificials(dictionary *d)
{
    for (size_t j = d->columns; j-- > 0;)
        if (form_is_added_artificial(d->form, d->nonbasic[j]))
            dictionary_remove_column(d, j);
}

/* w = b + ... with b < 0 becomes w = b + ... + a, which is then solved for a. */
void add_artificials(dictionary *d)
{
    for (size_t i = 0; i < d->rows; i++) {
        if (number_sign(dictionary_constant(d, i, PART_TRUE)) >= 0)
            continue;
        const size_t column = dictionary_add_column(d, d->form->rows[i].artificial);
        mpq_set_ui(dictionary_coefficient(d, i, column), 1, 1);
        dictionary_pivot(d, i, column);
    }
}

bool has_basic_artificial(const dictionary *d)
{
    for (size_t i = 0; i < d->rows; i++)
        if (form_is_artificial(d->form, d->basic[i]))
            return true;
    return false;
}
