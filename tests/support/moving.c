#include "support/moving.h"

#include "support/solving.h"

void problem_at(problem *moved, const problem *p, const direction *along, const mpq_t t)
{
    problem_init_copy(moved, p);
    for (size_t k = 0; k < along->rates.length; k++) {
        if (along->moves == MOVES_COSTS) {
            number_add_product(moved->variables[k].cost, t, along->rates.at[k]);
            continue;
        }
        constraint *row = &moved->rows[k];
        if (row->lower.finite)
            number_add_product(row->lower.value, t, along->rates.at[k]);
        if (row->upper.finite)
            number_add_product(row->upper.value, t, along->rates.at[k]);
    }
}

void solve_at(solution *s, const problem *p, const direction *along, const mpq_t t)
{
    problem moved;
    problem_at(&moved, p, along, t);
    solve_proved(s, &moved, &(simplex_settings){0});
    problem_clear(&moved);
}
