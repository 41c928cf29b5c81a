/* Follows an optimal basis as t moves.
 *
 * The dictionary here is over the quantities of standing.h. It starts as rows = A x, has no
 * constants, and leaves the bounds outside, so nothing is split, shifted or negated. What it yields
 * is not verified yet. */
#ifndef RATLP_ANALYSIS_SWEEP_H
#define RATLP_ANALYSIS_SWEEP_H

#include "analysis/piece.h"

typedef struct {
    const problem *problem;
    const direction *along;
    const budget *budget;
    run_statistics *run; /* counts the pivots, and says why they stopped */
    dictionary dictionary;
    standing *basis;
    vector values, prices; /* by quantity, at t = 0; a price is a shadow price or a reduced cost */
    vector rates;          /* of the values if right-hand sides move, otherwise of the prices */
} sweep;

/* False if the budget ran out or the basis is singular. `s` is to be cleared either way. */
bool sweep_init(sweep *s, const problem *p, const standing *basis, const budget *limits,
                run_statistics *run);
void sweep_init_copy(sweep *s, const sweep *from);
void sweep_clear(sweep *s);

/* False, with the reason in `run`, after the time limit or an interrupt. */
bool sweep_has_time(const sweep *s);

/* Sets the direction, which the rest need. Call it again when the direction has changed. */
void sweep_aim(sweep *s, const direction *along);

/* Finds that end of the interval where the basis is optimal. Returns the quantity whose value or
 * price sets it, or NONE if it is infinite. */
size_t sweep_reach(bound *t, const sweep *s, size_t end);

/* Fills a fresh piece with the basis and that interval. */
void sweep_piece(piece *out, const sweep *s);

/* Pivots from a basis that is optimal at `from`, and fills a fresh piece with what comes next
 * toward `end`. It starts at `from` and is more than a point. False if the budget ran out. */
bool sweep_advance(piece *out, sweep *s, const mpq_t from, size_t end);

#endif
