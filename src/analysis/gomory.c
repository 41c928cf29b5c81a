#include "analysis/gomory.h"

#include <stdlib.h>

#include "model/memory.h"

/* An affine function of the user's variables is a vector of their coefficients, and a constant. */
static mpq_ptr constant_of(const vector *affine)
{
    return affine->at[affine->length - 1];
}

static void express_slack(vector *affine, const standard_form *f, const standard_row *row)
{
    number_set_signed(constant_of(affine), row->sign, row->side);
    if (row->source == FROM_UPPER_BOUND) {
        mpq_set_si(affine->at[row->origin], -1, 1);
        return;
    }
    const constraint *source = &f->original->rows[row->origin];
    for (size_t k = 0; k < source->term_count; k++)
        number_set_signed(affine->at[source->terms[k].variable], -row->sign,
                          source->terms[k].coefficient);
}

/* Sets a zero `affine` to the variable of that number. False for half of a free variable. */
static bool express(vector *affine, const standard_form *f, size_t number)
{
    for (size_t i = 0; i < f->row_count; i++) {
        if (f->rows[i].slack == number) {
            express_slack(affine, f, &f->rows[i]);
            return true;
        }
    }
    for (size_t j = 0; j < f->original->variable_count; j++) {
        const substitution *s = &f->substitutions[j];
        if (s->parts == 1 && s->first == number) {
            mpq_set_si(affine->at[j], s->sign, 1);
            number_set_signed(constant_of(affine), -s->sign, s->offset);
            return true;
        }
    }
    return false;
}

static bool has_integer_variables_only(const problem *p, const vector *affine)
{
    for (size_t j = 0; j < p->variable_count; j++)
        if (!p->variables[j].integer && number_sign(affine->at[j]) != 0)
            return false;
    return true;
}

/* Sets g[j], and `whole` to the multiple of y[j] in the split: a[j] rounded, or 0. */
static void weigh(cut_term *t, mpq_t whole, const gomory_cut *cut)
{
    if (t->integer) {
        number_fraction(t->fraction, t->coefficient);
        mpq_sub(whole, t->coefficient, t->fraction);
        if (cut->mixed && mpq_cmp(t->fraction, cut->fraction) > 0)
            mpz_add_ui(mpq_numref(whole), mpq_numref(whole), 1);
    }
    mpq_sub(t->weight, t->coefficient, whole);
    if (number_sign(t->weight) >= 0)
        return;
    mpq_t ratio;
    mpq_init(ratio);
    mpq_set_ui(ratio, 1, 1);
    mpq_sub(ratio, cut->fraction, ratio);
    mpq_div(ratio, cut->fraction, ratio);
    mpq_mul(t->weight, t->weight, ratio);
    mpq_clear(ratio);
}

/* The cut and the lower side of its split, each as a function that is to be at most 0. */
typedef struct {
    const problem *problem;
    gomory_cut *cut;
    vector row, below;
} derivation;

/* x changes by `rate` for each unit of the nonbasic variable `number`. */
static bool add_term(derivation *w, const standard_form *f, size_t number, const mpq_t rate)
{
    vector y;
    vector_init(&y, w->row.length);
    const bool expressed = express(&y, f, number);
    cut_term *t = &w->cut->terms[w->cut->term_count++];
    mpq_t whole;
    mpq_inits(whole, t->scale, t->coefficient, t->fraction, t->weight, NULL);
    t->name = string_copy(form_name(f, number));
    t->integer = has_integer_variables_only(w->problem, &y);
    mpq_set_ui(t->scale, 1, 1);
    if (t->integer)
        vector_make_integer(&y, t->scale);
    mpq_div(t->coefficient, rate, t->scale);
    mpq_neg(t->coefficient, t->coefficient);
    weigh(t, whole, w->cut);
    for (size_t j = 0; j < y.length; j++) {
        number_subtract_product(w->row.at[j], t->weight, y.at[j]);
        number_add_product(w->below.at[j], whole, y.at[j]);
    }
    mpq_clear(whole);
    vector_clear(&y);
    return expressed;
}

static bool add_column(derivation *w, const dictionary *d, size_t column)
{
    vector by_number, rates;
    dictionary_direction(&by_number, d, column);
    form_restore_direction(&rates, d->form, &by_number);
    mpq_srcptr rate = rates.at[w->cut->variable];
    const bool added = number_sign(rate) == 0 || add_term(w, d->form, d->nonbasic[column], rate);
    vector_clear(&by_number);
    vector_clear(&rates);
    return added;
}

static void set_row(constraint *row, const vector *affine)
{
    for (size_t j = 0; j + 1 < affine->length; j++)
        row_add_term(row, j, affine->at[j]);
    row->upper.finite = true;
    mpq_neg(row->upper.value, constant_of(affine));
}

static gomory_cut *new_cut(const problem *p, const dictionary *d, size_t index)
{
    gomory_cut *cut = allocate(1, sizeof *cut);
    cut->variable = index;
    cut->terms = allocate(d->columns, sizeof *cut->terms);
    for (size_t j = 0; j < p->variable_count; j++)
        cut->mixed |= !p->variables[j].integer;
    constraint_init(&cut->row);
    constraint_init(&cut->below);
    vector by_number, point;
    dictionary_point(&by_number, d);
    form_restore_point(&point, d->form, &by_number);
    mpq_inits(cut->value, cut->fraction, NULL);
    mpq_set(cut->value, point.at[index]);
    number_fraction(cut->fraction, cut->value);
    vector_clear(&by_number);
    vector_clear(&point);
    return cut;
}

gomory_cut *gomory_derive(const problem *p, const dictionary *d, size_t index)
{
    derivation w = {.problem = p, .cut = new_cut(p, d, index)};
    vector_init(&w.row, p->variable_count + 1);
    vector_init(&w.below, p->variable_count + 1);
    mpq_set(constant_of(&w.row), w.cut->fraction);
    mpq_set_ui(w.below.at[index], 1, 1);
    mpq_sub(constant_of(&w.below), w.cut->fraction, w.cut->value);
    bool derived = true;
    for (size_t column = 0; column < d->columns && derived; column++)
        derived = form_is_artificial(d->form, d->nonbasic[column]) || add_column(&w, d, column);
    set_row(&w.cut->row, &w.row);
    set_row(&w.cut->below, &w.below);
    vector_clear(&w.row);
    vector_clear(&w.below);
    if (derived)
        return w.cut;
    gomory_free(w.cut);
    return NULL;
}

void gomory_free(gomory_cut *cut)
{
    if (!cut)
        return;
    for (size_t k = 0; k < cut->term_count; k++) {
        cut_term *t = &cut->terms[k];
        free(t->name);
        mpq_clears(t->scale, t->coefficient, t->fraction, t->weight, NULL);
    }
    free(cut->terms);
    mpq_clears(cut->value, cut->fraction, NULL);
    constraint_clear(&cut->row);
    constraint_clear(&cut->below);
    free(cut);
}
