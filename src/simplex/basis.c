/* Starting from a basis that the user names. */
#include "simplex/run.h"

#include <stdlib.h>

#include "model/memory.h"

typedef struct {
    size_t *order; /* as named */
    size_t count;
    bool *wanted; /* by variable number */
} basis;

static void want(basis *b, size_t number)
{
    b->order[b->count++] = number;
    b->wanted[number] = true;
}

static bool look_up(basis *b, const run *r)
{
    const dictionary *d = r->dictionary;
    for (size_t k = 0; k < r->settings->basis_count; k++) {
        const char *name = r->settings->basis[k];
        const size_t number = form_find(d->form, name);
        if (dictionary_row_of(d, number) == NONE && dictionary_column_of(d, number) == NONE)
            return refuse(r->notes,
                          "the basis names %s, which is no variable or slack of the "
                          "standard form; --steps shows that form",
                          name);
        if (b->wanted[number])
            return refuse(r->notes, "the basis names %s twice", name);
        want(b, number);
    }
    return true;
}

/* One name for each of the user's rows is enough: the rows that the standard form added then keep
 * their slacks. */
static bool complete(basis *b, const run *r)
{
    const standard_form *f = r->dictionary->form;
    const size_t named = b->count;
    for (size_t i = 0; named == f->original->row_count && i < f->row_count; i++)
        if (f->rows[i].source != FROM_ROW && !b->wanted[f->rows[i].slack])
            want(b, f->rows[i].slack);
    if (b->count != f->row_count)
        return refuse(r->notes, "a basis has one variable for each row: that is %zu here, not %zu",
                      f->row_count, named);
    return true;
}

bool install_basis(run *r)
{
    dictionary *d = r->dictionary;
    const size_t variables = d->form->variable_names.count;
    basis b = {allocate(variables, sizeof *b.order), 0, allocate(variables, sizeof *b.wanted)};
    bool good = look_up(&b, r) && complete(&b, r);
    const size_t dependent = good ? dictionary_set_basis(d, b.order, b.count) : NONE;
    if (dependent != NONE)
        good = refuse(r->notes,
                      "that basis is singular: the column of %s is a combination of the others, so "
                      "name another variable in its place",
                      form_name(d->form, dependent));
    if (good && r->settings->column_order)
        dictionary_order_columns(d, r->settings->column_order);
    free(b.order);
    free(b.wanted);
    return good;
}
