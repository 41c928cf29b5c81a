#include "support/reading.h"
#include "support/unit.h"

TEST(rows_are_labelled_and_break_anywhere)
{
    assert_reads("! a comment\nMAX 2 A + 3 B\nST\n 2) A + B < 4 ! wood\n CAP) A > 1\nEND",
                 "max 2 A 3 B | w1: 1 A 1 B in [-inf, 4] | CAP: 1 A in [1, inf]", NULL);
    assert_reads("MAX\n2\nA + B SUBJECT TO\nA\n<\n10\nB < 12 A + 2\nB < 16 END",
                 "max 2 A 1 B | w1: 1 A in [-inf, 10] | w2: 1 B in [-inf, 12] | w3: 1 A 2 B in "
                 "[-inf, 16]",
                 NULL);
}

TEST(names_have_no_case)
{
    assert_reads("max a\nst\nA < 4\nend", "max 1 a | w1: 1 a in [-inf, 4]", "A is read as");
}

TEST(statements_follow_the_end)
{
    assert_reads(
        "TITLE Max mix\nMIN A + B + C + D\nST\nEND\nFREE A\nGIN B\nINT C\nSLB D -2\nSUB D 5",
        "min 1 A 1 B 1 C 1 D | A in [-inf, inf] | B in [0, inf] integer | C in [0, 1] "
        "integer | D in [-2, 5]",
        NULL);
    assert_reads("MIN A + B\nST\nEND\nINT 1", "min 1 A 1 B | A in [0, 1] integer", NULL);
    assert_refused("MIN A + B\nST\nEND\nGIN 3", 4, 5, "at most 2");
}

TEST(a_variable_on_the_right_never_starts_a_row)
{
    assert_reads("max x + y\nst\nx < 2 y\n-x + y < 3\nend",
                 "max 1 x 1 y | w1: 1 x -2 y in [-inf, 0] | w2: -1 x 1 y in [-inf, 3]", "textbook");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rows_are_labelled_and_break_anywhere),
        cmocka_unit_test(names_have_no_case),
        cmocka_unit_test(statements_follow_the_end),
        cmocka_unit_test(a_variable_on_the_right_never_starts_a_row),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
