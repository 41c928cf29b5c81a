/* Prints a page with every part of the document model, or given an argument a fragment. */
#include <stdio.h>

#include "report/writer.h"

static void add_grid(document *doc, grid_kind kind, size_t width, bool beside)
{
    grid *g = document_add_grid(doc, kind, 2, width);
    g->beside = beside;
    mpq_t value;
    mpq_init(value);
    for (size_t k = 0; k < 2 * width; k++) {
        mpq_set_si(value, 100 * (long)k - 101, 7);
        mpq_canonicalize(value);
        phrase_add(&g->cells[k].content, "%q", value);
        g->cells[k].twin = beside ? 2 * width - k : k + 1;
        g->cells[k].mark = k <= MARK_WRONG ? (cell_mark)k : MARK_NONE;
    }
    mpq_clear(value);
    phrase_add(document_caption(doc), kind == GRID_MATRIX ? "$B⁻¹ =$" : "Caption");
}

/* The figure has "at N" in step N alone, and "from N" from then on. */
static void add_run(document *doc, size_t first, size_t last)
{
    document_add(doc, BLOCK_HEADING, "Run from %z", first);
    for (doc->step = first; doc->step <= last; doc->step++) {
        document_add(doc, BLOCK_SUBHEADING, "Tableau %z", doc->step);
        add_grid(doc, GRID_TABLEAU, 3, false);
        add_grid(doc, GRID_MATRIX, 3, true);
    }
    doc->step = 0;
    figure *f = document_add_figure(doc);
    *f = (figure){.width = 300, .height = 100};
    for (size_t k = 2 * first; k <= 2 * last + 1; k++) {
        const position at = {k % 2 ? 20 : 120, 8 * (double)k};
        shape *s = figure_add(f, SHAPE_LABEL, ROLE_PLAIN, &at, 1);
        phrase_add(&s->text, k % 2 ? "at %z" : "from %z", k / 2);
        s->first_step = k / 2;
        s->last_step = k % 2 ? k / 2 : 0;
    }
    phrase_add(document_caption(doc), "Labels by step");
}

int main(int count, char **arguments)
{
    (void)arguments;
    document doc = {0};
    phrase_add(&doc.title, "Key for %v", "<i>&amp;");
    add_run(&doc, 1, 3);
    add_run(&doc, 4, 5);
    document_add(&doc, BLOCK_ITEM, "An item with `code` and $cB·B⁻¹$.");
    document_add(&doc, BLOCK_CHECKED, "Right.");
    document_add(&doc, BLOCK_CROSSED, "Wrong.");
    add_grid(&doc, GRID_TABLE, 4, false);
    add_grid(&doc, GRID_TABLEAU, 24, false);
    buffer out = {0};
    write_html(&out, &doc, &(write_options){.fragment = count > 1});
    fputs(out.bytes, stdout);
    buffer_clear(&out);
    document_clear(&doc);
    return 0;
}
