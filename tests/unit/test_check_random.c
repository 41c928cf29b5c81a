/* The checker on ratlp's own steps for seeded problems, untouched, disguised and damaged. */
#include "support/unit.h"

#include "course/submission.h"
#include "model/memory.h"
#include "report/narrator.h"
#include "report/result.h"
#include "report/writer.h"
#include "support/damage.h"
#include "support/random_problem.h"
#include "support/solving.h"

enum { RUNS = 1200, LONGEST_PATH = 4 };

typedef struct {
    uint64_t seed, draw;
    problem problem;
    style how;
    simplex_settings settings;
    named_pivot path[LONGEST_PATH];
    standard_form form;
    buffer text;
    work steps;
    check_options options;
    findings found;
} trial;

static size_t pick(trial *t, size_t count)
{
    return (size_t)random_between(&t->draw, 0, (int)count - 1);
}

static const style *style_named(const char *name)
{
    size_t k = 0;
    while (strcmp(style_at(k)->name, name) != 0)
        k++;
    return style_at(k);
}

static size_t style_count(void)
{
    size_t count = 0;
    while (style_at(count))
        count++;
    return count;
}

/* Forces a few pivots, each drawn from all that are legal. */
static void choose_path(trial *t)
{
    dictionary d;
    dictionary_init(&d, &t->form);
    const view v = {&d, READ_TRUE, READ_TRUE, NULL};
    bool has_equality = false;
    for (size_t i = 0; i < d.rows; i++)
        has_equality |= t->form.rows[i].equality;
    t->settings.forced = t->path;
    for (size_t legal = 1; !has_equality && legal && t->settings.forced_count < LONGEST_PATH;) {
        size_t chosen = legal = 0;
        for (size_t k = 0; k < d.rows * d.columns; k++)
            if (judge_pivot(&v, k / d.columns, k % d.columns).verdict == STEP_LEGAL &&
                pick(t, ++legal) == 0)
                chosen = k;
        if (legal) {
            t->path[t->settings.forced_count++] =
                (named_pivot){form_name(&t->form, d.nonbasic[chosen % d.columns]),
                              form_name(&t->form, d.basic[chosen / d.columns])};
            dictionary_pivot(&d, chosen / d.columns, chosen % d.columns);
        }
    }
    dictionary_clear(&d);
}

/* With no style it draws one, and a method and a start as well. */
static void trial_init(trial *t, uint64_t seed, const char *style_name)
{
    *t = (trial){.seed = seed, .draw = seed * 977};
    random_problem(&t->problem, seed);
    t->how = style_name ? *style_named(style_name) : *style_at(pick(t, style_count()));
    t->settings = (simplex_settings){.rule = (pivot_rule)pick(t, RULE_COUNT), .form = t->how.form};
    if (!style_name) {
        t->settings.method = (method)pick(t, METHOD_COUNT);
        t->settings.start = (start)pick(t, START_COUNT);
        if (!start_fits_method(t->settings.start, t->settings.method))
            t->settings.start = START_DEFAULT;
    }
    standard_form_init(&t->form, &t->problem, &t->settings.form);
    if (t->settings.method == METHOD_AUTO && !t->settings.start && pick(t, 2))
        choose_path(t);
    findings_init(&t->found);
}

static void write_steps(trial *t, void (*write)(buffer *, const document *, const write_options *),
                        write_options options)
{
    document doc = {0};
    narrator n;
    solution s;
    t->settings.observer = narrator_init(&n, &doc, &t->how);
    solve_proved(&s, &t->problem, &t->settings);
    document_add(&doc, BLOCK_HEADING, "Result");
    report_solution(&doc, &t->problem, &s);
    write(&t->text, &doc, &options);
    solution_clear(&s);
    narrator_clear(&n);
    document_clear(&doc);
}

static void read_steps(trial *t)
{
    diagnostics d = {0};
    write_steps(t, write_text, (write_options){0});
    assert_true(read_work(&t->steps, &t->problem, t->text.bytes, t->text.length, &d));
    diagnostics_clear(&d);
}

static void trial_clear(trial *t)
{
    findings_clear(&t->found);
    work_clear(&t->steps);
    buffer_clear(&t->text);
    standard_form_clear(&t->form);
    problem_clear(&t->problem);
}

static void complain(const trial *t, const findings *f, const char *what)
{
    print_error("seed %zu, style %s, method %d, start %d, read as %s", (size_t)t->seed, t->how.name,
                t->settings.method, t->settings.start, f->layout ? f->layout : "nothing");
    print_mistakes(f);
    fail_msg("%s", what);
}

static void check_steps(trial *t)
{
    diagnostics d = {0};
    if (!check_work(&t->found, &t->problem, &t->steps, &t->options, &d))
        complain(t, &t->found, diagnostics_error(&d)->text);
    diagnostics_clear(&d);
}

TEST(our_own_steps_pass_even_when_held_to_their_method_and_rule)
{
    for (uint64_t seed = 0; seed < RUNS; seed++) {
        trial t;
        reference r;
        submission s;
        diagnostics d = {0};
        trial_init(&t, seed, NULL);
        t.how.shows_dual = pick(&t, 8) == 0;
        t.how.keeps_minimum &= !t.how.shows_dual;
        write_steps(&t, pick(&t, 3) ? write_text : write_markdown,
                    (write_options){.numbers = (number_style)pick(&t, 3),
                                    .places = 4,
                                    .ascii = pick(&t, 4) == 0});
        const check_options held = {.method = t.settings.method,
                                    .has_rule = !t.settings.forced_count &&
                                                t.settings.method != METHOD_SELF_DUAL,
                                    .rule = t.settings.rule};
        assert_int_equal(reference_init(&r, &t.problem, &(budget){0}, &d), SOLVE_PROVED);
        if (submission_init(&s, &r, t.text.bytes, t.text.length, &held, &d) != SOLVE_PROVED)
            complain(&t, &s.found, diagnostics_error(&d)->text);
        else if (s.found.mistake_count || !s.has_work || !s.has_answer)
            complain(&t, &s.found, "untouched work is faulted");
        submission_clear(&s);
        reference_clear(&r);
        diagnostics_clear(&d);
        trial_clear(&t);
    }
}

TEST(one_changed_cell_is_found_at_that_cell)
{
    for (uint64_t seed = 0; seed < RUNS; seed++) {
        trial t;
        trial_init(&t, seed, NULL);
        read_steps(&t);
        const size_t index = pick(&t, t.steps.step_count);
        const work_step *written = &t.steps.steps[index];
        work_row *row = &written->rows[pick(&t, written->row_count)];
        const size_t column = pick(&t, written->column_count + 1);
        work_cell *damaged = column < written->column_count ? &row->cells[column] : &row->rhs;
        /* A stand-in objective or right-hand side may be any that serves, such as 0 or 1. */
        const bool stands_in = strstr(t.text.bytes, "η") || strstr(t.text.bytes, "modified right");
        const damage how = stands_in ? DAMAGE_FRACTION : (damage)pick(&t, DAMAGE_COUNT);
        if (is_telling(written, row, damaged, how) && damage_cell(damaged, how)) {
            check_steps(&t);
            if (!is_only_mistake(&t.found, index, row, damaged)) {
                print_error("damage %d in step %zu, line %zu, column %zu\n", how, index + 1,
                            row->line, column);
                complain(&t, &t.found, "the changed cell is not the one mistake");
            }
        }
        trial_clear(&t);
    }
}

static size_t column_named(const work_step *written, const char *name)
{
    size_t k = 0;
    while (k < written->column_count && strcmp(written->columns[k], name) != 0)
        k++;
    return k;
}

static polynomial *value_at(const work_step *written, size_t row, size_t column)
{
    work_row *r = &written->rows[row];
    return column < written->column_count ? &r->cells[column].value : &r->rhs.value;
}

/* Redoes a tableau from the one before by Gauss-Jordan elimination, with the same pivot. */
static bool redo(const work_step *before, work_step *after)
{
    size_t row = 0;
    while (row < after->row_count && strcmp(before->rows[row].label, after->rows[row].label) == 0)
        row++;
    if (row == 0 || row == after->row_count || before->column_count != after->column_count ||
        before->row_count != after->row_count)
        return false;
    const size_t entering = column_named(after, after->rows[row].label);
    if (polynomial_is_zero(value_at(before, row, entering)))
        return false;
    for (size_t k = 0; k <= after->column_count; k++) {
        polynomial_divide(value_at(after, row, k), value_at(before, row, k),
                          value_at(before, row, entering)->by_power[0]);
        for (size_t i = 0; i < after->row_count; i++) {
            if (i == row)
                continue;
            polynomial_set(value_at(after, i, k), 1, value_at(before, i, k));
            polynomial_subtract_product(value_at(after, i, k), value_at(before, i, entering),
                                        value_at(after, row, k));
        }
    }
    return true;
}

static bool is_basic(const work_step *written, size_t column)
{
    for (size_t i = 0; column < written->column_count && i < written->row_count; i++)
        if (strcmp(written->rows[i].label, written->columns[column]) == 0)
            return true;
    return false;
}

static void remove_labels(work_step *written)
{
    for (size_t i = 0; i < written->row_count; i++) {
        free(written->rows[i].label);
        written->rows[i].label = NULL;
        written->rows[i].label_sign = 1;
    }
}

TEST(a_slip_that_is_carried_forward_counts_once)
{
    size_t spread = 0;
    for (uint64_t seed = 0; seed < 2 * (uint64_t)RUNS; seed++) {
        trial t;
        trial_init(&t, seed, "tableau");
        read_steps(&t);
        const size_t index = pick(&t, t.steps.step_count);
        work_step *written = &t.steps.steps[index];
        work_row *row = &written->rows[pick(&t, written->row_count)];
        const size_t column = pick(&t, written->column_count + 1);
        work_cell *damaged = column < written->column_count ? &row->cells[column] : &row->rhs;
        const damage how = (damage)pick(&t, DAMAGE_COUNT);
        bool redone =
            is_telling(written, row, damaged, how) && strcmp(written->rows[0].label, "z") == 0 &&
            (column == written->column_count || strcmp(written->columns[column], row->label) != 0);
        /* Some books keep the objective's value with the other sign throughout. */
        const bool turns_value = how == DAMAGE_SIGN && damaged == &written->rows[0].rhs;
        redone = redone && !turns_value && damage_cell(damaged, how);
        for (size_t k = index + 1; redone && k < t.steps.step_count; k++)
            redone = redo(&t.steps.steps[k - 1], &t.steps.steps[k]);
        /* Any dual feasible objective will do for a proof of infeasibility. */
        if (redone &&
            !(index == 0 && row == written->rows && strstr(t.text.bytes, "Infeasible:"))) {
            /* Without labels, the unit columns have to show the basis, and nothing names a stand-in
             * objective. */
            const bool unlabelled = how == DAMAGE_FRACTION && row != written->rows &&
                                    !is_basic(written, column) && !strstr(t.text.bytes, "η");
            t.options.objective = OBJECTIVE_ON_TOP;
            for (size_t k = 0; unlabelled && k < t.steps.step_count; k++)
                remove_labels(&t.steps.steps[k]);
            check_steps(&t);
            if (findings_fresh(&t.found) != 1 || t.found.mistakes[0].step != index + 1)
                complain(&t, &t.found, "the slip does not count once");
            spread += t.found.mistake_count > 1;
        }
        trial_clear(&t);
    }
    assert_true(spread > RUNS / 10);
}

/* Scales and shuffles the constraints, and takes away the labels or the header too. */
static void disguise(trial *t, work_step *written, int how)
{
    mpq_t scale;
    mpq_init(scale);
    for (size_t i = 1; i < written->row_count; i++) {
        mpq_set_si(scale, how == 0 ? random_between(&t->draw, 1, 6) : 1, 1);
        for (size_t k = 0; k <= written->column_count; k++)
            polynomial_multiply(value_at(written, i, k), value_at(written, i, k), scale);
        const size_t other = 1 + pick(t, i);
        const work_row held = written->rows[i];
        written->rows[i] = written->rows[other];
        written->rows[other] = held;
    }
    if (how > 0)
        remove_labels(written);
    for (size_t k = 0; how > 1 && k < written->column_count; k++) {
        free(written->columns[k]);
        written->columns[k] = NULL;
    }
    mpq_clear(scale);
}

TEST(rows_may_be_scaled_shuffled_and_unlabelled_and_slacks_renamed)
{
    static const char *const slacks[] = {"q", "h", "k", "d", "e"};
    for (uint64_t seed = 0; seed < RUNS; seed++) {
        trial t;
        trial_init(&t, seed, "tableau");
        t.settings.forced_count = 0;
        t.settings.form.slack_names = slacks;
        t.settings.form.slack_name_count = t.problem.row_count;
        read_steps(&t);
        /* With no header, nothing says which of several artificial columns has been dropped. */
        size_t equalities = 0;
        for (size_t i = 0; i < t.form.row_count; i++)
            equalities += t.form.rows[i].equality;
        for (size_t k = 0; k < t.steps.step_count; k++)
            disguise(&t, &t.steps.steps[k], (int)(seed % (equalities > 1 ? 2 : 3)));
        check_steps(&t);
        if (t.found.mistake_count)
            complain(&t, &t.found, "disguised work is faulted");
        trial_clear(&t);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(our_own_steps_pass_even_when_held_to_their_method_and_rule),
        cmocka_unit_test(one_changed_cell_is_found_at_that_cell),
        cmocka_unit_test(a_slip_that_is_carried_forward_counts_once),
        cmocka_unit_test(rows_may_be_scaled_shuffled_and_unlabelled_and_slacks_renamed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
