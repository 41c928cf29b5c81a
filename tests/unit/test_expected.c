/* Every row of the expected.tsv files, under every method and rule. */
#include "support/unit.h"

#include "analysis/integer.h"
#include "support/program.h"
#include "support/solving.h"

enum { FILE_NAME, STATUS, OBJECTIVE, PRIMAL, DUAL, FIELD_COUNT };

/* A field of "-", or none, has no one right value. */
static void assert_vector(const vector *v, const char *expected)
{
    if (!expected || strcmp(expected, "-") == 0)
        return;
    char *found = vector_string(v);
    assert_string_equal(found, expected);
    free(found);
}

static void check_row(const char *folder, char *const *fields)
{
    problem p;
    char *path = string_format("%s/%s", folder, fields[FILE_NAME]);
    problem_from_file(&p, path);
    for (int k = 0; k < METHOD_COUNT * RULE_COUNT * 2; k++) {
        const simplex_settings settings = {.method = (method)(k % METHOD_COUNT),
                                           .rule = (pivot_rule)(k / METHOD_COUNT % RULE_COUNT),
                                           .form.equalities =
                                               (equality_handling)(k / METHOD_COUNT / RULE_COUNT)};
        solution s;
        solution_init(&s);
        const integer_settings chosen = {
            .simplex = settings,
            .method = (integer_method)(k / METHOD_COUNT % INTEGER_METHOD_COUNT)};
        assert_int_equal(solve_as_declared(&s, &p, &chosen, &(diagnostics){0}), SOLVE_PROVED);
        assert_string_equal(status_name(s.proof.status), fields[STATUS]);
        if (s.proof.status == STATUS_OPTIMAL)
            assert_number(s.proof.objective, fields[OBJECTIVE]);
        assert_vector(&s.proof.primal, fields[PRIMAL]);
        assert_vector(&s.proof.dual, fields[DUAL]);
        solution_clear(&s);
    }
    problem_clear(&p);
    free(path);
}

static size_t check_table(const char *folder)
{
    char *path = string_format("%s/expected.tsv", folder), *table = file_contents(path);
    char *lines = NULL, *line;
    size_t count = 0;
    strtok_r(table, "\n", &lines);
    for (; (line = strtok_r(NULL, "\n", &lines)) != NULL; count++) {
        char *fields[FIELD_COUNT], *rest = NULL;
        for (size_t k = 0; k < FIELD_COUNT; k++)
            fields[k] = strtok_r(k ? NULL : line, "\t", &rest);
        check_row(folder, fields);
    }
    free(table);
    free(path);
    return count;
}

TEST(every_sample_problem_has_its_expected_result)
{
    const size_t count = check_table("problems");
    assert_int_equal(
        count, strtoul(shell("ls problems/*.lp problems/*/*.lp | wc -l", NULL).out, NULL, 10));
}

TEST(inputs_that_break_other_solvers_have_their_expected_result)
{
    assert_true(check_table("tests/cases") >= 18);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_sample_problem_has_its_expected_result),
        cmocka_unit_test(inputs_that_break_other_solvers_have_their_expected_result),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
