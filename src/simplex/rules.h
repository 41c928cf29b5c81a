/* Pivot rules, for either side of a view. Ties go to the variable that comes first. */
#ifndef RATLP_SIMPLEX_RULES_H
#define RATLP_SIMPLEX_RULES_H

#include "simplex/view.h"

typedef enum {
    RULE_LARGEST,       /* the greatest gain */
    RULE_BLAND,         /* the first variable with a gain */
    RULE_LEXICOGRAPHIC, /* the greatest gain; ties in the ratio test go by perturbation */
    RULE_GREATEST,      /* the greatest gain times step length */
    RULE_STEEPEST,      /* the greatest gain per unit of distance along the edge */
    RULE_COUNT
} pivot_rule;

/* The variables whose rooms the lexicographic rule perturbs, by epsilon, epsilon^2, ... */
typedef struct {
    size_t *variables;
    size_t count;
} perturbation;

/* Perturbs the rooms as they stand now, in order. `p` is zeroed or was set before. */
void perturbation_set(perturbation *p, const view *v, side s);
void perturbation_clear(perturbation *p);

/* The candidate that the rule takes, or NONE if none has a gain. */
size_t choose_candidate(const view *v, side s, pivot_rule rule);

/* Whether the rule takes this candidate, which has a gain, or one that is only tied with it. */
bool rule_allows(const view *v, side s, pivot_rule rule, size_t candidate);

/* The blocker with the least ratio, or NONE if nothing blocks. `ties` may be NULL. */
size_t choose_blocker(const view *v, side s, size_t candidate, const perturbation *ties);

#endif
