/* Is a pivot that someone chose a step of the primal or the dual simplex method? */
#ifndef RATLP_SIMPLEX_LEGALITY_H
#define RATLP_SIMPLEX_LEGALITY_H

#include "simplex/view.h"

/* In the terms of view.h. */
typedef enum {
    STEP_LEGAL,
    STEP_NEEDS_FEASIBILITY, /* some room is negative */
    STEP_WITHOUT_GAIN,
    STEP_NOT_BLOCKED, /* the pivot has the wrong sign */
    STEP_NOT_LEAST_RATIO
} legality;

typedef struct {
    legality verdict;
    side as;      /* the side it was judged on */
    size_t least; /* with STEP_NOT_LEAST_RATIO, the blocker that wins the ratio test */
} judgement;

judgement judge_on_side(const view *v, side s, size_t row, size_t column);

/* On the side where the pivot comes nearer to being legal; the primal one if they are level. */
judgement judge_pivot(const view *v, size_t row, size_t column);

/* Why the pivot is not legal, in the user's names and in words that fit any style. The caller
 * frees it. */
char *judgement_reason(const view *v, judgement j, size_t row, size_t column);

#endif
