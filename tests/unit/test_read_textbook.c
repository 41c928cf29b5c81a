#include "formats/read.h"
#include "support/reading.h"
#include "support/unit.h"

TEST(objective_has_a_sense_a_name_and_a_constant)
{
    assert_reads("Minimise cost = 2x - y + 7", "min cost: 2 x -1 y +7", NULL);
    assert_reads("max: 3 - x\n + y", "max -1 x 1 y +3", NULL);
    assert_reads("MAX gain: 5", "max gain: +5", NULL);
    assert_reads("max z = x + z", "max z: 1 x 1 z", "both the objective and a variable");
}

TEST(numbers_are_exact)
{
    assert_reads("max 0.1a + .5b + 3/4 c + d/3 + 2*e*1.5 + 1.5e-2 f - -g",
                 "max 1/10 a 1/2 b 3/4 c 1/3 d 3 e 3/200 f 1 g", NULL);
    assert_reads("max 123456789012345678901234567890/7000000000000000000001x",
                 "max 123456789012345678901234567890/7000000000000000000001 x", NULL);
    assert_reads("max x\nx <= 1e30", "max 1 x | w1: 1 x in [-inf, 1000000000000000000000000000000]",
                 NULL);
}

TEST(rows_take_every_relation)
{
    assert_reads(
        "max x + y\ns.t. x + y =< 4\nb: x - y > -1\n2x == 1",
        "max 1 x 1 y | w1: 1 x 1 y in [-inf, 4] | b: 1 x -1 y in [-1, inf] | w3: 2 x in [1, 1]",
        NULL);
    assert_reads("max x subject to: 3 >= x", "max 1 x | w1: 1 x in [-inf, 3]", NULL);
    assert_reads("max x + y\n2x + 1 <= y + 5", "max 1 x 1 y | w1: 2 x -1 y in [-inf, 4]", NULL);
    assert_reads("max 2\n0 >= 1", "max +2 | w1: in [1, inf]", NULL);
}

TEST(ranges_run_either_way)
{
    assert_reads("max x + y\n2 <= x + y <= 5", "max 1 x 1 y | w1: 1 x 1 y in [2, 5]", NULL);
    assert_reads("max x + y\n5 >= x + y + 1 >= 2", "max 1 x 1 y | w1: 1 x 1 y in [1, 4]", NULL);
    assert_reads("max x + y\nr: 5 <= x + y <= 2",
                 "max 1 x 1 y | r: 1 x 1 y in [5, inf] | w2: 1 x 1 y in [-inf, 2]", "two rows");
    assert_reads("max x + y\nx + y <= inf", "max 1 x 1 y", "dropped");
}

TEST(a_minus_after_a_complete_row_starts_the_next)
{
    assert_reads("max x + y\nst\nx <= 4\n-x + y <= 1",
                 "max 1 x 1 y | w1: 1 x in [-inf, 4] | w2: -1 x 1 y in [-inf, 1]", NULL);
    assert_reads("max x + y\nst\n1 <= x\n-y <= -1",
                 "max 1 x 1 y | w1: 1 x in [1, inf] | w2: -1 y in [-inf, -1]", NULL);
    assert_reads("max x + y\nx\n - y\n <= 4", "max 1 x 1 y | w1: 1 x -1 y in [-inf, 4]", NULL);
    assert_reads("max x + y\n1 <= x\n + y <= 4", "max 1 x 1 y | w1: 1 x 1 y in [1, 4]", NULL);
    assert_reads("max x + 5\ny <= 1", "max 1 x 0 y +5 | w1: 1 y in [-inf, 1]", "x appears only");
}

TEST(sign_lines_are_not_rows)
{
    assert_reads("max x + y\nx, y >= 0", "max 1 x 1 y", NULL);
    assert_reads("max x + y\nx >= 0, y <= 0", "max 1 x 1 y | y in [-inf, 0]", NULL);
    assert_reads("max x + y\n0 <= x and 0 >= y", "max 1 x 1 y | y in [-inf, 0]", NULL);
    assert_reads("max x + y\nx urs, y unrestricted in sign",
                 "max 1 x 1 y | x in [-inf, inf] | y in [-inf, inf]", NULL);
    assert_reads("max x + y\nx, y are free", "max 1 x 1 y | x in [-inf, inf] | y in [-inf, inf]",
                 NULL);
    assert_reads("max x + y\nx, y >= 0\ny <= 0", "max 1 x 1 y | y in [0, 0]", "fixes it at 0");
}

TEST(other_comparisons_of_one_variable_are_rows)
{
    assert_reads("max x\nc: x >= 0", "max 1 x | c: 1 x in [0, inf]", NULL);
    assert_reads("max x\n2x >= 0", "max 1 x | w1: 2 x in [0, inf]", NULL);
    assert_reads("max x\nx = 0", "max 1 x | w1: 1 x in [0, 0]", NULL);
    assert_reads("max x + y\n0 <= x <= 4\ny >= 0", "max 1 x 1 y | w1: 1 x in [0, 4]", NULL);
    assert_reads("max x + y\nx, y <= 4",
                 "max 1 x 1 y | w1: 1 x in [-inf, 4] | w2: 1 y in [-inf, 4]", NULL);
    assert_reads("max x + y\n0 <= x, y <= 4", "max 1 x 1 y | w1: 1 x in [0, 4] | w2: 1 y in [0, 4]",
                 "both limits");
}

TEST(the_default_sign_never_overrides_silently)
{
    assert_reads("max x + y\nx >= -5", "max 1 x 1 y | w1: 1 x in [-5, inf]", "'x free'");
    assert_reads("max x + y\nst -2x <= 5", "max 1 x 1 y | w1: -2 x in [-inf, 5]", "'x free'");
    assert_reads("max x + y\nx <= -1", "max 1 x 1 y | w1: 1 x in [-inf, -1]", "'x free'");
    assert_reads("max x + y\nc: x <= 0", "max 1 x 1 y | c: 1 x in [-inf, 0]", "'x free'");
    assert_reads("max x + y\nx >= -5\nx free\ny >= 0",
                 "max 1 x 1 y | w1: 1 x in [-5, inf] | x in [-inf, inf]", NULL);
    assert_reads("max x + y\nx >= 0", "max 1 x 1 y", "no sign is given for y,");
}

TEST(integers_are_marked)
{
    assert_reads("max x + y\nx, y >= 0 and integer",
                 "max 1 x 1 y | x in [0, inf] integer | y in [0, inf] integer", NULL);
    assert_reads("max x + y\nx integer\ny binary",
                 "max 1 x 1 y | x in [0, inf] integer | y in [0, 1] integer", NULL);
    assert_reads("max x + y\nint x, y",
                 "max 1 x 1 y | x in [0, inf] integer | y in [0, inf] integer", NULL);
    assert_refused("max x + y\nx, y >= 0\ninteger", 3, 1, "which variables");
}

TEST(likely_slips_get_a_note)
{
    assert_reads("max x + x", "max 2 x", "x is repeated");
    assert_reads("max 2e1 + 3e2", "max +320", "2e1 is read as one number");
    assert_reads("max x + y\nx <= 40 hours", "max 1 x 1 y 0 hours | w1: 1 x -40 hours in [-inf, 0]",
                 "unit");
    assert_reads("max x\nX free", "max 1 x 0 X | X in [-inf, inf]", "spelling");
}

TEST(keywords_are_not_reserved)
{
    assert_reads("max end + bin\nst\nend + bin <= 4\nbin <= 2\nmax: end >= 1\nst: bin >= 1",
                 "max 1 end 1 bin | w1: 1 end 1 bin in [-inf, 4] | w2: 1 bin in [-inf, 2] | max: 1 "
                 "end in [1, inf] | st: 1 bin in [1, inf]",
                 NULL);
}

TEST(comments_and_line_endings_change_nothing)
{
    assert_reads("# title\r\nmax é // gain\ré <= 1\r\n", "max 1 é | w1: 1 é in [-inf, 1]", NULL);
    assert_reads("\xEF\xBB\xBFmax x", "max 1 x", NULL);
}

TEST(errors_name_the_place_and_the_cause)
{
    assert_refused("", 1, 1, "'maximize'");
    assert_refused("max x y", 1, 7, "no operator");
    assert_refused("max x * y", 1, 9, "product");
    assert_refused("max 1/x", 1, 7, "division by a variable");
    assert_refused("max x/0", 1, 7, "division by zero");
    assert_refused("max x^2", 1, 6, "quadratic");
    assert_refused("max é±y", 1, 6, "U+00B1");
    assert_refused("max 1e99999999999 x", 1, 5, "exponent");
    assert_refused("max x +\n", 1, 8, "the text ends");
    assert_refused("max x + y\nx <= 6,000", 2, 7, "comma");
    assert_refused("max x + y\nx + y\nx <= 1", 2, 6, "expected <=");
    assert_refused("max x + y\nx <=\ny <= 1", 2, 5, "right-hand side");
    assert_refused("max x + y\nx <= 4 3/2", 2, 8, "end of the line");
    assert_refused("max x + y\n1 <= x >= 0", 2, 8, "two <=");
    assert_refused("max x + y\nx <= y <= 3", 2, 1, "outer sides");
    assert_refused("max x + y\nx >= inf", 2, 6, "infinite");
    assert_refused("max x + y\na: x <= 1\na: y <= 1", 3, 1, "two rows are called a");
    assert_refused("max x + y\nx, y >= 0\ny free", 3, 1, "both free and >= 0");
    assert_refused("max x + y\n-x <= 1", 2, 4, "'subject to'");
    assert_refused("max x\n\x81", 2, 1, "UTF-8");
}

TEST(a_flood_of_notes_is_cut_short)
{
    buffer text = {0};
    buffer_add(&text, "max x");
    buffer_repeat(&text, " + x", 999);
    problem p;
    diagnostics d = {0};
    problem_init(&p);
    assert_true(read_problem(&p, text.bytes, text.length, INPUT_TEXTBOOK, &d));
    assert_number(p.variables[0].cost, "1000");
    assert_in_range(d.count, 2, 10);
    assert_contains(d.messages[d.count - 1].text, "left out");
    diagnostics_clear(&d);
    problem_clear(&p);
    buffer_clear(&text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(objective_has_a_sense_a_name_and_a_constant),
        cmocka_unit_test(numbers_are_exact),
        cmocka_unit_test(rows_take_every_relation),
        cmocka_unit_test(ranges_run_either_way),
        cmocka_unit_test(a_minus_after_a_complete_row_starts_the_next),
        cmocka_unit_test(sign_lines_are_not_rows),
        cmocka_unit_test(other_comparisons_of_one_variable_are_rows),
        cmocka_unit_test(the_default_sign_never_overrides_silently),
        cmocka_unit_test(integers_are_marked),
        cmocka_unit_test(likely_slips_get_a_note),
        cmocka_unit_test(keywords_are_not_reserved),
        cmocka_unit_test(comments_and_line_endings_change_nothing),
        cmocka_unit_test(errors_name_the_place_and_the_cause),
        cmocka_unit_test(a_flood_of_notes_is_cut_short),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
