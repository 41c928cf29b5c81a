#include "analysis/standard.h"

#include <stdlib.h>

static void add_cost(void *context, size_t number, const mpq_t coefficient)
{
    problem *standard = context;
    mpq_set(standard->variables[number - FIRST_DECISION].cost, coefficient);
}

/* slack = b + sum of coefficient * x, so the row is sum of -coefficient * x <= b. */
static void add_term(void *context, size_t number, const mpq_t coefficient)
{
    constraint *row = context;
    row_add_term(row, number - FIRST_DECISION, coefficient);
    mpq_neg(row->terms[row->term_count - 1].coefficient, coefficient);
}

void standard_problem(problem *standard, const standard_form *f)
{
    const problem *p = f->original;
    problem_init(standard);
    char *label = problem_objective_label(p);
    standard->objective_name = label;
    if (p->sense == MINIMIZE) {
        standard->objective_name = problem_invent_name(p, &f->variable_names, "%s'", label);
        free(label);
    }
    for (size_t number = FIRST_DECISION; number < f->first_slack; number++)
        problem_add_variable(standard, form_name(f, number));
    form_expand_objective(standard->constant, f, (term_sink){add_cost, standard});
    for (size_t i = 0; i < f->row_count; i++) {
        problem_add_row(standard, form_name(f, f->rows[i].slack));
        constraint *row = &standard->rows[i];
        row->upper.finite = true;
        form_expand_slack(row->upper.value, f, i, (term_sink){add_term, row});
    }
}
