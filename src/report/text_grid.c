#include "report/text_grid.h"

#include <stdlib.h>
#include <string.h>

#include "model/memory.h"
#include "model/utf8.h"

enum { SIDE_BY_SIDE_WIDTH = 110, GUTTER = 4 };

/* A grid's cells as text, and then its lines, all of one width. */
typedef struct {
    const grid *grid;
    const write_options *options;
    char **texts;
    size_t *widths;
    buffer *lines;
    size_t line_count, width;
} setting;

void write_coloured(buffer *out, const char *colour, const char *text, const write_options *options)
{
    if (options->colour && colour && *text)
        buffer_format(out, "%s%s\033[0m", colour, text);
    else
        buffer_add(out, text);
}

static const char *pick(const setting *s, const char *unicode, const char *ascii)
{
    return s->options->ascii ? ascii : unicode;
}

static const char *brackets_of(cell_mark mark)
{
    return mark == MARK_PIVOT ? "[]" : mark == MARK_WRONG ? "!!" : NULL;
}

/* A closing bracket hangs in a place of its own, so that its column stays aligned. */
static void measure_column(setting *s, size_t j)
{
    const grid *g = s->grid;
    bool has_brackets = false;
    for (size_t i = 0; i < g->height; i++)
        has_brackets |= brackets_of(grid_cell(g, i, j)->mark) != NULL;
    for (size_t i = 0; i < g->height; i++) {
        const cell *c = grid_cell(g, i, j);
        const char *brackets = brackets_of(c->mark);
        buffer text = {0};
        buffer_add_bytes(&text, brackets ? brackets : "", brackets != NULL);
        write_text_phrase(&text, &c->content, s->options);
        buffer_add(&text, brackets ? brackets + 1 : has_brackets ? " " : "");
        const size_t width = utf8_width(text.bytes);
        if (width > s->widths[j])
            s->widths[j] = width;
        s->texts[i * g->width + j] = buffer_take(&text);
    }
}

/* A cell may hold a space, so only equations have columns as close as that. */
static size_t gap_before(const setting *s, size_t j)
{
    if (s->grid->columns[j].ruled)
        return 3;
    if (j == 0 || s->widths[j] == 0)
        return 0;
    return s->grid->kind == GRID_EQUATIONS ? 1 : 2;
}

static void set_rule(buffer *line, const setting *s)
{
    for (size_t j = 0; j < s->grid->width; j++) {
        if (s->grid->columns[j].ruled)
            buffer_add(line, pick(s, "─┼─", "-+-"));
        else
            buffer_repeat(line, pick(s, "─", "-"), gap_before(s, j));
        buffer_repeat(line, pick(s, "─", "-"), s->widths[j]);
    }
}

static void set_row(buffer *line, const setting *s, size_t i)
{
    static const char *const colours[] = {[MARK_PIVOT] = "\033[1;31m",
                                          [MARK_ENTERING] = "\033[32m",
                                          [MARK_LEAVING] = "\033[34m",
                                          [MARK_WRONG] = "\033[1;31m"};
    const grid *g = s->grid;
    for (size_t j = 0; j < g->width; j++) {
        const char *text = s->texts[i * g->width + j];
        const size_t spare = s->widths[j] - utf8_width(text);
        const size_t before[] = {[ALIGN_RIGHT] = spare, [ALIGN_CENTRE] = spare / 2};
        if (g->columns[j].ruled)
            buffer_add(line, pick(s, " │ ", " | "));
        else
            buffer_repeat(line, " ", gap_before(s, j));
        buffer_repeat(line, " ", before[g->columns[j].align]);
        write_coloured(line, colours[grid_cell(g, i, j)->mark], text, s->options);
        buffer_repeat(line, " ", spare - before[g->columns[j].align]);
    }
}

/* "B = [ 1  2 ]", with the caption on the first line. */
static void set_matrix(setting *s, const char *caption)
{
    const size_t lead = *caption ? utf8_width(caption) + 1 : 0;
    for (size_t i = 0; i < s->grid->height; i++) {
        buffer *line = &s->lines[s->line_count++];
        buffer_add(line, i == 0 ? caption : "");
        buffer_repeat(line, " ", i == 0 ? lead > 0 : lead);
        buffer_add(line, "[ ");
        set_row(line, s, i);
        buffer_add(line, " ]");
    }
    s->width += lead + 4;
}

static void set_plain(setting *s, const char *caption)
{
    const size_t body = s->width, title = utf8_width(caption);
    s->width = title > body ? title : body;
    if (title) {
        buffer_add(&s->lines[0], caption);
        buffer_repeat(&s->lines[s->line_count++], " ", s->width - title);
    }
    for (size_t i = 0; i < s->grid->height; i++) {
        if (s->grid->ruled[i]) {
            set_rule(&s->lines[s->line_count], s);
            buffer_repeat(&s->lines[s->line_count++], " ", s->width - body);
        }
        set_row(&s->lines[s->line_count], s, i);
        buffer_repeat(&s->lines[s->line_count++], " ", s->width - body);
    }
}

static void setting_init(setting *s, const block *b, const write_options *options)
{
    const grid *g = &b->grid;
    *s = (setting){.grid = g,
                   .options = options,
                   .texts = allocate(g->height * g->width, sizeof(char *)),
                   .widths = allocate(g->width, sizeof(size_t)),
                   .lines = allocate(2 * g->height + 1, sizeof(buffer))};
    for (size_t j = 0; j < g->width; j++) {
        measure_column(s, j);
        s->width += gap_before(s, j) + s->widths[j];
    }
    buffer caption = {0};
    write_text_phrase(&caption, &b->text, options);
    (g->kind == GRID_MATRIX ? set_matrix : set_plain)(s, caption.bytes);
    buffer_clear(&caption);
}

static void setting_clear(setting *s)
{
    for (size_t k = 0; k < s->grid->height * s->grid->width; k++)
        free(s->texts[k]);
    for (size_t k = 0; k < s->line_count; k++)
        buffer_clear(&s->lines[k]);
    free(s->texts);
    free(s->widths);
    free(s->lines);
}

static void write_side_by_side(buffer *out, const setting *settings, size_t count)
{
    size_t height = 0;
    for (size_t k = 0; k < count; k++)
        height = settings[k].line_count > height ? settings[k].line_count : height;
    for (size_t i = 0; i < height; i++) {
        for (size_t k = 0; k < count; k++) {
            buffer_repeat(out, " ", k ? GUTTER : 2);
            if (i < settings[k].line_count)
                buffer_add(out, buffer_text(&settings[k].lines[i]));
            else
                buffer_repeat(out, " ", settings[k].width);
        }
        size_t end = out->length;
        while (end > 0 && out->bytes[end - 1] == ' ')
            end--;
        buffer_truncate(out, end);
        buffer_add_char(out, '\n');
    }
}

size_t write_text_grids(buffer *out, const document *doc, size_t first,
                        const write_options *options)
{
    const size_t group = document_grids_together(doc, first);
    setting *settings = allocate(group, sizeof *settings);
    size_t count = 0, width = 0;
    for (; count < group; count++) {
        setting_init(&settings[count], doc->blocks[first + count], options);
        width += settings[count].width + GUTTER;
        if (count > 0 && width > SIDE_BY_SIDE_WIDTH) {
            setting_clear(&settings[count]);
            break;
        }
    }
    write_side_by_side(out, settings, count);
    for (size_t k = 0; k < count; k++)
        setting_clear(&settings[k]);
    free(settings);
    return count;
}
