/* The outcome of a problem at every t, as its right-hand sides or its costs move. */
#ifndef RATLP_ANALYSIS_PARAMETRIC_H
#define RATLP_ANALYSIS_PARAMETRIC_H

#include "analysis/piece.h"

typedef struct {
    direction along;
    bound limits[END_COUNT]; /* of t; they must not cross */
    /* From left to right, each starting where the last ends. An optimal piece is one basis, and is
     * a single point only if it is the only one. */
    piece *pieces;
    size_t count, capacity;
    run_statistics statistics;
} parametric;

/* Over all t, with every rate 0, for the caller to change. */
void parametric_init(parametric *f, const problem *p, moving_data moves);
void parametric_clear(parametric *f);

/* The t within the limits that is nearest to 0. */
void parametric_start(mpq_t t, const parametric *f);

/* Finds the pieces and has each verified. The settings steer the first run, which is at the start;
 * only their budget holds after it. */
solve_status find_parametric(parametric *f, const problem *p, const simplex_settings *settings,
                             diagnostics *notes);

#endif
