#include "support/unit.h"

#include "support/program.h"

/* max 4x1 + x2 + 3x3 with w1 = 1 - x1 - 4x2 and w2 = 3 - 3x1 + x2 - x3; 10 at (0, 1/4, 13/4). */
#define PIVOT "ratlp pivot problems/negative-transpose.lp"

static const char *obeyed(const char *command, const char *input)
{
    const transcript t = shell(command, input);
    assert_string_equal(t.err, "");
    assert_int_equal(t.code, 0);
    return t.out;
}

static const char *on_problem(const char *text, const char *input)
{
    obeyed("cat > $T/p.lp", text);
    return obeyed("ratlp pivot $T/p.lp --equalities keep", input);
}

TEST(legal_pivots_in_any_spelling_reach_the_verified_optimum)
{
    const char *const inputs[] = {"x3 w2\nx2 w1\n", "# note\n\nw2:x3\r\npivot w1 : x2"};
    for (size_t k = 0; k < 2; k++) {
        const char *out = obeyed(PIVOT, inputs[k]);
        assert_contains(out, "x3 enters and w2 leaves, as asked: a legal primal step");
        assert_contains(out, "Verified: optimal, with objective value 10.");
        assert_lacks(out, "pivot>");
    }
    assert_lacks(obeyed(PIVOT " --pivots x3:w2", "quit\nx2 w1\n"), "Verified");
}

TEST(an_illegal_pivot_is_made_and_can_be_undone)
{
    const char *out = obeyed(PIVOT, "x2 w2\nundo\n");
    assert_contains(out, "not a legal simplex step: w2 does not");
    assert_contains(out, "Neither feasible nor dual feasible");
    assert_contains(strstr(out, "> undo"), "Feasible, not dual feasible");
    assert_contains(obeyed(PIVOT, "x3 w2\nw2 x3\n"), "This is the basis of 2");
}

TEST(refusals_name_the_line_and_the_cause)
{
    const transcript t = shell(PIVOT, "x3 w1\nx1 x2\nhnt\nx11 w1\nundo\nratios\nx1\nx3 w2\n");
    assert_int_equal(t.code, 2);
    assert_contains(t.err, ":1: cannot pivot there: the coefficient of x3 in row w1 is 0");
    assert_contains(t.err, ":2: x1 and x2 are both nonbasic");
    assert_contains(t.err, ":3: there is no command called hnt; did you mean hint?");
    assert_contains(t.err, ":4: there is no variable called x11; did you mean x1?");
    assert_contains(t.err, ":5: there is no pivot to undo");
    assert_contains(t.err, ":6: ratios needs more");
    assert_contains(t.err, ":7: a pivot takes two names");
    assert_contains(t.out, "Dictionary 2");
    assert_contains(shell("ratlp pivot -", "").err, "has to be in a file");
    assert_contains(shell(PIVOT " --basis x1", "").err, "one variable for each row");
}

TEST(ratios_and_hints_follow_the_side_and_the_rule)
{
    assert_contains(obeyed(PIVOT, "ratios x1\n"), "belongs to w1 and w2.");
    assert_contains(obeyed(PIVOT, "ratios w1\n"), "No variable raises w1.");
    assert_contains(obeyed(PIVOT, "hint\n"), "Try: pivot x1 w1");
    assert_contains(obeyed(PIVOT " --rule greatest-improvement", "hint\n"), "Try: pivot x3 w2");
    const char *out = on_problem("min 2x + 3y\nst\nx + y >= 4\n", "hint\nx w1\n");
    assert_contains(out, "Try: pivot x w1");
    assert_contains(out, "a legal dual step");
    assert_contains(out, "objective value 8.");
}

TEST(rays_and_contradictions_are_verdicts)
{
    assert_contains(on_problem("max x\nst\nx - y <= 1\n", "x w1\n"), "Verified: unbounded");
    assert_contains(on_problem("max x\nst\nx <= 1\nx >= 2\n", "x w1\n"), "Verified: infeasible");
    assert_lacks(on_problem("max x\nst\ny <= 1\ny >= 2\nx - y >= 0\n", ""), "unbounded");
}

TEST(an_artificial_variable_has_to_leave_first)
{
    const char *out = on_problem("max -x - y\nst\ne: x + y = 2\nx <= 5\n", "x e\n");
    assert_contains(out, "pivot it out");
    assert_true(strstr(out, "Verified") > strstr(out, "> x e"));
    assert_contains(out, "objective value -2.");
    assert_contains(on_problem("max x\nst\nx + y = 2\nc: x <= 1\n", "x c\n"), "has to leave first");
}

TEST(saved_work_is_what_solve_prints)
{
    obeyed("ratlp solve problems/negative-transpose.lp --steps --pivots x3:w2 -o $T/key.txt", NULL);
    obeyed("printf 'x3 w2\\nsave %s\\nfinish\\nsave %s\\n' $T/part.tex $T/all.txt | " PIVOT, NULL);
    obeyed("diff $T/key.txt $T/all.txt >&2 && grep -q documentclass $T/part.tex", NULL);
    const transcript t =
        shell("cp problems/diet.lp $T/d.lp; echo save $T/d.lp | ratlp pivot $T/d.lp", NULL);
    assert_contains(t.err, "holds the problem");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(legal_pivots_in_any_spelling_reach_the_verified_optimum),
        cmocka_unit_test(an_illegal_pivot_is_made_and_can_be_undone),
        cmocka_unit_test(refusals_name_the_line_and_the_cause),
        cmocka_unit_test(ratios_and_hints_follow_the_side_and_the_rule),
        cmocka_unit_test(rays_and_contradictions_are_verdicts),
        cmocka_unit_test(an_artificial_variable_has_to_leave_first),
        cmocka_unit_test(saved_work_is_what_solve_prints),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
