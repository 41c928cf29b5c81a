#include "support/unit.h"

#include "analysis/dual.h"
#include "formats/write.h"
#include "support/describe.h"
#include "support/program.h"
#include "support/random_problem.h"
#include "support/solving.h"

enum { PROBLEM_COUNT = 2000 };

TEST(each_kind_of_row_and_variable_has_its_partner)
{
    const transcript t = shell("ratlp dual problems/mixed-signs.lp --explain", NULL);
    assert_contains(t.out, "minimize z = 5 y1 + 6 y2 + 7 y3\nsubject to\n"
                           "  x1: 8 y1 + 12 y2 + 16 y3 >= 1\n  x2: 9 y1 + 13 y2 + 17 y3 >= 2\n"
                           "  x3: 10 y1 + 14 y2 + 18 y3 = 3\n  x4: 11 y1 + 15 y2 + 19 y3 <= 4\n"
                           "  y1 >= 0\n  y3 <= 0\n  y2 free\n");
    assert_contains(t.out, "row y3 is ≥   y3 ≤ 0       bizarre\n");
    assert_contains(shell("ratlp dual problems/diet.lp --explain | ratlp solve - --format json | "
                          "tr -d ' \n'",
                          NULL)
                        .out,
                    "\"primal\":{\"carbs\":\"1/4\",\"fat\":\"0\",\"protein\":\"1\"},"
                    "\"dual\":{\"x1\":\"3\",\"x2\":\"0\",\"x3\":\"4\"}");
}

TEST(an_integer_program_has_no_dual_until_it_is_relaxed)
{
    const char *text = "max x\nst\n 2x <= 3\n x integer";
    assert_contains(shell("ratlp dual -", text).err, "--relax");
    assert_contains(shell("ratlp dual - --relax --format json", text).out,
                    "\"x\": {\"terms\": {\"y1\": \"2\"}, \"lower\": \"1\", \"upper\": \"inf\"}");
}

static void read_back_dual(problem *dual, const problem *p)
{
    dual_pair pair;
    buffer text = {0};
    diagnostics notes = {0};
    dual_pair_init(&pair, p);
    write_problem(&text, &pair.dual, OUTPUT_TEXTBOOK, "", &notes);
    assert_int_equal(notes.count, 0);
    problem_from_text(dual, text.bytes);
    buffer_clear(&text);
    dual_pair_clear(&pair);
}

TEST(the_duality_theorem_holds)
{
    for (uint64_t seed = 0; seed < PROBLEM_COUNT; seed++) {
        problem p, dual;
        solution s, t;
        random_problem(&p, seed);
        read_back_dual(&dual, &p);
        solve_proved(&s, &p, &(simplex_settings){0});
        solve_proved(&t, &dual, &(simplex_settings){0});
        assert_int_equal(s.proof.status == STATUS_OPTIMAL, t.proof.status == STATUS_OPTIMAL);
        assert_false(s.proof.status == STATUS_UNBOUNDED && t.proof.status == STATUS_UNBOUNDED);
        assert_true(mpq_equal(s.proof.objective, t.proof.objective));
        solution_clear(&s);
        solution_clear(&t);
        problem_clear(&dual);
        problem_clear(&p);
    }
}

TEST(the_dual_of_the_dual_is_the_problem_with_its_bounds_as_rows)
{
    for (uint64_t seed = 0; seed < PROBLEM_COUNT; seed++) {
        problem p, dual, again;
        dual_pair pair;
        random_problem(&p, seed);
        p.objective_name = problem_objective_label(&p);
        for (size_t i = 0; i < p.row_count; i++)
            p.rows[i].labelled = true;
        dual_pair_init(&pair, &p);
        read_back_dual(&dual, &p);
        read_back_dual(&again, &dual);
        char *expected = describe_problem(&pair.primal), *found = describe_problem(&again);
        assert_string_equal(found, expected);
        free(expected);
        free(found);
        dual_pair_clear(&pair);
        problem_clear(&again);
        problem_clear(&dual);
        problem_clear(&p);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_of_row_and_variable_has_its_partner),
        cmocka_unit_test(an_integer_program_has_no_dual_until_it_is_relaxed),
        cmocka_unit_test(the_duality_theorem_holds),
        cmocka_unit_test(the_dual_of_the_dual_is_the_problem_with_its_bounds_as_rows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
