#include "report/plot_labels.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "model/memory.h"
#include "model/utf8.h"

enum { LONGEST_NUMBER = 17, SIGNIFICANT_DIGITS = 5 };

/* As 1.2346e30. */
static void add_with_exponent(phrase *out, const char *number)
{
    mpq_t value, shown;
    mpf_t near;
    mpq_inits(value, shown, NULL);
    mpf_init2(near, 64);
    mpq_set_str(value, number + (*number == '-'), 10);
    mpf_set_q(near, value);
    char digits[SIGNIFICANT_DIGITS + 2];
    mp_exp_t exponent;
    mpf_get_str(digits, &exponent, 10, SIGNIFICANT_DIGITS, near);
    buffer text = {0};
    buffer_format(&text, "%c%s%s", digits[0], digits[1] ? "." : "", digits + 1);
    if (exponent != 1)
        buffer_format(&text, "e%ld", (long)exponent - 1);
    size_t length;
    if (number_read(shown, &length, text.bytes) != NUMBER_READ || !mpq_equal(shown, value))
        phrase_add(out, "$≈$");
    phrase_add(out, *number == '-' ? "$-$%s" : "%s", text.bytes);
    buffer_clear(&text);
    mpf_clear(near);
    mpq_clears(value, shown, NULL);
}

static void add_shortened(phrase *out, const phrase *text)
{
    for (size_t k = 0; k < text->count; k++) {
        atom *a = &text->atoms[k];
        if (a->kind == ATOM_NUMBER && strlen(a->text) > LONGEST_NUMBER)
            add_with_exponent(out, a->text);
        else
            phrase_add(out, "%r", &(phrase){a, 1, 1});
    }
}

/* In tenths of the type size, for the widest of the usual serif faces. */
static double character_width(uint32_t c)
{
    if (c >= 0x2E80)
        return 10;
    if (c >= 0x80 || (c >= 'A' && c <= 'Z') || strchr("mw+-=<>%&#@_", (int)c))
        return c == 'M' || c == 'W' ? 11 : 8.4;
    return strchr(" ,.:;'ijl", (int)c) ? 3.2 : strchr("()frt", (int)c) ? 4.4 : 6.1;
}

double label_width(const phrase *text, const write_options *options)
{
    const write_options unicode = {.numbers = options->numbers, .places = options->places};
    phrase shortened = {0};
    buffer plain = {0};
    add_shortened(&shortened, text);
    write_text_phrase(&plain, &shortened, &unicode);
    double width = 0;
    for (const char *rest = buffer_text(&plain); *rest;)
        width += character_width(utf8_next(&rest));
    buffer_clear(&plain);
    phrase_clear(&shortened);
    return width * LABEL_POINTS / 10;
}

static box box_at(position at, label_anchor anchor, double width)
{
    const double left = at.x - width * (double)anchor / 2;
    return (box){left, at.y - LABEL_HEIGHT / 2.0, left + width, at.y + LABEL_HEIGHT / 2.0};
}

box label_box(const shape *s, const write_options *options)
{
    return box_at(*s->at, s->anchor, label_width(&s->text, options));
}

static box grown(box b, double margin)
{
    return (box){b.left - margin, b.top - margin, b.right + margin, b.bottom + margin};
}

bool boxes_overlap(box a, box b)
{
    return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

bool shapes_coincide(const shape *a, const shape *b)
{
    return (!a->last_step || b->first_step <= a->last_step) &&
           (!b->last_step || a->first_step <= b->last_step);
}

static box extent(position p, position q)
{
    return (box){fmin(p.x, q.x), fmin(p.y, q.y), fmax(p.x, q.x), fmax(p.y, q.y)};
}

/* They meet if their extents overlap and the box has corners on both sides of the line. */
static bool segment_meets(position p, position q, box b)
{
    if (!boxes_overlap(b, extent(p, q)))
        return false;
    const double dx = q.x - p.x, dy = q.y - p.y;
    const double centre = dx * (b.top + b.bottom - 2 * p.y) - dy * (b.left + b.right - 2 * p.x);
    return fabs(centre) <= fabs(dx) * (b.bottom - b.top) + fabs(dy) * (b.right - b.left);
}

static bool shape_meets(const shape *s, box b)
{
    if (s->kind == SHAPE_DOT)
        return segment_meets(*s->at, *s->at, grown(b, 2.5));
    for (size_t k = 1; k < s->count; k++)
        if (segment_meets(s->at[k - 1], s->at[k], b))
            return true;
    return false;
}

typedef struct {
    const shape *shape;
    box covered;     /* by a label */
    bool is_passing; /* it is there for one step, and the label for longer */
} obstacle;

typedef struct {
    obstacle *obstacles;
    size_t count;
    box room;
    double width;
    bool names_line;
} search;

typedef struct {
    position spot, at;
    label_anchor anchor;
    bool is_led; /* a line joins it to its spot */
    double cost;
} placing;

static position nearest_in(box b, position p)
{
    return (position){fmin(fmax(p.x, b.left), b.right), fmin(fmax(p.y, b.top), b.bottom)};
}

static double cost_beside_label(box other, box b, const placing *p)
{
    if (boxes_overlap(other, (box){b.left - 4, b.top, b.right + 4, b.bottom}))
        return INFINITY;
    if (p->is_led && segment_meets(p->spot, nearest_in(b, p->spot), other))
        return 70;
    return boxes_overlap(other, grown(b, 6)) ? 8 : 0;
}

/* A line's label pays for each line that is near it or its spot, as it might be taken for that
 * one's, and for reaching across the path. */
static double cost_of_doubt(const shape *line, box b, const placing *p)
{
    const box spot = extent(p->spot, p->spot), lead = extent(p->spot, nearest_in(b, p->spot));
    return (shape_meets(line, grown(spot, p->is_led ? 3 : 8)) ? 25 : 0) +
           (shape_meets(line, grown(b, p->is_led ? 4 : 6)) ? 14 : 0) +
           (p->is_led && line->role == ROLE_PATH && shape_meets(line, lead) ? 30 : 0);
}

static double obstacle_cost(const obstacle *o, box b, const placing *p, bool names_line)
{
    const shape *s = o->shape;
    if (s->kind == SHAPE_LABEL)
        return cost_beside_label(o->covered, b, p);
    if (o->is_passing)
        return shape_meets(s, b) ? 2 : 0;
    if (shape_meets(s, b))
        return s->kind == SHAPE_DOT ? 160 : s->role == ROLE_PATH ? 130 : 100;
    return names_line && s->role != ROLE_AXIS ? cost_of_doubt(s, b, p) : 0;
}

static void consider(placing *best, placing p, const search *s)
{
    const box b = box_at(p.at, p.anchor, s->width);
    if (b.left < s->room.left || b.right > s->room.right || b.top < s->room.top ||
        b.bottom > s->room.bottom)
        return;
    for (size_t k = 0; k < s->count && p.cost < best->cost; k++)
        p.cost += obstacle_cost(&s->obstacles[k], b, &p, s->names_line);
    if (p.cost < best->cost)
        *best = p;
}

static void search_around(placing *best, position spot, double cost, const search *s)
{
    static const double distances[] = {4.5, 9, 19, 30, 45, 65, 90};
    static const position directions[] = {{0.7, -0.7}, {1, 0},      {0, -1},      {-0.7, -0.7},
                                          {0.7, 0.7},  {-1, 0},     {0, 1},       {-0.7, 0.7},
                                          {0.9, -0.4}, {0.4, -0.9}, {0.9, 0.4},   {-0.4, -0.9},
                                          {0.4, 0.9},  {-0.9, 0.4}, {-0.9, -0.4}, {-0.4, 0.9}};
    for (size_t r = 0; r < COUNT_OF(distances); r++) {
        for (size_t k = 0; k < COUNT_OF(directions); k++) {
            const position d = directions[k];
            const double lift = d.y == 0 ? 0 : copysign(LABEL_HEIGHT / 2.0, d.y);
            const placing p = {
                .spot = spot,
                .at = {spot.x + d.x * distances[r], spot.y + d.y * distances[r] + lift},
                .anchor = d.x > 0   ? ANCHOR_START
                          : d.x < 0 ? ANCHOR_END
                                    : ANCHOR_MIDDLE,
                .is_led = r > 1,
                .cost = cost + (r > 1 ? 16 : 0) + 0.6 * distances[r] + 0.1 * (double)k};
            consider(best, p, s);
        }
    }
}

static void set_steps(shape *s, const label *l)
{
    s->first_step = l->first_step;
    s->last_step = l->last_step;
}

void label_put(figure *f, const label *l, position at, label_anchor anchor)
{
    shape *s = figure_add(f, SHAPE_LABEL, l->role, &at, 1);
    add_shortened(&s->text, l->text);
    s->anchor = anchor;
    set_steps(s, l);
}

static void collect_obstacles(search *s, const figure *f, const label *l,
                              const write_options *options)
{
    shape steps = {0};
    set_steps(&steps, l);
    s->obstacles = allocate(f->count, sizeof *s->obstacles);
    for (size_t k = 0; k < f->count; k++) {
        const shape *other = &f->shapes[k];
        if (other->role == ROLE_GRID || other->kind == SHAPE_POLYGON ||
            !shapes_coincide(other, &steps))
            continue;
        s->obstacles[s->count++] =
            (obstacle){other, other->kind == SHAPE_LABEL ? label_box(other, options) : (box){0},
                       other->last_step && !l->last_step};
    }
}

bool label_place(figure *f, const label *l, const position *spots, size_t count, box room,
                 const write_options *options)
{
    search s = {.room = room, .width = label_width(l->text, options), .names_line = count > 1};
    collect_obstacles(&s, f, l, options);
    placing best = {.cost = INFINITY};
    for (size_t k = 0; k < count; k++)
        search_around(&best, spots[k], 0.25 * (double)k, &s);
    free(s.obstacles);
    if (isinf(best.cost))
        return false;
    if (best.is_led) {
        const position lead[] = {best.spot,
                                 nearest_in(box_at(best.at, best.anchor, s.width), best.spot)};
        set_steps(figure_add(f, SHAPE_LINE, ROLE_AXIS, lead, COUNT_OF(lead)), l);
    }
    label_put(f, l, best.at, best.anchor);
    return true;
}
