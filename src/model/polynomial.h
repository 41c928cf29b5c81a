/* A number that may hold mu or M: a polynomial of degree 2 at most in one symbol. */
#ifndef RATLP_MODEL_POLYNOMIAL_H
#define RATLP_MODEL_POLYNOMIAL_H

#include "model/number.h"

enum { POLYNOMIAL_POWERS = 3 };

typedef struct {
    mpq_t by_power[POLYNOMIAL_POWERS];
} polynomial;

/* Zero. */
void polynomial_init(polynomial *p);
void polynomial_clear(polynomial *p);

/* p = from or -from, as `sign` is positive or negative. */
void polynomial_set(polynomial *p, int sign, const polynomial *from);
void polynomial_set_integer(polynomial *p, long value);

/* p += sign * other */
void polynomial_add(polynomial *p, int sign, const polynomial *other);

/* p -= a * b, where the product has degree 2 at most. */
void polynomial_subtract_product(polynomial *p, const polynomial *a, const polynomial *b);

/* p = from * factor, and p = from / divisor. */
void polynomial_multiply(polynomial *p, const polynomial *from, mpq_srcptr factor);
void polynomial_divide(polynomial *p, const polynomial *from, mpq_srcptr divisor);

bool polynomial_equal(const polynomial *a, const polynomial *b);
bool polynomial_is_zero(const polynomial *p);
bool polynomial_is_constant(const polynomial *p);

/* "-7/12", "3 - 1/2 M". */
void polynomial_write(buffer *out, const polynomial *p, const char *symbol);

#endif
