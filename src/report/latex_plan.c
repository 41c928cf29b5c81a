#include "report/latex_plan.h"

#include <stdlib.h>

#include "model/memory.h"
#include "report/latex_phrase.h"

enum {
    OUR_LINE = 468,
    ARTICLE_LINE = 345, /* what a fragment can count on */
    NARROWEST_PROSE = 100,
    NARROWEST_FORMULA = 170,
    MOST_UNBROKEN_LINES = 22,
    LEAST_SCALE_PERCENT = 66
};

static size_t capped_width(const grid_plan *plan, size_t first, size_t end)
{
    size_t width = 0;
    for (size_t j = first; j < end; j++)
        if (plan->widths[j] > 0)
            width += plan->gap + (plan->widths[j] < plan->cap ? plan->widths[j] : plan->cap);
    return width;
}

size_t latex_cell_width(const cell *c, const write_options *options)
{
    enum { MARK_WIDTH = 6 };
    const bool adorned = c->mark == MARK_PIVOT || c->mark == MARK_WRONG;
    return latex_phrase_width(&c->content, options) + (adorned ? MARK_WIDTH : 0);
}

static void measure_columns(grid_plan *plan, const write_options *options)
{
    const grid *g = plan->grid;
    for (size_t j = 0; j < g->width; j++) {
        plan->widths[j] = g->columns[j].ruled || j == 0;
        for (size_t i = 0; i < g->height; i++) {
            const size_t width = latex_cell_width(grid_cell(g, i, j), options);
            if (width > plan->widths[j])
                plan->widths[j] = width;
        }
    }
}

static size_t count_lines(const grid_plan *plan, const write_options *options)
{
    const grid *g = plan->grid;
    size_t lines = 0;
    for (size_t i = 0; i < g->height; i++) {
        size_t widest = 0;
        for (size_t j = 0; j < g->width; j++) {
            const size_t width = latex_phrase_width(&grid_cell(g, i, j)->content, options);
            widest = width > widest ? width : widest;
        }
        lines += 1 + widest / plan->cap;
    }
    return lines;
}

static size_t count_labels(const grid *g)
{
    if (g->kind == GRID_MATRIX)
        return 0;
    return g->width > 2 && g->columns[2].ruled ? 2 : 1;
}

static size_t count_headings(const grid *g)
{
    if (g->kind == GRID_TABLEAU)
        return g->height > 2 && !g->ruled[1] && g->ruled[2] ? 2 : 1;
    return g->kind == GRID_TABLE;
}

void grid_plan_init(grid_plan *plan, const grid *g, const write_options *options)
{
    *plan = (grid_plan){.grid = g,
                        .line = options->fragment ? ARTICLE_LINE : OUR_LINE,
                        .widths = allocate(g->width, sizeof(size_t)),
                        .gap = g->kind == GRID_EQUATIONS ? 4 : 10,
                        .labels = count_labels(g),
                        .headings = count_headings(g)};
    measure_columns(plan, options);
    const size_t narrowest = g->kind == GRID_TABLE ? NARROWEST_PROSE : NARROWEST_FORMULA;
    plan->cap = plan->line;
    while (plan->cap > narrowest && capped_width(plan, 0, g->width) > plan->line)
        plan->cap--;
    plan->width = capped_width(plan, 0, g->width);
    plan->is_long = count_lines(plan, options) > MOST_UNBROKEN_LINES;
}

void grid_plan_clear(grid_plan *plan)
{
    free(plan->widths);
}

/* An equation breaks before a sign, never between the sign and its term. */
static bool may_cut_before(const grid *g, size_t column)
{
    for (size_t i = 0; g->kind == GRID_EQUATIONS && i < g->height; i++) {
        const phrase *before = &grid_cell(g, i, column - 1)->content;
        if (before->count == 1 && before->atoms[0].kind == ATOM_SYMBOL)
            return false;
    }
    return true;
}

size_t grid_plan_band_end(const grid_plan *plan, size_t first)
{
    const grid *g = plan->grid;
    const size_t most = plan->is_long ? plan->line : plan->line * 100 / LEAST_SCALE_PERCENT;
    const size_t start = first > plan->labels ? first : plan->labels;
    const size_t labels = capped_width(plan, 0, plan->labels < g->width ? plan->labels : 0);
    const size_t room = most > labels ? most - labels : 1;
    const size_t rest = capped_width(plan, start, g->width);
    if (rest <= room)
        return g->width;
    /* Bands of like widths, so that the last is not a stray column. */
    const size_t share = rest / (rest / room + 1);
    size_t end = start + 1;
    for (size_t j = end; j < g->width && capped_width(plan, start, j) <= room; j++) {
        if (may_cut_before(g, j))
            end = j;
        if (capped_width(plan, start, end) >= share)
            break;
    }
    return end;
}
