/* An outcome and its proof, in the user's terms.
 *
 *   optimal      objective, primal, dual and reduced_cost
 *   infeasible   farkas
 *   unbounded    primal (a feasible point) and ray (an improving direction)
 *
 * dual[i] is the rate of change of the objective as written per unit of row i's right-hand side,
 * and reduced_cost[j] = cost[j] - sum of dual[i] a[i][j].
 *
 * farkas[i] > 0 takes row i's upper side and farkas[i] < 0 its lower side. The rows so weighted add
 * up to g.x <= h, and the least g.x within the variables' bounds exceeds h. Crossed bounds on a
 * variable are their own proof, and farkas is then all zero. */
#ifndef RATLP_MODEL_CERTIFICATE_H
#define RATLP_MODEL_CERTIFICATE_H

#include "model/number.h"

typedef enum { STATUS_OPTIMAL, STATUS_INFEASIBLE, STATUS_UNBOUNDED } lp_status;

typedef struct {
    lp_status status;
    mpq_t objective;
    vector primal, reduced_cost, ray; /* by variable */
    vector dual, farkas;              /* by row */
} certificate;

/* Every vector is absent. */
void certificate_init(certificate *c);
void certificate_clear(certificate *c);

const char *status_name(lp_status status);

#endif
