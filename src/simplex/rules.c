#include "simplex/rules.h"

#include <stdlib.h>

#include "model/memory.h"

void perturbation_set(perturbation *p, const view *v, side s)
{
    p->count = candidate_count(v, side_opposite(s));
    p->variables = reallocate(p->variables, p->count, sizeof *p->variables);
    for (size_t k = 0; k < p->count; k++)
        p->variables[k] = candidate_variable(v, side_opposite(s), k);
}

void perturbation_clear(perturbation *p)
{
    free(p->variables);
    *p = (perturbation){0};
}

/* The share of one variable's epsilon in a blocker's ratio. Adding epsilon to a variable's room
 * adds 1 to its own line, or, once it has changed sides, its coefficients to all the others. */
static void perturbed_ratio(mpq_t share, const view *v, side s, size_t candidate, size_t blocker,
                            size_t perturbed)
{
    const size_t place = s == SIDE_PRIMAL ? dictionary_column_of(v->dictionary, perturbed)
                                          : dictionary_row_of(v->dictionary, perturbed);
    if (place != NONE)
        mpq_set(share, view_coefficient(v, s, place, blocker));
    else if (candidate_variable(v, side_opposite(s), blocker) == perturbed)
        mpq_set_si(share, s == SIDE_PRIMAL ? -1 : 1, 1);
    else
        mpq_set_ui(share, 0, 1);
    mpq_div(share, share, view_coefficient(v, s, candidate, blocker));
}

/* Whether `blocker` goes before `best`, whose ratio is the same. x0 always does: that ends its
 * phase. */
static bool wins_tie(const view *v, side s, size_t candidate, size_t blocker, size_t best,
                     const perturbation *ties)
{
    const size_t mine = candidate_variable(v, side_opposite(s), blocker);
    const size_t theirs = candidate_variable(v, side_opposite(s), best);
    if (!ties || mine == VARIABLE_X0 || theirs == VARIABLE_X0)
        return mine < theirs;
    int order = 0;
    mpq_t my_share, their_share;
    mpq_inits(my_share, their_share, NULL);
    for (size_t k = 0; order == 0 && k < ties->count; k++) {
        perturbed_ratio(my_share, v, s, candidate, blocker, ties->variables[k]);
        perturbed_ratio(their_share, v, s, candidate, best, ties->variables[k]);
        order = mpq_cmp(my_share, their_share);
    }
    mpq_clears(my_share, their_share, NULL);
    return order < 0;
}

size_t choose_blocker(const view *v, side s, size_t candidate, const perturbation *ties)
{
    size_t best = NONE;
    amount ratio, least;
    amount_init(&ratio);
    amount_init(&least);
    for (size_t k = 0; k < candidate_count(v, side_opposite(s)); k++) {
        if (!view_blocks(v, s, candidate, k))
            continue;
        view_ratio(&ratio, v, s, candidate, k);
        const int order = best == NONE ? -1 : amount_compare(&ratio, &least);
        if (order < 0 || (order == 0 && wins_tie(v, s, candidate, k, best, ties))) {
            best = k;
            amount_swap(&ratio, &least);
        }
    }
    amount_clear(&ratio);
    amount_clear(&least);
    return best;
}

/* gain * step length. False if nothing blocks, so that the improvement is infinite. */
static bool weigh_by_step(amount *score, const view *v, side s, size_t candidate)
{
    const size_t blocker = choose_blocker(v, s, candidate, NULL);
    if (blocker == NONE)
        return false;
    amount length;
    amount_init(&length);
    view_ratio(&length, v, s, candidate, blocker);
    mpq_mul(score->major, score->major, length.major);
    mpq_mul(score->minor, score->minor, length.major);
    amount_clear(&length);
    return true;
}

/* x = x |x| / divisor, which orders values as x / sqrt(divisor) does. */
static void square_and_divide(mpq_t x, const mpq_t divisor)
{
    const int sign = number_sign(x);
    mpq_mul(x, x, x);
    mpq_div(x, x, divisor);
    number_set_signed(x, sign, x);
}

/* The edge's squared length is 1 + the sum of the candidate's squared coefficients. */
static void weigh_by_edge(amount *score, const view *v, side s, size_t candidate)
{
    mpq_t length;
    mpq_init(length);
    mpq_set_ui(length, 1, 1);
    for (size_t k = 0; k < candidate_count(v, side_opposite(s)); k++) {
        mpq_srcptr coefficient = view_coefficient(v, s, candidate, k);
        if (candidate_is_free(v, side_opposite(s), k))
            number_add_product(length, coefficient, coefficient);
    }
    square_and_divide(score->major, length);
    square_and_divide(score->minor, length);
    mpq_clear(length);
}

/* Turns a gain into the rule's score. False if that is infinite. */
static bool weigh(amount *score, const view *v, side s, size_t candidate, pivot_rule rule)
{
    if (rule == RULE_STEEPEST)
        weigh_by_edge(score, v, s, candidate);
    return rule != RULE_GREATEST || weigh_by_step(score, v, s, candidate);
}

size_t choose_candidate(const view *v, side s, pivot_rule rule)
{
    size_t best = NONE;
    bool best_is_finite = true;
    amount score, highest;
    amount_init(&score);
    amount_init(&highest);
    for (size_t k = 0; k < candidate_count(v, s); k++) {
        view_gain(&score, v, s, k);
        if (amount_sign(&score) <= 0 || !candidate_is_free(v, s, k))
            continue;
        const bool finite = weigh(&score, v, s, k, rule);
        int order = (int)best_is_finite - (int)finite;
        if (finite && best_is_finite && rule != RULE_BLAND)
            order = amount_compare(&score, &highest);
        if (best == NONE || order > 0 ||
            (order == 0 && candidate_variable(v, s, k) < candidate_variable(v, s, best))) {
            best = k;
            best_is_finite = finite;
            amount_swap(&score, &highest);
        }
    }
    amount_clear(&score);
    amount_clear(&highest);
    return best;
}

bool rule_allows(const view *v, side s, pivot_rule rule, size_t candidate)
{
    const size_t best = choose_candidate(v, s, rule);
    if (best == candidate || rule == RULE_BLAND)
        return best == candidate;
    amount mine, highest;
    amount_init(&mine);
    amount_init(&highest);
    view_gain(&mine, v, s, candidate);
    view_gain(&highest, v, s, best);
    const bool finite = weigh(&mine, v, s, candidate, rule);
    const bool tied = finite == weigh(&highest, v, s, best, rule) &&
                      (!finite || amount_compare(&mine, &highest) == 0);
    amount_clear(&mine);
    amount_clear(&highest);
    return tied;
}
