#include "support/unit.h"

#include "formats/write.h"
#include "model/memory.h"
#include "support/describe.h"
#include "support/program.h"
#include "support/random_problem.h"
#include "support/solving.h"

enum { PROBLEM_COUNT = 1500 };

/* Writes `p` and reads it back; returns how many notes the writer made, the one on OBJSENSE apart.
 */
static size_t round_trip(problem *back, const problem *p, output_format format)
{
    buffer text = {0};
    diagnostics notes = {0};
    write_problem(&text, p, format, "a comment\n\nof three lines", &notes);
    problem_from_text(back, text.bytes);
    assert_true(format == OUTPUT_TEXTBOOK || !strchr(text.bytes, '/'));
    const size_t count = notes.count - (format == OUTPUT_MPS && p->sense == MAXIMIZE);
    diagnostics_clear(&notes);
    buffer_clear(&text);
    return count;
}

static void assert_same_optimum(const problem *p, const problem *q)
{
    solution s, t;
    solve_proved(&s, p, &(simplex_settings){0});
    solve_proved(&t, q, &(simplex_settings){0});
    assert_int_equal(s.proof.status, t.proof.status);
    assert_true(mpq_equal(s.proof.objective, t.proof.objective));
    solution_clear(&s);
    solution_clear(&t);
}

TEST(a_problem_comes_back_unchanged_unless_a_note_says_otherwise)
{
    size_t unchanged[3] = {0};
    for (uint64_t seed = 0; seed < 3 * (uint64_t)PROBLEM_COUNT; seed++) {
        problem p, back;
        random_problem(&p, seed / 3);
        p.objective_name = string_copy("gain");
        p.variables[0].integer = seed % 5 == 0;
        if (round_trip(&back, &p, (output_format)(seed % 3)) == 0) {
            char *before = describe_problem(&p), *after = describe_problem(&back);
            assert_string_equal(after, before);
            free(before);
            free(after);
            unchanged[seed % 3]++;
        }
        problem_clear(&back);
        problem_clear(&p);
    }
    for (size_t k = 0; k < COUNT_OF(unchanged); k++)
        assert_true(unchanged[k] > PROBLEM_COUNT / 8);
}

static void divide_sometimes(mpq_t value, uint64_t *seed)
{
    static const char *const factors[] = {"1/3", "2/7", "1000000000000000000000000000000000"};
    const int pick = random_between(seed, 0, 9);
    mpq_t factor;
    mpq_init(factor);
    mpq_set_str(factor, pick < 3 ? factors[pick] : "1", 10);
    mpq_mul(value, value, factor);
    mpq_clear(factor);
}

TEST(fractions_and_huge_numbers_keep_the_optimal_value)
{
    for (uint64_t seed = 0; seed < 3 * (uint64_t)PROBLEM_COUNT; seed++) {
        problem p, back;
        uint64_t draw = seed;
        random_problem(&p, seed);
        divide_sometimes(p.constant, &draw);
        for (size_t j = 0; j < p.variable_count; j++) {
            divide_sometimes(p.variables[j].cost, &draw);
            divide_sometimes(p.variables[j].lower.value, &draw);
            divide_sometimes(p.variables[j].upper.value, &draw);
        }
        for (size_t i = 0; i < p.row_count; i++) {
            for (size_t k = 0; k < p.rows[i].term_count; k++)
                divide_sometimes(p.rows[i].terms[k].coefficient, &draw);
            if (!p.rows[i].lower.finite)
                divide_sometimes(p.rows[i].upper.value, &draw);
        }
        round_trip(&back, &p, (output_format)(seed % 3));
        assert_same_optimum(&p, &back);
        problem_clear(&back);
        problem_clear(&p);
    }
}

TEST(awkward_names_stay_distinct)
{
    static const char *const awkward[] = {
        "a b",  "a_b",   "a-b", "1",   "end", "free", "x1",   "x_1",      "z",    "e1", "*s", "$d",
        "x[1]", "größe", "st",  "RHS", "inf", "<=",   "a\\b", "'MARKER'", "ROWS", "to", "is"};
    problem p, back;
    problem_init(&p);
    for (size_t j = 0; j < COUNT_OF(awkward); j++) {
        problem_add_variable(&p, awkward[j]);
        problem_add_row(&p, awkward[j]);
        mpq_set_ui(p.variables[j].cost, j + 1, 1);
        row_add_term(&p.rows[j], j, p.variables[0].cost);
        bound_set(&p.rows[j].upper, p.variables[j].cost);
        p.variables[j].lower.finite = j % 2;
    }
    for (output_format format = OUTPUT_TEXTBOOK; format <= OUTPUT_MPS; format++) {
        round_trip(&back, &p, format);
        assert_int_equal(back.variable_count, p.variable_count);
        assert_same_optimum(&p, &back);
        problem_clear(&back);
    }
    problem_clear(&p);
}

TEST(a_scaled_row_gets_a_note)
{
    const transcript t = shell("ratlp convert - --to lp", "min x\nst\n r: x/3 >= 1/2");
    assert_contains(t.out, "r: x >= 1.5\n");
    assert_contains(t.err, "row r is scaled by 3");
}

TEST(standard_form_is_a_maximization_with_the_same_optimum_negated)
{
    const transcript t = shell("ratlp convert problems/diet.lp --to standard | tee $T/s.lp; "
                               "ratlp solve $T/s.lp",
                               NULL);
    assert_contains(t.out, "maximize z' = -5 x1 - 4 x2 - 2 x3\n");
    assert_contains(t.out, "carbs: -4 x1 - 2 x2 <= -12\n");
    assert_contains(t.out, "Optimal: z' = -23\n");
    assert_contains(
        shell("ratlp convert problems/mixed-signs.lp --to standard | ratlp solve -", NULL).out,
        "z = 9/7");
}

TEST(a_failed_run_or_write_leaves_the_old_file_whole)
{
    static const char *const failures[] = {
        "ratlp convert - --to lp -o $T/d/old",
        "(ulimit -f 0; ratlp convert problems/diet.lp --to lp -o $T/d/old 2>/dev/null)",
        "ratlp solve problems/diet.lp --basis x1 -o $T/d/old"};
    for (size_t k = 0; k < COUNT_OF(failures); k++) {
        shell("mkdir -p $T/d; echo kept >$T/d/old", NULL);
        assert_int_equal(shell(failures[k], "max x +").code, 2);
        assert_string_equal(shell("ls -A $T/d; cat $T/d/old", NULL).out, "old\nkept\n");
    }
    const transcript t = shell("ratlp dual problems/diet.lp -o $T/missing/dual.lp", NULL);
    assert_int_equal(t.code, 2);
    assert_contains(t.err, "cannot write");
    assert_int_equal(shell("ratlp dual problems/diet.lp -o /dev/full", NULL).code, 2);
}

TEST(writing_through_a_link_keeps_the_link_and_the_mode)
{
    assert_string_equal(shell("cd $T; echo >real; chmod 640 real; ln -s real link.mps; "
                              "ratlp convert - -o link.mps; stat -c %F link.mps; stat -c %a real; "
                              "tail -1 real",
                              "min x\nst\n x >= 1")
                            .out,
                        "symbolic link\n640\nENDATA\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_problem_comes_back_unchanged_unless_a_note_says_otherwise),
        cmocka_unit_test(fractions_and_huge_numbers_keep_the_optimal_value),
        cmocka_unit_test(awkward_names_stay_distinct),
        cmocka_unit_test(a_scaled_row_gets_a_note),
        cmocka_unit_test(standard_form_is_a_maximization_with_the_same_optimum_negated),
        cmocka_unit_test(a_failed_run_or_write_leaves_the_old_file_whole),
        cmocka_unit_test(writing_through_a_link_keeps_the_link_and_the_mode),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
