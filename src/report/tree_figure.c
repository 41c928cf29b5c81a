/* Each node is a box, and each edge carries the row that it adds. The leaves stand in columns from
 * left to right, and every other node is midway over its children. */
#include "report/tree_report.h"

#include <math.h>
#include <stdlib.h>

#include "analysis/integer.h"
#include "model/memory.h"
#include "report/plot_labels.h"

enum { MOST_NODES = 21, MOST_LEVELS = 7, MOST_COORDINATES = 2, MOST_LINES = MOST_COORDINATES + 3 };
enum { PADDING = 4, COLUMN_GAP = 10, LEVEL_GAP = 28, WIDEST_LINE = 150 };

typedef struct {
    size_t node;
    size_t parent; /* among the boxes */
    phrase lines[MOST_LINES], edge;
    size_t line_count;
    size_t leaves, first_column, columns_given;
    shape_role role;
} node_box;

typedef struct {
    node_box boxes[MOST_NODES]; /* by number, from 0 */
    size_t count;
    double box_width, column_width, level_height;
} drawing;

static double width_of(const phrase *text)
{
    return label_width(text, &(write_options){0});
}

/* An equation too long to draw is left to the table. */
static void add_equation(node_box *b, const char *name, const mpq_t value)
{
    phrase *line = &b->lines[b->line_count];
    phrase_add(line, "$%v = %q$", name, value);
    if (width_of(line) > WIDEST_LINE)
        phrase_clear(line);
    else
        b->line_count++;
}

static void fill_box(node_box *b, const problem *p, const solution *s)
{
    const tree_node *nodes = s->search.tree.nodes, *node = &nodes[b->node];
    const fate end = node_fate(p, s, b->node);
    b->role = end == FATE_BEST         ? ROLE_OBJECTIVE
              : end == FATE_INTEGER    ? ROLE_CONSTRAINT
              : end == FATE_INFEASIBLE ? ROLE_INFEASIBLE
                                       : ROLE_PLAIN;
    phrase_add(&b->lines[b->line_count++], "Node %z", node->number);
    if (node->proof.status == STATUS_OPTIMAL) {
        char *objective = problem_objective_label(p);
        if (!s->search.seeks_any_point)
            add_equation(b, objective, node->proof.objective);
        free(objective);
        const size_t fractional = most_fractional(p, &node->proof.primal);
        for (size_t j = 0; j < p->variable_count; j++)
            if (p->variable_count <= MOST_COORDINATES || j == fractional)
                add_equation(b, p->variables[j].name, node->proof.primal.at[j]);
    }
    if (end > FATE_CUT)
        phrase_add(&b->lines[b->line_count++], "%s", fate_name(end));
    if (b->node == 0)
        return;
    b->parent = nodes[node->parent].number - 1;
    phrase_add_inequality(&b->edge, p, &node->row);
    if (width_of(&b->edge) > WIDEST_LINE) {
        phrase_clear(&b->edge);
        phrase_add(&b->edge, "%v", node->name);
    }
}

/* The first nodes, without parting the two sides of a branch. */
static void choose_boxes(drawing *d, const problem *p, const solution *s)
{
    const tree *t = &s->search.tree;
    for (size_t k = 0; k < t->count; k++) {
        const tree_node *node = &t->nodes[k];
        if (node->number == 0)
            continue;
        const bool has_sibling_to_come = k > 0 && t->nodes[node->parent].sides[SIDE_BELOW] == k;
        if (node->depth >= MOST_LEVELS || node->number + has_sibling_to_come > MOST_NODES)
            return;
        d->boxes[d->count].node = k;
        fill_box(&d->boxes[d->count++], p, s);
    }
}

static void lay_out(drawing *d)
{
    for (size_t k = d->count; k-- > 0;) {
        node_box *b = &d->boxes[k];
        b->leaves += b->leaves == 0;
        if (k > 0)
            d->boxes[b->parent].leaves += b->leaves;
        for (size_t n = 0; n < b->line_count; n++)
            d->box_width = fmax(d->box_width, width_of(&b->lines[n]) + 2 * PADDING);
        d->column_width = fmax(d->column_width, fmax(d->box_width, width_of(&b->edge)));
        d->level_height = fmax(d->level_height, (double)(b->line_count * LABEL_HEIGHT));
    }
    d->column_width += COLUMN_GAP;
    d->level_height += 2 * PADDING + LEVEL_GAP;
    for (size_t k = 1; k < d->count; k++) {
        node_box *b = &d->boxes[k], *parent = &d->boxes[b->parent];
        b->first_column = parent->first_column + parent->columns_given;
        parent->columns_given += b->leaves;
    }
}

static box place_of(const drawing *d, const node_box *b, const tree *t)
{
    const double middle = ((double)b->first_column + (double)b->leaves / 2) * d->column_width;
    const double top = PADDING + (double)t->nodes[b->node].depth * d->level_height;
    return (box){middle - d->box_width / 2, top, middle + d->box_width / 2,
                 top + (double)(b->line_count * LABEL_HEIGHT) + 2 * PADDING};
}

/* An edge goes down, across, and down through its label. */
static void draw_edge(figure *f, const phrase *text, box from, box to)
{
    const double leaves_at = (from.left + from.right) / 2, end = (to.left + to.right) / 2;
    const double across = to.top - LEVEL_GAP + PADDING + 1,
                 line = to.top - (LABEL_HEIGHT + 2 * PADDING) / 2.0;
    const position path[] = {{leaves_at, from.bottom},
                             {leaves_at, across},
                             {end, across},
                             {end, line - LABEL_HEIGHT / 2.0}};
    const position stub[] = {{end, line + LABEL_HEIGHT / 2.0}, {end, to.top}};
    figure_add(f, SHAPE_LINE, ROLE_PLAIN, path, COUNT_OF(path));
    figure_add(f, SHAPE_LINE, ROLE_PLAIN, stub, COUNT_OF(stub));
    label_put(f, &(label){.text = text}, (position){end, line}, ANCHOR_MIDDLE);
}

static void draw_box(figure *f, const node_box *b, box at)
{
    const position corners[] = {
        {at.left, at.top}, {at.right, at.top}, {at.right, at.bottom}, {at.left, at.bottom}};
    figure_add(f, SHAPE_POLYGON, b->role, corners, COUNT_OF(corners));
    for (size_t n = 0; n < b->line_count; n++)
        label_put(f, &(label){.text = &b->lines[n]},
                  (position){(at.left + at.right) / 2,
                             at.top + PADDING + ((double)n + 0.5) * LABEL_HEIGHT},
                  ANCHOR_MIDDLE);
    f->height = fmax(f->height, at.bottom + PADDING);
}

void report_tree_figure(document *doc, const problem *p, const solution *s)
{
    const tree *t = &s->search.tree;
    drawing d = {0};
    choose_boxes(&d, p, s);
    lay_out(&d);
    figure *f = document_add_figure(doc);
    f->width = (double)d.boxes[0].leaves * d.column_width;
    for (size_t k = 0; k < d.count; k++) {
        node_box *b = &d.boxes[k];
        if (k > 0)
            draw_edge(f, &b->edge, place_of(&d, &d.boxes[b->parent], t), place_of(&d, b, t));
        draw_box(f, b, place_of(&d, b, t));
        for (size_t n = 0; n < b->line_count; n++)
            phrase_clear(&b->lines[n]);
        phrase_clear(&b->edge);
    }
    if (d.count < s->search.nodes)
        phrase_add(document_caption(doc), "The first %z of the %z nodes", d.count, s->search.nodes);
    else
        phrase_add(document_caption(doc), "The tree of relaxations");
}
