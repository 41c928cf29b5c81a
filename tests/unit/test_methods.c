#include "support/unit.h"

#include "simplex/history.h"
#include "support/trace.h"

static const char *first_pivot(const char *text, pivot_rule rule)
{
    static char pivot[32];
    const char *pivots = trace_run(text, (simplex_settings){.rule = rule}).pivots;
    const size_t length = strcspn(pivots, " ");
    memcpy(pivot, pivots, length);
    pivot[length] = '\0';
    return pivot;
}

/* Gains 1, 10, 2, 3. Improvements 1, 1, 100, 3. Squared slopes 1/2, 100/101, 4/2, 9/2. */
TEST(each_primal_rule_takes_its_own_column)
{
    const char *text = "max a + 10b + 2c + 3d\nst\n a <= 1\n 10b <= 1\n c <= 50\n d <= 1";
    assert_string_equal(first_pivot(text, RULE_BLAND), "a:w1");
    assert_string_equal(first_pivot(text, RULE_LARGEST), "b:w2");
    assert_string_equal(first_pivot(text, RULE_GREATEST), "c:w3");
    assert_string_equal(first_pivot(text, RULE_STEEPEST), "d:w4");
}

TEST(each_dual_rule_takes_the_matching_row_of_the_dual_problem)
{
    const char *text = "min a + b + 50c + d\nst\n a >= 1\n 10b >= 10\n c >= 2\n d >= 3";
    assert_string_equal(first_pivot(text, RULE_BLAND), "a:w1");
    assert_string_equal(first_pivot(text, RULE_LARGEST), "b:w2");
    assert_string_equal(first_pivot(text, RULE_GREATEST), "c:w3");
    assert_string_equal(first_pivot(text, RULE_STEEPEST), "d:w4");
}

/* The ratios are 1 + e1 and 1 + e2, and e2 is the smaller. */
TEST(a_tie_goes_to_the_first_variable_unless_the_rule_is_lexicographic)
{
    const char *primal = "max x + y\nst\n x + y <= 1\n x - y <= 1";
    assert_string_equal(first_pivot(primal, RULE_LARGEST), "x:w1");
    assert_string_equal(first_pivot(primal, RULE_LEXICOGRAPHIC), "x:w2");
    const char *dual = "min x + y\nst\n x + y >= 1";
    assert_string_equal(first_pivot(dual, RULE_LARGEST), "x:w1");
    assert_string_equal(first_pivot(dual, RULE_LEXICOGRAPHIC), "y:w1");
}

TEST(the_largest_coefficient_visits_every_vertex_of_the_klee_minty_cube)
{
    assert_int_equal(
        trace_run("problems/klee-minty.lp", (simplex_settings){0}).result->statistics.pivots, 7);
}

static const char dual_of_cycling[] = "min 0a + 0b + c\nst\n"
                                      "0.5a + 0.5b + c >= 10\n -5.5a - 1.5b >= -57\n"
                                      "-2.5a - 0.5b >= -9\n 9a + b >= -24";

TEST(a_cycle_is_reported_as_it_closes_and_the_run_goes_on)
{
    trace t = trace_run("problems/cycling.lp", (simplex_settings){0});
    assert_contains(t.pivots, "x1:w1 x2:w2 x3:x1 x4:x2 w1:x3 w2:x4 ");
    assert_int_equal(t.result->statistics.cycle_length, 6);
    assert_int_equal(t.result->statistics.cycle_end, 6);
    assert_number(t.result->proof.objective, "1");

    t = trace_run(dual_of_cycling, (simplex_settings){.method = METHOD_DUAL});
    assert_int_equal(t.result->statistics.cycle_length, 6);
    assert_number(t.result->proof.objective, "1");
}

TEST(bland_and_lexicographic_do_not_cycle)
{
    for (pivot_rule rule = RULE_BLAND; rule <= RULE_LEXICOGRAPHIC; rule++) {
        const simplex_settings settings = {.rule = rule};
        assert_int_equal(trace_run("problems/cycling.lp", settings).result->statistics.cycle_length,
                         0);
        assert_int_equal(trace_run(dual_of_cycling, settings).result->statistics.cycle_length, 0);
    }
}

TEST(a_cycle_longer_than_the_recent_bases_is_caught)
{
    const size_t lead = 10, length = 3 * (size_t)HISTORY_RECENT;
    const standard_form form = {.variable_names.count = lead + length};
    size_t basic, age = 0;
    const dictionary d = {.rows = 1, .basic = &basic};
    history h;
    history_init(&h, &form);
    for (size_t k = 0; age == 0 && k < 4 * length; k++) {
        basic = k < lead ? k : lead + (k - lead) % length;
        age = history_visit(&h, &d);
    }
    assert_int_equal(age, length);
    history_clear(&h);
}

TEST(the_auxiliary_problem_starts_with_x0_in_the_most_negative_row)
{
    const trace t = trace_run("problems/self-dual.lp", (simplex_settings){.method = METHOD_PRIMAL});
    assert_contains(t.steps, "0 x=-2 y=3 x0=0,-1 | u: -1 x=1 y=-1 x0=1 | v: -2 x=1 y=2 x0=1"
                             " | w: 1 y=-1 x0=1 > x0:v\n");
}

TEST(auto_reverses_the_improving_costs_when_neither_side_is_feasible)
{
    assert_contains(trace_run("problems/self-dual.lp", (simplex_settings){0}).steps,
                    "0 x=-2,-2 y=3,-3 | u: -1 x=1 y=-1 | v: -2 x=1 y=2 | w: 1 y=-1 > y:v\n");
}

static trace self_dual(const char *source)
{
    return trace_run(source, (simplex_settings){.method = METHOD_SELF_DUAL});
}

/* The cost of x and the constant of w2 both change sign at mu = 1. */
TEST(self_dual_survives_losing_both_feasibilities_at_one_threshold)
{
    const trace t = self_dual("max x - 2y\nst\n x <= 3\n -y <= -1");
    assert_string_equal(t.pivots, "x:w1 y:w2");
    assert_number(t.result->proof.objective, "1");
}

TEST(self_dual_makes_several_pivots_at_one_threshold)
{
    const trace t = self_dual("max x + y + v\nst\n x <= 1\n y <= 2\n v <= 3");
    assert_string_equal(t.pivots, "x:w1 y:w2 v:w3");
    assert_number(t.result->proof.objective, "6");
}

/* Nothing blocks x at mu = 5, before any row has had its say. */
TEST(self_dual_finds_out_what_an_unbounded_ratio_test_means)
{
    assert_int_equal(self_dual("max 5x\nst\n y >= 1\n y <= 2").result->proof.status,
                     STATUS_UNBOUNDED);
    assert_int_equal(self_dual("max 5x\nst\n y >= 2\n y <= 1").result->proof.status,
                     STATUS_INFEASIBLE);
}

static const char *forcing(const char *source, const char *entering, const char *leaving)
{
    return trace_run(source, (simplex_settings){FORCED({entering, leaving})}).messages;
}

TEST(an_illegal_forced_pivot_is_made_and_its_fault_named)
{
    assert_string_equal(forcing("problems/cheese.lp", "y", "w"), "");
    assert_contains(forcing("problems/cheese.lp", "y", "u"), "the least ratio belongs to w, not u");
    assert_contains(forcing("problems/negative-transpose.lp", "x2", "w2"), "w2 does not fall");
    assert_contains(forcing("max x - y\nst\n x + y <= 1", "y", "w1"), "y does not improve");
    assert_contains(forcing("problems/dual-start.lp", "x4", "x1"), "x1 is not negative");
    assert_contains(forcing("problems/diet.lp", "x2", "carbs"), "belongs to x1, not x2");
    assert_contains(forcing("problems/self-dual.lp", "y", "u"), "neither feasible");
    const trace t = trace_run("problems/cheese.lp", (simplex_settings){FORCED({"y", "u"})});
    assert_int_equal(strncmp(t.pivots, "y:u ", 4), 0);
    assert_number(t.result->proof.objective, "1250");
}

TEST(forced_pivots_are_judged_in_the_phase_they_fall_in)
{
    trace t =
        trace_run("problems/self-dual.lp",
                  (simplex_settings){.method = METHOD_SELF_DUAL, FORCED({"y", "u"}, {"x", "v"})});
    assert_string_equal(t.messages, "");
    assert_string_equal(t.pivots, "y:u x:v v:w");
    t = trace_run("problems/self-dual.lp",
                  (simplex_settings){.method = METHOD_PRIMAL, FORCED({"x0", "v"}, {"x", "x0"})});
    assert_string_equal(t.messages, "");
}

TEST(a_pivot_that_cannot_be_made_is_refused)
{
    assert_contains(forcing("problems/cheese.lp", "q", "u"), "no variable or slack called q");
    assert_contains(forcing("problems/cheese.lp", "u", "x"), "u is basic already");
    assert_contains(forcing("problems/cheese.lp", "x", "y"), "y is not basic");
    const trace t = trace_run("problems/self-dual.lp", (simplex_settings){FORCED({"x", "w"})});
    assert_contains(t.messages, "the coefficient of x in row w is 0");
    assert_int_equal(t.status, SOLVE_REFUSED);
}

TEST(a_basis_must_be_complete_and_not_singular)
{
    const char *text = "max x + y\nst\n x + 2y <= 4\n 2x + 4y <= 9";
    assert_contains(trace_run(text, (simplex_settings){BASIS("x", "y")}).messages, "singular");
    assert_contains(trace_run(text, (simplex_settings){BASIS("x")}).messages, "2 here, not 1");
    assert_contains(trace_run(text, (simplex_settings){BASIS("x", "x")}).messages, "x twice");
    assert_contains(trace_run(text, (simplex_settings){BASIS("x", "q")}).messages, "names q");
    assert_string_equal(trace_run(text, (simplex_settings){BASIS("x", "w2")}).pivots, "");
}

TEST(one_name_for_each_row_is_a_basis_even_when_equalities_are_split)
{
    const trace t =
        trace_run("max x\nst\n x + y = 4\n x + v = 3", (simplex_settings){BASIS("x", "y")});
    assert_int_equal(t.status, SOLVE_PROVED);
    assert_int_equal(t.result->degenerate.count, 0);
    assert_true(t.result->split_degenerate);
}

TEST(the_pivot_limit_stops_only_a_run_that_needs_more)
{
    simplex_settings settings = {.budget = {.limits_pivots = true, .pivots = 6}};
    assert_int_equal(trace_run("problems/klee-minty.lp", settings).status, SOLVE_STOPPED);
    settings.budget.pivots = 7;
    assert_int_equal(trace_run("problems/klee-minty.lp", settings).status, SOLVE_PROVED);
}

TEST(made_up_names_avoid_the_users)
{
    const trace t = trace_run("max x0 + x\nst\n x: x0 + x >= 1\n x0 + x + w2 <= 3",
                              (simplex_settings){.method = METHOD_PRIMAL});
    assert_contains(t.steps, "| x_slack: -1 x0=1 x=1 x0_=1 | w2_: 3 x0=-1 x=-1 w2=-1 x0_=1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_primal_rule_takes_its_own_column),
        cmocka_unit_test(each_dual_rule_takes_the_matching_row_of_the_dual_problem),
        cmocka_unit_test(a_tie_goes_to_the_first_variable_unless_the_rule_is_lexicographic),
        cmocka_unit_test(the_largest_coefficient_visits_every_vertex_of_the_klee_minty_cube),
        cmocka_unit_test(a_cycle_is_reported_as_it_closes_and_the_run_goes_on),
        cmocka_unit_test(bland_and_lexicographic_do_not_cycle),
        cmocka_unit_test(a_cycle_longer_than_the_recent_bases_is_caught),
        cmocka_unit_test(the_auxiliary_problem_starts_with_x0_in_the_most_negative_row),
        cmocka_unit_test(auto_reverses_the_improving_costs_when_neither_side_is_feasible),
        cmocka_unit_test(self_dual_survives_losing_both_feasibilities_at_one_threshold),
        cmocka_unit_test(self_dual_makes_several_pivots_at_one_threshold),
        cmocka_unit_test(self_dual_finds_out_what_an_unbounded_ratio_test_means),
        cmocka_unit_test(an_illegal_forced_pivot_is_made_and_its_fault_named),
        cmocka_unit_test(forced_pivots_are_judged_in_the_phase_they_fall_in),
        cmocka_unit_test(a_pivot_that_cannot_be_made_is_refused),
        cmocka_unit_test(a_basis_must_be_complete_and_not_singular),
        cmocka_unit_test(one_name_for_each_row_is_a_basis_even_when_equalities_are_split),
        cmocka_unit_test(the_pivot_limit_stops_only_a_run_that_needs_more),
        cmocka_unit_test(made_up_names_avoid_the_users),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
