#include "formats/builder.h"

#include <stdlib.h>

#include "model/memory.h"

enum { NAMES_LISTED = 8 };

void builder_init(builder *b, problem *target, source *input)
{
    *b = (builder){.target = target, .input = input};
}

void builder_clear(builder *b)
{
    names_clear(&b->variables);
    free(b->facts);
}

static void adopt_variables(builder *b)
{
    for (size_t j = b->target->variable_count; j < b->variables.count; j++) {
        problem_add_variable(b->target, b->variables.at[j]);
        b->facts = grow(b->facts, j, &b->fact_capacity, sizeof *b->facts);
        b->facts[j].negative_row = b->facts[j].last_declaration = NONE;
    }
}

static void use_variables(builder *b, const linear_form *form)
{
    adopt_variables(b);
    for (size_t k = 0; k < form->count; k++)
        b->facts[form->terms[k].variable].used = true;
}

void builder_set_objective(builder *b, const linear_form *objective)
{
    use_variables(b, objective);
    mpq_set(b->target->constant, objective->constant);
    for (size_t k = 0; k < objective->count; k++)
        mpq_set(b->target->variables[objective->terms[k].variable].cost,
                objective->terms[k].coefficient);
}

/* A row in one variable reads like a bound, but does not lift the default x >= 0. */
static void record_lone_term(builder *b, const term *t, const comparison *c)
{
    const int sign = number_sign(t->coefficient);
    if (sign == 0)
        return;
    const bound *below = sign > 0 ? &c->lower : &c->upper;
    const bound *above = sign > 0 ? &c->upper : &c->lower;
    const bool below_given = sign > 0 ? c->has_lower : c->has_upper;
    variable_facts *facts = &b->facts[t->variable];
    if (below->finite && sign * number_sign(below->value) >= 0)
        facts->floored = true;
    else if (below_given || (above->finite && sign * number_sign(above->value) <= 0))
        facts->negative_row = c->start;
}

/* A side may be NULL. */
static void append_row(problem *p, const char *label, const term *terms, size_t count,
                       const bound *lower, const bound *upper)
{
    const size_t index = problem_add_row(p, label);
    constraint *row = &p->rows[index];
    if (lower)
        bound_copy(&row->lower, lower);
    if (upper)
        bound_copy(&row->upper, upper);
    for (size_t k = 0; k < count; k++)
        row_add_term(row, terms[k].variable, terms[k].coefficient);
}

static void add_row(builder *b, const char *label, const term *terms, size_t count,
                    const comparison *c)
{
    if (count == 1)
        record_lone_term(b, terms, c);
    if (!c->lower.finite && !c->upper.finite) {
        source_report(b->input, SEVERITY_NOTE, c->start,
                      "this row has no finite side and is dropped");
    } else if (bounds_cross(&c->lower, &c->upper)) {
        source_report(b->input, SEVERITY_NOTE, c->start,
                      "the lower side of this range is above its upper side; it becomes two rows, "
                      "which cannot both hold");
        append_row(b->target, label, terms, count, &c->lower, NULL);
        append_row(b->target, NULL, terms, count, NULL, &c->upper);
    } else {
        append_row(b->target, label, terms, count, &c->lower, &c->upper);
    }
}

void builder_add_rows(builder *b, const char *label, const comparison *c)
{
    use_variables(b, c->body);
    if (!c->bare)
        add_row(b, label, c->body->terms, c->body->count, c);
    for (size_t k = 0; c->bare && k < c->body->count; k++)
        add_row(b, label, &c->body->terms[k], 1, c);
}

void builder_set_bounds(builder *b, const comparison *c)
{
    adopt_variables(b);
    for (size_t k = 0; k < c->body->count; k++) {
        const size_t j = c->body->terms[k].variable;
        if (c->has_lower)
            bound_copy(&b->target->variables[j].lower, &c->lower);
        if (c->has_upper)
            bound_copy(&b->target->variables[j].upper, &c->upper);
        b->facts[j].lower_given = b->facts[j].lower_given || c->has_lower;
        b->facts[j].last_declaration = c->start;
    }
}

void builder_remove_bounds(builder *b, size_t index, size_t place)
{
    adopt_variables(b);
    b->target->variables[index].lower.finite = false;
    b->target->variables[index].upper.finite = false;
    b->facts[index].lower_given = true;
    b->facts[index].last_declaration = place;
}

static bool declare_sign(builder *b, size_t index, size_t place)
{
    variable *x = &b->target->variables[index];
    const bool *declared = b->facts[index].declared;
    const bool nonnegative = declared[DECLARE_NONNEGATIVE];
    const bool nonpositive = declared[DECLARE_NONPOSITIVE];
    if (declared[DECLARE_FREE] && (nonnegative || nonpositive))
        return refuse_at(b->input, place, "%s is declared both free and %s 0; remove one of them",
                         x->name, nonnegative ? ">=" : "<=");
    if (nonnegative && nonpositive)
        source_report(b->input, SEVERITY_WARNING, place,
                      "%s is declared both >= 0 and <= 0, which fixes it at 0", x->name);
    mpq_set_ui(x->lower.value, 0, 1);
    mpq_set_ui(x->upper.value, 0, 1);
    x->lower.finite = nonnegative;
    x->upper.finite = nonpositive;
    b->facts[index].lower_given = b->has_sign_line = true;
    return true;
}

bool builder_declare(builder *b, size_t index, declaration what, size_t place)
{
    adopt_variables(b);
    b->facts[index].declared[what] = true;
    b->facts[index].last_declaration = place;
    if (what != DECLARE_INTEGER && what != DECLARE_BINARY)
        return declare_sign(b, index, place);
    b->target->variables[index].integer = true;
    return true;
}

/* Tighter bounds stay, so a binary variable can be fixed. */
static void restrict_to_unit_interval(variable *x)
{
    if (!x->lower.finite || number_sign(x->lower.value) < 0)
        mpq_set_ui(x->lower.value, 0, 1);
    if (!x->upper.finite || mpq_cmp_ui(x->upper.value, 1, 1) > 0)
        mpq_set_ui(x->upper.value, 1, 1);
    x->lower.finite = x->upper.finite = true;
}

static bool has_default_sign(const variable_facts *facts)
{
    return !facts->lower_given && !facts->floored && !facts->declared[DECLARE_BINARY];
}

static void note_surprises(const builder *b, const variable *x, const variable_facts *facts)
{
    if (!facts->used)
        source_report(b->input, SEVERITY_WARNING, facts->last_declaration,
                      "%s is in neither the objective nor any row; check its spelling", x->name);
    if (!facts->lower_given && bounds_cross(&x->lower, &x->upper))
        source_report(b->input, SEVERITY_NOTE, facts->last_declaration,
                      "%s has a negative upper bound and its lower bound stays 0, so the problem "
                      "is infeasible; to allow negative values add the bound '%s >= -inf'",
                      x->name, x->name);
    else if (has_default_sign(facts) && facts->negative_row != NONE)
        source_report(b->input, SEVERITY_WARNING, facts->negative_row,
                      "this is a row, so %s >= 0 still holds by default; to let %s be negative "
                      "add the line '%s free' (in CPLEX LP, under Bounds)",
                      x->name, x->name, x->name);
}

static void note_unsigned_variables(const builder *b)
{
    buffer list = {0};
    size_t count = 0;
    for (size_t j = 0; j < b->variables.count; j++)
        if (has_default_sign(&b->facts[j]) && ++count <= NAMES_LISTED)
            buffer_format(&list, "%s%s", count > 1 ? ", " : "", b->variables.at[j]);
    if (count > NAMES_LISTED)
        buffer_format(&list, " and %zu more", count - NAMES_LISTED);
    if (count > 0)
        diagnose(b->input->messages, SEVERITY_NOTE,
                 "no sign is given for %s, so >= 0 is assumed; write 'NAME free' for a variable "
                 "that may be negative",
                 buffer_text(&list));
    buffer_clear(&list);
}

void builder_finish(builder *b)
{
    for (size_t j = 0; j < b->variables.count; j++) {
        if (b->facts[j].declared[DECLARE_BINARY])
            restrict_to_unit_interval(&b->target->variables[j]);
        note_surprises(b, &b->target->variables[j], &b->facts[j]);
    }
    if (b->has_sign_line)
        note_unsigned_variables(b);
    problem_name_rows(b->target);
}
