/* A basis in the user's terms, in prose and in JSON. */
#ifndef RATLP_REPORT_BASIS_WORDS_H
#define RATLP_REPORT_BASIS_WORDS_H

#include "analysis/standing.h"
#include "report/json.h"
#include "report/phrase.h"

void phrase_add_quantity(phrase *out, const problem *p, size_t k);

/* "x, y, u" */
void phrase_add_basis(phrase *out, const problem *p, const standing *basis);

/* A bound that is not finite is infinity with the sign given. */
void phrase_add_bound(phrase *out, const bound *b, int sign);

/* The quantity's name, or null for NONE. */
void json_quantity(json *j, const char *key, const problem *p, size_t k);

/* The member "basis". */
void json_basis(json *j, const problem *p, const standing *basis);

/* [low, high] */
void json_interval(json *j, const char *key, const bound *low, const bound *high);

#endif
