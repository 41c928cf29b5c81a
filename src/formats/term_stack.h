/* The terms of the product being read, with its brackets multiplied out. The terms of a bracket
 * are the top of the stack, so nesting needs no form of its own for each level. */
#ifndef RATLP_FORMATS_TERM_STACK_H
#define RATLP_FORMATS_TERM_STACK_H

#include "formats/linear_form.h"
#include "formats/quota.h"

/* A zeroed stack is empty. A constant is a term whose variable is NONE. */
typedef struct {
    term *terms;
    size_t count, initialised, capacity;
} term_stack;

void term_stack_clear(term_stack *s);

/* Adds 1 times that variable. */
void term_stack_push(term_stack *s, size_t index);

/* The first variable among the terms from `first` up, or NONE. */
size_t term_stack_variable(const term_stack *s, size_t first);

/* These fail if a number outgrows the quota, which is reported at `place`. */

/* Multiplies the terms from `first` up. */
bool term_stack_scale(term_stack *s, size_t first, const mpq_t factor, quota *q, size_t place);

/* Pops the terms from `first` up, all constants, and gives their sum. */
bool term_stack_pop_constant(term_stack *s, size_t first, mpq_t sum, quota *q, size_t place);

/* Empties the stack into `form`. */
bool term_stack_collect(term_stack *s, linear_form *form, quota *q, size_t place);

/* product *= factor. */
bool multiply_within(mpq_t product, const mpq_t factor, quota *q, size_t place);

#endif
