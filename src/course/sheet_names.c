/* A first guess at what the writer's own names stand for: slacks, artificial variables, x0, or the
 * parts of a free variable. The numbers may then overrule it. */
#include "course/sheet.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    attempt *attempt;
    bool *taken;            /* by variable number */
    bool *needs_artificial; /* by standard row */
} naming;

static void assign(naming *n, size_t extra, size_t number)
{
    if (number != NONE && !n->taken[number] && n->attempt->meanings[extra] == NONE) {
        n->attempt->meanings[extra] = number;
        n->taken[number] = true;
    }
}

/* The number that a name ends in, or 0. */
static size_t index_in(const char *name)
{
    size_t first = strlen(name);
    while (first > 0 && name[first - 1] == '_')
        first--;
    while (first > 0 && name[first - 1] >= '0' && name[first - 1] <= '9')
        first--;
    return strtoul(name + first, NULL, 10);
}

static bool looks_artificial(const char *name)
{
    return strchr("aAR", name[0]) && name[1] && strchr("0123456789_", name[1]);
}

/* x+ and x-, as xp and xm, x_pos and x_neg and the like. */
static size_t part_named(const standard_form *f, const char *name)
{
    static const char *const suffixes[][2] = {{"+", "-"},        {"p", "m"},     {"p", "n"},
                                              {"plus", "minus"}, {"pos", "neg"}, {"⁺", "⁻"}};
    for (size_t j = 0; j < f->original->variable_count; j++) {
        const substitution *s = &f->substitutions[j];
        const size_t length = strlen(f->original->variables[j].name);
        if (s->parts != 2 || strncmp(name, f->original->variables[j].name, length) != 0)
            continue;
        const char *suffix = name + length + (name[length] == '_' || name[length] == '^');
        for (size_t k = 0; k < 2 * COUNT_OF(suffixes); k++)
            if (strcmp(suffix, suffixes[k / 2][k % 2]) == 0)
                return s->first + k % 2;
    }
    return NONE;
}

static size_t artificial_of(const standard_row *row)
{
    return row->equality ? row->slack : row->artificial;
}

static size_t free_slack(const naming *n)
{
    const standard_form *f = n->attempt->form;
    for (size_t number = FIRST_DECISION; number < f->first_artificial; number++)
        if (!n->taken[number])
            return number;
    return NONE;
}

static size_t unassigned_count(const attempt *a)
{
    size_t count = 0;
    for (size_t k = 0; k < a->extras.count; k++)
        count += a->meanings[k] == NONE;
    return count;
}

/* Equalities have their artificial variables in any method, so they come first if there are no more
 * names than that. */
static size_t free_equality(const naming *n)
{
    const standard_form *f = n->attempt->form;
    size_t first = NONE, count = 0;
    for (size_t i = f->row_count; i-- > 0;) {
        if (f->rows[i].equality && !n->taken[f->rows[i].slack]) {
            first = f->rows[i].slack;
            count++;
        }
    }
    return count >= unassigned_count(n->attempt) ? first : NONE;
}

static size_t free_artificial(const naming *n, bool needed)
{
    const standard_form *f = n->attempt->form;
    for (size_t i = 0; i < f->row_count; i++)
        if (!n->taken[artificial_of(&f->rows[i])] && (n->needs_artificial[i] || !needed))
            return artificial_of(&f->rows[i]);
    return NONE;
}

/* Names such as w2 may be rows' names, or may number the rows of the standard form. */
static bool goes_by_rows(const attempt *a)
{
    for (size_t k = 0; k < a->extras.count; k++) {
        const char *name = a->extras.at[k];
        if (name[0] == 'w' && index_in(name) > 0 && form_find(a->form, name) == NONE)
            return false;
    }
    return true;
}

static bool suits_its_row(const naming *n, const char *name)
{
    const standard_form *f = n->attempt->form;
    const size_t index = index_in(name);
    return index > 0 && index <= f->row_count &&
           (looks_artificial(name) ? n->needs_artificial[index - 1] : !f->rows[index - 1].equality);
}

/* a1 and a2 may belong to rows 1 and 2, or be the first and second of their kind. */
static bool is_numbered_by_row(const naming *n, const char *name)
{
    const names *extras = &n->attempt->extras;
    for (size_t k = 0; k < extras->count; k++)
        if (extras->at[k][0] == name[0] && index_in(extras->at[k]) > 0 &&
            !suits_its_row(n, extras->at[k]))
            return false;
    return index_in(name) > 0 && !strchr("#xy", name[0]);
}

static void assign_by_spelling(naming *n, size_t extra, bool by_rows)
{
    const standard_form *f = n->attempt->form;
    const char *name = n->attempt->extras.at[extra];
    const size_t index = index_in(name);
    const bool numbered = is_numbered_by_row(n, name);
    if (looks_artificial(name) ? numbered : by_rows || name[0] != 'w')
        assign(n, extra, form_find(f, name));
    assign(n, extra, part_named(f, name));
    if (strcmp(name, "x_0") == 0)
        assign(n, extra, VARIABLE_X0);
    if (!numbered)
        return;
    const standard_row *row = &f->rows[index - 1];
    assign(n, extra, looks_artificial(name) ? artificial_of(row) : row->slack);
}

/* The name not yet assigned that has the least index, or comes first. */
static size_t next_unassigned(const attempt *a)
{
    size_t best = NONE;
    for (size_t k = 0; k < a->extras.count; k++) {
        const char *name = a->extras.at[k];
        if (a->meanings[k] == NONE &&
            (best == NONE ||
             (name[0] == a->extras.at[best][0] && index_in(name) < index_in(a->extras.at[best]))))
            best = k;
    }
    return best;
}

static void mark_decisions_in_use(naming *n)
{
    const attempt *a = n->attempt;
    const standard_form *f = a->form;
    for (size_t j = 0; j < f->original->variable_count; j++) {
        const substitution *s = &f->substitutions[j];
        if (bound_is_zero(&f->original->variables[j].lower) && s->parts)
            n->taken[s->first] = true;
    }
    for (size_t number = FIRST_DECISION; number < f->first_slack; number++)
        for (size_t k = 0; k < a->sheet_count && !n->taken[number]; k++)
            n->taken[number] = sheet_has_variable(&a->sheets[k], number);
}

static void mark_rows_in_need(naming *n)
{
    const standard_form *f = n->attempt->form;
    for (size_t i = 0; i < f->row_count; i++)
        n->needs_artificial[i] = f->rows[i].equality || form_slack_sign(f, i) < 0;
}

/* Slacks first. A part of a free variable is meant only if there are names to spare. */
static bool assign_in_order(naming *n, diagnostics *d)
{
    attempt *a = n->attempt;
    const standard_form *f = a->form;
    size_t open = 0;
    for (size_t number = FIRST_DECISION; number < f->first_artificial; number++)
        open += !n->taken[number];
    for (size_t number = FIRST_DECISION; number < f->first_slack && open > unassigned_count(a);
         number++)
        n->taken[number] = true;
    for (size_t extra; (extra = next_unassigned(a)) != NONE;) {
        if (!looks_artificial(a->extras.at[extra]))
            assign(n, extra, free_slack(n));
        assign(n, extra, free_equality(n));
        assign(n, extra, free_artificial(n, true));
        assign(n, extra, free_slack(n));
        assign(n, extra, free_artificial(n, false));
        assign(n, extra, VARIABLE_X0);
        if (a->meanings[extra] == NONE)
            return refuse_step(d, &a->work->steps[0],
                               "the work has more variables than the problem has, with a slack and "
                               "an artificial variable for each row; is %s one of its names?",
                               a->extras.at[extra]);
    }
    return true;
}

/* The meanings that another name might have instead. */
static void list_spare_meanings(naming *n)
{
    attempt *a = n->attempt;
    const standard_form *f = a->form;
    bool has_artificial = false;
    a->meaning_count = a->extras.count;
    for (size_t k = 0; k < a->extras.count; k++)
        has_artificial |= form_is_artificial(f, a->meanings[k]);
    for (size_t i = 0; i < f->row_count; i++) {
        if (!f->rows[i].equality && !n->taken[f->rows[i].slack])
            a->meanings[a->meaning_count++] = f->rows[i].slack;
        if (has_artificial && n->needs_artificial[i] && !n->taken[artificial_of(&f->rows[i])])
            a->meanings[a->meaning_count++] = artificial_of(&f->rows[i]);
    }
    if (has_artificial && !n->taken[VARIABLE_X0])
        a->meanings[a->meaning_count++] = VARIABLE_X0;
}

bool guess_meanings(attempt *a, diagnostics *d)
{
    const size_t count = a->form->variable_names.count;
    naming n = {a, allocate(count, sizeof(bool)), allocate(a->form->row_count, sizeof(bool))};
    a->meanings = allocate(a->extras.count + count, sizeof *a->meanings);
    for (size_t k = 0; k < a->extras.count; k++)
        a->meanings[k] = NONE;
    mark_decisions_in_use(&n);
    mark_rows_in_need(&n);
    for (size_t k = 0; k < a->extras.count; k++)
        assign_by_spelling(&n, k, goes_by_rows(a));
    const bool assigned = assign_in_order(&n, d);
    if (assigned)
        list_spare_meanings(&n);
    free(n.taken);
    free(n.needs_artificial);
    return assigned;
}
