/* The geometry of two-variable problems, and the figures drawn from it. */
#include "support/unit.h"

#include <math.h>

#include "model/memory.h"
#include "report/narrator.h"
#include "report/plot.h"
#include "report/plot_chart.h"
#include "report/plot_region.h"
#include "support/random_problem.h"
#include "support/solving.h"

static const write_options PLAIN = {.places = 4};

static void assert_vertices(const char *text, const char *expected, size_t corners)
{
    problem p;
    region r;
    buffer found = {0};
    problem_from_text(&p, text);
    region_init(&r, &p);
    for (size_t k = 0; k < r.vertices.count; k++) {
        char *pair = vector_string(&(vector){r.vertices.corners[k].at, AXIS_COUNT});
        buffer_format(&found, "(%s)", pair);
        assert_contains(expected, pair);
        free(pair);
    }
    assert_int_equal(found.length, strlen(expected));
    assert_int_equal(r.outline.count, corners);
    buffer_clear(&found);
    region_clear(&r);
    problem_clear(&p);
}

TEST(regions_of_every_shape_have_their_vertices)
{
    assert_vertices("max x + y\n2x + y <= 2\nx + 3y <= 2", "(0 0)(1 0)(4/5 2/5)(0 2/3)", 4);
    assert_vertices("max x + y\nx + y <= 2\nx <= 1\ny <= 1", "(0 0)(1 0)(1 1)(0 1)", 4);
    assert_vertices("max x + y\nx + y = 4\nx <= 3", "(0 4)(3 1)", 2);
    assert_vertices("max x + y\nx - y = 1", "(1 0)", 2);
    assert_vertices("max x + y\nx + y <= 0", "(0 0)", 1);
    assert_vertices("max x + y\nx + y <= -1", "", 0);
    assert_vertices("max x + y\n1 <= x <= 2\nx free\ny free", "", 4);
    assert_vertices("max x + y\nx - y <= 1\n1.000000001x - y >= 2", "(1000000000 999999999)", 4);
}

static void random_sides(bound *lower, bound *upper, uint64_t *seed, int kind)
{
    const int low = random_between(seed, -4, 3);
    lower->finite = kind != 0;
    upper->finite = kind != 1;
    mpq_set_si(lower->value, low, 1);
    mpq_set_si(upper->value, low + random_between(seed, 0, 9), 1);
}

static void random_planar_problem(problem *p, uint64_t seed)
{
    mpq_t coefficient;
    mpq_init(coefficient);
    problem_init(p);
    p->sense = random_between(&seed, 0, 1) ? MAXIMIZE : MINIMIZE;
    for (size_t j = 0; j < AXIS_COUNT; j++) {
        problem_add_variable(p, j ? "y" : "x");
        variable *x = &p->variables[j];
        const int kind = random_between(&seed, 0, 6);
        mpq_set_si(x->cost, random_between(&seed, -3, 3), 1);
        x->lower.finite = kind != 3;
        if (kind < 3)
            random_sides(&x->lower, &x->upper, &seed, kind);
    }
    for (int rows = random_between(&seed, 0, 5); rows > 0; rows--) {
        const size_t i = problem_add_row(p, NULL);
        for (size_t j = 0; j < AXIS_COUNT; j++) {
            mpq_set_si(coefficient, random_between(&seed, -3, 3), 1);
            row_add_term(&p->rows[i], j, coefficient);
        }
        random_sides(&p->rows[i].lower, &p->rows[i].upper, &seed, random_between(&seed, 0, 4) % 3);
    }
    problem_name_rows(p);
    mpq_clear(coefficient);
}

/* How many of the corners reach the optimum; none may beat it. */
static size_t count_optimal(const polygon *g, const problem *p, const certificate *proof)
{
    size_t count = 0;
    point cost;
    mpq_t value;
    point_init(&cost);
    mpq_init(value);
    point_set(&cost, p->variables[0].cost, p->variables[1].cost);
    for (size_t k = 0; k < g->count; k++) {
        point_dot(value, &cost, &g->corners[k]);
        mpq_sub(value, value, proof->objective);
        assert_true(p->sense * number_sign(value) <= 0);
        count += number_sign(value) == 0;
    }
    mpq_clear(value);
    point_clear(&cost);
    return count;
}

TEST(the_region_agrees_with_the_solver)
{
    size_t seen[3] = {0};
    for (uint64_t seed = 1; seed <= 3000; seed++) {
        problem p;
        solution s;
        region r;
        random_planar_problem(&p, seed);
        solve_proved(&s, &p, &(simplex_settings){0});
        region_init(&r, &p);
        seen[s.proof.status]++;
        assert_int_equal(r.outline.count == 0, s.proof.status == STATUS_INFEASIBLE);
        if (s.proof.status == STATUS_UNBOUNDED)
            assert_true(r.outline.count > r.vertices.count);
        if (s.proof.status == STATUS_OPTIMAL)
            assert_true(count_optimal(r.vertices.count ? &r.vertices : &r.outline, &p, &s.proof));
        region_clear(&r);
        solution_clear(&s);
        problem_clear(&p);
    }
    assert_true(seen[0] > 300 && seen[1] > 300 && seen[2] > 300);
}

static void assert_tidy(const figure *f, const write_options *options)
{
    for (size_t k = 0; k < f->count; k++) {
        const shape *s = &f->shapes[k];
        for (size_t n = 0; n < s->count; n++)
            assert_true(s->at[n].x >= 0 && s->at[n].x <= f->width && s->at[n].y >= 0 &&
                        s->at[n].y <= f->height);
        if (s->kind != SHAPE_LABEL)
            continue;
        const box covered = label_box(s, options);
        assert_true(covered.left >= 0 && covered.right <= f->width);
        for (const shape *other = f->shapes; other < s; other++)
            if (other->kind == SHAPE_LABEL && shapes_coincide(s, other) &&
                fabs(other->at->y - s->at->y) < 2 * LABEL_HEIGHT)
                assert_false(boxes_overlap(covered, label_box(other, options)));
    }
}

/* Draws `p` beside a narrator, whose every step must have one marker. Clears `p`. */
static void check_key(problem *p, method how, start first, const write_options *options)
{
    document doc = {0};
    narrator n;
    plot picture;
    solution s;
    const observer both = plot_init(&picture, narrator_init(&n, &doc, style_at(0)));
    solve_proved(&s, p, &(simplex_settings){.method = how, .start = first, .observer = both});
    const size_t steps = doc.count ? doc.blocks[doc.count - 1]->step : 0;
    const figure *f = plot_add_figure(&doc, &picture, p, &s.proof, options);
    size_t marked = 0;
    for (size_t k = 0; k < f->count; k++)
        if (f->shapes[k].kind == SHAPE_DOT && f->shapes[k].role == ROLE_OBJECTIVE)
            assert_int_equal(f->shapes[k].first_step, ++marked);
    assert_int_equal(marked, steps);
    assert_tidy(f, options);
    solution_clear(&s);
    narrator_clear(&n);
    plot_clear(&picture);
    document_clear(&doc);
    problem_clear(p);
}

TEST(figures_follow_the_steps_and_keep_their_labels_apart)
{
    for (uint64_t seed = 1; seed <= 240; seed++) {
        problem p;
        (seed % 3 ? random_planar_problem : random_problem)(&p, seed);
        const method how = (method)(seed % METHOD_COUNT);
        const start first = (start)(seed / 12 % START_COUNT);
        check_key(&p, how, start_fits_method(first, how) ? first : START_DEFAULT,
                  &(write_options){.numbers = seed % 5 ? NUMBERS_FRACTION : NUMBERS_DECIMAL,
                                   .places = 4});
    }
}

TEST(data_of_any_size_stays_in_the_frame)
{
    static const char *const texts[] = {
        "max x + y\n1e-400 x + 3y <= 7\n2x + 1e400 y <= 3e400",
        "max x + y\nx + 2y <= 1e-500",
        "max x + y\nst\nx + 2y <= 300000000000000000004\nBounds\nx >= 1e20\ny >= 1e20\nEnd",
        "min x + y\nx >= 1e50\ny >= 1e-50",
        "max x + y + u\nx + y <= 1e999\nu <= 1e-999",
        "max x + y\n0x + 0y >= 1",
    };
    for (size_t k = 0; k < COUNT_OF(texts); k++) {
        problem p;
        problem_from_text(&p, texts[k]);
        check_key(&p, METHOD_AUTO, START_DEFAULT, &PLAIN);
    }
}

static void assert_ticks(const char *low, const char *high, bool whole, const char *expected)
{
    window w;
    vector ticks;
    window_init(&w);
    mpq_set_str(w.low.at[AXIS_X], low, 10);
    mpq_set_str(w.high.at[AXIS_X], high, 10);
    window_ticks(&ticks, &w, AXIS_X, 5, whole);
    char *found = vector_string(&ticks);
    assert_string_equal(found, expected);
    free(found);
    vector_clear(&ticks);
    window_clear(&w);
}

TEST(ticks_are_round_numbers)
{
    assert_ticks("0", "1000", false, "0 200 400 600 800 1000");
    assert_ticks("-7", "13", false, "-5 0 5 10");
    assert_ticks("1/3", "3/4", false, "2/5 1/2 3/5 7/10");
    assert_ticks("1/2", "5/2", true, "1 2");
}

/* |x| has one breakpoint, and two ends that rise alike. */
TEST(a_chart_carries_unbounded_ends_to_the_frame)
{
    waypoint corner = {0};
    mpq_t down, up;
    figure f = {0};
    point_init(&corner.at);
    mpq_inits(down, up, NULL);
    mpq_set_si(down, -1, 1);
    mpq_set_si(up, 1, 1);
    const legend words = {0};
    plot_chart(&f, &(chart){&words, &corner, NULL, 1, down, up, false}, &PLAIN);
    assert_tidy(&f, &PLAIN);
    const shape *left = &f.shapes[f.count - 3], *right = left + 1;
    assert_true(left->kind == SHAPE_ARROW && right->kind == SHAPE_ARROW);
    const position a = {left->at[1].x - left->at->x, left->at[1].y - left->at->y};
    const position b = {right->at[1].x - right->at->x, right->at[1].y - right->at->y};
    assert_true(a.x < -50 && b.x > 50 && a.y < 0);
    assert_true(fabs(a.y / a.x + b.y / b.x) < 1e-9);
    figure_clear(&f);
    mpq_clears(down, up, NULL);
    point_clear(&corner.at);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(regions_of_every_shape_have_their_vertices),
        cmocka_unit_test(the_region_agrees_with_the_solver),
        cmocka_unit_test(figures_follow_the_steps_and_keep_their_labels_apart),
        cmocka_unit_test(data_of_any_size_stays_in_the_frame),
        cmocka_unit_test(ticks_are_round_numbers),
        cmocka_unit_test(a_chart_carries_unbounded_ends_to_the_frame),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
