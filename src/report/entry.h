/* Numbers that may hold mu or M, in a phrase. */
#ifndef RATLP_REPORT_ENTRY_H
#define RATLP_REPORT_ENTRY_H

#include "model/polynomial.h"
#include "report/phrase.h"

/* sign * e, as a sum. */
void phrase_add_entry(phrase *p, const polynomial *e, const char *symbol, int sign);

/* sign * e * name, as the sign and the rest. Both stay empty for a 0. */
void phrase_add_entry_term(phrase *sign_part, phrase *rest, const polynomial *e, const char *symbol,
                           int sign, const char *name);

#endif
