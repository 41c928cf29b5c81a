#include "report/snapshot.h"

#include <stdlib.h>
#include <string.h>

#include "model/memory.h"

char *invent_letter(const standard_form *f, const char *letter, const char *spelt)
{
    char *free_spelling = problem_invent_name(f->original, &f->variable_names, "%s", spelt);
    char *name = problem_invent_name(f->original, &f->variable_names, "%s%s", letter,
                                     free_spelling + strlen(spelt));
    free(free_spelling);
    return name;
}

/* The power of the symbol that a part goes with, or -1 if the part is not shown. */
static int power_of(reading how, part which)
{
    if (how == READ_TRUE || how == READ_SECOND)
        return (how == READ_SECOND) == (which == PART_SECOND) ? 0 : -1;
    return which == PART_SECOND;
}

/* A place in the dictionary's cells: one line or column, or both parts of the margin. */
typedef struct {
    size_t first, count;
    reading how;
} span;

static void fill_entry(entry *e, const dictionary *d, span lines, span columns)
{
    for (size_t i = 0; i < lines.count; i++) {
        for (size_t j = 0; j < columns.count; j++) {
            const int down = power_of(lines.how, (part)i), across = power_of(columns.how, (part)j);
            if (down >= 0 && across >= 0)
                mpq_add(e->by_power[down + across], e->by_power[down + across],
                        d->cells[lines.first + i][columns.first + j]);
        }
    }
}

/* Lists the rows or the columns that are shown, the margin first, and returns how many. */
static size_t list_shown(span *spans, heading *headings, size_t *pivot, const step *s, side along)
{
    const bool columns = along == SIDE_PRIMAL;
    size_t count = 1;
    spans[0] = (span){0, PART_COUNT, columns ? s->view.constants : s->view.costs};
    for (size_t k = 0; k < candidate_count(&s->view, along); k++) {
        if (!(columns ? step_shows_column(s, k) : step_shows_row(s, k)))
            continue;
        if (step_is_pivot(s) && k == (columns ? s->column : s->row))
            *pivot = count;
        const size_t number = candidate_variable(&s->view, along, k);
        headings[count] =
            (heading){string_copy(form_name(s->view.dictionary->form, number)), number};
        spans[count++] = (span){PART_COUNT + k, 1, READ_TRUE};
    }
    return count;
}

void snapshot_init(snapshot *shot, const step *s, const char *objective, int objective_sign)
{
    const dictionary *d = s->view.dictionary;
    span *lines = allocate(d->rows + 1, sizeof *lines);
    span *columns = allocate(d->columns + 1, sizeof *columns);
    *shot = (snapshot){
        .rows = allocate(d->rows + 1, sizeof *shot->rows),
        .columns = allocate(d->columns + 1, sizeof *shot->columns),
        .symbol = s->view.costs == READ_BIG_M ? invent_letter(d->form, "M", "M")
                                              : invent_letter(d->form, "μ", "mu"),
        .objective_sign = objective_sign,
    };
    shot->rows[0].name = string_copy(objective);
    shot->height = list_shown(lines, shot->rows, &shot->pivot_row, s, SIDE_DUAL);
    shot->width = list_shown(columns, shot->columns, &shot->pivot_column, s, SIDE_PRIMAL);
    shot->entries = allocate(shot->height * shot->width, sizeof *shot->entries);
    for (size_t i = 0; i < shot->height; i++) {
        for (size_t j = 0; j < shot->width; j++) {
            entry *e = snapshot_entry(shot, i, j);
            mpq_inits(e->by_power[0], e->by_power[1], e->by_power[2], NULL);
            fill_entry(e, d, lines[i], columns[j]);
        }
    }
    free(lines);
    free(columns);
}

void snapshot_clear(snapshot *shot)
{
    for (size_t k = 0; k < shot->height * shot->width; k++)
        for (size_t power = 0; power < ENTRY_POWERS; power++)
            mpq_clear(shot->entries[k].by_power[power]);
    for (size_t i = 0; i < shot->height; i++)
        free(shot->rows[i].name);
    for (size_t j = 0; j < shot->width; j++)
        free(shot->columns[j].name);
    free(shot->entries);
    free(shot->rows);
    free(shot->columns);
    free(shot->symbol);
}

entry *snapshot_entry(const snapshot *shot, size_t row, size_t column)
{
    return &shot->entries[row * shot->width + column];
}

void phrase_add_row_label(phrase *p, const snapshot *shot, size_t row)
{
    phrase_add(p, row == 0 && shot->objective_sign < 0 ? "$-%v$" : "%v", shot->rows[row].name);
}

void phrase_add_entry(phrase *p, const snapshot *shot, size_t row, size_t column, int sign)
{
    phrase sum = {0};
    mpq_t coefficient;
    mpq_init(coefficient);
    for (size_t power = 0; power < ENTRY_POWERS; power++) {
        number_set_signed(coefficient, sign, snapshot_entry(shot, row, column)->by_power[power]);
        phrase_add_term(&sum, coefficient, power ? shot->symbol : NULL);
        if (power == 2 && number_sign(coefficient) != 0)
            phrase_add(&sum, "$²$");
    }
    phrase_end_sum(&sum);
    phrase_add(p, "%r", &sum);
    phrase_clear(&sum);
    mpq_clear(coefficient);
}

void phrase_add_entry_term(phrase *sign_part, phrase *rest, const snapshot *shot, size_t row,
                           size_t column, int sign)
{
    const entry *e = snapshot_entry(shot, row, column);
    const char *name = shot->columns[column].name;
    const int plain = number_sign(e->by_power[0]), symbolic = number_sign(e->by_power[1]);
    if (plain == 0 && symbolic == 0)
        return;
    /* A sign goes outside the brackets when both terms have it. */
    const int outside = sign * (plain + symbolic) < 0 ? -1 : 1;
    phrase_add(sign_part, outside < 0 ? "$-$" : "$+$");
    if (symbolic == 0) {
        phrase_add_magnitude(rest, e->by_power[0], name);
        return;
    }
    phrase_add(rest, "$($");
    phrase_add_entry(rest, shot, row, column, sign * outside);
    phrase_add(rest, "$) %v$", name);
}
