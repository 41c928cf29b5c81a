/* Reads certificates off the dictionary.
 *
 * Each of its lines is a sum of multiples of the standard rows. Only row i holds slack i, so that
 * slack's coefficient in the line is row i's multiplier. */
#include "simplex/run.h"

#include "model/memory.h"

/* y[i] = -(the coefficient of slack i in the line), or 0 if that slack is basic. */
static void read_multipliers(vector *y, const dictionary *d, size_t line)
{
    vector_clear(y);
    vector_init(y, d->form->row_count);
    for (size_t i = 0; i < y->length; i++) {
        const size_t column = dictionary_column_of(d, d->form->rows[i].slack);
        if (column != NONE)
            mpq_neg(y->at[i], d->cells[line][PART_COUNT + column]);
    }
}

outcome unbounded_by_column(run *r, size_t column)
{
    r->next.column = column;
    vector_clear(&r->ray);
    dictionary_direction(&r->ray, r->dictionary, column);
    return OUTCOME_UNBOUNDED;
}

/* The constant is negative, except in an equality that reads 0 = a positive number. */
outcome infeasible_by_row(run *r, size_t row)
{
    const dictionary *d = r->dictionary;
    const int sign = -number_sign(dictionary_constant(d, row, PART_TRUE));
    r->next.row = row;
    read_multipliers(&r->farkas, d, PART_COUNT + row);
    for (size_t i = 0; i < r->farkas.length; i++) {
        if (d->form->rows[i].slack == d->basic[row])
            mpq_set_ui(r->farkas.at[i], 1, 1);
        number_set_signed(r->farkas.at[i], sign, r->farkas.at[i]);
    }
    return OUTCOME_INFEASIBLE;
}

/* The shadow prices of phase one. An equality's slack is artificial and began with cost -1. */
outcome infeasible_by_artificials(run *r)
{
    read_multipliers(&r->farkas, r->dictionary, PART_SECOND);
    for (size_t i = 0; i < r->farkas.length; i++) {
        mpq_ptr y = r->farkas.at[i];
        if (r->dictionary->form->rows[i].equality)
            mpz_sub(mpq_numref(y), mpq_numref(y), mpq_denref(y));
    }
    return OUTCOME_INFEASIBLE;
}

static void fill_prices(certificate *c, const dictionary *d)
{
    const problem *p = d->form->original;
    vector y = {0};
    read_multipliers(&y, d, PART_TRUE);
    form_restore_multipliers(&c->dual, d->form, &y);
    vector_clear(&y);

    vector_init(&c->reduced_cost, p->variable_count);
    for (size_t j = 0; j < p->variable_count; j++)
        mpq_set(c->reduced_cost.at[j], p->variables[j].cost);
    for (size_t i = 0; i < p->row_count; i++) {
        const constraint *row = &p->rows[i];
        number_set_signed(c->dual.at[i], p->sense, c->dual.at[i]);
        for (size_t k = 0; k < row->term_count; k++)
            number_subtract_product(c->reduced_cost.at[row->terms[k].variable], c->dual.at[i],
                                    row->terms[k].coefficient);
    }
}

void fill_certificate(certificate *c, const run *r, outcome reached)
{
    const dictionary *d = r->dictionary;
    const problem *p = d->form->original;
    if (reached == OUTCOME_INFEASIBLE) {
        c->status = STATUS_INFEASIBLE;
        if (problem_first_crossed(p) == NONE)
            form_restore_multipliers(&c->farkas, d->form, &r->farkas);
        else
            vector_init(&c->farkas, p->row_count);
        return;
    }
    vector values;
    dictionary_point(&values, d);
    form_restore_point(&c->primal, d->form, &values);
    vector_clear(&values);
    if (reached == OUTCOME_UNBOUNDED) {
        c->status = STATUS_UNBOUNDED;
        form_restore_direction(&c->ray, d->form, &r->ray);
        return;
    }
    c->status = STATUS_OPTIMAL;
    number_set_signed(c->objective, p->sense, dictionary_value(d, PART_TRUE, PART_TRUE));
    fill_prices(c, d);
}
