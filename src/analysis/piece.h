/* A problem that moves with a parameter t, and its outcome over one interval of t. */
#ifndef RATLP_ANALYSIS_PIECE_H
#define RATLP_ANALYSIS_PIECE_H

#include "analysis/standing.h"

typedef enum { MOVES_RHS, MOVES_COSTS } moving_data;

/* At t, both sides of row i, or the cost of variable j, are greater by t times its rate. */
typedef struct {
    moving_data moves;
    vector rates; /* by row or by variable */
} direction;

/* All rates are 0. */
void direction_init(direction *d, const problem *p, moving_data moves);
void direction_clear(direction *d);

/* Makes `moved`, a copy of `p`, the problem at t. */
void direction_apply(problem *moved, const problem *p, const direction *along, const mpq_t t);

enum { END_LOW, END_HIGH, END_COUNT };

/* The way out of an interval through that end: -1 or 1. */
static inline int end_sign(size_t end)
{
    return end == END_HIGH ? 1 : -1;
}

/* The certificate at t is base + t * rate. A vector that `rate` lacks does not move. */
typedef struct {
    bound ends[END_COUNT];
    bool open[END_COUNT]; /* that finite end is not part of it */
    certificate base, rate;
    standing *basis; /* where it is optimal; otherwise NULL */
} piece;

/* Over all t. */
void piece_init(piece *s);
void piece_clear(piece *s);

bool piece_is_point(const piece *s);

/* The objective of an optimal piece at t. */
void piece_value(mpq_t value, const piece *s, const mpq_t t);

/* Has the verifier prove the piece's outcome at every t in it. `scratch` is a copy of `p`. */
bool piece_verify(const piece *s, const problem *p, const direction *along, problem *scratch);

/* What an analysis returns for a run that the budget stopped, or else for a failed proof. */
solve_status analysis_failure(const run_statistics *run, diagnostics *notes);

#endif
