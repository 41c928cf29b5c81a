#include <stdlib.h>

#include "formats/work_reader.h"
#include "model/limits.h"

work_row *draft_add_row(draft *d, const char *label, int label_sign, size_t line)
{
    work_step *s = &d->step;
    s->rows = grow(s->rows, s->row_count, &d->row_capacity, sizeof *s->rows);
    work_row *row = &s->rows[s->row_count++];
    *row = (work_row){
        .label = label ? string_copy(label) : NULL, .label_sign = label_sign, .line = line};
    return row;
}

size_t draft_column(draft *d, const char *name)
{
    const size_t index = names_find(&d->columns, name);
    return d->unnamed + (index == NONE ? names_add(&d->columns, name) : index);
}

static work_cell take_cell(work_cell *cell)
{
    const work_cell taken = *cell;
    polynomial_init(&cell->value);
    return taken;
}

void draft_add_cell(draft *d, size_t row, size_t column, work_cell *cell, size_t offset)
{
    d->entries = grow(d->entries, d->entry_count, &d->entry_capacity, sizeof *d->entries);
    d->entries[d->entry_count++] = (draft_entry){row, column, offset, take_cell(cell)};
}

void draft_add_aside(draft *d, work_aside where, work_cell *cell)
{
    work_step *s = &d->step;
    where.cell = take_cell(cell);
    s->asides = grow(s->asides, s->aside_count, &d->aside_capacity, sizeof *s->asides);
    s->asides[s->aside_count++] = where;
}

/* The rows of a draft have no cells yet. */
static void step_clear(work_step *s)
{
    for (size_t i = 0; i < s->row_count; i++) {
        work_row *row = &s->rows[i];
        for (size_t j = 0; row->cells && j < s->column_count; j++)
            polynomial_clear(&row->cells[j].value);
        if (row->cells)
            polynomial_clear(&row->rhs.value);
        free(row->cells);
        free(row->label);
    }
    for (size_t j = 0; j < s->column_count; j++)
        free(s->columns[j]);
    for (size_t k = 0; k < s->aside_count; k++)
        polynomial_clear(&s->asides[k].cell.value);
    free(s->columns);
    free(s->rows);
    free(s->asides);
}

void work_clear(work *w)
{
    for (size_t k = 0; k < w->step_count; k++)
        step_clear(&w->steps[k]);
    free(w->steps);
    free(w->before);
    free(w->after);
    *w = (work){0};
}

void draft_clear(draft *d)
{
    step_clear(&d->step);
    names_clear(&d->columns);
    for (size_t k = 0; k < d->entry_count; k++)
        polynomial_clear(&d->entries[k].cell.value);
    free(d->entries);
    *d = (draft){0};
}

static bool admit_cells(work_reader *r, const work_line *line, size_t count)
{
    return r->cell_count + count <= LIMIT_WORK_CELLS ||
           refuse_at(&r->text.input, line->tokens->start,
                     "the steps may have at most %d cells in all", LIMIT_WORK_CELLS);
}

bool draft_is_within_limits(work_reader *r, const work_line *line)
{
    const draft *d = &r->draft;
    if (d->step.row_count > LIMIT_WORK_ROWS || d->unnamed + d->columns.count > LIMIT_WORK_COLUMNS)
        return refuse_at(&r->text.input, line->tokens->start,
                         "a step may have at most %d rows and %d columns; leave an empty line "
                         "between steps",
                         LIMIT_WORK_ROWS, LIMIT_WORK_COLUMNS);
    return admit_cells(r, line, d->entry_count + d->step.aside_count);
}

/* An equation's like terms are collected on the side of the first. Matrices give the pivot twice.
 */
static bool merge_entry(work_reader *r, work_cell *cell, const draft_entry *e)
{
    if (r->draft.step.shape == WORK_EQUATIONS)
        return cell_add(cell, cell->crossed == e->cell.crossed ? 1 : -1, &e->cell) ||
               refuse_at(&r->text.input, e->offset, "%s", NUMBER_TOO_LONG_FAULT);
    return polynomial_equal(&cell->value, &e->cell.value) ||
           refuse_at(&r->text.input, e->offset,
                     "this entry was given another value above; make the two agree");
}

/* Until the end, the cells that are still unknown are those with no numbers allocated. */
static bool place_entries(work_reader *r)
{
    draft *d = &r->draft;
    work_step *s = &d->step;
    bool good = true;
    for (size_t k = 0; k < d->entry_count; k++) {
        draft_entry *e = &d->entries[k];
        work_row *row = &s->rows[e->row];
        work_cell *cell = e->column == RHS_COLUMN ? &row->rhs : &row->cells[e->column];
        if (cell->state == CELL_UNKNOWN) {
            *cell = e->cell;
        } else {
            good = good && merge_entry(r, cell, e);
            polynomial_clear(&e->cell.value);
        }
    }
    d->entry_count = 0;
    for (size_t i = 0; i < s->row_count; i++) {
        for (size_t j = 0; j <= s->column_count; j++) {
            work_cell *cell = j < s->column_count ? &s->rows[i].cells[j] : &s->rows[i].rhs;
            if (cell->state != CELL_UNKNOWN)
                continue;
            polynomial_init(&cell->value);
            cell->state = s->shape == WORK_EQUATIONS ? CELL_WRITTEN : CELL_UNKNOWN;
        }
    }
    return good;
}

/* The reader has met the symbols of prose as well, so only those within the step count. */
static bool note_symbol(work_reader *r, const work_token *met, const work_line *first,
                        const work_line *last)
{
    if (!met || met < first->tokens || met > last->end)
        return true;
    const work_symbol symbol = met->kind == WT_MU ? SYMBOL_MU : SYMBOL_M;
    if (r->out->symbol != SYMBOL_NONE && r->out->symbol != symbol)
        return refuse_at(&r->text.input, met->start, "work may hold mu or M, but not both");
    r->out->symbol = symbol;
    return true;
}

bool draft_commit(work_reader *r, const work_line *first, const work_line *last)
{
    draft *d = &r->draft;
    work_step *s = &d->step;
    work *w = r->out;
    const size_t width = d->unnamed + d->columns.count;
    const size_t cells = s->row_count * (width + 1) + s->aside_count;
    if (w->step_count == LIMIT_WORK_STEPS)
        return refuse_at(&r->text.input, first->tokens->start, "work may have at most %d steps",
                         LIMIT_WORK_STEPS);
    if (!draft_is_within_limits(r, first) || !admit_cells(r, first, cells) ||
        !note_symbol(r, r->sum.mu, first, last) || !note_symbol(r, r->sum.m, first, last))
        return false;
    s->line = first->number;
    s->column_count = width;
    s->columns = allocate(width, sizeof *s->columns);
    for (size_t j = 0; j < d->columns.count; j++)
        s->columns[d->unnamed + j] = string_copy(d->columns.at[j]);
    for (size_t i = 0; i < s->row_count; i++)
        s->rows[i].cells = allocate(width, sizeof(work_cell));
    if (!place_entries(r))
        return false;
    w->steps = grow(w->steps, w->step_count, &r->step_capacity, sizeof *w->steps);
    w->steps[w->step_count++] = *s;
    *s = (work_step){0};
    draft_clear(d);
    r->cell_count += cells;
    r->first_line = r->first_line ? r->first_line : first;
    r->last_line = last;
    return true;
}

work_cell *read_field(work_reader *r, const field *f)
{
    if (sum_read_cell(&r->sum, f->first, f->end))
        return &r->sum.terms[0].cell;
    source_report(&r->text.input, SEVERITY_ERROR, f->first->start, "%s", r->sum.fault);
    return NULL;
}
