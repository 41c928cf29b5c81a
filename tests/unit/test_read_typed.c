#include "support/reading.h"
#include "support/unit.h"

#define ONE_ROW "max 3 x 2 y | w1: 1 x 1 y in [-inf, 4]"
#define TWO_ROWS ONE_ROW " | w2: -1 x 1 y in [-inf, 1]"
#define THREE "max x1 + x2 + x3\nx1 + x2 + x3 <= 4\n"
#define THREE_READ "max 1 x1 1 x2 1 x3 | w1: 1 x1 1 x2 1 x3 in [-inf, 4]"

TEST(brackets_are_multiplied_out)
{
    assert_reads("max (3/2)*x + 2(y - 3(w + 1)) + (u + v)/2", "max 3/2 x 2 y -6 w 1/2 u 1/2 v -6",
                 NULL);
    assert_reads("max ((1)/(3))x - (1 + 2)(y - w) + 1/2u + v*-2", "max 1/3 x -3 y 3 w 1/2 u -2 v",
                 NULL);
    assert_reads("max x + y\nx <= 0.5 (x + y)", "max 1 x 1 y | w1: 1/2 x -1/2 y in [-inf, 0]",
                 NULL);
    assert_reads("max 0\n(1) + x <= 4\n(a-b) - x <= 3",
                 "max 0 x 0 a 0 b | w1: 1 x in [-inf, 3] | w2: 1 a -1 b -1 x in [-inf, 3]", NULL);
    assert_reads("max -4 1/2 x", "max -9/2 x", "mixed number");
    assert_refused("max (x + 1)(y + 1)", 1, 12, "product");
    assert_refused("max 2/(x + 1)", 1, 7, "division by a variable");
    assert_refused("max x/(1 - 1)", 1, 7, "division by zero");
    assert_refused("max 2(x + y", 1, 6, "not closed");
    assert_refused("max x(a) + x(b)", 1, 6, "index");
}

TEST(a_number_in_brackets_after_a_name_is_an_index)
{
    assert_reads("max 3x(1) + x(2) + y(1,2)\nx(1) + x(2) + y(1, 2) <= 4\nx(1), x(2) >= 0",
                 "max 3 x_1 1 x_2 1 y_1_2 | w1: 1 x_1 1 x_2 1 y_1_2 in [-inf, 4]", "as an index");
    assert_reads("max(3)x", "max 3 x", NULL);
    assert_refused("max x(2)y", 1, 6, "index");
}

TEST(a_label_may_have_several_words)
{
    assert_reads(
        "max 3x + 2y\ns.t. man-hours: x + y <= 4\nPlant 1: x <= 3\nNon-negativity: x, y >= 0",
        "max 3 x 2 y | man_hours: 1 x 1 y in [-inf, 4] | Plant_1: 1 x in [-inf, 3]", NULL);
    assert_refused("max x + y\nx y: x <= 1", 2, 3, "not 'y'");
}

TEST(dashes_before_a_tag_are_not_signs)
{
    assert_reads("max 3x + 2y\nx + y <= 4 ----(1)\n-x + y <= 1 --- (2)", TWO_ROWS, NULL);
    assert_reads("max 3x + 2y ... (i)\nx + y <= 4......(ii)\n-x + y <= 1 --> (iii)",
                 "max 3 x 2 y | ii: 1 x 1 y in [-inf, 4] | iii: -1 x 1 y in [-inf, 1]", NULL);
    assert_refused("max x\nx <= 4 - (1)", 2, 8, "term or the row's tag");
    assert_refused("max x\nx <= 4 — — (1)", 2, 8, "term or the row's tag");
    assert_reads("max x\nx <= 4 - (1 + 2)", "max 1 x | w1: 1 x in [-inf, 1]", NULL);
}

TEST(pasted_problems_are_read_to_the_end)
{
    assert_reads("Maximise Z = 4½ x₁ − 2·x₂\nsubject to: x₁ + x₂ ⩽ 4, x₂ =< 2\nx₁, x₂ ≥ 0",
                 "max Z: 9/2 x_1 -2 x_2 | w1: 1 x_1 1 x_2 in [-inf, 4] | w2: 1 x_2 in [-inf, 2]",
                 NULL);
    assert_reads(
        "$$\\begin{array}{ll} \\text{maximize} & 3x + \\frac{4}{2}y\\\\ \\text{subject to} & "
        "x + y \\leq 4\\\\ & x, y \\geq 0\\end{array}$$",
        ONE_ROW, NULL);
    assert_reads("Maximize $3x+2y$ subject to $$x+y\\le4$$ $$-x+y\\le1$$ and $x,y\\ge0$.", TWO_ROWS,
                 NULL);
    assert_reads(
        "\\begin{array}{rrrrrl}\n\\max & 3x &+& 2y \\\\\n\\mathrm{s.t.} & x &+& y &\\le& 4 \\\\\n"
        " & -x &+& y &\\le& 1 \\\\\n & x &,& y &\\ge& 0\n\\end{array}",
        TWO_ROWS, NULL);
}

TEST(rows_may_share_lines)
{
    assert_reads("max 3x + 2y st x + y <= 4, -x + y <= 1", TWO_ROWS, NULL);
    assert_reads("Max 3x + 2y, such that x + y <= 4 and -x + y <= 1.", TWO_ROWS, NULL);
    assert_reads("max 3x + 2y; x + y <= 4; -x + y <= 1; x, y >= 0.", TWO_ROWS, NULL);
    assert_reads("max: 3x + 2y;\ns.t. x + y <= 4;\nwhere x and y are non-negative.", ONE_ROW, NULL);
    assert_reads("max 3x + 2y\nsubject to the constraints:\nx + y <= 4\nand\nx >= 0 and y >= 0",
                 ONE_ROW, NULL);
}

TEST(row_numbers_and_tags_are_not_factors)
{
    assert_reads("max 3x + 2y\n(1) x + y <= 4\n(2) -x + y <= 1\n(3) x, y >= 0", TWO_ROWS, NULL);
    assert_reads("max 3x + 2y\n1. x + y <= 4\n2. -x + y <= 1", TWO_ROWS, NULL);
    assert_reads("max 3x + 2y\n1) x + y <= 4\n2) -x + y <= 1", TWO_ROWS, NULL);
    assert_reads("max 3x + 2y (1)\nx + y <= 4 (2)\n-x + y <= 1, \nx, y >= 0 (non-negativity)",
                 TWO_ROWS, NULL);
    assert_reads("max 3x + 2y\nx + y <= 4 (labour)", "max 3 x 2 y | labour: 1 x 1 y in [-inf, 4]",
                 NULL);
    assert_reads("max 3x + 2y\n(5) x + y <= 4", ONE_ROW, "number of this row");
    assert_refused("max a + b\na + b <= 4 (a)", 2, 12, "factor or the row's tag");
}

TEST(a_title_is_passed_over)
{
    assert_reads("Exercise 3.1: Wyndor Glass Co.\n=====\nmax 3x + 2y\nx + y <= 4", ONE_ROW, NULL);
    assert_reads("Minimum cost diet\nLet x = number of chairs\n(P) max 3x + 2y\nx + y <= 4",
                 ONE_ROW, NULL);
    assert_reads("Minimum cost\nmax 3x + 2y\nx + y <= 4", ONE_ROW, NULL);
    assert_reads("Maximum profit problem\nMaximize\n3x + 2y\nSubject to the following "
                 "constraints:\nx + y <= 4",
                 ONE_ROW, NULL);
    assert_reads("Minimum cost\nst\ncost >= 1", "min 1 cost | w1: 1 cost in [1, inf]", NULL);
    assert_reads("Maximize total profit P = 3x", "max P: 3 x", NULL);
    assert_reads("max f(x, y) = 3x + y", "max f: 3 x 1 y", NULL);
    assert_refused("x + y = 4\nmax x", 1, 1, "'maximize'");
    assert_refused("max x\nmin y\nst x + y <= 1", 2, 5, "no operator");
}

TEST(sign_lines_name_families)
{
    static const char *const lines[] = {
        THREE "x1, ..., x3 <= 0",         THREE "x1, x2, ..., xn <= 0",
        THREE "x_i <= 0 for all i",       THREE "xj <= 0, j = 1, 2, 3",
        THREE "x_j <= 0 (j = 1, ..., 3)", THREE "all variables nonpositive",
        THREE "with all variables <= 0",  THREE "0 >= x_i"};
    for (size_t k = 0; k < sizeof lines / sizeof *lines; k++)
        assert_reads(lines[k], THREE_READ " | x1 in [-inf, 0] | x2 in [-inf, 0] | x3 in [-inf, 0]",
                     NULL);
    assert_reads(THREE "x >= 0", THREE_READ, "all the numbered variables");
    assert_reads(THREE "x_j >= 0 for j = 1, 2\nx3 free", THREE_READ " | x3 in [-inf, inf]", NULL);
    assert_reads(THREE "x_j>=0, j=1,2\nx3 free", THREE_READ " | x3 in [-inf, inf]", NULL);
    assert_reads(THREE "x_i ≥ 0 ∀ i", THREE_READ, NULL);
    assert_refused(THREE "y_i >= 0", 3, 1, "no numbered variable");
    assert_refused(THREE "x1, x3, ..., x9 >= 0", 3, 14, "consecutive");
    assert_refused("max x1 + ... + x3", 1, 10, "write these terms out");
}

TEST(slips_in_names_are_pointed_out)
{
    assert_reads("max x_1\nx1 <= 4", "max 1 x_1 | w1: 1 x_1 in [-inf, 4]", "read as the variable");
    assert_reads("Max\n x_1 + x1\nEnd", "max 1 x_1 1 x1", NULL);
    assert_reads("max x\nx + X <= 4", "max 1 x 0 X | w1: 1 x 1 X in [-inf, 4]", "only by case");
    assert_reads("max x + u\nx <= 4", "max 1 x 1 u | w1: 1 x in [-inf, 4]",
                 "only in the objective");
}

TEST(a_row_without_a_relation_does_not_swallow_the_next)
{
    assert_refused("max x + y\nst\n x + y\n -x + y <= 1", 3, 7, "has x again");
    assert_reads("max x + y\nst\nx\n-y <= 1", "max 1 x 1 y | w1: 1 x -1 y in [-inf, 1]", "joined");
}

TEST(borrowed_punctuation_does_not_change_the_meaning)
{
    assert_reads("max 3x + 2y\nst\nx + y <= 4\nx, y >= 0\nEnd", ONE_ROW, "as the textbook form");
    assert_reads("max: 3x + 2y; x + y <= 4; x, y >= 0;", ONE_ROW, "as the textbook form");
    assert_reads("max x\nst\nx/2 <= 4\nEnd", "max 1 x | w1: 1/2 x in [-inf, 4]", "textbook form");
    assert_reads("max: x; c: x/2 <= 4;", "max 1 x | c: 1/2 x in [-inf, 4]", "textbook form");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(brackets_are_multiplied_out),
        cmocka_unit_test(a_number_in_brackets_after_a_name_is_an_index),
        cmocka_unit_test(a_label_may_have_several_words),
        cmocka_unit_test(dashes_before_a_tag_are_not_signs),
        cmocka_unit_test(pasted_problems_are_read_to_the_end),
        cmocka_unit_test(rows_may_share_lines),
        cmocka_unit_test(row_numbers_and_tags_are_not_factors),
        cmocka_unit_test(a_title_is_passed_over),
        cmocka_unit_test(sign_lines_name_families),
        cmocka_unit_test(slips_in_names_are_pointed_out),
        cmocka_unit_test(a_row_without_a_relation_does_not_swallow_the_next),
        cmocka_unit_test(borrowed_punctuation_does_not_change_the_meaning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
