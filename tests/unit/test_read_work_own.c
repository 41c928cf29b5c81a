/* What `solve --steps` prints is read back as just the dictionaries that the run went through. */
#include "formats/work.h"
#include "model/memory.h"
#include "report/narrator.h"
#include "report/result.h"
#include "report/writer.h"
#include "support/random_problem.h"
#include "support/solving.h"
#include "support/unit.h"

#ifndef SEEDS
#define SEEDS 1200
#endif

/* The problem is solved twice: to write the steps, and to compare them with what was read. */
typedef struct {
    const style *style;
    write_options options;
    presenter presenter;
    work work;
    const char *text;
    size_t seen;
} comparison;

#define expect(c, holds)                                                                           \
    do {                                                                                           \
        if (!(holds))                                                                              \
            fail_msg("step %zu: not %s\n%s", (c)->seen + 1, #holds, (c)->text);                    \
    } while (0)

static size_t column_named(const work_step *s, const char *name)
{
    for (size_t j = 0; j < s->column_count; j++)
        if (s->columns[j] && strcmp(s->columns[j], name) == 0)
            return j;
    return NONE;
}

/* Equal, or within half a unit of the last place if marked as rounded. */
static bool agrees(const work_cell *found, int sign, const polynomial *entry)
{
    polynomial error;
    mpq_t tolerance;
    polynomial_init(&error);
    mpq_init(tolerance);
    polynomial_set(&error, sign, entry);
    polynomial_add(&error, -1, &found->value);
    mpq_set_ui(tolerance, found->state == CELL_ROUNDED, 20000);
    bool close = found->state != CELL_UNKNOWN;
    for (size_t k = 0; k < POLYNOMIAL_POWERS; k++) {
        mpq_abs(error.by_power[k], error.by_power[k]);
        close = close && mpq_cmp(error.by_power[k], tolerance) <= 0;
    }
    polynomial_clear(&error);
    mpq_clear(tolerance);
    return close;
}

static const work_row *row_for(const comparison *c, const work_step *s, const snapshot *shot,
                               size_t i)
{
    if (s->shape != WORK_MATRICES)
        return &s->rows[style_line(c->style, i, shot->height)];
    const size_t column = i ? column_named(s, shot->rows[i].name) : NONE;
    expect(c, i == 0 || column != NONE);
    return &s->rows[i ? column - (s->row_count - 1) : s->row_count - 1];
}

static void compare_row(const comparison *c, const work_step *s, const snapshot *shot, size_t i)
{
    const work_row *row = row_for(c, s, shot, i);
    const bool is_dictionary =
        c->style->lay_out == lay_out_dictionary || c->style->lay_out == lay_out_compact;
    const int sign = is_dictionary || row->is_net_cost ? 1 : -1;
    expect(c, agrees(&row->rhs, 1, snapshot_entry(shot, i, 0)));
    if (i > 0 && c->style->lay_out != lay_out_equations)
        expect(c, row->label && strcmp(row->label, shot->rows[i].name) == 0);
    for (size_t j = 1; j < shot->width; j++) {
        const polynomial *entry = snapshot_entry(shot, i, j);
        const size_t column = column_named(s, shot->columns[j].name);
        if (column == NONE)
            expect(c, s->shape == WORK_EQUATIONS && polynomial_is_zero(entry));
        else if (s->shape != WORK_MATRICES || i == 0 || row->cells[column].state != CELL_UNKNOWN)
            expect(c, agrees(&row->cells[column], sign, entry));
    }
}

static void compare_step(void *context, const step *seen)
{
    comparison *c = context;
    if (c->seen == 0)
        presenter_init(&c->presenter, seen->view.dictionary->form, c->style);
    snapshot shot;
    presenter_take(&shot, &c->presenter, seen);
    expect(c, c->seen < c->work.step_count);
    const work_step *s = &c->work.steps[c->seen];
    const bool is_matrix = c->style->lay_out == lay_out_matrices;
    expect(c, (s->shape == WORK_MATRICES) == is_matrix && s->has_rhs);
    expect(c, s->row_count == (is_matrix ? seen->view.dictionary->rows + 1 : shot.height));
    expect(c, is_matrix || s->column_count < shot.height + shot.width);
    for (size_t i = 0; i < shot.height; i++)
        compare_row(c, s, &shot, i);
    snapshot_clear(&shot);
    c->seen++;
    if (seen->phase == PHASE_PARAMETRIC && seen->move == END_OPTIMAL) {
        step at_zero = *seen;
        at_zero.view.costs = at_zero.view.constants = READ_TRUE;
        at_zero.phase = PHASE_PRIMAL;
        at_zero.opens_phase = false;
        compare_step(c, &at_zero);
    }
}

static char *write_steps(const problem *p, simplex_settings settings, const comparison *c,
                         bool markdown)
{
    document doc = {0};
    narrator n;
    solution s;
    buffer text = {0};
    settings.observer = narrator_init(&n, &doc, c->style);
    solve_proved(&s, p, &settings);
    document_add(&doc, BLOCK_HEADING, "Result");
    report_solution(&doc, p, &s);
    (markdown ? write_markdown : write_text)(&text, &doc, &c->options);
    solution_clear(&s);
    narrator_clear(&n);
    document_clear(&doc);
    return buffer_take(&text);
}

static void read_back(const problem *p, uint64_t *seed, const style *book)
{
    style how = *book;
    how.shows_dual = random_between(seed, 0, 2) == 0;
    simplex_settings settings = {.method = (method)random_between(seed, 0, METHOD_SELF_DUAL),
                                 .start = (start)random_between(seed, 0, START_COUNT - 1),
                                 .form = how.form};
    if (!start_fits_method(settings.start, settings.method))
        settings.start = START_DEFAULT;
    if (settings.start == START_TWO_PHASE || settings.start == START_BIG_M)
        settings.form.equalities = EQUALITIES_KEPT;
    comparison c = {.style = &how, .options.places = 4};
    c.options.numbers = (number_style)random_between(seed, 0, NUMBERS_DECIMAL);
    c.options.ascii = random_between(seed, 0, 1);
    char *text = write_steps(p, settings, &c, random_between(seed, 0, 2) == 0);
    diagnostics d = {0};
    c.text = text;
    if (!read_work(&c.work, p, text, strlen(text), &d))
        fail_msg("line %zu: %s\n%s", diagnostics_error(&d)->line, diagnostics_error(&d)->text,
                 text);
    solution s;
    settings.observer = (observer){compare_step, &c};
    solve_proved(&s, p, &settings);
    expect(&c, c.seen == c.work.step_count);
    expect(&c, strstr(c.work.after, "Result") && !strstr(c.work.before, "Result"));
    solution_clear(&s);
    presenter_clear(&c.presenter);
    work_clear(&c.work);
    diagnostics_clear(&d);
    free(text);
}

TEST(random_runs_are_read_back_in_every_style)
{
    for (uint64_t k = 0, book = 0; k < SEEDS; k++) {
        problem p;
        uint64_t seed = k;
        random_problem(&p, k);
        book = style_at(book + 1) ? book + 1 : 0;
        read_back(&p, &seed, style_at(book));
        problem_clear(&p);
    }
}

TEST(names_that_look_like_something_else_are_read_back)
{
    static const char *const problems[] = {
        ("max profit = 3 tables + 2 big_chairs\nwood: tables + big_chairs <= 4\n"
         "labour: 3 tables + big_chairs >= 2\n"),
        "min x_1 + 2 x_2\nx_1 + x_2 >= 3\n2 x_1 - x_2 = 1\n",
        "max 2 b + 3 M + z\nR1: b + M + z <= 4\nR2: 2 b - M >= 1\n",
        "max 2 value + 3 mu\nrhs: value + mu <= 4\nratio: value - mu >= 1\n",
        "max 2 größe + 3 e1\ngröße + e1 <= 4\n3 größe - e1 >= 1\n",
        "max: 2 x[1] + 3 x[2];\nc.1: x[1] + x[2] <= 4;\nc.2: 3 x[1] - x[2] >= 1;\n"};
    uint64_t seed = 1;
    for (size_t k = 0; k < COUNT_OF(problems); k++) {
        problem p;
        problem_from_text(&p, problems[k]);
        for (size_t round = 0; round < 5; round++)
            for (size_t book = 0; style_at(book); book++)
                read_back(&p, &seed, style_at(book));
        problem_clear(&p);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_runs_are_read_back_in_every_style),
        cmocka_unit_test(names_that_look_like_something_else_are_read_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
