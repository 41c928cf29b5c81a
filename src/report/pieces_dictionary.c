/* t takes the place that mu has in the self-dual method: the dictionary's second constant column,
 * or its second objective row. */
#include "report/pieces.h"

#include <stdlib.h>

#include "model/memory.h"
#include "report/presenter.h"

static void move_constants(dictionary *d, const vector *rates)
{
    for (size_t i = 0; i < d->rows; i++) {
        const standard_row *row = &d->form->rows[i];
        if (row->source != FROM_UPPER_BOUND)
            number_set_signed(dictionary_constant(d, i, PART_SECOND), row->sign,
                              rates->at[row->origin]);
    }
}

/* The rates go through the form's substitutions as the costs did. `by_number` gets them too. */
static void move_costs(dictionary *d, vector *by_number, const vector *rates)
{
    const problem *p = d->form->original;
    mpq_t rate;
    mpq_init(rate);
    for (size_t j = 0; j < p->variable_count; j++) {
        const substitution *s = &d->form->substitutions[j];
        number_set_signed(rate, p->sense, rates->at[j]);
        number_add_product(dictionary_value(d, PART_SECOND, PART_TRUE), rate, s->offset);
        for (size_t k = 0; k < s->parts; k++)
            number_set_signed(by_number->at[s->first + k], k == 0 ? s->sign : -1, rate);
    }
    for (size_t j = 0; j < d->columns; j++)
        mpq_set(dictionary_cost(d, j, PART_SECOND), by_number->at[d->nonbasic[j]]);
    mpq_clear(rate);
}

/* Returns whether a free variable is basic. Its first part stands for it. */
static bool install(dictionary *d, const standing *basis)
{
    const standard_form *f = d->form;
    const problem *p = f->original;
    size_t *numbers = allocate(d->rows, sizeof *numbers), count = 0;
    bool has_free = false;
    for (size_t j = 0; j < p->variable_count; j++) {
        const substitution *s = &f->substitutions[j];
        if (basis[j] == STANDS_BASIC || (basis[j] == STANDS_AT_UPPER && s->sign > 0))
            numbers[count++] = s->first;
        has_free |= basis[j] == STANDS_BASIC && s->parts == 2;
    }
    for (size_t i = 0; i < f->row_count; i++) {
        const standard_row *row = &f->rows[i];
        const size_t k = standard_row_quantity(p, row);
        if (basis[k] != standing_at(p, k, row->sign))
            numbers[count++] = row->slack;
    }
    dictionary_set_basis(d, numbers, count);
    free(numbers);
    return has_free;
}

void add_piece_dictionary(document *doc, const piecewise *shown, const piece *s)
{
    const direction *along = &shown->function->along;
    const bool rhs = along->moves == MOVES_RHS;
    form_options options = shown->steps->form;
    options.equalities = EQUALITIES_KEPT;
    standard_form form;
    dictionary d;
    presenter stage;
    standard_form_init(&form, shown->problem, &options);
    dictionary_init(&d, &form);
    presenter_init(&stage, &form, shown->steps);
    free(stage.names.letters[LETTER_MU]);
    stage.names.letters[LETTER_MU] = string_copy(shown->parameter);
    if (rhs)
        move_constants(&d, &along->rates);
    else
        move_costs(&d, &stage.costs[PART_SECOND], &along->rates);
    const bool has_free = install(&d, s->basis);

    const step optimum = {
        .view = {&d, rhs ? READ_TRUE : READ_BELOW_MU, rhs ? READ_BELOW_MU : READ_TRUE, NULL},
        .phase = PHASE_PARAMETRIC,
        .move = END_OPTIMAL,
        .row = NONE,
        .column = NONE};
    snapshot shot;
    presenter_take(&shot, &stage, &optimum);
    present(doc, &stage, &shot);
    if (has_free)
        document_add(
            doc, BLOCK_PARAGRAPH,
            "The basic part of a free variable stands for all of it, and may be negative.");
    snapshot_clear(&shot);
    presenter_clear(&stage);
    dictionary_clear(&d);
    standard_form_clear(&form);
}
