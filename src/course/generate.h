/* Makes exercises to a specification, by local search on their numbers with the real method as the
 * judge. The effort is counted in runs, not seconds, so the outcome is the same on any machine. */
#ifndef RATLP_COURSE_GENERATE_H
#define RATLP_COURSE_GENERATE_H

#include "course/specification.h"

typedef struct {
    const specification *spec;
    uint64_t seed;
    size_t made;
    names fingerprints;
    condition hardest; /* after a failure */
} generator;

void generator_init(generator *g, const specification *spec, uint64_t seed);
void generator_clear(generator *g);

/* Initialises `p` with SOLVE_PROVED: it has then been solved afresh, verified and found to meet the
 * specification. SOLVE_STOPPED means that the search gave up, or that `limits` ended it. */
solve_status generator_next(problem *p, generator *g, const budget *limits);

#endif
