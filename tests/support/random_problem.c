#include "support/random_problem.h"

#include <stdlib.h>

int random_between(uint64_t *seed, int low, int high)
{
    uint64_t z = *seed += 0x9E3779B97F4A7C15U;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9U;
    z = (z ^ z >> 27) * 0x94D049BB133111EBU;
    return low + (int)((z ^ z >> 31) % (uint64_t)(high - low + 1));
}

static void random_number(mpq_t value, uint64_t *seed, int low, int high)
{
    const int numerator = random_between(seed, low, high);
    mpq_set_si(value, numerator, random_between(seed, 0, 9) ? 1 : 2);
    mpq_canonicalize(value);
}

static void set_side(bound *side, bool finite, const mpq_t centre, int offset)
{
    side->finite = finite;
    mpq_set_si(side->value, finite ? offset : 0, 1);
    if (finite)
        mpq_add(side->value, side->value, centre);
}

static void random_bounds(variable *x, uint64_t *seed)
{
    mpq_t base;
    mpq_init(base);
    const int kind = random_between(seed, 0, 13);
    if (kind >= 10)
        random_number(base, seed, -2, 2);
    /* 7 free, 8 and 10 upper only, 9 and 12 boxed (rarely crossed), 11 lower only, 13 fixed */
    const bool boxed = kind == 9 || kind == 12;
    const int width = random_between(seed, 0, 40) ? random_between(seed, 1, 3) : -1;
    set_side(&x->lower, kind != 7 && kind != 8 && kind != 10, base, 0);
    set_side(&x->upper, kind >= 8 && kind != 11, base, boxed ? width : 0);
    mpq_clear(base);
}

/* Most rows are tight, or nearly, at one point, so that many problems are feasible. */
static void add_random_row(problem *p, const vector *point, uint64_t *seed)
{
    const size_t index = problem_add_row(p, NULL);
    constraint *row = &p->rows[index];
    mpq_t coefficient, centre;
    mpq_inits(coefficient, centre, NULL);
    for (size_t j = 0; j < p->variable_count; j++) {
        random_number(coefficient, seed, -2, 3);
        row_add_term(row, j, coefficient);
        number_add_product(centre, coefficient, point->at[j]);
    }
    if (random_between(seed, 0, 4) == 0)
        random_number(centre, seed, -3, 3);
    const int kind = random_between(seed, 0, 9);
    const int reach = kind == 8 ? 0 : random_between(seed, 0, 4) / 2;
    set_side(&row->lower, kind >= 5, centre, -reach);
    set_side(&row->upper, kind < 5 || kind >= 8, centre, kind == 9 ? 1 : reach);
    mpq_clears(coefficient, centre, NULL);
}

void random_problem(problem *p, uint64_t seed)
{
    vector point;
    problem_init(p);
    p->sense = random_between(&seed, 0, 1) ? MAXIMIZE : MINIMIZE;
    random_number(p->constant, &seed, -1, 1);
    vector_init(&point, (size_t)random_between(&seed, 1, 5));
    for (size_t j = 0; j < point.length; j++) {
        char *name = string_format("x%zu", j + 1);
        problem_add_variable(p, name);
        free(name);
        variable *x = &p->variables[j];
        random_number(x->cost, &seed, -3, 3);
        random_bounds(x, &seed);
        mpq_set_si(point.at[j], random_between(&seed, 0, 1), 1);
        if (x->upper.finite)
            mpq_sub(point.at[j], x->upper.value, point.at[j]);
        else if (x->lower.finite)
            mpq_add(point.at[j], x->lower.value, point.at[j]);
    }
    for (int rows = random_between(&seed, 0, 5); rows > 0; rows--)
        add_random_row(p, &point, &seed);
    problem_name_rows(p);
    vector_clear(&point);
}
