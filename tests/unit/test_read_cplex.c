#include "support/reading.h"
#include "support/unit.h"

TEST(lines_break_anywhere)
{
    assert_reads(
        "\\* name *\\\nmin\nobj:\n+2\nx\n-1 y\ns.t.\nc:\n+1 x\n+3\ny\n>=\n-4\n-x <= 0 d: y = "
        "2\nend",
        "min obj: 2 x -1 y | c: 1 x 3 y in [-4, inf] | w2: -1 x in [-inf, 0] | d: 1 y in [2, 2]",
        NULL);
    assert_reads("Max\n x + y\nSubject To\n r: 1 <= x\n - y <= 2\nEnd",
                 "max 1 x 1 y | r: 1 x -1 y in [1, 2]", NULL);
}

TEST(objective_may_be_empty_or_constant)
{
    assert_reads("Minimize\n obj:\nSubject To\nEnd", "min obj:", NULL);
    assert_reads("Minimize\nSubject To\n r: <= 5\nEnd", "min | r: in [-inf, 5]", NULL);
    assert_reads("Minimize\n 3\nst\n x >= 1\nEnd", "min 0 x +3 | w1: 1 x in [1, inf]", NULL);
}

TEST(names_may_hold_punctuation)
{
    assert_reads("Max\n x(a,b) + y[1,2] + ~r.1\nEnd", "max 1 x(a,b) 1 y[1,2] 1 ~r.1", NULL);
    assert_reads("Max\n x/2\nEnd", "max 1 x/2", "name of one variable");
}

TEST(a_comparison_with_zero_is_a_row)
{
    assert_reads("Max\n x\nSubject To\n x >= 0\nEnd", "max 1 x | w1: 1 x in [0, inf]", NULL);
    assert_reads("Max\n x + y\nSubject To\n x <= 0\nEnd", "max 1 x 1 y | w1: 1 x in [-inf, 0]",
                 "still holds");
}

TEST(bounds_take_every_form)
{
    assert_reads("Max\n x + y\nSubject To\nBounds\n -1 <= x <= 4\n y = 2\nEnd",
                 "max 1 x 1 y | x in [-1, 4] | y in [2, 2]", NULL);
    assert_reads("Max\n x + y\nSubject To\nBounds\n 1 <= x\n -Infinity <= y <= +inf\nEnd",
                 "max 1 x 1 y | x in [1, inf] | y in [-inf, inf]", NULL);
    assert_reads("Max\n x + y\nSubject To\nBounds\n x Free\n y <= -1\n y >= -3\nEnd",
                 "max 1 x 1 y | x in [-inf, inf] | y in [-3, -1]", NULL);
    assert_reads("Max\n x + y\nSubject To\nBounds\n x <= 1\n", "max 1 x 1 y | x in [0, 1]",
                 "no 'End'");
}

TEST(disputed_readings_get_a_note)
{
    assert_reads("Max\n x + y\nSubject To\nBounds\n x <= -1\nEnd", "max 1 x 1 y | x in [0, -1]",
                 "lower bound stays 0");
    assert_reads("Max\n x + y\nSubject To\nBounds\n -1e30 <= x <= 9e29\nEnd",
                 "max 1 x 1 y | x in [-inf, 900000000000000000000000000000]", "infinite");
    assert_reads("Max\n x + y\nSubject To\n x + y <= 1e+30\nEnd", "max 1 x 1 y", "dropped");
    assert_reads("Max\n x + y\nSubject To\n x + y - 1 >= 2\nEnd",
                 "max 1 x 1 y | w1: 1 x 1 y in [3, inf]", "constant");
    assert_reads("Max\n x + y\nSubject To\n x <= 2 y\nEnd",
                 "max 1 x 1 y | w1: 1 x -2 y in [-inf, 0]", "moved to the left");
    assert_reads("Max\n x + y\nSubject To\n x + y - x <= 2\nEnd",
                 "max 1 x 1 y | w1: 1 y in [-inf, 2]", "repeated");
    assert_reads("Max\n 2e3x\nEnd", "max 2000 x", "one number");
    assert_reads("Max\n 3 e1\nEnd", "max 3 e1", "read as a variable");
}

TEST(integer_sections_mark_variables)
{
    assert_reads("Max\n x + y\nSubject To\nGenerals\n x\nBinaries\n y\nsemi-continuous\nEnd",
                 "max 1 x 1 y | x in [0, inf] integer | y in [0, 1] integer", NULL);
    assert_reads("Max\n x + y\nSubject To\nBounds\n x = 1\n y free\nBinary\n x y\nEnd",
                 "max 1 x 1 y | x in [1, 1] integer | y in [0, 1] integer", NULL);
    assert_refused("Max\n bin\nBounds\nEnd", 2, 2, "give it a coefficient");
    assert_reads("Max\n 1 bin\nGeneral\n bin\nEnd", "max 1 bin | bin in [0, inf] integer", NULL);
}

TEST(unsupported_features_are_named)
{
    assert_refused("Min\n x + [ x ^ 2 ] / 2\nEnd", 2, 6, "quadratic");
    assert_refused("Max\n x + y\nSubject To\n b = 1 -> x <= 2\nEnd", 4, 8, "indicator");
    assert_refused("Max\n x + y\nSubject To\nSOS\n s1: S1:: x:1 y:2\nEnd", 4, 1, "SOS");
    assert_refused("Max\n x + y\nSubject To\nSemi-Continuous\n x\nEnd", 4, 1, "semi-continuous");
    assert_refused("Max\n x + y\nSubject To\nGeneral Constraints\n g: x = MAX ( y )\nEnd", 4, 1,
                   "general constraints");
}

TEST(misplaced_statements_are_refused)
{
    assert_refused("Max\n x + y\nSubject To\nBounds\n 2 x <= 4\nEnd", 5, 2, "one variable");
    assert_refused("Max\n x + y\nSubject To\nEnd\nx <= 1", 5, 1, "after 'End'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_break_anywhere),
        cmocka_unit_test(objective_may_be_empty_or_constant),
        cmocka_unit_test(names_may_hold_punctuation),
        cmocka_unit_test(a_comparison_with_zero_is_a_row),
        cmocka_unit_test(bounds_take_every_form),
        cmocka_unit_test(disputed_readings_get_a_note),
        cmocka_unit_test(integer_sections_mark_variables),
        cmocka_unit_test(unsupported_features_are_named),
        cmocka_unit_test(misplaced_statements_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
