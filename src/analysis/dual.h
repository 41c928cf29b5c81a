/* The dual of any linear program.
 *
 *                 in a maximisation    in a minimisation    its partner in the dual is
 *     sensible    a <= row             a >= row             a variable >= 0
 *     odd         an = row             an = row             a free variable
 *     bizarre     a >= row             a <= row             a variable <= 0
 *
 * and the same read backwards for variables. A range counts as two rows, and a bound other than a
 * sign as a row. A dual variable takes its row's name and a dual row its variable's, so the dual of
 * the dual is the problem again. */
#ifndef RATLP_ANALYSIS_DUAL_H
#define RATLP_ANALYSIS_DUAL_H

#include "model/problem.h"

typedef enum { PAIR_SENSIBLE, PAIR_ODD, PAIR_BIZARRE } pair_kind;

/* Row i of either problem goes with variable i of the other. */
typedef struct {
    problem primal; /* as given, with only signs for bounds and no ranges */
    problem dual;
} dual_pair;

/* Whether a variable is integer plays no part. */
void dual_pair_init(dual_pair *pair, const problem *p);
void dual_pair_clear(dual_pair *pair);

/* Of a variable of either problem, and so of the row that goes with it. */
pair_kind pair_kind_of(const variable *x);

const char *pair_kind_name(pair_kind kind);

#endif
