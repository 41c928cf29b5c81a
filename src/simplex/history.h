/* Notices a repeated basis, in memory that does not grow with the number of pivots.
 *
 * The last HISTORY_RECENT bases are kept, so a short cycle is caught the moment it closes. One more
 * is kept from each pivot count that is a power of two (Brent's method), which catches any other
 * cycle within a few rounds. */
#ifndef RATLP_SIMPLEX_HISTORY_H
#define RATLP_SIMPLEX_HISTORY_H

#include <stdint.h>

#include "simplex/dictionary.h"

enum { HISTORY_RECENT = 64 };

typedef struct {
    uint64_t *sets; /* bit sets of `words` words: the recent ones, the checkpoint and scratch */
    size_t words;
    size_t count; /* bases seen */
    size_t checkpoint;
} history;

void history_init(history *h, const standard_form *f);
void history_clear(history *h);
void history_forget(history *h);

/* Records the basis, and returns how many bases ago it was seen, or 0. */
size_t history_visit(history *h, const dictionary *d);

#endif
