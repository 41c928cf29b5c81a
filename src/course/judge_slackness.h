/* From half of an optimal pair to the other half, by complementary slackness. */
#ifndef RATLP_COURSE_JUDGE_SLACKNESS_H
#define RATLP_COURSE_JUDGE_SLACKNESS_H

#include "course/judge.h"

typedef enum {
    EQUATIONS_DETERMINE, /* the unknowns: `derived` may still break an inequality */
    EQUATIONS_LEAVE_ROOM,
    EQUATIONS_CONFLICT
} equations_outcome;

typedef struct {
    bool from_point;    /* to the prices; otherwise from the prices to the point */
    problem conditions; /* on the unknown half, as in judge_conditions.h */
    vector given;       /* for each of its quantities, the given half's activity, value or price */
    equations_outcome equations;
    bool succeeds;  /* the conditions can be met, so the given half is optimal */
    vector derived; /* the conditions' quantities, at the only solution or at one that succeeds */
    size_t broken;  /* the first of them that is beyond a side, or NONE */
} derivation;

/* False, with nothing to clear, unless the verdict's answer gives exactly one half and that half is
 * feasible. */
bool derivation_init(derivation *d, const reference *r, const verdict *v);
void derivation_clear(derivation *d);

#endif
