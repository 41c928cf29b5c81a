#include "report/pieces.h"

#include <stdlib.h>

#include "model/memory.h"
#include "report/plot_chart.h"

typedef struct {
    waypoint *points;
    phrase *labels;
    size_t count;
} corners;

static void add_corner(corners *c, const piece *s, const mpq_t t)
{
    point *at = &c->points[c->count].at;
    point_init(at);
    mpq_set(at->at[AXIS_X], t);
    piece_value(at->at[AXIS_Y], s, t);
    phrase_add(&c->labels[c->count++], "$(%q, %q)$", t, at->at[AXIS_Y]);
}

/* A line with no corner is drawn through its point at t = 0. */
static void find_corners(corners *c, const piece *first, const piece *last)
{
    if (first->ends[END_LOW].finite)
        add_corner(c, first, first->ends[END_LOW].value);
    for (const piece *s = first; s <= last; s++)
        if (s->ends[END_HIGH].finite && !piece_is_point(s))
            add_corner(c, s, s->ends[END_HIGH].value);
    if (c->count == 0) {
        mpq_t zero;
        mpq_init(zero);
        add_corner(c, first, zero);
        mpq_clear(zero);
    }
}

static void add_caption(phrase *caption, const piecewise *shown)
{
    const parametric *f = shown->function;
    const char *t = shown->parameter;
    phrase_add(caption, "The optimal value of %v as %v moves.", shown->objective, t);
    for (size_t k = 0; k < f->count; k++) {
        const piece *s = &f->pieces[k];
        if (!s->basis)
            phrase_add(caption, " The problem is %s for $%v %m %q$.", status_name(s->base.status),
                       t, k ? ">" : "<", s->ends[k ? END_LOW : END_HIGH].value);
    }
}

const figure *add_value_plot(document *doc, const piecewise *shown)
{
    const parametric *f = shown->function;
    const piece *first = NULL, *last = NULL;
    for (size_t k = 0; k < f->count; k++) {
        if (f->pieces[k].basis) {
            last = &f->pieces[k];
            first = first ? first : last;
        }
    }
    if (!first)
        return NULL;
    corners c = {allocate(f->count + 1, sizeof *c.points), allocate(f->count + 1, sizeof *c.labels),
                 0};
    find_corners(&c, first, last);
    legend words = {0};
    phrase_add(&words.heading, "The optimal value of %v", shown->objective);
    phrase_add(&words.titles[AXIS_X], "%v", shown->parameter);
    phrase_add(&words.titles[AXIS_Y], "%v", shown->objective);
    const chart data = {&words,
                        c.points,
                        c.labels,
                        c.count,
                        first->ends[END_LOW].finite ? NULL : first->rate.objective,
                        last->ends[END_HIGH].finite ? NULL : last->rate.objective,
                        false};
    figure *picture = document_add_figure(doc);
    plot_chart(picture, &data, shown->drawing);
    add_caption(document_caption(doc), shown);
    for (size_t k = 0; k < c.count; k++) {
        point_clear(&c.points[k].at);
        phrase_clear(&c.labels[k]);
    }
    free(c.points);
    free(c.labels);
    legend_clear(&words);
    return picture;
}
