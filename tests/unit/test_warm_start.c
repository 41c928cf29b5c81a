#include "support/unit.h"

#include "support/solving.h"

static void keep_basis(void *context, const step *s)
{
    warm_start_clear(context);
    warm_start_init(context, s->view.dictionary);
}

/* Solves `before`, and then `after` from its final basis. Slacks go by number. */
static size_t pivots_to_repair(const char *before, const char *after, const char *objective)
{
    warm_start last = {0};
    const simplex_settings runs[] = {{.form.slack_prefix = "s", .observer = {keep_basis, &last}},
                                     {.form.slack_prefix = "s", .warm = &last}};
    size_t pivots = 0;
    for (size_t k = 0; k < 2; k++) {
        problem p;
        solution s;
        problem_from_text(&p, k ? after : before);
        solve_proved(&s, &p, &runs[k]);
        if (k)
            assert_number(s.proof.objective, objective);
        pivots = s.statistics.pivots;
        solution_clear(&s);
        problem_clear(&p);
    }
    warm_start_clear(&last);
    return pivots;
}

#define GOAL "max 3x + 2y\nst\n"
#define ROWS "a: x + y <= 4\nb: 2x + y <= 6\n"

/* The optimum is 10, at (2, 2). */
TEST(a_basis_survives_renumbered_slacks_and_shifted_variables)
{
    assert_int_equal(pivots_to_repair(GOAL ROWS, GOAL "c: x <= 9\n" ROWS, "10"), 0);
    assert_int_equal(pivots_to_repair(GOAL "c: x <= 9\n" ROWS, GOAL ROWS, "10"), 0);
    assert_int_equal(pivots_to_repair(GOAL ROWS, GOAL ROWS "Bounds\n1 <= x <= 5\nEnd\n", "10"), 0);
    assert_int_equal(pivots_to_repair(GOAL ROWS, GOAL ROWS "x free\n", "10"), 0);
}

TEST(a_cut_takes_one_dual_pivot)
{
    assert_int_equal(pivots_to_repair(GOAL ROWS, GOAL "c: x <= 1\n" ROWS, "9"), 1);
}

TEST(a_singular_basis_is_completed)
{
    /* Either x or y stays basic, and from y one pivot leads to x. */
    assert_true(pivots_to_repair(GOAL ROWS, GOAL "a: x + y <= 4\nb: x + y <= 6\n", "12") <= 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_basis_survives_renumbered_slacks_and_shifted_variables),
        cmocka_unit_test(a_cut_takes_one_dual_pivot),
        cmocka_unit_test(a_singular_basis_is_completed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
