#include "report/plot.h"

#include <stdlib.h>

#include "model/memory.h"
#include "report/plot_chart.h"
#include "report/plot_region.h"

enum {
    MOST_ROWS = 100,  /* in the plane; more lines than this are a blur */
    MOST_VALUES = 16, /* written on a chart; past that only its ends have any */
};

static bool is_planar(const problem *p)
{
    return p->variable_count == AXIS_COUNT && p->row_count <= MOST_ROWS;
}

static bool is_feasible(const standard_form *f, const vector *values)
{
    for (size_t number = 0; number < values->length; number++) {
        const int sign = number_sign(values->at[number]);
        if (sign < 0 || (sign > 0 && form_is_artificial(f, number)))
            return false;
    }
    return true;
}

static void record(plot *p, const dictionary *d)
{
    const problem *original = d->form->original;
    p->path = grow(p->path, p->steps, &p->capacity, sizeof *p->path);
    waypoint *w = &p->path[p->steps++];
    point_init(&w->at);
    vector values, x;
    dictionary_point(&values, d);
    form_restore_point(&x, d->form, &values);
    w->infeasible = !is_feasible(d->form, &values);
    if (is_planar(original)) {
        point_set(&w->at, x.at[AXIS_X], x.at[AXIS_Y]);
    } else {
        mpq_set_ui(w->at.at[AXIS_X], p->steps, 1);
        mpq_set(w->at.at[AXIS_Y], original->constant);
        for (size_t j = 0; j < x.length; j++)
            number_add_product(w->at.at[AXIS_Y], original->variables[j].cost, x.at[j]);
    }
    vector_clear(&x);
    vector_clear(&values);
}

/* The self-dual method's last dictionary is shown twice, with mu and without. */
static void see(void *context, const step *s)
{
    plot *p = context;
    if (p->beside.see)
        p->beside.see(p->beside.context, s);
    record(p, s->view.dictionary);
    if (s->phase == PHASE_PARAMETRIC && s->move == END_OPTIMAL)
        record(p, s->view.dictionary);
}

observer plot_init(plot *p, observer beside)
{
    *p = (plot){.beside = beside};
    return (observer){see, p};
}

void plot_clear(plot *p)
{
    for (size_t k = 0; k < p->steps; k++)
        point_clear(&p->path[k].at);
    free(p->path);
}

bool plot_is_informative(const plot *p, const problem *solved)
{
    return p->steps > (is_planar(solved) ? 0 : 1);
}

static void add_outcome(phrase *out, const certificate *proof, const char *objective)
{
    if (proof->status != STATUS_OPTIMAL) {
        phrase_add(out, "%s", status_name(proof->status));
        return;
    }
    phrase_add(out, "optimal $%v = %q$", objective, proof->objective);
    if (proof->primal.length == AXIS_COUNT)
        phrase_add(out, " at $(%q, %q)$", proof->primal.at[AXIS_X], proof->primal.at[AXIS_Y]);
}

/* "Maximize z = 3x + 2y: optimal z = 12 at (4, 0)", with less if that does not fit. */
static void write_heading(phrase *out, const problem *p, const certificate *proof,
                          const char *objective, const write_options *options)
{
    const char *goal = p->sense == MAXIMIZE ? "Maximize" : "Minimize";
    phrase sum = {0}, outcome = {0};
    for (size_t j = 0; j < p->variable_count; j++)
        phrase_add_term(&sum, p->variables[j].cost, p->variables[j].name);
    phrase_add_term(&sum, p->constant, NULL);
    phrase_end_sum(&sum);
    add_outcome(&outcome, proof, objective);
    phrase_add(out, "%s $%v = %r$: %r", goal, objective, &sum, &outcome);
    if (!canvas_fits_line(out, options)) {
        phrase_clear(out);
        phrase_add(out, "%s %v: %r", goal, objective, &outcome);
    }
    if (!canvas_fits_line(out, options)) {
        phrase_clear(out);
        phrase_add(out, "%s: %s", goal, status_name(proof->status));
    }
    phrase_clear(&sum);
    phrase_clear(&outcome);
}

static bool has_infeasible_step(const plot *p)
{
    for (size_t k = 0; k < p->steps; k++)
        if (p->path[k].infeasible)
            return true;
    return false;
}

static void describe_scene(phrase *caption, const scene *s)
{
    static const char *const shapes[] = {
        "No point is feasible", "The feasible region is a single point",
        "The feasible region is the shaded part of a line", "The feasible region is shaded"};
    const size_t corners = s->region->outline.count;
    phrase_add(caption, "%s", shapes[corners < COUNT_OF(shapes) ? corners : COUNT_OF(shapes) - 1]);
    if (corners > s->region->vertices.count)
        phrase_add(caption, ", and is unbounded");
    phrase_add(caption,
               corners > 2 ? "." : "; blue arrows point to the side that a constraint allows.");
    if (s->proof->status != STATUS_INFEASIBLE)
        phrase_add(caption, " Along the green line %v is constant.", s->objective);
    if (s->steps)
        phrase_add(caption, " A visited point has its step before its coordinates.");
}

/* In the plane a point is judged by where it is: half of a free variable may be negative at a
 * feasible point. */
static void draw_plane(figure *f, phrase *caption, plot *p, scene s, const write_options *options)
{
    region r;
    region_init(&r, s.problem);
    s.region = &r;
    for (size_t k = 0; k < p->steps; k++)
        p->path[k].infeasible = !region_contains(&r, &p->path[k].at);
    plot_region(f, &s, options);
    describe_scene(caption, &s);
    region_clear(&r);
}

static void draw_chart(figure *f, const plot *p, const legend *words, const write_options *options)
{
    phrase *values = allocate(p->steps, sizeof *values);
    for (size_t k = 0; k < p->steps; k++)
        if (p->steps <= MOST_VALUES || k == 0 || k + 1 == p->steps)
            phrase_add(&values[k], "%q", p->path[k].at.at[AXIS_Y]);
    const chart data = {words, p->path, values, p->steps, .follows_steps = true};
    plot_chart(f, &data, options);
    for (size_t k = 0; k < p->steps; k++)
        phrase_clear(&values[k]);
    free(values);
}

figure *plot_add_figure(document *doc, plot *p, const problem *solved, const certificate *proof,
                        const write_options *options)
{
    figure *f = document_add_figure(doc);
    phrase *caption = document_caption(doc);
    char *objective = problem_objective_label(solved);
    legend words = {.whole_x = !is_planar(solved)};
    write_heading(&words.heading, solved, proof, objective, options);
    if (is_planar(solved)) {
        for (size_t axis = 0; axis < AXIS_COUNT; axis++)
            phrase_add(&words.titles[axis], "%v", solved->variables[axis].name);
        draw_plane(f, caption, p,
                   (scene){&words, solved, NULL, proof, objective, p->path, p->steps}, options);
    } else {
        phrase_add(&words.titles[AXIS_X], "step");
        phrase_add(&words.titles[AXIS_Y], "%v", objective);
        draw_chart(f, p, &words, options);
        phrase_add(caption, "The value of %v at each step.", objective);
    }
    if (has_infeasible_step(p))
        phrase_add(caption, " A hollow point is not feasible.");
    legend_clear(&words);
    free(objective);
    return f;
}
