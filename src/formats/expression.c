#include "formats/expression.h"

#include <stdlib.h>
#include <string.h>

#include "formats/heading.h"
#include "model/limits.h"
#include "model/memory.h"

/* The term being read. */
typedef struct {
    mpq_t coefficient, factor;
    size_t variable; /* or NONE */
    lexer number;    /* on the last number, if there was one */
} product;

/* CPLEX LP allows these in a name, but outside brackets they look like a list or a quotient. */
static void note_punctuated_name(const lexer *l, const char *name)
{
    const char mark = name[strcspn(name, ",/([{")];
    if (mark == ',' || mark == '/')
        source_report(l->input, SEVERITY_WARNING, l->start,
                      "'%.*s' is the name of one variable, since CPLEX LP allows '%c' in names",
                      TOKEN_TEXT(l), mark);
}

size_t parse_variable(lexer *l, names *variables)
{
    char *name = lexer_copy(l);
    size_t index = names_find(variables, name);
    if (index == NONE) {
        index = names_add(variables, name);
        note_punctuated_name(l, name);
    }
    free(name);
    lexer_advance(l);
    return index;
}

static bool parse_number(product *t, lexer *l)
{
    size_t length;
    const number_status status = number_read(t->factor, &length, lexer_rest(l));
    if (status == NUMBER_TOO_LONG)
        return refuse_at(l->input, l->start, "a number may have at most %d digits", LIMIT_DIGITS);
    if (status == NUMBER_HUGE_EXPONENT)
        return refuse_at(l->input, l->start, "an exponent must lie between -%d and %d",
                         LIMIT_EXPONENT, LIMIT_EXPONENT);
    const char *after = lexer_rest(l) + length;
    if (after[0] == ',' && after[1] >= '0' && after[1] <= '9')
        return refuse_at(l->input, l->end,
                         "a comma inside a number is ambiguous; write 6000 for 6,000 and 4.5 "
                         "for 4,5");
    t->number = *l;
    lexer_advance(l);
    return true;
}

static bool at_variable(const lexer *l, const names *variables)
{
    return l->kind == TOKEN_NAME && !lexer_at_label(l) && !heading_is_next(l, variables);
}

static bool parse_factor(product *t, lexer *l, names *variables)
{
    if (l->kind == TOKEN_NUMBER) {
        if (!parse_number(t, l))
            return false;
        mpq_mul(t->coefficient, t->coefficient, t->factor);
        return true;
    }
    if (heading_is_next(l, variables))
        return refuse_at(l->input, l->start,
                         "expected a term before the heading '%.*s'; if that is a variable, "
                         "give it a coefficient",
                         TOKEN_TEXT(l));
    if (l->kind != TOKEN_NAME || lexer_at_label(l))
        return refuse_token(l, "a number or a variable");
    if (t->variable != NONE)
        return refuse_at(l->input, l->start,
                         "the product of the variables %s and %.*s is not linear",
                         variables->at[t->variable], TOKEN_TEXT(l));
    t->variable = parse_variable(l, variables);
    return true;
}

static bool parse_divisor(product *t, lexer *l)
{
    const size_t start = l->start;
    if (l->kind == TOKEN_NAME)
        return refuse_at(l->input, start, "division by a variable is not linear");
    if (l->kind != TOKEN_NUMBER)
        return refuse_token(l, "a number to divide by");
    if (!parse_number(t, l))
        return false;
    if (number_sign(t->factor) == 0)
        return refuse_at(l->input, start, "division by zero");
    mpq_div(t->coefficient, t->coefficient, t->factor);
    return true;
}

/* The 'e' of the number under `number`, or NULL. */
static const char *exponent_of(const lexer *number)
{
    const char *text = lexer_rest(number);
    const size_t significand = strspn(text, "0123456789.");
    return significand < number->end - number->start ? text + significand : NULL;
}

static void note_exponent(const lexer *number)
{
    source_report(
        number->input, SEVERITY_NOTE, number->start,
        "%.*s is read as one number; if its '%c' starts a variable, put a space before it",
        TOKEN_TEXT(number), *exponent_of(number));
}

/* 2e3x and 3 e1, where `name` follows `number`. */
static void note_exponent_lookalike(const lexer *number, const lexer *name)
{
    const char *text = lexer_rest(name);
    const size_t digits = strspn(text + 1, "0123456789");
    if (number->end == name->start && exponent_of(number))
        note_exponent(number);
    else if ((*text == 'e' || *text == 'E') && digits > 0 && name->start + digits + 1 == name->end)
        source_report(name->input, SEVERITY_NOTE, name->start,
                      "%.*s is read as a variable, not as the exponent of %.*s", TOKEN_TEXT(name),
                      TOKEN_TEXT(number));
}

/* "x >= 0 and y >= 0", "x >= 0 integer": words that follow a number without multiplying it. */
static bool at_connective(const lexer *l)
{
    lexer ahead = *l;
    return l->traits->sign_lines &&
           (lexer_take_phrase(&ahead, "and") || lexer_take_phrase(&ahead, "integer"));
}

static bool at_adjacent_variable(const lexer *l, const names *variables)
{
    return (!l->starts_line || l->traits->free_layout) && at_variable(l, variables) &&
           !at_connective(l);
}

static bool parse_product(product *t, lexer *l, names *variables, sum_extent extent)
{
    bool parsed = parse_factor(t, l, variables);
    while (parsed && (!l->starts_line || extent == MANY_LINES)) {
        if (lexer_take(l, TOKEN_TIMES)) {
            parsed = parse_factor(t, l, variables);
        } else if (lexer_take(l, TOKEN_SLASH)) {
            parsed = parse_divisor(t, l);
        } else if (!at_adjacent_variable(l, variables)) {
            break;
        } else if (t->variable != NONE) {
            return refuse_at(l->input, l->start,
                             "two names, %s and %.*s, have no operator between them; add the "
                             "missing sign or relation (a name cannot contain a space)",
                             variables->at[t->variable], TOKEN_TEXT(l));
        } else {
            note_exponent_lookalike(&t->number, l);
            t->variable = parse_variable(l, variables);
        }
    }
    return parsed;
}

static bool parse_term(product *t, lexer *l, names *variables, sum_extent extent)
{
    t->variable = NONE;
    mpq_set_ui(t->coefficient, 1, 1);
    for (; lexer_at_sign(l); lexer_advance(l))
        if (l->kind == TOKEN_MINUS)
            mpq_neg(t->coefficient, t->coefficient);
    return parse_product(t, l, variables, extent);
}

static void add_term(linear_form *form, const product *t)
{
    mpq_ptr sum = t->variable == NONE ? form->constant : linear_form_coefficient(form, t->variable);
    mpq_add(sum, sum, t->coefficient);
}

/* In 2e1 + 3e2 the writer may have meant variables. */
static void note_constant_among_terms(const lexer *number)
{
    const char *exponent = exponent_of(number);
    if (exponent && exponent[1] != '+' && exponent[1] != '-')
        note_exponent(number);
}

static bool parse_terms(linear_form *form, product *t, lexer *l, names *variables,
                        sum_extent extent)
{
    for (bool first = true, more = true; more; first = false) {
        const size_t start = l->start;
        if (!parse_term(t, l, variables, extent))
            return false;
        more = lexer_at_sign(l) && (!l->starts_line || extent == MANY_LINES);
        if (t->variable == NONE && (more || !first))
            note_constant_among_terms(&t->number);
        if (t->variable != NONE && linear_form_mentions(form, t->variable))
            source_report(l->input, SEVERITY_NOTE, start,
                          "%s is repeated; its coefficients are added", variables->at[t->variable]);
        add_term(form, t);
    }
    return true;
}

bool parse_sum(linear_form *form, lexer *l, names *variables, sum_extent extent)
{
    product t = {.number = *l};
    mpq_inits(t.coefficient, t.factor, NULL);
    const bool parsed = parse_terms(form, &t, l, variables, extent);
    mpq_clears(t.coefficient, t.factor, NULL);
    return parsed;
}
