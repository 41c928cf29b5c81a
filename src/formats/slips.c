#include "formats/slips.h"

#include <stdlib.h>

#include "model/memory.h"

enum { NAMES_LISTED = 8 };

static bool has_default_sign(const variable_facts *facts)
{
    return !facts->lower_given && !facts->floored && !facts->declared[DECLARE_BINARY];
}

static void note_surprises(const builder *b, const variable *x, const variable_facts *facts)
{
    if (!facts->in_row && facts->last_declaration == NONE && b->target->row_count > 0)
        source_report(b->input, SEVERITY_WARNING, facts->first_place,
                      "%s appears only in the objective; check its spelling", x->name);
    if (!facts->in_row && !facts->in_objective)
        source_report(b->input, SEVERITY_WARNING, facts->first_place,
                      "%s is in neither the objective nor any row; check its spelling", x->name);
    if (!facts->lower_given && bounds_cross(&x->lower, &x->upper))
        source_report(b->input, SEVERITY_NOTE, facts->last_declaration,
                      "%s has a negative upper bound and its lower bound stays 0, so the problem "
                      "is infeasible; to allow negative values add the bound '%s >= -inf'",
                      x->name, x->name);
    else if (has_default_sign(facts) && facts->negative_row != NONE)
        source_report(
            b->input, SEVERITY_WARNING, facts->negative_row,
            "this is a row, so %s >= 0 still holds by default; to let %s be negative "
            "add the line '%s free' (in CPLEX LP, under Bounds; in LINDO, FREE after END)",
            x->name, x->name, x->name);
}

static void note_unsigned_variables(const builder *b)
{
    buffer list = {0};
    size_t count = 0;
    for (size_t j = 0; j < b->target->variable_count; j++)
        if (has_default_sign(&b->facts[j]) && ++count <= NAMES_LISTED)
            buffer_format(&list, "%s%s", count > 1 ? ", " : "", b->target->variables[j].name);
    if (count > NAMES_LISTED)
        buffer_format(&list, " and %zu more", count - NAMES_LISTED);
    if (count > 0)
        diagnose(b->input->messages, SEVERITY_NOTE,
                 "no sign is given for %s, so >= 0 is assumed; write 'NAME free' for a variable "
                 "that may be negative",
                 buffer_text(&list));
    buffer_clear(&list);
}

static void note_case_twins(const builder *b)
{
    names folded = {0};
    size_t *owners = allocate(b->target->variable_count, sizeof *owners);
    for (size_t j = 0; j < b->target->variable_count; j++) {
        char *key = spelling_key(b->target->variables[j].name, SPELLING_ANY_CASE);
        const size_t twin = names_find(&folded, key);
        if (twin == NONE)
            owners[names_add(&folded, key)] = j;
        else
            source_report(b->input, SEVERITY_WARNING, b->facts[j].first_place,
                          "%s and %s differ only by case, and are read as two variables",
                          b->target->variables[owners[twin]].name, b->target->variables[j].name);
        free(key);
    }
    free(owners);
    names_clear(&folded);
}

void report_slips(const builder *b)
{
    note_case_twins(b);
    for (size_t j = 0; j < b->target->variable_count; j++)
        note_surprises(b, &b->target->variables[j], &b->facts[j]);
    if (b->has_sign_line)
        note_unsigned_variables(b);
}
