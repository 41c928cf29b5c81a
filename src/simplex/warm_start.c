#include "simplex/warm_start.h"

#include <stdlib.h>

#include "model/memory.h"

static char *meaning_of_slack(const standard_form *f, const standard_row *row)
{
    if (row->source == FROM_UPPER_BOUND)
        return string_format("upper %s", f->original->variables[row->origin].name);
    const char *side = row->sign > 0 ? "at-most" : "at-least";
    return string_format("%s %s", row->equality ? "equal" : side,
                         f->original->rows[row->origin].name);
}

/* The caller frees it. NULL for a variable that a phase one adds. */
static char *meaning_of(const standard_form *f, size_t number)
{
    for (size_t i = 0; number >= f->first_slack && i < f->row_count; i++)
        if (f->rows[i].slack == number)
            return meaning_of_slack(f, &f->rows[i]);
    for (size_t j = 0; j < f->original->variable_count; j++) {
        const substitution *s = &f->substitutions[j];
        const char *name = f->original->variables[j].name;
        if (s->parts == 1 && number == s->first)
            return string_format("%s %s", s->sign > 0 ? "lower" : "upper", name);
        if (s->parts == 2 && (number == s->first || number == s->first + 1))
            return string_format("%s %s", number == s->first ? "plus" : "minus", name);
    }
    return NULL;
}

static void remember(warm_start *w, const standard_form *f, const size_t *numbers, size_t count)
{
    for (size_t k = 0; k < count; k++) {
        char *meaning = meaning_of(f, numbers[k]);
        if (meaning)
            names_add(&w->meanings, meaning);
        free(meaning);
    }
}

void warm_start_init(warm_start *w, const dictionary *d)
{
    *w = (warm_start){0};
    remember(w, d->form, d->basic, d->rows);
    w->basic_count = w->meanings.count;
    remember(w, d->form, d->nonbasic, d->columns);
}

void warm_start_clear(warm_start *w)
{
    names_clear(&w->meanings);
    *w = (warm_start){0};
}

static size_t former_place(const warm_start *w, const standard_form *f, size_t number)
{
    char *meaning = meaning_of(f, number);
    const size_t place = meaning ? names_find(&w->meanings, meaning) : NONE;
    free(meaning);
    return place;
}

former_role warm_start_role(const warm_start *w, const standard_form *f, size_t number)
{
    const size_t place = former_place(w, f, number);
    if (place == NONE)
        return WAS_ABSENT;
    return place < w->basic_count ? WAS_BASIC : WAS_NONBASIC;
}

/* The variables of `d` in their former places, with NONE where one is gone; then the new ones,
 * slacks first. */
static size_t *line_up(size_t *count, const dictionary *d, const warm_start *w)
{
    size_t *line = allocate(w->meanings.count + d->rows + d->columns, sizeof *line);
    for (*count = 0; *count < w->meanings.count; ++*count)
        line[*count] = NONE;
    for (size_t k = 0; k < d->rows + d->columns; k++) {
        const size_t number = k < d->rows ? d->basic[k] : d->nonbasic[k - d->rows];
        const size_t place = former_place(w, d->form, number);
        line[place == NONE ? (*count)++ : place] = number;
    }
    return line;
}

typedef size_t locator(const dictionary *d, size_t number);

/* Those of the line that `locate` finds. */
static void select_from(size_t *chosen, const size_t *line, size_t count, const dictionary *d,
                        locator *locate)
{
    for (size_t k = 0; k < count; k++)
        if (locate(d, line[k]) != NONE)
            *chosen++ = line[k];
}

void warm_start_apply(dictionary *d, const warm_start *w)
{
    size_t count, wanted = 0;
    size_t *line = line_up(&count, d, w), *chosen = allocate(count, sizeof *chosen);
    for (size_t k = 0; k < count; k++)
        if (line[k] != NONE && (k < w->basic_count || k >= w->meanings.count))
            chosen[wanted++] = line[k];
    dictionary_set_basis(d, chosen, wanted);

    select_from(chosen, line, count, d, dictionary_row_of);
    dictionary_set_basis(d, chosen, d->rows);
    select_from(chosen, line, count, d, dictionary_column_of);
    dictionary_order_columns(d, chosen);
    free(line);
    free(chosen);
}
