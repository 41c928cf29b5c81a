/* Is there a right vector of which all these claims are true? Each claim confines one quantity of
 * the conditions to an interval, so that is a linear program; for exact claims it is a look. */
#ifndef RATLP_COURSE_JUDGE_FIT_H
#define RATLP_COURSE_JUDGE_FIT_H

#include "course/judge.h"

/* Each allows all that the one before it does. */
typedef enum {
    TOLERATE_NOTHING,
    TOLERATE_ALLOWED, /* the roundings that the policy accepts */
    TOLERATE_ANY      /* every decimal as a rounding */
} tolerance;

/* Other sign conventions negate the prices of whole kinds of row, or the reduced costs. */
enum { FLIP_AT_MOST = 1, FLIP_AT_LEAST = 2, FLIP_TWO_SIDED = 4, FLIP_REDUCED = 8, FLIP_ALL = 15 };

typedef struct {
    tolerance tolerance;
    unsigned flips;
    bool entries_only; /* leave out slacks, reduced costs and whatever else follows from them */
} latitude;

/* The claims about one vector. */
typedef struct {
    const reference *reference;
    const answer *answer;
    rounding_policy policy;
    claim_kind kind;
    vector written; /* absent if only what follows from it is claimed */
    problem conditions;
    diagnostics *notes;
    solve_status status; /* of the first solve that did not end in a proof */
} fitting;

/* The vector that a claim is about: CLAIM_PRIMAL for a slack, and so on. */
claim_kind claim_family(claim_kind kind);

/* Which flip negates the claim, or 0. */
unsigned claim_flip(const problem *p, const claim *c);

/* Whether the claim is true of `value`. */
bool claim_holds(const claim *c, const mpq_t value, tolerance t, rounding_policy policy);

void fitting_init(fitting *f, const reference *r, const answer *a, claim_kind kind,
                  rounding_policy policy, diagnostics *notes);
void fitting_clear(fitting *f);

/* Looks for a right vector that fits the claims when they are so read. If there is one, it replaces
 * `witness`. The problem must have such vectors. */
bool fit(vector *witness, fitting *f, latitude how);

/* Initialises `values` with what each of the answer's claims should be, by number, if the vector is
 * `x`. Those about other vectors get 0. */
void fitting_values(vector *values, const fitting *f, const vector *x);

/* Has the verifier examine `x`, into a fresh audit that keeps only the faults of `x` by itself.
 * True if it is a right vector of that kind. */
bool examine(audit *a, const reference *r, claim_kind kind, const vector *x);

#endif
