#include "report/statement.h"

#include <stdlib.h>

static void add_sum(phrase *out, phrase *sum)
{
    phrase_end_sum(sum);
    phrase_add(out, "%r", sum);
    phrase_clear(sum);
}

void phrase_add_combination(phrase *out, const problem *p, const vector *coefficients)
{
    phrase sum = {0};
    for (size_t j = 0; j < p->variable_count; j++)
        phrase_add_term(&sum, coefficients->at[j], p->variables[j].name);
    add_sum(out, &sum);
}

void phrase_add_row(phrase *out, const problem *p, const constraint *row)
{
    phrase sum = {0};
    for (size_t k = 0; k < row->term_count; k++)
        phrase_add_term(&sum, row->terms[k].coefficient, p->variables[row->terms[k].variable].name);
    add_sum(out, &sum);
}

static void add_objective(document *doc, const problem *p)
{
    char *label = problem_objective_label(p);
    phrase sum = {0};
    for (size_t j = 0; j < p->variable_count; j++)
        phrase_add_term(&sum, p->variables[j].cost, p->variables[j].name);
    phrase_add_term(&sum, p->constant, NULL);
    phrase *text = document_add(doc, BLOCK_PARAGRAPH, "%s $%v = $",
                                p->sense == MAXIMIZE ? "Maximize" : "Minimize", label);
    add_sum(text, &sum);
    if (p->row_count)
        phrase_add(text, " subject to");
    free(label);
}

const char *row_relation(const constraint *row)
{
    static const char *const relations[] = {
        [ROW_AT_MOST] = "≤", [ROW_AT_LEAST] = "≥", [ROW_EQUAL] = "=", [ROW_RANGED] = "≤"};
    return relations[row_kind_of(row)];
}

/* Columns: the label, a range's lower side, a sign and a term for each variable, the relation and
 * the right side. */
static void fill_row(grid *g, size_t i, const problem *p)
{
    const constraint *row = &p->rows[i];
    const row_kind kind = row_kind_of(row);
    grid_add(g, i, 0, "%v:", row->name);
    if (kind == ROW_RANGED)
        grid_add(g, i, 1, "$%q ≤$", row->lower.value);
    size_t first = p->variable_count;
    for (size_t k = 0; k < row->term_count; k++)
        if (row->terms[k].variable < first)
            first = row->terms[k].variable;
    for (size_t k = 0; k < row->term_count; k++) {
        const size_t j = row->terms[k].variable;
        const bool negative = number_sign(row->terms[k].coefficient) < 0;
        if (negative || j != first)
            grid_add(g, i, j == first ? 2 * j + 3 : 2 * j + 2, negative ? "$-$" : "$+$");
        phrase_add_magnitude(&grid_cell(g, i, 2 * j + 3)->content, row->terms[k].coefficient,
                             p->variables[j].name);
    }
    if (row->term_count == 0)
        grid_add(g, i, g->width - 3, "$0$");
    grid_add(g, i, g->width - 2, "%m", row_relation(row));
    grid_add(g, i, g->width - 1, "%q", (kind == ROW_AT_LEAST ? &row->lower : &row->upper)->value);
}

void phrase_add_bounds(phrase *out, const variable *x)
{
    if (bounds_meet(&x->lower, &x->upper))
        phrase_add(out, "$%v = %q$", x->name, x->lower.value);
    else if (x->lower.finite && x->upper.finite)
        phrase_add(out, "$%q ≤ %v ≤ %q$", x->lower.value, x->name, x->upper.value);
    else if (x->lower.finite)
        phrase_add(out, "$%v ≥ %q$", x->name, x->lower.value);
    else if (x->upper.finite)
        phrase_add(out, "$%v ≤ %q$", x->name, x->upper.value);
    else
        phrase_add(out, "%v free", x->name);
}

static void add_bounds(document *doc, const problem *p)
{
    phrase *text = document_add(doc, BLOCK_PARAGRAPH, "with ");
    size_t listed = 0;
    for (size_t j = 0; j < p->variable_count; j++)
        if (variable_is_nonnegative(&p->variables[j]))
            phrase_add(text, listed++ ? ", %v" : "%v", p->variables[j].name);
    if (listed)
        phrase_add(text, "$ ≥ 0$");
    for (size_t j = 0; j < p->variable_count; j++) {
        if (variable_is_nonnegative(&p->variables[j]))
            continue;
        phrase_add(text, listed++ ? "; " : "");
        phrase_add_bounds(text, &p->variables[j]);
    }
    phrase_add(text, ".");
}

void report_problem(document *doc, const problem *p)
{
    add_objective(doc, p);
    if (p->row_count) {
        grid *g = document_add_grid(doc, GRID_EQUATIONS, p->row_count, 2 * p->variable_count + 5);
        g->columns[0].align = ALIGN_LEFT;
        for (size_t i = 0; i < p->row_count; i++)
            fill_row(g, i, p);
    }
    if (p->variable_count)
        add_bounds(doc, p);
}
