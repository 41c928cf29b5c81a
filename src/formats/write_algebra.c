/* The textbook form and CPLEX LP, which differ in their headings and in how bounds are given. */
#include "formats/write.h"

#include <stdlib.h>
#include <string.h>

#include "model/memory.h"

enum { LINE_WIDTH = 78 };

typedef struct {
    buffer *out;
    const problem *source;
    bool textbook;
    size_t line_start;
} writer;

static void begin_line(writer *w, const char *text)
{
    w->line_start = w->out->length;
    buffer_add(w->out, text);
}

static void wrap(writer *w, size_t coming)
{
    if (w->out->length - w->line_start + coming <= LINE_WIDTH)
        return;
    buffer_add_char(w->out, '\n');
    begin_line(w, "    ");
}

static void write_value(const writer *w, buffer *out, const mpq_t value)
{
    (w->textbook ? number_write : number_write_finite)(out, value);
}

/* With no name it is a constant. */
static void write_term(writer *w, const mpq_t coefficient, const char *name, bool first)
{
    buffer text = {0};
    mpq_t magnitude;
    mpq_init(magnitude);
    mpq_abs(magnitude, coefficient);
    if (number_sign(coefficient) < 0)
        buffer_add(&text, first ? " -" : " - ");
    else
        buffer_add(&text, first ? " " : " + ");
    if (!name || mpq_cmp_ui(magnitude, 1, 1) != 0) {
        write_value(w, &text, magnitude);
        buffer_add(&text, name ? " " : "");
    }
    buffer_add(&text, name ? name : "");
    if (!first)
        wrap(w, text.length);
    buffer_add(w->out, text.bytes);
    buffer_clear(&text);
    mpq_clear(magnitude);
}

/* Variables are numbered as they first appear, so the objective has to list those with no cost
 * too, unless the rest of the text would bring them up in order anyway. */
static bool appear_in_order(const problem *p)
{
    size_t next = 0;
    for (size_t j = 0; j < p->variable_count; j++)
        if (number_sign(p->variables[j].cost) != 0 && j != next++)
            return false;
    if (next == 0)
        return false;
    for (size_t i = 0; i < p->row_count; i++)
        for (size_t k = 0; k < p->rows[i].term_count; k++)
            if (p->rows[i].terms[k].variable >= next && p->rows[i].terms[k].variable != next++)
                return false;
    return next == p->variable_count;
}

static void write_objective(writer *w)
{
    const problem *p = w->source;
    const bool maximize = p->sense == MAXIMIZE, in_order = appear_in_order(p);
    if (w->textbook) {
        begin_line(w, maximize ? "maximize " : "minimize ");
    } else {
        buffer_add(w->out, maximize ? "Maximize\n" : "Minimize\n");
        begin_line(w, "  ");
    }
    buffer_format(w->out, w->textbook ? "%s =" : "%s:", p->objective_name);
    size_t written = 0;
    for (size_t j = 0; j < p->variable_count; j++)
        if (!in_order || number_sign(p->variables[j].cost) != 0)
            write_term(w, p->variables[j].cost, p->variables[j].name, written++ == 0);
    if (written == 0 || number_sign(p->constant) != 0)
        write_term(w, p->constant, NULL, written == 0);
    buffer_add_char(w->out, '\n');
}

static void write_row(writer *w, const constraint *row)
{
    static const char *const relations[] = {[ROW_AT_MOST] = " <= ",
                                            [ROW_AT_LEAST] = " >= ",
                                            [ROW_EQUAL] = " = ",
                                            [ROW_RANGED] = " <= "};
    const problem *p = w->source;
    const row_kind kind = row_kind_of(row);
    begin_line(w, "  ");
    buffer_format(w->out, "%s:", row->name);
    if (kind == ROW_RANGED) {
        write_term(w, row->lower.value, NULL, true);
        buffer_add(w->out, " <=");
    }
    for (size_t k = 0; k < row->term_count; k++) {
        if (kind == ROW_RANGED)
            w->line_start = w->out->length; /* a break would end the range */
        write_term(w, row->terms[k].coefficient, p->variables[row->terms[k].variable].name, k == 0);
    }
    if (row->term_count == 0)
        buffer_format(w->out, p->variable_count ? " 0 %s" : " 0%s",
                      p->variable_count ? p->variables[0].name : "");
    buffer_add(w->out, relations[kind]);
    write_value(w, w->out, (kind == ROW_AT_LEAST ? &row->lower : &row->upper)->value);
    buffer_add_char(w->out, '\n');
}

static bool is_nonpositive(const variable *x)
{
    return x->upper.finite;
}

static bool is_free(const variable *x)
{
    return !x->lower.finite && !x->upper.finite;
}

static bool is_integer(const variable *x)
{
    return x->integer;
}

/* "x, y >= 0", on as many lines as it takes. */
static void write_list(writer *w, bool (*belongs)(const variable *), const char *separator,
                       const char *ending)
{
    bool open = false;
    for (size_t j = 0; j < w->source->variable_count; j++) {
        const variable *x = &w->source->variables[j];
        if (!belongs(x))
            continue;
        if (open &&
            w->out->length - w->line_start + strlen(x->name) + strlen(ending) > LINE_WIDTH) {
            buffer_format(w->out, "%s\n", ending);
            open = false;
        }
        if (!open)
            begin_line(w, "  ");
        buffer_format(w->out, "%s%s", open ? separator : "", x->name);
        open = true;
    }
    if (open)
        buffer_format(w->out, "%s\n", ending);
}

static void write_side(writer *w, const bound *b, const char *infinity)
{
    if (b->finite)
        write_value(w, w->out, b->value);
    else
        buffer_add(w->out, infinity);
}

/* Both sides are given, since QSopt_ex does not read "x >= 2". */
static void write_bound(writer *w, const variable *x)
{
    if (is_free(x)) {
        buffer_format(w->out, "  %s free\n", x->name);
        return;
    }
    buffer_add(w->out, "  ");
    write_side(w, &x->lower, "-inf");
    buffer_format(w->out, " <= %s <= ", x->name);
    write_side(w, &x->upper, "+inf");
    buffer_add_char(w->out, '\n');
}

static void write_cplex_ending(writer *w)
{
    const problem *p = w->source;
    for (size_t j = 0, written = 0; j < p->variable_count; j++) {
        if (variable_is_nonnegative(&p->variables[j]))
            continue;
        buffer_add(w->out, written++ ? "" : "Bounds\n");
        write_bound(w, &p->variables[j]);
    }
    if (problem_first_integer(p) != NONE)
        buffer_add(w->out, "General\n");
    write_list(w, is_integer, " ", "");
    buffer_add(w->out, "End\n");
}

void write_algebra(buffer *out, const problem *p, output_format format)
{
    writer w = {out, p, format == OUTPUT_TEXTBOOK, 0};
    write_objective(&w);
    buffer_add(out, w.textbook ? "subject to\n" : "Subject To\n");
    for (size_t i = 0; i < p->row_count; i++)
        write_row(&w, &p->rows[i]);
    if (!w.textbook) {
        write_cplex_ending(&w);
        return;
    }
    write_list(&w, variable_is_nonnegative, ", ", " >= 0");
    write_list(&w, is_nonpositive, ", ", " <= 0");
    write_list(&w, is_free, ", ", " free");
    write_list(&w, is_integer, ", ", " integer");
}
