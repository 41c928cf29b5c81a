/* A dictionary as a pivot rule sees it.
 *
 * A dual step is a primal step on the negative transpose, so the rules are written once, in terms
 * that fit both sides:
 *
 *                 primal side                     dual side
 *     candidate   a column                        a row
 *     gain        its cost                        minus its constant
 *     blocker     a row with coefficient < 0      a column with coefficient > 0
 *     room        its constant                    minus its cost
 *
 * A step takes a candidate with positive gain and, of its blockers, one with the least ratio
 * room / |coefficient|. It needs every room to be at least 0, and keeps that so. */
#ifndef RATLP_SIMPLEX_VIEW_H
#define RATLP_SIMPLEX_VIEW_H

#include "model/polynomial.h"
#include "simplex/dictionary.h"

typedef enum { SIDE_PRIMAL, SIDE_DUAL } side;

/* How the true part t and the second part s of a cost or a constant are read together. */
typedef enum {
    READ_TRUE,    /* t */
    READ_SECOND,  /* s */
    READ_BIG_M,   /* t + M s, with M larger than any number */
    READ_BELOW_MU /* t + mu s, just below the view's mu, unless that is 0 */
} reading;

typedef struct {
    const dictionary *dictionary;
    reading costs, constants;
    mpq_srcptr mu;
} view;

/* major + epsilon * minor, for an epsilon smaller than any number. */
typedef struct {
    mpq_t major, minor;
} amount;

void amount_init(amount *a);
void amount_clear(amount *a);
void amount_swap(amount *a, amount *b);
int amount_sign(const amount *a);
int amount_compare(const amount *a, const amount *b);

/* A dictionary's entry as the view reads it, with mu or M as the symbol. NONE is the objective's
 * row or the constants' column. */
void view_entry(polynomial *entry, const view *v, size_t row, size_t column);

/* Two parts as they are read. */
void read_parts(polynomial *entry, reading how, const mpq_t first, const mpq_t second);

side side_opposite(side s);

size_t candidate_count(const view *v, side s);
size_t candidate_variable(const view *v, side s, size_t candidate);

/* False for a column that may not enter; such a one has no gain and blocks nothing. */
bool candidate_is_free(const view *v, side s, size_t candidate);

/* A blocker's index is that of a candidate of the opposite side. */
mpq_srcptr view_coefficient(const view *v, side s, size_t candidate, size_t blocker);
bool view_blocks(const view *v, side s, size_t candidate, size_t blocker);

void view_gain(amount *gain, const view *v, side s, size_t candidate);
void view_room(amount *room, const view *v, side s, size_t blocker);
void view_ratio(amount *ratio, const view *v, side s, size_t candidate, size_t blocker);

bool view_gains(const view *v, side s, size_t candidate);
bool view_has_gain(const view *v, side s);

/* Feasible, for the primal side; dual feasible, for the dual side. With mu, at mu itself. */
bool view_is_feasible(const view *v, side s);

/* The values of mu >= 0 at which the dictionary is optimal. Both bounds are initialised. */
void view_mu_interval(bound *lowest, bound *highest, const view *v);

/* The lower end of that interval. */
void view_threshold(mpq_t mu, const view *v);

#endif
