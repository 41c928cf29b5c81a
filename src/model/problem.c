#include "model/problem.h"

#include <stdlib.h>
#include <string.h>

#include "model/memory.h"

void problem_init(problem *p)
{
    *p = (problem){.sense = MAXIMIZE};
    mpq_init(p->constant);
}

static void name_row(problem *p, size_t row, const char *name)
{
    p->named_rows =
        grow(p->named_rows, p->row_names.count, &p->named_row_capacity, sizeof *p->named_rows);
    const size_t entry = names_add(&p->row_names, name);
    p->named_rows[entry] = row;
    p->rows[row].name = p->row_names.at[entry];
}

void problem_init_copy(problem *p, const problem *from)
{
    problem_init(p);
    p->sense = from->sense;
    p->objective_name = from->objective_name ? string_copy(from->objective_name) : NULL;
    mpq_set(p->constant, from->constant);
    for (size_t j = 0; j < from->variable_count; j++) {
        const variable *original = &from->variables[j];
        problem_add_variable(p, original->name);
        mpq_set(p->variables[j].cost, original->cost);
        bound_copy(&p->variables[j].lower, &original->lower);
        bound_copy(&p->variables[j].upper, &original->upper);
        p->variables[j].integer = original->integer;
    }
    for (size_t i = 0; i < from->row_count; i++) {
        const constraint *original = &from->rows[i];
        problem_add_row(p, original->name);
        p->rows[i].labelled = original->labelled;
        bound_copy(&p->rows[i].lower, &original->lower);
        bound_copy(&p->rows[i].upper, &original->upper);
        for (size_t k = 0; k < original->term_count; k++)
            row_add_term(&p->rows[i], original->terms[k].variable, original->terms[k].coefficient);
    }
}

void problem_clear(problem *p)
{
    for (size_t j = 0; j < p->variable_count; j++) {
        mpq_clear(p->variables[j].cost);
        bound_clear(&p->variables[j].lower);
        bound_clear(&p->variables[j].upper);
    }
    for (size_t i = 0; i < p->row_count; i++) {
        for (size_t k = 0; k < p->rows[i].term_count; k++)
            mpq_clear(p->rows[i].terms[k].coefficient);
        free(p->rows[i].terms);
        bound_clear(&p->rows[i].lower);
        bound_clear(&p->rows[i].upper);
    }
    free(p->variables);
    free(p->rows);
    free(p->named_rows);
    free(p->objective_name);
    names_clear(&p->variable_names);
    names_clear(&p->row_names);
    mpq_clear(p->constant);
}

size_t problem_add_variable(problem *p, const char *name)
{
    p->variables =
        grow(p->variables, p->variable_count, &p->variable_capacity, sizeof *p->variables);
    const size_t index = names_add(&p->variable_names, name);
    variable *x = &p->variables[p->variable_count++];
    x->name = p->variable_names.at[index];
    mpq_init(x->cost);
    bound_init(&x->lower);
    bound_init(&x->upper);
    x->lower.finite = true;
    return index;
}

size_t problem_add_row(problem *p, const char *label)
{
    p->rows = grow(p->rows, p->row_count, &p->row_capacity, sizeof *p->rows);
    const size_t index = p->row_count++;
    bound_init(&p->rows[index].lower);
    bound_init(&p->rows[index].upper);
    p->rows[index].labelled = label != NULL;
    if (label)
        name_row(p, index, label);
    return index;
}

static bool uses_name(const problem *p, const char *name)
{
    return problem_find_variable(p, name) != NONE || problem_find_row(p, name) != NONE ||
           (p->objective_name && strcmp(p->objective_name, name) == 0);
}

char *problem_invent_name(const problem *p, const names *taken, const char *format, ...)
{
    buffer name = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&name, format, arguments);
    va_end(arguments);
    while (uses_name(p, buffer_text(&name)) ||
           (taken && names_find(taken, buffer_text(&name)) != NONE))
        buffer_add_char(&name, '_');
    return buffer_take(&name);
}

void problem_name_rows(problem *p)
{
    for (size_t i = 0; i < p->row_count; i++) {
        if (p->rows[i].name)
            continue;
        char *name = problem_invent_name(p, NULL, "w%zu", i + 1);
        name_row(p, i, name);
        free(name);
    }
}

char *problem_objective_label(const problem *p)
{
    return p->objective_name ? string_copy(p->objective_name) : problem_invent_name(p, NULL, "z");
}

size_t problem_find_variable(const problem *p, const char *name)
{
    return names_find(&p->variable_names, name);
}

size_t problem_find_row(const problem *p, const char *name)
{
    const size_t entry = names_find(&p->row_names, name);
    return entry == NONE ? NONE : p->named_rows[entry];
}

size_t problem_first_integer(const problem *p)
{
    for (size_t j = 0; j < p->variable_count; j++)
        if (p->variables[j].integer)
            return j;
    return NONE;
}

size_t problem_first_crossed(const problem *p)
{
    for (size_t j = 0; j < p->variable_count; j++)
        if (bounds_cross(&p->variables[j].lower, &p->variables[j].upper))
            return j;
    return NONE;
}

void row_add_term(constraint *row, size_t index, const mpq_t coefficient)
{
    if (number_sign(coefficient) == 0)
        return;
    row->terms = grow(row->terms, row->term_count, &row->term_capacity, sizeof *row->terms);
    term *added = &row->terms[row->term_count++];
    added->variable = index;
    mpq_init(added->coefficient);
    mpq_set(added->coefficient, coefficient);
}

row_kind row_kind_of(const constraint *row)
{
    if (!row->lower.finite)
        return ROW_AT_MOST;
    if (!row->upper.finite)
        return ROW_AT_LEAST;
    return bounds_meet(&row->lower, &row->upper) ? ROW_EQUAL : ROW_RANGED;
}
