#include "formats/builder.h"

#include <stdlib.h>
#include <string.h>

#include "model/memory.h"

void builder_init(builder *b, problem *target, source *input)
{
    *b = (builder){.target = target, .input = input, .limits = {.input = input}};
}

void builder_clear(builder *b)
{
    names_clear(&b->variables);
    names_clear(&b->keys);
    free(b->facts);
}

static void adopt_variables(builder *b, size_t place)
{
    for (size_t j = b->target->variable_count; j < b->variables.count; j++) {
        problem_add_variable(b->target, b->variables.at[j]);
        b->facts = grow(b->facts, j, &b->fact_capacity, sizeof *b->facts);
        b->facts[j].first_place = place;
        b->facts[j].negative_row = b->facts[j].last_declaration = NONE;
    }
}

void builder_set_objective(builder *b, const linear_form *objective, size_t place)
{
    adopt_variables(b, place);
    mpq_set(b->target->constant, objective->constant);
    for (size_t k = 0; k < objective->count; k++) {
        const term *t = &objective->terms[k];
        mpq_set(b->target->variables[t->variable].cost, t->coefficient);
        b->facts[t->variable].in_objective = true;
    }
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
    row->terms = allocate(count, sizeof *row->terms);
    row->term_capacity = count;
    if (lower)
        bound_copy(&row->lower, lower);
    if (upper)
        bound_copy(&row->upper, upper);
    for (size_t k = 0; k < count; k++)
        row_add_term(row, terms[k].variable, terms[k].coefficient);
}

/* A list copies its sides for each variable. */
static bool admit_sides(builder *b, const comparison *c)
{
    return (!c->lower.finite || quota_admit_number(&b->limits, c->start, c->lower.value)) &&
           (!c->upper.finite || quota_admit_number(&b->limits, c->start, c->upper.value));
}

static bool admit_row(builder *b, const char *label, size_t count, const comparison *c)
{
    const size_t copies = bounds_cross(&c->lower, &c->upper) ? 2 : 1;
    for (size_t k = 0; k < count * copies; k++)
        if (!quota_admit_nonzero(&b->limits, c->start))
            return false;
    for (size_t k = 0; k < copies; k++)
        if (!quota_admit_row(&b->limits, c->start, b->target->row_count + k,
                             label ? strlen(label) : 0))
            return false;
    return admit_sides(b, c);
}

static bool add_row(builder *b, const char *label, const term *terms, size_t count,
                    const comparison *c)
{
    if (!admit_row(b, label, count, c))
        return false;
    for (size_t k = 0; k < count; k++)
        b->facts[terms[k].variable].in_row = true;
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
    return true;
}

bool builder_add_rows(builder *b, const row_label *label, const comparison *c)
{
    adopt_variables(b, c->start);
    if (label->name && problem_find_row(b->target, label->name) != NONE)
        return refuse_at(b->input, label->place, "two rows are called %s; rename one of them",
                         label->name);
    if (label->name && c->bare && c->body->count > 1)
        return refuse_at(b->input, c->start,
                         "the label %s cannot name a list of variables; remove it", label->name);
    if (!c->bare)
        return add_row(b, label->name, c->body->terms, c->body->count, c);
    for (size_t k = 0; k < c->body->count; k++)
        if (!add_row(b, label->name, &c->body->terms[k], 1, c))
            return false;
    return true;
}

bool builder_set_bounds(builder *b, const comparison *c)
{
    adopt_variables(b, c->start);
    for (size_t k = 0; k < c->body->count; k++) {
        const size_t j = c->body->terms[k].variable;
        if (!admit_sides(b, c))
            return false;
        if (c->has_lower)
            bound_copy(&b->target->variables[j].lower, &c->lower);
        if (c->has_upper)
            bound_copy(&b->target->variables[j].upper, &c->upper);
        b->facts[j].lower_given = b->facts[j].lower_given || c->has_lower;
        b->facts[j].last_declaration = c->start;
    }
    return true;
}

bool builder_tighten_bounds(builder *b, comparison *c)
{
    adopt_variables(b, c->start);
    const size_t index = c->body->terms[0].variable;
    const variable *x = &b->target->variables[index];
    const bool looser_below = c->has_lower && b->facts[index].lower_given && x->lower.finite &&
                              (!c->lower.finite || mpq_cmp(c->lower.value, x->lower.value) < 0);
    const bool looser_above = c->has_upper && x->upper.finite &&
                              (!c->upper.finite || mpq_cmp(c->upper.value, x->upper.value) > 0);
    if (looser_below || looser_above)
        source_report(b->input, SEVERITY_NOTE, c->start,
                      "%s has a tighter bound above, which stays", x->name);
    c->has_lower = c->has_lower && !looser_below;
    c->has_upper = c->has_upper && !looser_above;
    return builder_set_bounds(b, c);
}

void builder_drop_default_bound(builder *b, size_t index, size_t place)
{
    adopt_variables(b, place);
    if (!b->facts[index].lower_given)
        b->target->variables[index].lower.finite = false;
    b->facts[index].lower_given = true;
    b->facts[index].last_declaration = place;
}

void builder_remove_bounds(builder *b, size_t index, size_t place)
{
    adopt_variables(b, place);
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
    adopt_variables(b, place);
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

void builder_finish(builder *b)
{
    for (size_t j = 0; j < b->variables.count; j++)
        if (b->facts[j].declared[DECLARE_BINARY])
            restrict_to_unit_interval(&b->target->variables[j]);
    names_clear(&b->variables);
    names_clear(&b->keys);
    problem_name_rows(b->target);
}
