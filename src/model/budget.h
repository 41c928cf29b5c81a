/* What a run may spend before it has to stop. A zeroed budget limits nothing but nodes. */
#ifndef RATLP_MODEL_BUDGET_H
#define RATLP_MODEL_BUDGET_H

#include <signal.h>
#include <stdbool.h>
#include <stddef.h>

typedef enum {
    STOP_NONE,
    STOP_PIVOT_LIMIT,
    STOP_NODE_LIMIT,
    STOP_TIME_LIMIT,
    STOP_INTERRUPTED
} stop_reason;

typedef struct {
    bool limits_pivots, limits_time;
    size_t pivots;
    size_t nodes;    /* of an integer program's search; 0 is the default of limits.h */
    double deadline; /* on the scale of budget_clock */
    const volatile sig_atomic_t *interrupted;
} budget;

/* Seconds since some fixed moment. */
double budget_clock(void);

/* Why a run that has made `pivots` pivots may not make another, or STOP_NONE. */
stop_reason budget_spent(const budget *b, size_t pivots);

/* "pivot limit", "node limit", "time limit" or "interrupt". */
const char *stop_reason_name(stop_reason reason);

#endif
