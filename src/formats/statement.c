#include "formats/statement.h"

#include <stdlib.h>

#include "model/memory.h"

/* A phrase comes before any that is a prefix of it. */
static const struct {
    const char *phrase;
    declaration what;
} ATTRIBUTES[] = {
    {"free", DECLARE_FREE},
    {"urs", DECLARE_FREE},
    {"uis", DECLARE_FREE},
    {"unrestricted in sign", DECLARE_FREE},
    {"unrestricted", DECLARE_FREE},
    {"nonnegative", DECLARE_NONNEGATIVE},
    {"non-negative", DECLARE_NONNEGATIVE},
    {"nonpositive", DECLARE_NONPOSITIVE},
    {"non-positive", DECLARE_NONPOSITIVE},
    {"integers", DECLARE_INTEGER},
    {"integer", DECLARE_INTEGER},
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
            if (!ahead.starts_line && ahead.kind != TOKEN_COMMA && ahead.kind != TOKEN_NAME)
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

/* The number of names in "x, y free"; 0 if no such declaration is next. */
static size_t count_declared_names(lexer ahead)
{
    declaration what;
    for (size_t count = 1; lexer_take(&ahead, TOKEN_NAME); count++) {
        if (!lexer_take(&ahead, TOKEN_COMMA))
            return take_attribute(&ahead, &what) ? count : 0;
    }
    return 0;
}

static bool parse_declaration(problem_parser *p, size_t count)
{
    const size_t place = p->tokens.start;
    linear_form *list = &p->last.sides[0].form;
    linear_form_reset(list);
    for (size_t k = 0; k < count; k++) {
        linear_form_coefficient(list, parse_variable(&p->tokens, &p->build.variables));
        lexer_take(&p->tokens, TOKEN_COMMA);
    }
    return parse_attributes(p, list, place);
}

/* A statement ends with its line, at a label, or where people write lists, at a comma or "and". */
static bool end_statement(lexer *l)
{
    if (l->starts_line || lexer_at_label(l))
        return true;
    if (l->traits->sign_lines) {
        const bool comma = lexer_take(l, TOKEN_COMMA);
        if (lexer_take_phrase(l, "and") || comma)
            return true;
    }
    return refuse_token(l, "the end of the line");
}

static bool is_sign_line(const comparison *c)
{
    return c->bare && c->has_lower != c->has_upper &&
           bound_is_zero(c->has_lower ? &c->lower : &c->upper);
}

static bool parse_row_or_signs(problem_parser *p, const char *label)
{
    const comparison *c = &p->last;
    const bool sign_lines = p->tokens.traits->sign_lines;
    if (!parse_comparison(&p->last, &p->tokens, &p->build.variables, MANY_LINES))
        return false;
    if (label && c->bare && c->body->count > 1)
        return refuse_at(p->tokens.input, c->start,
                         "the label %s cannot name a list of variables; remove it", label);
    if (label || !sign_lines || !is_sign_line(c))
        builder_add_rows(&p->build, label, c);
    else if (!declare_all(p, c->body, c->has_lower ? DECLARE_NONNEGATIVE : DECLARE_NONPOSITIVE,
                          c->start))
        return false;
    return !sign_lines || !c->bare || parse_attributes(p, c->body, c->start);
}

static bool parse_labelled_row(problem_parser *p)
{
    lexer *l = &p->tokens;
    const size_t place = l->start;
    char *label = lexer_copy(l);
    lexer_advance(l);
    lexer_advance(l);
    const bool parsed =
        problem_find_row(p->build.target, label) == NONE
            ? parse_row_or_signs(p, label)
            : refuse_at(l->input, place, "two rows are called %s; rename one of them", label);
    free(label);
    return parsed;
}

bool parse_row(problem_parser *p)
{
    lexer *l = &p->tokens;
    if (lexer_at_label(l))
        return parse_labelled_row(p) && end_statement(l);
    const size_t declared = count_declared_names(*l);
    if (declared == 0)
        return parse_row_or_signs(p, NULL) && end_statement(l);
    if (!l->traits->sign_lines)
        return refuse_at(l->input, l->start,
                         "in CPLEX LP this belongs in a Bounds, General or Binary section; for "
                         "the textbook form, remove the lines 'End' and 'Bounds'");
    return parse_declaration(p, declared) && end_statement(l);
}

bool parse_bound(problem_parser *p)
{
    lexer *l = &p->tokens;
    const size_t place = l->start;
    lexer after = lexer_next(l);
    if (l->kind == TOKEN_NAME && !after.starts_line && lexer_take_phrase(&after, "free")) {
        builder_remove_bounds(&p->build, parse_variable(l, &p->build.variables), place);
        *l = after;
        return true;
    }
    if (!parse_comparison(&p->last, l, &p->build.variables, ONE_LINE))
        return false;
    if (!p->last.bare)
        return refuse_at(l->input, place,
                         "a bound compares one variable, with no coefficient, with numbers; move "
                         "this line to the rows");
    builder_set_bounds(&p->build, &p->last);
    return end_statement(l);
}

bool parse_listed_variable(problem_parser *p, declaration what)
{
    lexer *l = &p->tokens;
    const size_t place = l->start;
    if (l->kind != TOKEN_NAME)
        return refuse_token(l, "the name of a variable");
    const size_t index = parse_variable(l, &p->build.variables);
    lexer_take(l, TOKEN_COMMA);
    return builder_declare(&p->build, index, what, place);
}
