/* Gomory's cuts. A final dictionary gives an integer variable x, whose value b is not integer, as
 *
 *     x + sum of a[j] y[j] = b,
 *
 * where y[j] >= 0 is a nonbasic variable, times a scale that makes it integer if one does. With f
 * the fractional part of b and f[j] that of a[j], the cut is  sum of g[j] y[j] >= f,  where g[j] is
 *
 *     the fractional cut      f[j]
 *     the mixed-integer cut   for an integer y[j]:    f[j] if that is at most f, and otherwise
 *                                                     f (1 - f[j]) / (1 - f)
 *                             for a continuous y[j]:  a[j] if that is positive, and otherwise
 *                                                     -f a[j] / (1 - f) */
#ifndef RATLP_ANALYSIS_GOMORY_H
#define RATLP_ANALYSIS_GOMORY_H

#include "model/tree.h"
#include "simplex/dictionary.h"

typedef struct {
    char *name; /* of the nonbasic variable */
    bool integer;
    mpq_t scale, coefficient, fraction, weight; /* y[j] over that variable, a[j], f[j] and g[j] */
} cut_term;

typedef struct {
    size_t variable; /* x */
    bool mixed;
    mpq_t value, fraction; /* b and f */
    cut_term *terms;       /* those with a[j] other than 0 */
    size_t term_count;
    constraint row;   /* the cut in the user's variables, as a <= row with the same slack */
    constraint below; /* the lower side of a split on both of whose sides the cut holds */
} gomory_cut;

/* The cut from the row of variable `index`, the caller's to free. `d` is a dictionary of a
 * relaxation of `p`. NULL if a free variable is nonbasic in that row, as its sign is unknown. */
gomory_cut *gomory_derive(const problem *p, const dictionary *d, size_t index);
void gomory_free(gomory_cut *cut);

#endif
