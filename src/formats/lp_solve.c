#include "formats/lp_solve.h"

#include <stdlib.h>
#include <string.h>

#include "formats/preamble.h"
#include "model/memory.h"

static const struct {
    const char *word;
    declaration what;
    const char *unsupported;
} DECLARATIONS[] = {
    {"int", DECLARE_INTEGER, NULL},
    {"bin", DECLARE_BINARY, NULL},
    {"binary", DECLARE_BINARY, NULL},
    {"free", DECLARE_FREE, NULL},
    {"sec", DECLARATION_KINDS, "semi-continuous variables"},
    {"sin", DECLARATION_KINDS, "semi-continuous variables"},
    {"sos", DECLARATION_KINDS, "special ordered sets (SOS)"},
    {"sos1", DECLARATION_KINDS, "special ordered sets (SOS)"},
    {"sos2", DECLARATION_KINDS, "special ordered sets (SOS)"},
};

static bool take_semicolon(lexer *l)
{
    return lexer_take(l, TOKEN_SEMICOLON) || refuse_token(l, "';' to end the statement");
}

static bool parse_objective(problem_parser *p)
{
    lexer *l = &p->tokens;
    const size_t place = l->start;
    const bool has_sense =
        lexer_at_label(l) && take_sense(l, &p->build.target->sense) && lexer_take(l, TOKEN_COLON);
    if (lexer_take(l, TOKEN_SEMICOLON))
        return true;
    linear_form *objective = &p->last.sides[0].form;
    if (!parse_sum(objective, l, &p->build.variables, MANY_LINES) || !take_semicolon(l))
        return false;
    if (!has_sense)
        source_report(l->input, SEVERITY_WARNING, place,
                      "an objective with no sense is maximised, as by lp_solve 5.5.2.5; write "
                      "'max:' or 'min:' before it to leave no doubt");
    builder_set_objective(&p->build, objective, place);
    return true;
}

static bool parse_declared_names(problem_parser *p, declaration what)
{
    lexer *l = &p->tokens;
    while (l->kind == TOKEN_NAME) {
        const size_t place = l->start;
        const size_t index = parse_variable(l, &p->build.variables);
        if (index == NONE)
            return false;
        if (what == DECLARE_FREE)
            builder_drop_default_bound(&p->build, index, place);
        else if (!builder_declare(&p->build, index, what, place))
            return false;
        lexer_take(l, TOKEN_COMMA);
    }
    return true;
}

/* The row with that label, or the unlabelled one that lp_solve would call so: R1, R2, ... */
static size_t find_row(const problem *target, const char *name)
{
    const size_t labelled = problem_find_row(target, name);
    if (labelled != NONE || *name != 'R' || name[1 + strspn(name + 1, "0123456789")])
        return labelled;
    const size_t index = strtoul(name + 1, NULL, 10) - 1;
    return index < target->row_count && !target->rows[index].labelled ? index : NONE;
}

/* "cap: >= 2" gives a row its other side. */
static bool parse_other_side(problem_parser *p, const row_label *label)
{
    const comparison *c = &p->last;
    const size_t index = find_row(p->build.target, label->name);
    if (index == NONE)
        return refuse_at(p->tokens.input, label->place,
                         "there is no row %s above to give this side to", label->name);
    if (!parse_comparison(&p->last, &p->tokens, &p->build.variables, MANY_LINES))
        return false;
    constraint *row = &p->build.target->rows[index];
    if (c->body->count > 0 || (c->has_lower && row->lower.finite) ||
        (c->has_upper && row->upper.finite))
        return refuse_at(p->tokens.input, c->start,
                         "this can only give %s a number for the side it lacks", label->name);
    bound_copy(c->has_lower ? &row->lower : &row->upper, c->has_lower ? &c->lower : &c->upper);
    return !bounds_cross(&row->lower, &row->upper) ||
           refuse_at(p->tokens.input, c->start,
                     "the lower side of %s would be above its upper side", label->name);
}

/* From lower <= a x <= upper to bounds on x. */
static void divide_sides(comparison *c, const mpq_t coefficient)
{
    mpq_div(c->lower.value, c->lower.value, coefficient);
    mpq_div(c->upper.value, c->upper.value, coefficient);
    if (number_sign(coefficient) > 0)
        return;
    const bool had_lower = c->has_lower, was_finite = c->lower.finite;
    c->has_lower = c->has_upper;
    c->lower.finite = c->upper.finite;
    c->has_upper = had_lower;
    c->upper.finite = was_finite;
    mpq_swap(c->lower.value, c->upper.value);
}

static bool add_bound(problem_parser *p, size_t known)
{
    comparison *c = &p->last;
    const term *only = &c->body->terms[0];
    const char *name = p->build.variables.at[only->variable];
    if (only->variable >= known && find_row(p->build.target, name) != NONE)
        return refuse_at(p->tokens.input, c->start,
                         "%s is a row, not a variable; give it another side as in '%s: <= 8'", name,
                         name);
    divide_sides(c, only->coefficient);
    if (!c->has_lower && bound_is_zero(&c->upper))
        source_report(p->tokens.input, SEVERITY_NOTE, c->start,
                      "in lp_solve's format this bound leaves the lower bound as it is; for a "
                      "variable that may be negative add '%s >= -1e30;'",
                      name);
    return builder_tighten_bounds(&p->build, c);
}

static bool parse_relation(problem_parser *p, const row_label *label)
{
    const comparison *c = &p->last;
    const size_t known = p->build.variables.count;
    if (label->name && lexer_at_relation(&p->tokens))
        return parse_other_side(p, label);
    if (!parse_comparison(&p->last, &p->tokens, &p->build.variables, MANY_LINES))
        return false;
    if (!label->name && c->body->mentions == 1 && number_sign(c->body->terms[0].coefficient) != 0)
        return add_bound(p, known);
    return builder_add_rows(&p->build, label, c);
}

static bool parse_statement(problem_parser *p)
{
    lexer *l = &p->tokens;
    for (size_t k = 0; k < COUNT_OF(DECLARATIONS); k++) {
        lexer after = *l;
        if (!lexer_take_phrase(&after, DECLARATIONS[k].word) || after.kind != TOKEN_NAME)
            continue;
        if (DECLARATIONS[k].unsupported)
            return refuse_at(l->input, l->start, "%s are not supported; remove this section",
                             DECLARATIONS[k].unsupported);
        *l = after;
        return parse_declared_names(p, DECLARATIONS[k].what);
    }
    const row_label label = take_label(l, &p->build.variables, &p->row_number);
    const bool parsed = parse_relation(p, &label);
    free(label.name);
    return parsed;
}

bool parse_lp_solve(problem_parser *p)
{
    if (!parse_objective(p))
        return false;
    while (p->tokens.kind != TOKEN_END)
        if (!lexer_take(&p->tokens, TOKEN_SEMICOLON) &&
            (!parse_statement(p) || !take_semicolon(&p->tokens)))
            return false;
    return true;
}
