/* A run written down, one line a step, for assertions:
 *
 *     9 x1=-5 x2=4 w2=-3 | w1: 1 x1=-1 x2=-4 | x3: 3 x1=-3 x2=1 w2=-1 > x2:w1
 *
 * That is the objective, each row and the pivot. Zero terms are left out, and an entry with a
 * second part is written true,second. */
#ifndef RATLP_SUPPORT_TRACE_H
#define RATLP_SUPPORT_TRACE_H

#include "model/memory.h"
#include "solve/solve.h"

/* Initialisers for simplex_settings. */
#define FORCED(...)                                                                                \
    .forced = (const named_pivot[]){__VA_ARGS__},                                                  \
    .forced_count = COUNT_OF(((const named_pivot[]){__VA_ARGS__}))
#define BASIS(...)                                                                                 \
    .basis = (const char *const[]){__VA_ARGS__},                                                   \
    .basis_count = COUNT_OF(((const char *const[]){__VA_ARGS__}))

typedef struct {
    const char *steps;
    const char *pivots;   /* "x2:w1 x1:w2" */
    const char *messages; /* one a line */
    solve_status status;
    const solution *result;
} trace;

/* `source` is a problem's text, or a path if it ends in ".lp". Valid until the next call. */
trace trace_run(const char *source, simplex_settings settings);

#endif
