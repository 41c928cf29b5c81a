#include "report/dual_report.h"

#include "model/memory.h"
#include "report/statement.h"

static void describe_row(grid *g, size_t line, size_t column, const constraint *row)
{
    grid_add(g, line, column, "row %v is %m", row->name, row_relation(row));
}

static void describe_variable(grid *g, size_t line, size_t column, const variable *x)
{
    phrase_add_bounds(&grid_cell(g, line, column)->content, x);
}

void report_pairing(document *doc, const dual_pair *pair)
{
    const problem *p = &pair->primal, *d = &pair->dual;
    const bool maximizes = p->sense == MAXIMIZE;
    const char *const headings[] = {maximizes ? "primal (max)" : "primal (min)",
                                    maximizes ? "dual (min)" : "dual (max)", "rule"};
    document_add(doc, BLOCK_PARAGRAPH,
                 "Each row has a dual variable, and each variable a dual row. The two are both "
                 "sensible, both odd or both bizarre.");
    grid *g = document_add_table(doc, headings, COUNT_OF(headings), p->row_count + d->row_count);
    g->columns[1].align = g->columns[2].align = ALIGN_LEFT;
    for (size_t i = 0; i < p->row_count; i++) {
        describe_row(g, 1 + i, 0, &p->rows[i]);
        describe_variable(g, 1 + i, 1, &d->variables[i]);
        grid_add(g, 1 + i, 2, pair_kind_name(pair_kind_of(&d->variables[i])));
    }
    for (size_t j = 0, line = 1 + p->row_count; j < p->variable_count; j++, line++) {
        describe_variable(g, line, 0, &p->variables[j]);
        describe_row(g, line, 1, &d->rows[j]);
        grid_add(g, line, 2, pair_kind_name(pair_kind_of(&p->variables[j])));
    }
}

static void add_sides(json *j, const bound *lower, const bound *upper)
{
    json_bound(j, "lower", lower, -1);
    json_bound(j, "upper", upper, 1);
    json_close(j, '}');
}

static void add_problem(json *j, const char *key, const problem *p)
{
    json_open(j, key, '{');
    json_string(j, "sense", p->sense == MAXIMIZE ? "maximize" : "minimize");
    json_number(j, "constant", p->constant);
    json_open(j, "variables", '{');
    for (size_t k = 0; k < p->variable_count; k++) {
        json_open_inline(j, p->variables[k].name, '{');
        json_number(j, "cost", p->variables[k].cost);
        add_sides(j, &p->variables[k].lower, &p->variables[k].upper);
    }
    json_close(j, '}');
    json_open(j, "rows", '{');
    for (size_t i = 0; i < p->row_count; i++) {
        const constraint *row = &p->rows[i];
        json_open_inline(j, row->name, '{');
        json_open(j, "terms", '{');
        for (size_t k = 0; k < row->term_count; k++)
            json_number(j, p->variables[row->terms[k].variable].name, row->terms[k].coefficient);
        json_close(j, '}');
        add_sides(j, &row->lower, &row->upper);
    }
    json_close(j, '}');
    json_close(j, '}');
}

static void add_pairs(json *j, const char *row_key, const problem *rows, const char *variable_key,
                      const problem *variables)
{
    for (size_t i = 0; i < rows->row_count; i++) {
        json_open_inline(j, NULL, '{');
        json_string(j, row_key, rows->rows[i].name);
        json_string(j, variable_key, variables->variables[i].name);
        json_string(j, "rule", pair_kind_name(pair_kind_of(&variables->variables[i])));
        json_close(j, '}');
    }
}

void json_dual(json *j, const dual_pair *pair)
{
    add_problem(j, "dual", &pair->dual);
    json_open(j, "pairs", '[');
    add_pairs(j, "row", &pair->primal, "dual_variable", &pair->dual);
    add_pairs(j, "dual_row", &pair->dual, "variable", &pair->primal);
    json_close(j, ']');
}
