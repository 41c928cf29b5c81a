#include "report/plot_region.h"

#include <math.h>
#include <stdlib.h>

#include "model/memory.h"
#include "report/statement.h"

enum {
    REGION_HEIGHT = 360,
    POINTER_LENGTH = 13,
    BAND_RADIUS = 6,
    WIDEST_LABEL = 220,
    MOST_FULL_LABELS = 8
};

/* The part of a line that is in the window. */
typedef struct {
    bool is_visible;
    position from, to; /* `from` is the higher */
} stroke;

typedef struct {
    const scene *scene;
    canvas canvas;
    point last; /* the certificate's point, if it has one */
} drawing;

static stroke stroke_of(const canvas *c, const half_plane *h)
{
    stroke s = {0};
    polygon g;
    polygon_init_box(&g, &c->window->low, &c->window->high);
    polygon_clip_to_edge(&g, h);
    if (g.count == 2) {
        const position a = canvas_position(c, g.corners), b = canvas_position(c, &g.corners[1]);
        s = a.y < b.y || (a.y == b.y && a.x > b.x) ? (stroke){true, a, b} : (stroke){true, b, a};
        s.is_visible = hypot(a.x - b.x, a.y - b.y) >= 1;
    }
    polygon_clear(&g);
    return s;
}

static shape *add_stroke(const canvas *c, shape_role role, stroke s)
{
    return figure_add(c->figure, SHAPE_LINE, role, (const position[]){s.from, s.to}, 2);
}

/* A short arrow from the edge of `h` into it. The normal's signs pick the side: they are those of
 * the normal in the figure, however the axes are scaled, but for y pointing down. */
static void add_pointer(const canvas *c, shape_role role, stroke s, double share,
                        const half_plane *h)
{
    const double length = hypot(s.to.x - s.from.x, s.to.y - s.from.y);
    const position across = {(s.to.y - s.from.y) / length, (s.from.x - s.to.x) / length};
    const double outward =
        across.x * number_sign(h->normal.at[AXIS_X]) - across.y * number_sign(h->normal.at[AXIS_Y]);
    const double reach = outward > 0 ? -POINTER_LENGTH : POINTER_LENGTH;
    const position foot = position_between(s.from, s.to, share);
    const position ends[] = {foot, {foot.x + reach * across.x, foot.y + reach * across.y}};
    figure_add(c->figure, SHAPE_ARROW, role, ends, COUNT_OF(ends));
}

/* A region with no area is given some width, so that it can be shaded like any other. */
static void draw_band(const canvas *c, position a, position b)
{
    const double angle = atan2(b.y - a.y, b.x - a.x);
    const double dx = BAND_RADIUS * cos(angle), dy = BAND_RADIUS * sin(angle);
    const position corners[] = {{a.x - dx, a.y - dy}, {a.x + dy, a.y - dx}, {b.x + dy, b.y - dx},
                                {b.x + dx, b.y + dy}, {b.x - dy, b.y + dx}, {a.x - dy, a.y + dx}};
    figure_add(c->figure, SHAPE_POLYGON, ROLE_REGION, corners, COUNT_OF(corners));
}

static void draw_feasible_part(const canvas *c, const region *r)
{
    polygon g;
    polygon_init_box(&g, &c->window->low, &c->window->high);
    region_clip(&g, r);
    position *at = allocate(g.count, sizeof *at);
    for (size_t k = 0; k < g.count; k++)
        at[k] = canvas_position(c, &g.corners[k]);
    if (g.count > 2)
        figure_add(c->figure, SHAPE_POLYGON, ROLE_REGION, at, g.count);
    else if (g.count > 0)
        draw_band(c, at[0], at[g.count - 1]);
    free(at);
    polygon_clear(&g);
}

/* A sign condition that an axis already shows. */
static bool is_axis(const canvas *c, const border *b)
{
    const size_t axis = number_sign(b->allowed.normal.at[AXIS_X]) ? AXIS_X : AXIS_Y;
    return !b->row && number_sign(b->side) == 0 && number_sign(c->window->low.at[axis]) == 0;
}

/* With no area to shade, arrows show which side each inequality allows. */
static void draw_borders(const canvas *c, const region *r)
{
    for (size_t k = 0; k < r->border_count; k++) {
        const border *b = &r->borders[k];
        const stroke s = stroke_of(c, &b->allowed);
        if (!s.is_visible || is_axis(c, b))
            continue;
        add_stroke(c, ROLE_CONSTRAINT, s);
        if (r->outline.count > 2 || b->relation == ROW_EQUAL)
            continue;
        add_pointer(c, ROLE_CONSTRAINT, s, 0.22, &b->allowed);
        add_pointer(c, ROLE_CONSTRAINT, s, 0.71, &b->allowed);
    }
}

/* In full if there is room, and otherwise by name. */
static bool label_border(const drawing *d, const border *b)
{
    static const char *const relations[] = {
        [ROW_AT_MOST] = "≤", [ROW_AT_LEAST] = "≥", [ROW_EQUAL] = "="};
    const canvas *c = &d->canvas;
    const stroke s = stroke_of(c, &b->allowed);
    if (!s.is_visible)
        return false;
    phrase name = {0}, full = {0};
    phrase_add(&name, "%v", b->name);
    phrase_add(&full, b->row ? "%r: " : "%r", &name);
    if (b->row)
        phrase_add_row(&full, d->scene->problem, b->row);
    phrase_add(&full, "$ %m %q$", relations[b->relation], b->side);
    const bool may_be_full = (!b->row || d->scene->problem->row_count <= MOST_FULL_LABELS) &&
                             label_width(&full, c->options) <= WIDEST_LABEL;
    const bool placed = (may_be_full && canvas_label_line(c, &(label){&full, ROLE_CONSTRAINT, 0, 0},
                                                          s.from, s.to)) ||
                        canvas_label_line(c, &(label){&name, ROLE_CONSTRAINT, 0, 0}, s.from, s.to);
    phrase_clear(&name);
    phrase_clear(&full);
    return placed;
}

/* A note owns up to the rows that are missing. */
static void label_borders(const drawing *d)
{
    const region *r = d->scene->region;
    phrase note = {0};
    size_t missing = 0;
    for (size_t k = 0; k < r->border_count; k++) {
        const border *b = &r->borders[k];
        if (!is_axis(&d->canvas, b) && !label_border(d, b) && b->row)
            phrase_add(&note, missing++ ? ", %v" : "Constraints not shown: %v", b->name);
    }
    if (!canvas_fits_line(&note, d->canvas.options)) {
        phrase_clear(&note);
        phrase_add(&note, "Not shown or not labelled: ");
        phrase_add_count(&note, missing, "constraint");
    }
    if (missing)
        canvas_add_note(&d->canvas, &note);
    phrase_clear(&note);
}

/* What marks the point of a step: a dot, and the objective's level line through it. */
typedef struct {
    const point *at;
    size_t first_step, last_step;
    half_plane better;
    stroke line;
    phrase value;
} level;

/* The last step's level is the certificate's, and stays in the still picture. False if step k + 1
 * has none. */
static bool level_init(level *l, const drawing *d, size_t k)
{
    const scene *s = d->scene;
    const problem *p = s->problem;
    const bool stays = s->proof->status != STATUS_INFEASIBLE && k + 1 >= s->steps;
    if (k >= s->steps && (k > 0 || !stays))
        return false;
    *l = (level){.at = stays ? &d->last : &s->path[k].at,
                 .first_step = s->steps ? k + 1 : 0,
                 .last_step = stays ? 0 : k + 1};
    half_plane_init(&l->better);
    point_set(&l->better.normal, p->variables[AXIS_X].cost, p->variables[AXIS_Y].cost);
    point_dot(l->better.side, &l->better.normal, l->at);
    mpq_t value;
    mpq_init(value);
    mpq_add(value, l->better.side, p->constant);
    phrase_add(&l->value, "$%v = %q$", s->objective, value);
    mpq_clear(value);
    if (p->sense == MAXIMIZE)
        half_plane_flip(&l->better);
    l->line = stroke_of(&d->canvas, &l->better);
    return true;
}

static void level_clear(level *l)
{
    half_plane_clear(&l->better);
    phrase_clear(&l->value);
}

static void draw_level(const canvas *c, const level *l)
{
    const size_t first = c->figure->count;
    if (l->line.is_visible) {
        add_stroke(c, ROLE_OBJECTIVE, l->line);
        const position at = canvas_position(c, l->at);
        const bool nearer_top = hypot(at.x - l->line.from.x, at.y - l->line.from.y) <
                                hypot(at.x - l->line.to.x, at.y - l->line.to.y);
        add_pointer(c, ROLE_OBJECTIVE, l->line, nearer_top ? 0.8 : 0.2, &l->better);
    }
    canvas_add_dot(c, ROLE_OBJECTIVE, l->at);
    for (size_t k = first; k < c->figure->count; k++) {
        c->figure->shapes[k].first_step = l->first_step;
        c->figure->shapes[k].last_step = l->last_step;
    }
}

static void label_level(const canvas *c, const level *l)
{
    const label text = {&l->value, ROLE_OBJECTIVE, l->first_step, l->last_step};
    if (l->line.is_visible)
        canvas_label_line(c, &text, l->line.from, l->line.to);
    else
        canvas_label_point(c, &text, l->at);
}

static void for_each_level(const drawing *d, void (*act)(const canvas *c, const level *l))
{
    level l;
    for (size_t k = 0; level_init(&l, d, k); k++) {
        act(&d->canvas, &l);
        level_clear(&l);
    }
}

/* An arrow stops short of the dot that it leads to. */
static void draw_path(const canvas *c, const scene *s)
{
    for (size_t k = 1; k < s->steps; k++) {
        const waypoint *a = &s->path[k - 1], *b = &s->path[k];
        position ends[] = {canvas_position(c, &a->at), canvas_position(c, &b->at)};
        const double length = hypot(ends[1].x - ends[0].x, ends[1].y - ends[0].y);
        if (length < 8)
            continue;
        ends[1] = position_between(ends[0], ends[1], 1 - 4 / length);
        const shape_role role = a->infeasible || b->infeasible ? ROLE_INFEASIBLE : ROLE_PATH;
        figure_add(c->figure, SHAPE_ARROW, role, ends, COUNT_OF(ends))->first_step = k + 1;
    }
    for (size_t k = 0; k < s->steps; k++)
        canvas_add_waypoint(c, &s->path[k])->first_step = k + 1;
}

/* The first step from `from` on that is at `p`, or the number of steps. */
static size_t next_visit(const scene *s, const point *p, size_t from)
{
    while (from < s->steps && !points_equal(&s->path[from].at, p))
        from++;
    return from;
}

/* "(2, 1)", after the steps that are there, if any: "1, 4–6: (2, 1)". */
static void label_point(const canvas *c, const scene *s, const point *p, size_t first_step)
{
    phrase text = {0};
    for (size_t first, end = 0; (first = next_visit(s, p, end)) < s->steps;) {
        for (end = first; end < s->steps && points_equal(&s->path[end].at, p);)
            end++;
        phrase_add(&text, text.count ? ", %z" : "%z", first + 1);
        if (end > first + 1)
            phrase_add(&text, "%s%z", end > first + 2 ? "–" : ", ", end);
    }
    const shape_role role = text.count ? ROLE_PATH : ROLE_PLAIN;
    phrase_add(&text, text.count ? ": $(%q, %q)$" : "$(%q, %q)$", p->at[AXIS_X], p->at[AXIS_Y]);
    canvas_label_point(c, &(label){&text, role, first_step, 0}, p);
    phrase_clear(&text);
}

/* The path goes first, from its end, as the first labels get the best places. */
static void label_points(const canvas *c, const scene *s)
{
    const polygon *vertices = &s->region->vertices;
    for (size_t k = s->steps; k-- > 0;)
        if (next_visit(s, &s->path[k].at, 0) == k)
            label_point(c, s, &s->path[k].at, k + 1);
    for (size_t k = 0; k < vertices->count; k++)
        if (next_visit(s, &vertices->corners[k], 0) == s->steps)
            label_point(c, s, &vertices->corners[k], 0);
}

static void draw_ray(const drawing *d)
{
    const vector *ray = &d->scene->proof->ray;
    point direction;
    point_init(&direction);
    point_set(&direction, ray->at[AXIS_X], ray->at[AXIS_Y]);
    shape *arrow = canvas_add_ray(&d->canvas, &d->last, &direction);
    arrow->first_step = d->scene->steps;
    phrase text = {0};
    phrase_add(&text, "ray $(%q, %q)$", ray->at[AXIS_X], ray->at[AXIS_Y]);
    canvas_label_line(&d->canvas, &(label){&text, ROLE_PATH, d->scene->steps, 0}, arrow->at[1],
                      position_between(arrow->at[0], arrow->at[1], 0.4));
    phrase_clear(&text);
    point_clear(&direction);
}

void plot_region(figure *f, const scene *s, const write_options *options)
{
    window w;
    window_init(&w);
    frame_scene(&w, s);
    drawing d = {.scene = s, .canvas = canvas_open(f, &w, s->words, REGION_HEIGHT, options)};
    const canvas *c = &d.canvas;
    point_init(&d.last);
    if (s->proof->status != STATUS_INFEASIBLE)
        point_set(&d.last, s->proof->primal.at[AXIS_X], s->proof->primal.at[AXIS_Y]);

    draw_feasible_part(c, s->region);
    draw_borders(c, s->region);
    for_each_level(&d, draw_level);
    for (size_t k = 0; k < s->region->vertices.count; k++)
        canvas_add_dot(c, ROLE_PLAIN, &s->region->vertices.corners[k]);
    draw_path(c, s);
    if (s->proof->status == STATUS_UNBOUNDED)
        draw_ray(&d);

    label_points(c, s);
    label_borders(&d);
    for_each_level(&d, label_level);
    point_clear(&d.last);
    window_clear(&w);
}
