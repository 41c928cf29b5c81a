#include "report/latex_blocks.h"

#include "model/memory.h"
#include "report/latex_phrase.h"
#include "report/latex_plan.h"

/* The label columns of a grid, and those from `first` up to `end`. */
typedef struct {
    buffer *out;
    const write_options *options;
    const grid_plan *plan;
    size_t first, end;
} band;

static bool shows(const band *b, size_t column)
{
    return (column < b->plan->labels || column >= b->first) && b->plan->widths[column] > 0;
}

static void add_column(const band *b, size_t j)
{
    static const char *const wrapped[] = {
        [ALIGN_RIGHT] = "raggedleft", [ALIGN_LEFT] = "raggedright", [ALIGN_CENTRE] = "centering"};
    static const char letters[] = {[ALIGN_RIGHT] = 'r', [ALIGN_LEFT] = 'l', [ALIGN_CENTRE] = 'c'};
    const grid *g = b->plan->grid;
    const alignment align = g->columns[j].align;
    const bool equations = g->kind == GRID_EQUATIONS;
    buffer_add(b->out, g->columns[j].ruled ? "|" : "");
    if (b->plan->widths[j] > b->plan->cap)
        buffer_format(b->out, ">{\\%s\\arraybackslash}p{0.%02zu\\linewidth}", wrapped[align],
                      b->plan->cap * 99 / b->plan->line);
    else
        buffer_add_char(b->out, letters[align]);
    if (equations && j == 0 && (align == ALIGN_LEFT || b->first > 0))
        buffer_add(b->out, "@{\\quad}");
}

static void add_cell(const band *b, const cell *c)
{
    static const char *const marks[] = {[MARK_NONE] = "",
                                        [MARK_PIVOT] = "\\ratlppivot{",
                                        [MARK_ENTERING] = "\\ratlpentering{",
                                        [MARK_LEAVING] = "\\ratlpleaving{",
                                        [MARK_WRONG] = "\\ratlpwrong{"};
    /* A mark is a box, in which lines break only if it has a width. */
    const bool wraps = c->mark && latex_cell_width(c, b->options) > b->plan->cap;
    buffer_add(b->out, marks[c->mark]);
    buffer_add(b->out, wraps ? "\\parbox[t]{0.9\\linewidth}{\\raggedright " : "");
    latex_add_phrase(b->out, &c->content, b->options);
    buffer_add(b->out, wraps ? "}" : "");
    buffer_add(b->out, c->mark ? "}" : "");
}

static const cell *widest_under_heading(const band *b, size_t j)
{
    const cell *widest = grid_cell(b->plan->grid, 0, j);
    for (size_t i = b->plan->headings, most = 0; i < b->plan->grid->height; i++) {
        const cell *c = grid_cell(b->plan->grid, i, j);
        const size_t width = latex_cell_width(c, b->options);
        if (width > most) {
            most = width;
            widest = c;
        }
    }
    return widest;
}

/* Row NONE is the widest cells, which longtable measures and does not print. It puts the headings
 * over their columns in one run of pdflatex. */
static void add_row(const band *b, size_t i)
{
    for (size_t j = 0, shown = 0; j < b->end; j++) {
        if (!shows(b, j))
            continue;
        buffer_add(b->out, shown++ ? " & " : "  ");
        add_cell(b, i == NONE ? widest_under_heading(b, j) : grid_cell(b->plan->grid, i, j));
    }
    buffer_add(b->out, i == NONE ? " \\kill\n" : " \\\\\n");
}

static void add_columns_and_rows(const band *b)
{
    const grid *g = b->plan->grid;
    const bool table = g->kind == GRID_TABLE;
    buffer_add(b->out, g->kind == GRID_MATRIX ? "{@{\\,}" : "{");
    for (size_t j = 0; j < b->end; j++)
        if (shows(b, j))
            add_column(b, j);
    buffer_add(b->out, g->width == 0 ? "c" : "");
    buffer_add(b->out, g->kind == GRID_MATRIX ? "@{\\,}}\n" : "}\n");
    if (b->plan->is_long)
        add_row(b, NONE);
    for (size_t i = 0; i < g->height; i++) {
        if (g->ruled[i] || (table && i <= 1))
            buffer_add(b->out, "  \\hline\n");
        if (i > 0 && i == b->plan->headings && b->plan->is_long)
            buffer_add(b->out, "  \\endhead\n");
        add_row(b, i);
    }
    buffer_add(b->out, table ? "  \\hline\n" : "");
}

static void add_spacing(const band *b)
{
    buffer_format(b->out, "\\setlength{\\tabcolsep}{%zupt}", b->plan->gap / 2);
}

static void add_tabular(const band *b)
{
    const bool matrix = b->plan->grid->kind == GRID_MATRIX;
    add_spacing(b);
    buffer_add(b->out, matrix ? "$\\left[\\begin{tabular}" : "\\begin{tabular}[t]");
    add_columns_and_rows(b);
    buffer_add(b->out, matrix ? "\\end{tabular}\\right]$" : "\\end{tabular}");
}

static void add_longtable(const band *b)
{
    buffer_add(b->out, "\\begingroup");
    add_spacing(b);
    buffer_add(b->out, "\n\\begin{longtable}");
    add_columns_and_rows(b);
    buffer_add(b->out, "\\end{longtable}\n\\endgroup\n");
}

/* A grid as one box, with its caption. */
static void add_whole(buffer *out, const block *b, const grid_plan *plan,
                      const write_options *options)
{
    const bool above = b->text.count > 0 && b->grid.kind != GRID_MATRIX;
    buffer_add(out, above ? "\\begin{tabular}[t]{@{}c@{}}" : "");
    latex_add_phrase(out, &b->text, options);
    buffer_add(out, above ? " \\\\\n" : b->text.count > 0 ? "~" : "");
    add_tabular(&(band){out, options, plan, 0, b->grid.width});
    buffer_add(out, above ? "\\end{tabular}" : "");
}

static void write_in_bands(buffer *out, const block *b, const write_options *options)
{
    grid_plan plan;
    grid_plan_init(&plan, &b->grid, options);
    if (b->text.count > 0) {
        latex_add_phrase(out, &b->text, options);
        buffer_add(out, "\\par\\nopagebreak\n");
    }
    band part = {out, options, &plan, 0, 0};
    do {
        part.first = part.end;
        part.end = grid_plan_band_end(&plan, part.first);
        buffer_add(out, part.first > 0 ? "\\ratlpcontinued\n" : "");
        if (plan.is_long) {
            add_longtable(&part);
        } else {
            buffer_add(out, "\\ratlpdisplay{");
            add_tabular(&part);
            buffer_add(out, "}\n");
        }
    } while (part.end < b->grid.width);
    grid_plan_clear(&plan);
}

static size_t width_with_caption(const block *b, const grid_plan *plan,
                                 const write_options *options)
{
    const size_t caption = latex_phrase_width(&b->text, options);
    if (b->grid.kind == GRID_MATRIX)
        return caption + plan->width;
    return caption > plan->width ? caption : plan->width;
}

size_t write_latex_grids(buffer *out, const document *doc, size_t first,
                         const write_options *options)
{
    enum { GUTTER = 22, MOST_PERCENT_OF_LINE = 135 };
    const size_t group = document_grids_together(doc, first);
    size_t count = 0, width = 0;
    for (bool fits = true; fits && count < group; count += fits) {
        const block *b = doc->blocks[first + count];
        grid_plan plan;
        grid_plan_init(&plan, &b->grid, options);
        width += width_with_caption(b, &plan, options) + (count > 0 ? GUTTER : 0);
        fits = !plan.is_long && width * 100 <= plan.line * MOST_PERCENT_OF_LINE;
        if (fits) {
            buffer_add(out, count > 0 ? "\\qquad\n" : "\\ratlpdisplay{");
            add_whole(out, b, &plan, options);
        }
        grid_plan_clear(&plan);
    }
    if (count == 0) {
        write_in_bands(out, doc->blocks[first], options);
        return 1;
    }
    buffer_add(out, "}\n");
    return count;
}
