#include "formats/term_stack.h"

#include <stdlib.h>

#include "model/memory.h"

void term_stack_clear(term_stack *s)
{
    for (size_t k = 0; k < s->initialised; k++)
        mpq_clear(s->terms[k].coefficient);
    free(s->terms);
}

void term_stack_push(term_stack *s, size_t index)
{
    if (s->count == s->initialised) {
        s->terms = grow(s->terms, s->count, &s->capacity, sizeof *s->terms);
        mpq_init(s->terms[s->initialised++].coefficient);
    }
    s->terms[s->count].variable = index;
    mpq_set_ui(s->terms[s->count++].coefficient, 1, 1);
}

size_t term_stack_variable(const term_stack *s, size_t first)
{
    for (size_t k = first; k < s->count; k++)
        if (s->terms[k].variable != NONE)
            return s->terms[k].variable;
    return NONE;
}

static bool is_unit(const mpq_t value)
{
    return mpz_cmpabs_ui(mpq_numref(value), 1) == 0 && number_is_integer(value);
}

bool multiply_within(mpq_t product, const mpq_t factor, quota *q, size_t place)
{
    if (is_unit(product))
        number_set_signed(product, number_sign(product), factor);
    else
        mpq_mul(product, product, factor);
    return quota_admit_number(q, place, product);
}

bool term_stack_scale(term_stack *s, size_t first, const mpq_t factor, quota *q, size_t place)
{
    for (size_t k = first; k < s->count; k++)
        if (!multiply_within(s->terms[k].coefficient, factor, q, place))
            return false;
    return true;
}

/* Leaves any value in `addend`. */
static bool absorb(mpq_t sum, mpq_t addend, quota *q, size_t place)
{
    if (number_sign(sum) == 0) {
        mpq_swap(sum, addend);
        return true;
    }
    mpq_add(sum, sum, addend);
    return quota_admit_number(q, place, sum);
}

bool term_stack_pop_constant(term_stack *s, size_t first, mpq_t sum, quota *q, size_t place)
{
    mpq_set_ui(sum, 0, 1);
    while (s->count > first)
        if (!absorb(sum, s->terms[--s->count].coefficient, q, place))
            return false;
    return true;
}

bool term_stack_collect(term_stack *s, linear_form *form, quota *q, size_t place)
{
    for (size_t k = 0; k < s->count; k++) {
        term *t = &s->terms[k];
        if (!absorb(t->variable == NONE ? form->constant
                                        : linear_form_coefficient(form, t->variable),
                    t->coefficient, q, place))
            return false;
    }
    s->count = 0;
    return true;
}
