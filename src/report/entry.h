/* A number that may hold mu or M: a polynomial in one symbol. */
#ifndef RATLP_REPORT_ENTRY_H
#define RATLP_REPORT_ENTRY_H

#include "report/phrase.h"
#include "simplex/view.h"

enum { ENTRY_POWERS = 3 };

typedef struct {
    mpq_t by_power[ENTRY_POWERS];
    size_t twin; /* as in a cell */
} entry;

void entry_init(entry *e);
void entry_clear(entry *e);

/* e += sign * other */
void entry_add(entry *e, int sign, const entry *other);
void entry_negate(entry *e);

/* The power of the symbol that a part goes with, or -1 if that reading leaves the part out. */
int power_of_part(reading how, part which);

/* Sets `e` to the two parts as they are read. */
void entry_read(entry *e, reading how, const mpq_t first, const mpq_t second);

/* sign * e, as a sum. */
void phrase_add_entry(phrase *p, const entry *e, const char *symbol, int sign);

/* sign * e * name, as the sign and the rest. Both stay empty for a 0. */
void phrase_add_entry_term(phrase *sign_part, phrase *rest, const entry *e, const char *symbol,
                           int sign, const char *name);

#endif
