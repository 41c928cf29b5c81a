/* q[i][j] = a[i][j] / (b[i] c[j]) does not change when a row or a variable is scaled, and scaling
 * the objective scales them all alike. Sums of their hashes forget the order. Where b is 0
 * the row's largest entry stands in, and where c is 0 the entry counts as 0. */
#include "course/sketch.h"

static uint64_t hash_number(const mpq_t value)
{
    enum { PRIME = 2147483647 };
    return dice_mix(dice_mix(mpz_fdiv_ui(mpq_numref(value), PRIME) + 1) +
                    mpz_fdiv_ui(mpq_denref(value), PRIME));
}

static void raise_to(mpq_t largest, const mpq_t value)
{
    mpq_t magnitude;
    mpq_init(magnitude);
    mpq_abs(magnitude, value);
    if (mpq_cmp(magnitude, largest) > 0)
        mpq_set(largest, magnitude);
    mpq_clear(magnitude);
}

/* Returns whether the row has a right-hand side to divide by. */
static bool quotients(vector *q, const problem *p, const constraint *row)
{
    mpq_srcptr rhs = (row->upper.finite ? &row->upper : &row->lower)->value;
    vector_init(q, row->term_count);
    for (size_t k = 0; k < row->term_count; k++) {
        mpq_srcptr cost = p->variables[row->terms[k].variable].cost;
        if (number_sign(cost) == 0)
            continue;
        mpq_div(q->at[k], row->terms[k].coefficient, cost);
        if (number_sign(rhs) != 0)
            mpq_div(q->at[k], q->at[k], rhs);
        else
            mpq_abs(q->at[k], q->at[k]);
        number_set_signed(q->at[k], number_sign(rhs) != 0 ? p->sense : 1, q->at[k]);
    }
    return number_sign(rhs) != 0;
}

uint64_t problem_fingerprint(const problem *p)
{
    mpq_t overall, own;
    mpq_inits(overall, own, NULL);
    uint64_t print = 0;
    for (size_t pass = 0; pass < 2 * p->row_count; pass++) {
        vector q;
        const bool has_rhs =
            quotients(&q, p, &p->rows[pass < p->row_count ? pass : pass - p->row_count]);
        uint64_t sum = has_rhs;
        mpq_set_ui(own, 0, 1);
        for (size_t k = 0; k < q.length; k++)
            raise_to(has_rhs ? overall : own, q.at[k]);
        for (size_t k = 0; pass >= p->row_count && k < q.length; k++) {
            if (number_sign(q.at[k]) != 0)
                mpq_div(q.at[k], q.at[k], has_rhs ? overall : own);
            sum += hash_number(q.at[k]);
        }
        print += pass >= p->row_count ? dice_mix(sum) : 0;
        vector_clear(&q);
    }
    mpq_clears(overall, own, NULL);
    return print;
}
