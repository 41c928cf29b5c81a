/* Sums of terms whose coefficients are polynomials in mu or M: a side of an equation, or a cell. */
#ifndef RATLP_FORMATS_WORK_SUM_H
#define RATLP_FORMATS_WORK_SUM_H

#include "formats/work.h"
#include "formats/work_text.h"

typedef struct {
    const work_token *name; /* NULL for a constant */
    work_cell cell;
} work_term;

/* Zeroed but for `text`, it is ready. Its numbers are reused from one sum to the next. */
typedef struct {
    work_text *text;
    work_term *terms;
    size_t count, ready, capacity;
    const work_token *at, *end;
    const char *fault;        /* why reading stopped at `at`, if it failed */
    const work_token *mu, *m; /* where each symbol was last met */
    size_t effort; /* limbs multiplied so far; past LIMIT_WORK_EFFORT every product fails */
    polynomial product;
    buffer digits;
} sum_reader;

void sum_reader_init(sum_reader *s, work_text *text);
void sum_reader_clear(sum_reader *s);

/* Forgets the terms, and stands on `first`. */
void sum_start(sum_reader *s, const work_token *first, const work_token *end);

/* The next token that is not a tab, a bar or a line's end; WT_END past the end. */
work_token_kind sum_peek(sum_reader *s);

/* Each is false if it sets `fault`, and reports nothing. */

/* Adds the terms of a sum, and stops before what cannot carry it on. */
bool sum_read(sum_reader *s);

/* Steps past "= 787.5", if that is next and says again what the last term does. */
void sum_skip_restatement(sum_reader *s);

/* Leaves the one term that the tokens come to, which is a constant. */
bool sum_read_cell(sum_reader *s, const work_token *first, const work_token *end);

/* Whether a mixed number, 3 1/4, starts here. */
bool sum_at_mixed_number(const work_text *t, const work_token *k);

/* to += sign * from. False if the result is too long a number. */
bool cell_add(work_cell *to, int sign, const work_cell *from);

extern const char NUMBER_TOO_LONG_FAULT[], TOO_MUCH_EFFORT_FAULT[];

#endif
