#include "report/write_text.h"

#include <stdlib.h>
#include <string.h>

#include "model/memory.h"
#include "model/utf8.h"

enum { LINE_WIDTH = 80 };

/* Stands for a space where a line may break. No atom holds it, as controls are escaped. */
#define BREAK "\x01"

/* With `may_break`, the spaces between words become BREAK. */
static void write_phrase(buffer *out, const phrase *p, bool may_break)
{
    for (size_t k = 0; k < p->count; k++) {
        const atom *a = &p->atoms[k];
        const size_t start = out->length;
        if (a->kind == ATOM_OPERAND && strpbrk(a->text, "-/"))
            buffer_format(out, "(%s)", a->text);
        else
            utf8_add_printable(out, a->text);
        for (size_t at = start; may_break && a->kind == ATOM_WORDS && at < out->length; at++)
            if (out->bytes[at] == ' ')
                out->bytes[at] = *BREAK;
    }
}

static void write_wrapped(buffer *out, const phrase *p, const char *lead)
{
    buffer text = {0};
    buffer_add(&text, "");
    write_phrase(&text, p, true);
    const size_t indent = utf8_width(lead);
    size_t column = indent;
    char *rest = NULL;
    buffer_add(out, lead);
    for (char *word = strtok_r(text.bytes, BREAK, &rest); word;
         word = strtok_r(NULL, BREAK, &rest)) {
        const size_t width = utf8_width(word);
        if (column > indent && column + 1 + width > LINE_WIDTH) {
            buffer_add_char(out, '\n');
            buffer_repeat(out, " ", column = indent);
        } else if (column > indent) {
            buffer_add_char(out, ' ');
            column++;
        }
        buffer_add(out, word);
        column += width;
    }
    buffer_add_char(out, '\n');
    buffer_clear(&text);
}

static void write_heading(buffer *out, const phrase *p, const char *underline)
{
    const size_t start = out->length;
    write_phrase(out, p, false);
    const size_t width = utf8_width(buffer_text(out) + start);
    buffer_add_char(out, '\n');
    buffer_repeat(out, underline, width < LINE_WIDTH ? width : LINE_WIDTH);
    buffer_add_char(out, '\n');
}

/* A grid's cells as text, and the widths that align them. */
typedef struct {
    const grid *grid;
    char **texts;
    size_t *widths;
} measured_grid;

/* The pivot's closing bracket hangs in a place of its own, so that its column stays aligned. */
static void measure_column(measured_grid *m, size_t j)
{
    const grid *g = m->grid;
    bool has_pivot = false;
    for (size_t i = 0; i < g->height; i++)
        has_pivot |= grid_cell(g, i, j)->mark == MARK_PIVOT;
    for (size_t i = 0; i < g->height; i++) {
        const cell *c = grid_cell(g, i, j);
        buffer text = {0};
        buffer_add(&text, c->mark == MARK_PIVOT ? "[" : "");
        write_phrase(&text, &c->content, false);
        if (has_pivot)
            buffer_add_char(&text, c->mark == MARK_PIVOT ? ']' : ' ');
        const size_t width = utf8_width(text.bytes);
        if (width > m->widths[j])
            m->widths[j] = width;
        m->texts[i * g->width + j] = buffer_take(&text);
    }
}

static void end_line(buffer *out)
{
    size_t end = out->length;
    while (end > 0 && out->bytes[end - 1] == ' ')
        end--;
    buffer_truncate(out, end);
    buffer_add_char(out, '\n');
}

static size_t gap_before(const measured_grid *m, size_t j)
{
    if (j == 0 || m->widths[j] == 0)
        return 0;
    return m->grid->kind == GRID_EQUATIONS ? 1 : 2;
}

static void write_rule(buffer *out, const measured_grid *m)
{
    buffer_add(out, "  ");
    for (size_t j = 0; j < m->grid->width; j++) {
        if (m->grid->columns[j].ruled)
            buffer_add(out, "─┼─");
        else
            buffer_repeat(out, "─", gap_before(m, j));
        buffer_repeat(out, "─", m->widths[j]);
    }
    end_line(out);
}

static void write_row(buffer *out, const measured_grid *m, size_t i)
{
    const grid *g = m->grid;
    buffer_add(out, "  ");
    for (size_t j = 0; j < g->width; j++) {
        const char *text = m->texts[i * g->width + j];
        const size_t spare = m->widths[j] - utf8_width(text);
        const size_t before[] = {[ALIGN_RIGHT] = spare, [ALIGN_CENTRE] = spare / 2};
        if (g->columns[j].ruled)
            buffer_add(out, " │ ");
        else
            buffer_repeat(out, " ", gap_before(m, j));
        buffer_repeat(out, " ", before[g->columns[j].align]);
        buffer_add(out, text);
        buffer_repeat(out, " ", spare - before[g->columns[j].align]);
    }
    end_line(out);
}

static void write_grid(buffer *out, const grid *g)
{
    measured_grid m = {g, allocate(g->height * g->width, sizeof(char *)),
                       allocate(g->width, sizeof(size_t))};
    for (size_t j = 0; j < g->width; j++)
        measure_column(&m, j);
    for (size_t i = 0; i < g->height; i++) {
        if (g->ruled[i])
            write_rule(out, &m);
        write_row(out, &m, i);
    }
    for (size_t k = 0; k < g->height * g->width; k++)
        free(m.texts[k]);
    free(m.texts);
    free(m.widths);
}

static bool is_item(const block *b)
{
    return b->kind == BLOCK_ITEM || b->kind == BLOCK_CHECKED;
}

void write_text(buffer *out, const document *doc)
{
    for (size_t k = 0; k < doc->count; k++) {
        const block *b = doc->blocks[k];
        if (k > 0 && (!is_item(b) || doc->blocks[k - 1]->kind == BLOCK_GRID))
            buffer_add_char(out, '\n');
        if (b->kind == BLOCK_GRID)
            write_grid(out, &b->grid);
        else if (is_item(b))
            write_wrapped(out, &b->text, b->kind == BLOCK_CHECKED ? "  ✓ " : "  - ");
        else if (b->kind == BLOCK_PARAGRAPH)
            write_wrapped(out, &b->text, "");
        else
            write_heading(out, &b->text, b->kind == BLOCK_HEADING ? "=" : "-");
    }
}
