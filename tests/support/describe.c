#include "support/describe.h"

static void describe_term(buffer *out, const mpq_t coefficient, const char *name)
{
    buffer_add_char(out, ' ');
    number_write(out, coefficient);
    buffer_format(out, " %s", name);
}

static void describe_bound(buffer *out, const char *before, const bound *b, const char *infinity)
{
    buffer_add(out, before);
    if (b->finite)
        number_write(out, b->value);
    else
        buffer_add(out, infinity);
}

static void describe_interval(buffer *out, const bound *lower, const bound *upper)
{
    describe_bound(out, " in [", lower, "-inf");
    describe_bound(out, ", ", upper, "inf");
    buffer_add_char(out, ']');
}

char *describe_problem(const problem *p)
{
    buffer out = {0};
    buffer_add(&out, p->sense == MAXIMIZE ? "max" : "min");
    if (p->objective_name)
        buffer_format(&out, " %s:", p->objective_name);
    for (size_t j = 0; j < p->variable_count; j++)
        describe_term(&out, p->variables[j].cost, p->variables[j].name);
    if (number_sign(p->constant) != 0) {
        buffer_add(&out, number_sign(p->constant) > 0 ? " +" : " ");
        number_write(&out, p->constant);
    }
    for (size_t i = 0; i < p->row_count; i++) {
        const constraint *row = &p->rows[i];
        buffer_format(&out, " | %s:", row->name);
        for (const term *t = row->terms; row->terms && t < row->terms + row->term_count; t++)
            describe_term(&out, t->coefficient, p->variables[t->variable].name);
        describe_interval(&out, &row->lower, &row->upper);
    }
    for (size_t j = 0; j < p->variable_count; j++) {
        const variable *x = &p->variables[j];
        if (bound_is_zero(&x->lower) && !x->upper.finite && !x->integer)
            continue;
        buffer_format(&out, " | %s", x->name);
        describe_interval(&out, &x->lower, &x->upper);
        buffer_add(&out, x->integer ? " integer" : "");
    }
    return buffer_take(&out);
}
