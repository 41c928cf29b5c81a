#include "formats/heading.h"

#include "formats/variables.h"
#include "model/memory.h"

/* A phrase comes before any that is a prefix of it. */
static const heading HEADINGS[] = {
    {"subject to the following constraints", SECTION_ROWS, NULL},
    {"subject to the constraints", SECTION_ROWS, NULL},
    {"subject to constraints", SECTION_ROWS, NULL},
    {"subject to", SECTION_ROWS, NULL},
    {"such that", SECTION_ROWS, NULL},
    {"s.t.", SECTION_ROWS, NULL},
    {"s. t.", SECTION_ROWS, NULL},
    {"s.t", SECTION_ROWS, NULL},
    {"st.", SECTION_ROWS, NULL},
    {"st", SECTION_ROWS, NULL},
    {"constraints", SECTION_ROWS, NULL},
    {"bounds", SECTION_BOUNDS, NULL},
    {"bound", SECTION_BOUNDS, NULL},
    {"general constraints", SECTION_UNSUPPORTED, "general constraints"},
    {"generals", SECTION_INTEGERS, NULL},
    {"general", SECTION_INTEGERS, NULL},
    {"gen", SECTION_INTEGERS, NULL},
    {"integers", SECTION_INTEGERS, NULL},
    {"integer", SECTION_INTEGERS, NULL},
    {"int", SECTION_INTEGERS, NULL},
    {"binaries", SECTION_BINARIES, NULL},
    {"binary", SECTION_BINARIES, NULL},
    {"bin", SECTION_BINARIES, NULL},
    {"semi-continuous", SECTION_UNSUPPORTED, "semi-continuous variables"},
    {"semis", SECTION_UNSUPPORTED, "semi-continuous variables"},
    {"semi", SECTION_UNSUPPORTED, "semi-continuous variables"},
    {"sos", SECTION_UNSUPPORTED, "special ordered sets (SOS)"},
    {"lazy constraints", SECTION_UNSUPPORTED, "lazy constraints"},
    {"user cuts", SECTION_UNSUPPORTED, "user cuts"},
    {"pwlobj", SECTION_UNSUPPORTED, "piecewise-linear objectives"},
    {"end", SECTION_END, NULL},
};

/* A known variable's name is taken for a heading only in the first column. */
static bool is_indented_variable(const lexer *l, const names *variables)
{
    return l->start > 0 && lexer_rest(l)[-1] != '\n' && find_variable(l, variables) != NONE;
}

/* In "x + y st x <= 1" the word cannot be a variable; in "x + 2 st + y" it is one. */
static bool stands_between_statements(const lexer *before, const lexer *after)
{
    if (before->previous == TOKEN_NUMBER)
        return !after->starts_line && (after->kind == TOKEN_NAME || after->kind == TOKEN_NUMBER);
    return before->previous == TOKEN_NAME || before->previous == TOKEN_CLOSE ||
           before->previous == TOKEN_COMMA || before->previous == TOKEN_SEMICOLON;
}

/* The rows may begin on their heading's line, and that may be the objective's line. Any other
 * heading starts a line, and only a name or a number can follow it there. */
static bool fits(const heading *h, const lexer *before, const lexer *after, bool colon)
{
    if (h->section == SECTION_ROWS)
        return before->starts_line || after->previous_end > before->end || h->phrase[1] == '.' ||
               stands_between_statements(before, after);
    if (h->section == SECTION_END && before->traits->number_ends_row)
        return before->starts_line || before->previous == TOKEN_NUMBER;
    if (h->section == SECTION_END && before->traits->sign_lines && after->kind == TOKEN_END)
        return before->starts_line || stands_between_statements(before, after) ||
               before->previous == TOKEN_NUMBER;
    if (!before->starts_line || before->traits->number_ends_row)
        return false;
    return after->starts_line ||
           (!colon && (after->kind == TOKEN_NAME || after->kind == TOKEN_NUMBER));
}

const heading *heading_take(lexer *l, const names *variables)
{
    const int initial = *lexer_rest(l) | ('a' - 'A');
    if (l->kind != TOKEN_NAME || l->traits->semicolons ||
        (!l->starts_line && initial != 's' && initial != 'e'))
        return NULL;
    for (size_t k = 0; k < COUNT_OF(HEADINGS); k++) {
        if (initial != *HEADINGS[k].phrase)
            continue;
        lexer after = *l;
        if (!lexer_take_phrase(&after, HEADINGS[k].phrase))
            continue;
        const bool one_word = after.previous_end == l->end;
        const bool colon = lexer_take(&after, TOKEN_COLON);
        if (!fits(&HEADINGS[k], l, &after, colon) ||
            (one_word && is_indented_variable(l, variables)))
            return NULL;
        *l = after;
        return &HEADINGS[k];
    }
    return NULL;
}

bool heading_is_next(const lexer *l, const names *variables)
{
    lexer ahead = *l;
    return heading_take(&ahead, variables) != NULL;
}
