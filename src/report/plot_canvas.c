#include "report/plot_canvas.h"

#include <math.h>

#include "model/memory.h"

enum {
    FIGURE_WIDTH = 420,
    EDGE = 6,      /* kept clear all round */
    OVERHANG = 10, /* of an axis's arrow, past the frame */
    TICK = 3,
    MOST_PARTS = 10, /* between ticks */
    LONGEST_TICK = 12
};

void legend_clear(legend *l)
{
    phrase_clear(&l->heading);
    for (size_t axis = 0; axis < AXIS_COUNT; axis++)
        phrase_clear(&l->titles[axis]);
}

position position_between(position from, position to, double share)
{
    return (position){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
}

static double coordinate(const canvas *c, size_t axis, const mpq_t value)
{
    const double share = window_share(c->window, axis, value);
    return axis == AXIS_X ? c->frame.left + share * (c->frame.right - c->frame.left)
                          : c->frame.bottom - share * (c->frame.bottom - c->frame.top);
}

position canvas_position(const canvas *c, const point *p)
{
    return (position){coordinate(c, AXIS_X, p->at[AXIS_X]), coordinate(c, AXIS_Y, p->at[AXIS_Y])};
}

/* The marks on one axis. */
typedef struct {
    vector ticks;
    phrase numbers[MOST_PARTS + 1], title;
    double widest;
} scale;

/* Numbers the ticks by their distance from `origin`. False if a number is too long. */
static bool number_ticks(scale *s, const mpq_t origin, const write_options *options)
{
    bool fit = true;
    mpq_t value;
    mpq_init(value);
    s->widest = 0;
    for (size_t k = 0; k < s->ticks.length; k++) {
        buffer digits = {0};
        mpq_sub(value, s->ticks.at[k], origin);
        number_write_finite(&digits, value);
        const bool negative = number_sign(value) < 0;
        phrase_clear(&s->numbers[k]);
        phrase_add(&s->numbers[k], negative ? "$-$%s" : "%s", digits.bytes + negative);
        s->widest = fmax(s->widest, label_width(&s->numbers[k], options));
        fit = fit && digits.length <= LONGEST_TICK;
        buffer_clear(&digits);
    }
    mpq_clear(value);
    return fit;
}

/* An axis that is far from 0 for its length is numbered from its first tick, as "x - 1e20". */
static void scale_init(scale *s, const canvas *c, size_t axis, const legend *words)
{
    *s = (scale){0};
    window_ticks(&s->ticks, c->window, axis, MOST_PARTS, axis == AXIS_X && words->whole_x);
    phrase_add(&s->title, "%r", &words->titles[axis]);
    mpq_t origin;
    mpq_init(origin);
    if (!number_ticks(s, origin, c->options) &&
        number_sign(c->window->low.at[axis]) * number_sign(c->window->high.at[axis]) > 0) {
        number_ticks(s, s->ticks.at[0], c->options);
        mpq_neg(origin, s->ticks.at[0]);
        phrase_add_term(&s->title, origin, NULL);
    }
    mpq_clear(origin);
}

static void scale_clear(scale *s)
{
    for (size_t k = 0; k < s->ticks.length; k++)
        phrase_clear(&s->numbers[k]);
    phrase_clear(&s->title);
    vector_clear(&s->ticks);
}

static shape *add_segment(const canvas *c, shape_kind kind, shape_role role, position from,
                          position to)
{
    return figure_add(c->figure, kind, role, (const position[]){from, to}, 2);
}

/* The position at `along` on an axis, and `inward` from it. */
static position on_axis(const canvas *c, size_t axis, double along, double inward)
{
    return axis == AXIS_X ? (position){along, c->frame.bottom - inward}
                          : (position){c->frame.left + inward, along};
}

static void draw_grid(const canvas *c, size_t axis, const scale *s)
{
    const box *f = &c->frame;
    const double depth = axis == AXIS_X ? f->bottom - f->top : f->right - f->left;
    for (size_t k = 0; k < s->ticks.length; k++) {
        const double along = coordinate(c, axis, s->ticks.at[k]);
        add_segment(c, SHAPE_LINE, number_sign(s->ticks.at[k]) ? ROLE_GRID : ROLE_AXIS,
                    on_axis(c, axis, along, 0), on_axis(c, axis, along, depth));
    }
}

static void draw_ticks(const canvas *c, size_t axis, const scale *s)
{
    double free_from = EDGE;
    for (size_t k = 0; k < s->ticks.length; k++) {
        const double along = coordinate(c, axis, s->ticks.at[k]);
        const label number = {&s->numbers[k], ROLE_AXIS, 0, 0};
        add_segment(c, SHAPE_LINE, ROLE_AXIS, on_axis(c, axis, along, 0),
                    on_axis(c, axis, along, -TICK));
        if (axis == AXIS_Y) {
            label_put(c->figure, &number, on_axis(c, axis, along, -2 * TICK), ANCHOR_END);
        } else if (along - s->widest / 2 >= free_from && along + s->widest / 2 <= FIGURE_WIDTH) {
            label_put(c->figure, &number, on_axis(c, axis, along, -LABEL_HEIGHT), ANCHOR_MIDDLE);
            free_from = along + s->widest / 2 + EDGE;
        }
    }
}

/* Centred on `at`, but within the figure. */
static void put_title(const canvas *c, const phrase *text, shape_role role, position at)
{
    const double half = label_width(text, c->options) / 2;
    at.x = fmax(fmin(at.x, FIGURE_WIDTH - EDGE - half), EDGE + half);
    label_put(c->figure, &(label){text, role, 0, 0}, at, ANCHOR_MIDDLE);
}

static void draw_axes(const canvas *c, const scale scales[AXIS_COUNT])
{
    const box *f = &c->frame;
    const position corner = {f->left, f->bottom};
    for (size_t axis = 0; axis < AXIS_COUNT; axis++)
        draw_grid(c, axis, &scales[axis]);
    for (size_t axis = 0; axis < AXIS_COUNT; axis++)
        draw_ticks(c, axis, &scales[axis]);
    add_segment(c, SHAPE_ARROW, ROLE_AXIS, corner, (position){f->right + OVERHANG, f->bottom});
    add_segment(c, SHAPE_ARROW, ROLE_AXIS, corner, (position){f->left, f->top - OVERHANG});
    put_title(c, &scales[AXIS_X].title, ROLE_PLAIN,
              (position){f->right + OVERHANG, f->bottom + 2 * LABEL_HEIGHT});
    put_title(c, &scales[AXIS_Y].title, ROLE_PLAIN,
              (position){f->left, f->top - OVERHANG - LABEL_POINTS + 1});
}

canvas canvas_open(figure *f, const window *w, const legend *words, double height,
                   const write_options *options)
{
    f->width = FIGURE_WIDTH;
    f->height = height;
    canvas c = {.figure = f, .window = w, .options = options};
    scale scales[AXIS_COUNT];
    for (size_t axis = 0; axis < AXIS_COUNT; axis++)
        scale_init(&scales[axis], &c, axis, words);
    c.frame = (box){.left = EDGE + fmax(scales[AXIS_Y].widest, LABEL_HEIGHT) + 2 * TICK,
                    .top = EDGE + 2.5 * LABEL_HEIGHT + OVERHANG,
                    .right = FIGURE_WIDTH - 2 * EDGE - OVERHANG,
                    .bottom = height - EDGE - 2.5 * LABEL_HEIGHT};
    put_title(&c, &words->heading, ROLE_PLAIN,
              (position){FIGURE_WIDTH / 2.0, EDGE + LABEL_HEIGHT / 2.0});
    draw_axes(&c, scales);
    for (size_t axis = 0; axis < AXIS_COUNT; axis++)
        scale_clear(&scales[axis]);
    return c;
}

shape *canvas_add_dot(const canvas *c, shape_role role, const point *p)
{
    const position at = canvas_position(c, p);
    return figure_add(c->figure, SHAPE_DOT, role, &at, 1);
}

shape *canvas_add_waypoint(const canvas *c, const waypoint *w)
{
    return canvas_add_dot(c, w->infeasible ? ROLE_INFEASIBLE : ROLE_PATH, &w->at);
}

shape *canvas_add_ray(const canvas *c, const point *from, const point *direction)
{
    point end;
    point_init(&end);
    window_exit(&end, c->window, from, direction);
    const position tip = canvas_position(c, &end);
    point_clear(&end);
    return add_segment(c, SHAPE_ARROW, ROLE_PATH, canvas_position(c, from), tip);
}

static bool place(const canvas *c, const label *l, const position *spots, size_t count)
{
    const box room = {c->frame.left, c->frame.top - LABEL_HEIGHT - TICK, FIGURE_WIDTH - TICK,
                      c->frame.bottom};
    return label_place(c->figure, l, spots, count, room, c->options);
}

bool canvas_label_point(const canvas *c, const label *l, const point *p)
{
    const position spot = canvas_position(c, p);
    return place(c, l, &spot, 1);
}

bool canvas_label_line(const canvas *c, const label *l, position from, position to)
{
    position spots[22];
    for (size_t k = 0; k < COUNT_OF(spots); k += 2) {
        const double share = 0.03 + 0.0225 * (double)k;
        spots[k] = position_between(from, to, share);
        spots[k + 1] = position_between(to, from, share);
    }
    return place(c, l, spots, COUNT_OF(spots));
}

bool canvas_fits_line(const phrase *text, const write_options *options)
{
    return label_width(text, options) <= FIGURE_WIDTH - 2 * EDGE;
}

void canvas_add_note(const canvas *c, const phrase *text)
{
    put_title(c, text, ROLE_AXIS, (position){0, c->figure->height + 1});
    c->figure->height += LABEL_HEIGHT + 1;
}
