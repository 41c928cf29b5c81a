/* Free MPS, with its fields in the fixed columns wherever they fit, so that readers of either
 * layout take it. */
#include "formats/write.h"

#include <stdlib.h>

#include "model/memory.h"

static void write_line(buffer *out, const char *type, const char *owner, const char *name,
                       mpq_srcptr value)
{
    buffer_format(out, value ? " %-2s %-8s  %-8s  " : " %-2s %-8s  %s", type, owner, name);
    if (value)
        number_write_finite(out, value);
    buffer_add_char(out, '\n');
}

typedef struct {
    const char *row;
    mpq_srcptr coefficient;
} column_entry;

/* The entries of column j are those from starts[j] up to starts[j + 1]. */
static column_entry *transpose(size_t *starts, const problem *p)
{
    for (size_t i = 0; i < p->row_count; i++)
        for (size_t k = 0; k < p->rows[i].term_count; k++)
            starts[p->rows[i].terms[k].variable]++;
    for (size_t j = 0; j < p->variable_count; j++)
        starts[j + 1] += starts[j];
    column_entry *entries = allocate(starts[p->variable_count], sizeof *entries);
    for (size_t i = p->row_count; i-- > 0;) {
        for (size_t k = 0; k < p->rows[i].term_count; k++) {
            const term *t = &p->rows[i].terms[k];
            entries[--starts[t->variable]] = (column_entry){p->rows[i].name, t->coefficient};
        }
    }
    return entries;
}

static void write_columns(buffer *out, const problem *p)
{
    size_t *starts = allocate(p->variable_count + 1, sizeof *starts);
    column_entry *entries = transpose(starts, p);
    bool integers = false;
    buffer_add(out, "COLUMNS\n");
    for (size_t j = 0; j <= p->variable_count; j++) {
        const variable *x = j < p->variable_count ? &p->variables[j] : NULL;
        if (integers != (x && x->integer)) {
            integers = !integers;
            buffer_format(out, "    MARKER    'MARKER'                 '%s'\n",
                          integers ? "INTORG" : "INTEND");
        }
        if (!x)
            break;
        if (number_sign(x->cost) != 0 || starts[j] == starts[j + 1])
            write_line(out, "", x->name, p->objective_name, x->cost);
        for (size_t k = starts[j]; k < starts[j + 1]; k++)
            write_line(out, "", x->name, entries[k].row, entries[k].coefficient);
    }
    free(entries);
    free(starts);
}

/* A range is an L row that reaches down. */
static void write_sides(buffer *out, const problem *p)
{
    buffer_add(out, "RHS\n");
    for (size_t i = 0; i < p->row_count; i++) {
        const constraint *row = &p->rows[i];
        mpq_srcptr side = (row->upper.finite ? &row->upper : &row->lower)->value;
        if (number_sign(side) != 0)
            write_line(out, "", "RHS", row->name, side);
    }
    mpq_t width;
    mpq_init(width);
    for (size_t i = 0, written = 0; i < p->row_count; i++) {
        if (row_kind_of(&p->rows[i]) != ROW_RANGED)
            continue;
        mpq_sub(width, p->rows[i].upper.value, p->rows[i].lower.value);
        buffer_add(out, written++ ? "" : "RANGES\n");
        write_line(out, "", "RANGE", p->rows[i].name, width);
    }
    mpq_clear(width);
}

/* Says enough that no reader's defaults matter, such as an integer column's upper bound of 1. */
static void write_bound(buffer *out, const variable *x)
{
    if (bounds_meet(&x->lower, &x->upper)) {
        write_line(out, "FX", "BOUND", x->name, x->lower.value);
        return;
    }
    if (!x->lower.finite)
        write_line(out, x->upper.finite ? "MI" : "FR", "BOUND", x->name, NULL);
    else if (!bound_is_zero(&x->lower))
        write_line(out, "LO", "BOUND", x->name, x->lower.value);
    if (x->upper.finite)
        write_line(out, "UP", "BOUND", x->name, x->upper.value);
    else if (x->integer && x->lower.finite)
        write_line(out, "PL", "BOUND", x->name, NULL);
}

void write_mps(buffer *out, const problem *p)
{
    static const char types[] = {
        [ROW_AT_MOST] = 'L', [ROW_AT_LEAST] = 'G', [ROW_EQUAL] = 'E', [ROW_RANGED] = 'L'};
    buffer_add(out, "NAME          PROBLEM\n");
    if (p->sense == MAXIMIZE)
        buffer_add(out, "OBJSENSE\n    MAX\n");
    buffer_format(out, "ROWS\n N  %s\n", p->objective_name);
    for (size_t i = 0; i < p->row_count; i++)
        buffer_format(out, " %c  %s\n", types[row_kind_of(&p->rows[i])], p->rows[i].name);
    write_columns(out, p);
    write_sides(out, p);
    for (size_t j = 0, written = 0; j < p->variable_count; j++) {
        if (variable_is_nonnegative(&p->variables[j]) && !p->variables[j].integer)
            continue;
        buffer_add(out, written++ ? "" : "BOUNDS\n");
        write_bound(out, &p->variables[j]);
    }
    buffer_add(out, "ENDATA\n");
}
