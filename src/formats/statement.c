#include "formats/statement.h"

#include <stdlib.h>

#include "formats/heading.h"
#include "formats/variable_list.h"
#include "model/memory.h"

/* A phrase comes before any that is a prefix of it. */
static const struct {
    const char *phrase;
    declaration what;
} ATTRIBUTES[] = {
    {"free in sign", DECLARE_FREE},
    {"free", DECLARE_FREE},
    {"u.r.s.", DECLARE_FREE},
    {"urs", DECLARE_FREE},
    {"uis", DECLARE_FREE},
    {"unrestricted in sign", DECLARE_FREE},
    {"unrestricted", DECLARE_FREE},
    {"nonnegative", DECLARE_NONNEGATIVE},
    {"non-negative", DECLARE_NONNEGATIVE},
    {"non negative", DECLARE_NONNEGATIVE},
    {"nonpositive", DECLARE_NONPOSITIVE},
    {"non-positive", DECLARE_NONPOSITIVE},
    {"integers", DECLARE_INTEGER},
    {"integer", DECLARE_INTEGER},
    {"integral", DECLARE_INTEGER},
    {"int", DECLARE_INTEGER},
    {"binary", DECLARE_BINARY},
};

/* "free", "are integers", ", and integer": on the line of what it describes. */
static bool take_attribute(lexer *l, declaration *what)
{
    lexer ahead = *l;
    lexer_take(&ahead, TOKEN_COMMA);
    lexer_take_phrase(&ahead, "and");
    if (!lexer_take_phrase(&ahead, "is"))
        lexer_take_phrase(&ahead, "are");
    for (size_t k = 0; k < COUNT_OF(ATTRIBUTES) && !l->starts_line; k++) {
        if (lexer_take_phrase(&ahead, ATTRIBUTES[k].phrase)) {
            if (!ahead.starts_line && !lexer_at_separator(&ahead) && ahead.kind != TOKEN_NAME &&
                ahead.kind != TOKEN_OPEN)
                return false;
            *what = ATTRIBUTES[k].what;
            *l = ahead;
            return true;
        }
    }
    return false;
}

static bool declare_all(problem_parser *p, const linear_form *list, declaration what, size_t place)
{
    for (size_t k = 0; k < list->count; k++)
        if (!builder_declare(&p->build, list->terms[k].variable, what, place))
            return false;
    return true;
}

static bool parse_attributes(problem_parser *p, const linear_form *list, size_t place)
{
    declaration what;
    while (take_attribute(&p->tokens, &what))
        if (!declare_all(p, list, what, place))
            return false;
    return true;
}

/* At "x, y free". */
static bool at_declaration(lexer ahead, const names *variables)
{
    declaration what;
    return skip_variable_list(&ahead, variables) && take_attribute(&ahead, &what);
}

static bool parse_declaration(problem_parser *p)
{
    lexer *l = &p->tokens;
    const size_t place = l->start;
    if (!l->traits->sign_lines)
        return refuse_at(l->input, place,
                         "only the textbook form declares variables among the rows; CPLEX LP has "
                         "Bounds, General and Binary sections, and LINDO statements after END");
    linear_form *list = &p->last.sides[0].form;
    linear_form_reset(list);
    if (!parse_variable_list(list, l, &p->build.variables) || !parse_attributes(p, list, place))
        return false;
    skip_index_range(l, &p->build.variables);
    free(take_tag(l, &p->build.variables, &p->row_number).name);
    return true;
}

/* "and", "with" or "where" before a statement. */
static bool take_joining_word(lexer *l, const names *variables)
{
    lexer ahead = *l;
    if (!l->traits->sign_lines ||
        !(take_keyword(&ahead, "and", variables) || take_keyword(&ahead, "with", variables) ||
          take_keyword(&ahead, "where", variables)) ||
        lexer_at_relation(&ahead))
        return false;
    lexer_take(&ahead, TOKEN_COLON);
    *l = ahead;
    return true;
}

/* A statement ends with its line, at a label, or where people write lists, at a mark or "and". */
static bool end_statement(lexer *l, const names *variables)
{
    if (l->starts_line || lexer_at_label(l) || heading_is_next(l, variables))
        return true;
    if (l->traits->number_ends_row) {
        lexer ahead = *l;
        while (!ahead.starts_line && !lexer_at_relation(&ahead))
            lexer_advance(&ahead);
        if (ahead.starts_line && lexer_at_sign(&ahead))
            return refuse_at(l->input, l->start, "in this format a right-hand side is one number");
        return true;
    }
    if (l->traits->sign_lines && lexer_at_separator(l)) {
        lexer_advance(l);
        return true;
    }
    lexer ahead = *l;
    return take_joining_word(&ahead, variables) || refuse_token(l, "the end of the line");
}

static bool is_sign_line(const comparison *c)
{
    return c->bare && c->has_lower != c->has_upper &&
           bound_is_zero(c->has_lower ? &c->lower : &c->upper);
}

/* Only "name:" makes a row of a sign line; a number or a tag does not. */
static bool parse_row_or_signs(problem_parser *p, row_label *label)
{
    lexer *l = &p->tokens;
    const comparison *c = &p->last;
    const names *variables = &p->build.variables;
    const bool named = label->name && l->previous == TOKEN_COLON;
    if (!parse_comparison(&p->last, l, &p->build.variables, MANY_LINES))
        return false;
    const bool listed = l->traits->sign_lines && c->bare;
    const bool several = listed && c->body->count > 1;
    const bool signs = listed && is_sign_line(c) && (!named || several);
    if (signs && !declare_all(p, c->body, c->has_lower ? DECLARE_NONNEGATIVE : DECLARE_NONPOSITIVE,
                              c->start))
        return false;
    if (listed) {
        skip_index_range(l, variables);
        if (!parse_attributes(p, c->body, c->start))
            return false;
        skip_index_range(l, variables);
    }
    const row_label tag = take_tag(l, variables, &p->row_number);
    if (tag.name && !label->name && !several && problem_find_row(p->build.target, tag.name) == NONE)
        *label = tag;
    else
        free(tag.name);
    return signs || builder_add_rows(&p->build, label, c);
}

bool parse_row(problem_parser *p)
{
    lexer *l = &p->tokens;
    const names *variables = &p->build.variables;
    if (take_joining_word(l, variables))
        return true;
    row_label label = take_label(l, variables, &p->row_number);
    const bool parsed =
        at_declaration(*l, variables) ? parse_declaration(p) : parse_row_or_signs(p, &label);
    free(label.name);
    return parsed && end_statement(l, variables);
}

bool parse_bound(problem_parser *p)
{
    lexer *l = &p->tokens;
    const size_t place = l->start;
    lexer after = lexer_next(l);
    if (l->kind == TOKEN_NAME && !after.starts_line && lexer_take_phrase(&after, "free")) {
        const size_t index = parse_variable(l, &p->build.variables);
        if (index == NONE)
            return false;
        builder_remove_bounds(&p->build, index, place);
        *l = after;
        return true;
    }
    if (!parse_comparison(&p->last, l, &p->build.variables, ONE_LINE))
        return false;
    if (!p->last.bare)
        return refuse_at(l->input, place,
                         "a bound compares one variable, with no coefficient, with numbers; move "
                         "this line to the rows");
    return builder_set_bounds(&p->build, &p->last) && end_statement(l, &p->build.variables);
}

bool parse_listed_variable(problem_parser *p, declaration what)
{
    lexer *l = &p->tokens;
    const size_t place = l->start;
    if (l->kind != TOKEN_NAME)
        return refuse_token(l, "the name of a variable");
    const size_t index = parse_variable(l, &p->build.variables);
    if (lexer_at_separator(l))
        lexer_advance(l);
    return index != NONE && builder_declare(&p->build, index, what, place);
}
