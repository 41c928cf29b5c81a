/* A basis that outlives its problem, to start a changed problem from.
 *
 * Each variable of a standard form measures the distance from one side of a row or from one bound,
 * or is half of a free variable. It is remembered by that and by the user's name for the row or
 * variable, so shifts, renumbered slacks and added or dropped rows do not confuse it. */
#ifndef RATLP_SIMPLEX_WARM_START_H
#define RATLP_SIMPLEX_WARM_START_H

#include "simplex/dictionary.h"

/* A zeroed one may be cleared. */
typedef struct {
    names meanings; /* the basic variables by row, then the others by column */
    size_t basic_count;
} warm_start;

/* Remembers the basis of `d`, without what a phase one added. */
void warm_start_init(warm_start *w, const dictionary *d);
void warm_start_clear(warm_start *w);

typedef enum { WAS_BASIC, WAS_NONBASIC, WAS_ABSENT } former_role;

/* What a variable of another problem's standard form was in the remembered dictionary. */
former_role warm_start_role(const warm_start *w, const standard_form *f, size_t number);

/* Pivots `d`, fresh from dictionary_init, as near to the basis as it can get. What was basic is so
 * again if it exists and its column is independent; a new row or bound brings its slack, and slacks
 * fill any gap. Rows and columns keep their order, with the new ones last. */
void warm_start_apply(dictionary *d, const warm_start *w);

#endif
