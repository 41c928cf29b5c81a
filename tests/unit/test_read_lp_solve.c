#include "support/reading.h"
#include "support/unit.h"

#define START "/* a */ max: x + y; // b\nc: x + y <= 4;\n"
#define START_READ "max 1 x 1 y | c: 1 x 1 y in [-inf, 4]"

TEST(the_objective_may_lack_a_sense_or_terms)
{
    assert_reads("x + 1;", "max 1 x +1", "no sense");
    assert_reads("min: ;\nc: x >= 1;", "min 0 x | c: 1 x in [1, inf]", NULL);
}

TEST(one_unlabelled_variable_is_a_bound)
{
    assert_reads(START "3 x >= 2; -y >= -8;", START_READ " | x in [2/3, inf] | y in [0, 8]", NULL);
    assert_reads(START "-5 <= x <= 5; y = 2;", START_READ " | x in [-5, 5] | y in [2, 2]", NULL);
    assert_reads(START "x >= -1e30;", START_READ " | x in [-inf, inf]", "infinite");
    assert_reads(START "x <= 5; x <= 7;", START_READ " | x in [0, 5]", "tighter");
    assert_reads(START "d: x >= 1;", START_READ " | d: 1 x in [1, inf]", NULL);
    assert_reads(START "x + x <= 1;", START_READ " | w2: 2 x in [-inf, 1]", "repeated");
}

TEST(a_row_gets_its_other_side_by_name)
{
    assert_reads(START "c: >= 2;", "max 1 x 1 y | c: 1 x 1 y in [2, 4]", NULL);
    assert_reads("max: x; x + y <= 4; R1: >= 2;", "max 1 x 0 y | w1: 1 x 1 y in [2, 4]", NULL);
    assert_refused(START "d: >= 2;", 3, 1, "no row d");
    assert_refused(START "c: >= 5;", 3, 4, "above its upper side");
}

TEST(sums_run_to_the_semicolon)
{
    assert_reads("max: x; c: 3 x 2 y\n + 1 >= 2\n - x;", "max 1 x 0 y | c: 4 x 2 y in [1, inf]",
                 "no sign before 2");
    assert_refused(START "3 x y <= 1;", 3, 5, "no operator");
}

TEST(declarations_mark_variables)
{
    assert_reads(START "int x; bin y;", START_READ " | x in [0, inf] integer | y in [0, 1] integer",
                 NULL);
    assert_reads(START "free x, y;", START_READ " | x in [-inf, inf] | y in [-inf, inf]", NULL);
    assert_refused(START "sec x;", 3, 1, "semi-continuous");
    assert_refused(START "sos2\ns: x:1, y:2;", 3, 1, "SOS");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_objective_may_lack_a_sense_or_terms),
        cmocka_unit_test(one_unlabelled_variable_is_a_bound),
        cmocka_unit_test(a_row_gets_its_other_side_by_name),
        cmocka_unit_test(sums_run_to_the_semicolon),
        cmocka_unit_test(declarations_mark_variables),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
