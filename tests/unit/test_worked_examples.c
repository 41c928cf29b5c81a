/* The dictionaries of the published worked examples, entry for entry. support/trace.h gives the
 * notation. Where an example is printed as a tableau, the signs here are the dictionary's. */
#include "support/unit.h"

#include "support/trace.h"

TEST(self_dual_example)
{
    assert_string_equal(
        trace_run("problems/self-dual.lp", (simplex_settings){.method = METHOD_SELF_DUAL}).steps,
        "0 x=-2,-1 y=3,-1 | u: -1,1 x=1 y=-1 | v: -2,1 x=1 y=2 | w: 1,1 y=-1 > y:u\n"
        "-3 x=1,-2 u=-3,1 | y: -1,1 x=1 u=-1 | v: -4,3 x=3 u=-2 | w: 2 x=-1 u=1 > x:v\n"
        "-5/3 v=1/3,-2/3 u=-7/3,-1/3 | y: 1/3 v=1/3 u=-1/3 | x: 4/3,-1 v=1/3 u=2/3"
        " | w: 2/3,1 v=-1/3 u=1/3 > v:w\n"
        "-1 w=-1,2 u=-2,-1 | y: 1,1 w=-1 | x: 2 w=-1 u=1 | v: 2,3 w=-3 u=1\n");
}

TEST(negative_transpose_example)
{
    assert_string_equal(
        trace_run("problems/negative-transpose.lp", (simplex_settings){FORCED({"x3", "w2"})}).steps,
        "0 x1=4 x2=1 x3=3 | w1: 1 x1=-1 x2=-4 | w2: 3 x1=-3 x2=1 x3=-1 > x3:w2\n"
        "9 x1=-5 x2=4 w2=-3 | w1: 1 x1=-1 x2=-4 | x3: 3 x1=-3 x2=1 w2=-1 > x2:w1\n"
        "10 x1=-6 w1=-1 w2=-3 | x2: 1/4 x1=-1/4 w1=-1/4 | x3: 13/4 x1=-13/4 w1=-1/4 w2=-1\n");
}

TEST(dual_simplex_on_a_minimization)
{
    assert_string_equal(
        trace_run("problems/dual-minimize.lp", (simplex_settings){FORCED({"x2", "x5"})}).steps,
        "0 x1=-1 x2=-3 | x3: -4 x1=1 x2=3 | x4: -1 x1=4 x2=-1 | x5: -3 x2=1 > x2:x5\n"
        "-9 x1=-1 x5=-3 | x3: 5 x1=1 x5=3 | x4: -4 x1=4 x5=-1 | x2: 3 x5=1 > x1:x4\n"
        "-10 x4=-1/4 x5=-13/4 | x3: 6 x4=1/4 x5=13/4 | x1: 1 x4=1/4 x5=1/4 | x2: 3 x5=1\n");
}

TEST(dual_simplex_from_a_dual_feasible_start)
{
    assert_string_equal(
        trace_run("problems/dual-start.lp", (simplex_settings){.method = METHOD_DUAL}).steps,
        "0 x4=-1 x5=-1 | x1: 4 x4=2 x5=1 | x2: -8 x4=2 x5=-4 | x3: -7 x4=1 x5=-3 > x4:x2\n"
        "-4 x2=-1/2 x5=-3 | x1: 12 x2=1 x5=5 | x4: 4 x2=1/2 x5=2 | x3: -3 x2=1/2 x5=-1 > x2:x3\n"
        "-7 x3=-1 x5=-4 | x1: 18 x3=2 x5=7 | x4: 7 x3=1 x5=3 | x2: 6 x3=2 x5=2\n");
}

TEST(a_jump_to_a_dual_feasible_basis_and_one_dual_pivot)
{
    assert_string_equal(
        trace_run("problems/three-resources.lp",
                  (simplex_settings){BASIS("s1", "s2", "x3"), FORCED({"x1", "s2"})})
            .steps,
        "2040 x1=-48 x2=-20 s3=-10 | s1: -410 x1=23 x2=17/2 s3=5/2 | s2: -72 x1=4 x2=3/2 s3=1/2"
        " | x3: 102 x1=-5 x2=-5/2 s3=-1/2 > x1:s2\n"
        "1176 s2=-12 x2=-2 s3=-4 | s1: 4 s2=23/4 x2=-1/8 s3=-3/8 | x1: 18 s2=1/4 x2=-3/8 s3=-1/8"
        " | x3: 12 s2=-5/4 x2=-5/8 s3=1/8\n");
}

TEST(a_row_added_to_the_cheese_problem)
{
    assert_string_equal(
        trace_run("problems/cheese-new-row.lp", (simplex_settings){BASIS("x", "y", "u", "t")})
            .steps,
        "1250 v=-5/12 w=-1/12 | x: 100 v=-1/6 w=1/6 | y: 200 v=1/12 w=-5/24 | u: 600 v=4 w=-5/2"
        " | t: -450 v=1/12 w=7/24 > w:t\n"
        "7850/7 v=-11/28 t=-2/7 | x: 2500/7 v=-3/14 t=4/7 | y: -850/7 v=1/7 t=-5/7"
        " | u: -22800/7 v=33/7 t=-60/7 | w: 10800/7 v=-2/7 t=24/7 > v:u\n"
        "850 u=-1/12 t=-1 | x: 2300/11 u=-1/22 t=2/11 | y: -250/11 u=1/33 t=-5/11"
        " | v: 7600/11 u=7/33 t=20/11 | w: 14800/11 u=-2/33 t=32/11 > u:y\n"
        "1575/2 y=-11/4 t=-9/4 | x: 175 y=-3/2 t=-1/2 | u: 750 y=33 t=15 | v: 850 y=7 t=5"
        " | w: 1300 y=-2 t=2\n");
}

TEST(a_row_added_to_the_furniture_problem)
{
    assert_string_equal(trace_run("problems/furniture-one-table.lp",
                                  (simplex_settings){BASIS("x4", "x3", "x1", "x7")})
                            .steps,
                        "280 x6=-10 x2=-5 x5=-10 | x4: 24 x6=8 x2=2 x5=-2 | x3: 8 x6=4 x2=2 x5=-2"
                        " | x1: 2 x6=-3/2 x2=-5/4 x5=1/2 | x7: -1 x2=1 > x2:x7\n"
                        "275 x6=-10 x7=-5 x5=-10 | x4: 26 x6=8 x7=2 x5=-2 | x3: 10 x6=4 x7=2 x5=-2"
                        " | x1: 3/4 x6=-3/2 x7=-5/4 x5=1/2 | x2: 1 x7=1\n");
}

TEST(a_row_that_makes_the_furniture_problem_infeasible)
{
    const trace t = trace_run("problems/furniture-twelve.lp",
                              (simplex_settings){BASIS("x4", "x3", "x1", "x7")});
    assert_string_equal(t.pivots, "x5:x7 x2:x3");
    assert_contains(t.steps,
                    "\n-240 x6=-60 x3=-10 x7=-60 | x4: 16 x6=4 x3=1 | x2: 32 x6=2 x3=1 x7=4"
                    " | x1: -20 x6=-2 x3=-1 x7=-3 | x5: 36 x6=4 x3=1/2 x7=4\n");
    assert_int_equal(t.result->proof.status, STATUS_INFEASIBLE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(self_dual_example),
        cmocka_unit_test(negative_transpose_example),
        cmocka_unit_test(dual_simplex_on_a_minimization),
        cmocka_unit_test(dual_simplex_from_a_dual_feasible_start),
        cmocka_unit_test(a_jump_to_a_dual_feasible_basis_and_one_dual_pivot),
        cmocka_unit_test(a_row_added_to_the_cheese_problem),
        cmocka_unit_test(a_row_added_to_the_furniture_problem),
        cmocka_unit_test(a_row_that_makes_the_furniture_problem_infeasible),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
