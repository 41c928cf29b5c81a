/* Grids as tables. */
#include "report/html_parts.h"

#include <stdlib.h>

#include "model/memory.h"

static void add_class(buffer *classes, const char *name)
{
    if (name)
        buffer_format(classes, classes->length ? " %s" : "%s", name);
}

static void open_cell(buffer *out, const char *tag, const cell *c, const grid_column *column)
{
    static const char *const alignments[] = {[ALIGN_LEFT] = "left", [ALIGN_CENTRE] = "centre"};
    static const char *const marks[] = {[MARK_PIVOT] = "pivot",
                                        [MARK_ENTERING] = "entering",
                                        [MARK_LEAVING] = "leaving",
                                        [MARK_WRONG] = "wrong"};
    buffer classes = {0};
    add_class(&classes, alignments[column->align]);
    add_class(&classes, column->ruled ? "ruled" : NULL);
    buffer_format(out, "<%s", tag);
    if (classes.length)
        buffer_format(out, " class=\"%s\"", classes.bytes);
    if (c->twin)
        buffer_format(out, " data-twin=\"%zu\"", c->twin);
    buffer_add(out, ">");
    if (c->mark != MARK_NONE)
        buffer_format(out, "<mark class=\"%s\" title=\"%s\">", marks[c->mark], marks[c->mark]);
    buffer_clear(&classes);
}

/* Widens `widths`, by column, to hold the row. */
static void add_row(buffer *out, size_t *widths, const grid *g, size_t i,
                    const write_options *options)
{
    const bool is_header = g->kind == GRID_TABLE && i == 0;
    const char *tag = is_header ? "th" : "td";
    buffer_add(out, is_header ? "<thead>" : "");
    buffer_add(out, g->ruled[i] ? "<tr class=\"ruled\">" : "<tr>");
    for (size_t j = 0; j < g->width; j++) {
        const cell *c = grid_cell(g, i, j);
        open_cell(out, tag, c, &g->columns[j]);
        const size_t width = html_phrase(out, &c->content, options);
        widths[j] = width > widths[j] ? width : widths[j];
        buffer_format(out, "%s</%s>", c->mark != MARK_NONE ? "</mark>" : "", tag);
    }
    buffer_add(out, is_header ? "</tr></thead>\n" : "</tr>\n");
}

/* Paper cannot scroll, so the style sheet shrinks a grid by --width, its width in characters. */
void html_grid(buffer *out, const block *b, const write_options *options)
{
    static const struct {
        const char *name;
        size_t gap; /* between columns, in characters */
    } kinds[] = {[GRID_TABLE] = {"listing", 2},
                 [GRID_EQUATIONS] = {"equations", 1},
                 [GRID_TABLEAU] = {"tableau", 2},
                 [GRID_MATRIX] = {"matrix", 2}};
    const grid *g = &b->grid;
    buffer rows = {0}, caption = {0};
    size_t *widths = allocate(g->width, sizeof *widths);
    for (size_t i = 0; i < g->height; i++)
        add_row(&rows, widths, g, i, options);
    const size_t lead = html_phrase(&caption, &b->text, options);
    size_t width = g->kind == GRID_MATRIX ? lead + 2 : 1;
    for (size_t j = 0; j < g->width; j++)
        width += widths[j] + kinds[g->kind].gap;
    buffer_format(out, "<figure class=\"%s\" style=\"--width:%zu\">\n", kinds[g->kind].name, width);
    if (caption.length)
        buffer_format(out, "<figcaption>%s</figcaption>\n", caption.bytes);
    buffer_format(out, "<table>\n%s</table>\n</figure>\n", buffer_text(&rows));
    free(widths);
    buffer_clear(&rows);
    buffer_clear(&caption);
}
