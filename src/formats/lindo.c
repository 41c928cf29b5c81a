#include "formats/lindo.h"

#include "model/memory.h"

typedef enum { SET_FREE, SET_INTEGER, SET_BINARY, SET_LOWER, SET_UPPER, SET_NOTHING } setting;

static setting take_setting(lexer *l)
{
    static const struct {
        const char *word;
        setting what;
    } words[] = {{"free", SET_FREE},     {"gin", SET_INTEGER}, {"int", SET_BINARY},
                 {"inte", SET_BINARY},   {"slb", SET_LOWER},   {"sub", SET_UPPER},
                 {"integer", SET_BINARY}};
    for (size_t k = 0; k < COUNT_OF(words); k++)
        if (lexer_take_phrase(l, words[k].word))
            return words[k].what;
    return SET_NOTHING;
}

bool at_lindo_statement(const lexer *l)
{
    lexer ahead = *l;
    return take_setting(&ahead) != SET_NOTHING || lexer_take_phrase(&ahead, "title");
}

bool take_lindo_title(lexer *l, const names *variables)
{
    lexer ahead = *l;
    if (!l->starts_line || !take_keyword(&ahead, "title", variables) || lexer_at_sign(&ahead) ||
        lexer_at_relation(&ahead) || ahead.kind == TOKEN_CLOSE)
        return false;
    while (!ahead.starts_line)
        lexer_advance(&ahead);
    *l = ahead;
    return true;
}

static bool declare_whole(problem_parser *p, size_t index, setting what, size_t place)
{
    return builder_declare(&p->build, index, what == SET_BINARY ? DECLARE_BINARY : DECLARE_INTEGER,
                           place);
}

/* "GIN 3" is about the first three variables. The search counts as nonzeros, to bound the time. */
static bool parse_count(problem_parser *p, setting what)
{
    lexer *l = &p->tokens;
    const size_t count = lexer_count(l);
    if (count > p->build.variables.count)
        return refuse_at(l->input, l->start, "expected a variable, or a count of at most %zu",
                         p->build.variables.count);
    for (size_t j = 0; j < count; j++)
        if (!quota_admit_nonzero(l->limits, l->start) || !declare_whole(p, j, what, l->start))
            return false;
    return lexer_take(l, TOKEN_NUMBER);
}

static bool parse_simple_bound(problem_parser *p, size_t index, setting what, size_t place)
{
    comparison *c = &p->last;
    linear_form *value = &c->sides[0].form;
    linear_form_reset(value);
    if (!parse_signed_number(value->constant, &p->tokens))
        return false;
    linear_form_coefficient(value, index);
    c->body = value;
    c->start = place;
    c->has_lower = what == SET_LOWER;
    c->has_upper = what == SET_UPPER;
    bound_set(c->has_lower ? &c->lower : &c->upper, value->constant);
    return builder_set_bounds(&p->build, c);
}

bool parse_lindo_statement(problem_parser *p)
{
    lexer *l = &p->tokens;
    const size_t place = l->start;
    const setting what = take_setting(l);
    if (what == SET_NOTHING)
        return refuse_token(l, "FREE, GIN, INT, SLB, SUB or TITLE after 'END'");
    const bool whole = what == SET_INTEGER || what == SET_BINARY;
    if (whole && l->kind == TOKEN_NUMBER)
        return parse_count(p, what);
    if (l->kind != TOKEN_NAME)
        return refuse_token(l, "the name of a variable");
    const size_t index = parse_variable(l, &p->build.variables);
    if (index == NONE)
        return false;
    if (whole)
        return declare_whole(p, index, what, place);
    if (what != SET_FREE)
        return parse_simple_bound(p, index, what, place);
    builder_remove_bounds(&p->build, index, place);
    return true;
}
