/* Solves a problem and has the result verified. Nothing else hands out a result. */
#ifndef RATLP_SOLVE_SOLVE_H
#define RATLP_SOLVE_SOLVE_H

#include "simplex/simplex.h"
#include "verify/verify.h"

typedef enum {
    SOLVE_PROVED,    /* the certificate is verified, whatever its status */
    SOLVE_STOPPED,   /* by the budget; the statistics say why */
    SOLVE_REFUSED,   /* the problem or the settings; the diagnostics say why */
    SOLVE_UNVERIFIED /* a fault in ratlp: the certificate must not be shown */
} solve_status;

typedef enum { OPTIMA_UNKNOWN, OPTIMA_UNIQUE, OPTIMA_VERTEX, OPTIMA_RAY } optimal_set;

typedef struct {
    certificate proof;
    audit checked;
    run_statistics statistics;
    names degenerate;      /* the variables that are basic at 0 in an optimal dictionary, */
    bool split_degenerate; /* apart from these: the second slack of an equality split in two */
    optimal_set optima;
    vector other; /* another optimal vertex, or a ray of optimal points */
} solution;

void solution_init(solution *s);
void solution_clear(solution *s);

/* Fills a fresh solution. */
solve_status solve(solution *s, const problem *p, const simplex_settings *settings,
                   diagnostics *notes);

/* The same, but `optima` stays unknown unless the final dictionary shows it at a glance. */
solve_status solve_once(solution *s, const problem *p, const simplex_settings *settings,
                        diagnostics *notes);

#endif
