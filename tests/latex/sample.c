/* sample latex|markdown NAME...: prints a document with every part of the model, and with each
 * NAME in every place that text can go. */
#include <stdio.h>
#include <string.h>

#include "report/writer.h"

static void add_grid(document *doc, grid_kind kind, const char *name, bool beside)
{
    grid *g = document_add_grid(doc, kind, 3, 3);
    g->beside = beside;
    g->columns[1].ruled = g->ruled[1] = kind == GRID_TABLEAU;
    mpq_t value;
    mpq_init(value);
    for (size_t k = 0; k < g->height * g->width; k++) {
        mpq_set_si(value, 10 * (long)k - 31, 7);
        mpq_canonicalize(value);
        if (k % g->width == 0)
            phrase_add(&g->cells[k].content, "%v", name);
        else
            phrase_add(&g->cells[k].content, "%q", value);
        g->cells[k].mark = (cell_mark)(k % (MARK_WRONG + 1));
    }
    mpq_clear(value);
    phrase_add(document_caption(doc), kind == GRID_MATRIX ? "$B⁻¹ =$" : "Caption for %v", name);
}

static void add_figure(document *doc, const char *name)
{
    figure *f = document_add_figure(doc);
    *f = (figure){.width = 520, .height = 130};
    for (shape_role role = ROLE_PLAIN; role <= ROLE_INFEASIBLE; role++) {
        for (shape_kind kind = SHAPE_LINE; kind <= SHAPE_LABEL; kind++) {
            const double x = 10 + 62.0 * role, y = 10 + 26.0 * kind;
            const position at[] = {{x, y}, {x + 40, y}, {x + 20, y + 15}};
            shape *s = figure_add(f, kind, role, at, kind < SHAPE_DOT ? 3 : 1);
            phrase_add(&s->text, "%v", role == ROLE_PLAIN ? name : "x1");
        }
    }
    phrase_add(document_caption(doc), "A figure of %v", name);
}

static void add_section(document *doc, const char *name)
{
    document_add(doc, BLOCK_HEADING, "About %v", name);
    document_add(doc, BLOCK_SUBHEADING, "%s", name);
    document_add(doc, BLOCK_PARAGRAPH, "%s as words, `%s` as code, $2 %v ≤ 1$.", name, name, name);
    document_add(doc, BLOCK_ITEM, "%s", name);
    document_add(doc, BLOCK_CHECKED, "Right: $cB·B⁻¹ < |%v| > [0, ∞)$.", name);
    document_add(doc, BLOCK_CROSSED, "Wrong: %v.", name);
    for (grid_kind kind = GRID_TABLE; kind <= GRID_MATRIX; kind++) {
        add_grid(doc, kind, name, false);
        add_grid(doc, kind, name, true);
    }
    add_figure(doc, name);
}

int main(int count, char **arguments)
{
    if (count < 3)
        return 2;
    document doc = {0};
    phrase_add(&doc.title, "Key for %v", arguments[2]);
    for (int k = 2; k < count; k++)
        add_section(&doc, arguments[k]);
    buffer out = {0};
    (strcmp(arguments[1], "latex") ? write_markdown : write_latex)(&out, &doc, &(write_options){0});
    fputs(out.bytes, stdout);
    buffer_clear(&out);
    document_clear(&doc);
    return 0;
}
