#include "formats/preamble.h"

#include "formats/heading.h"
#include "model/memory.h"

enum { TOKENS_JUDGED = 40 };

static const names NO_VARIABLES;

static const struct {
    const char *word;
    objective_sense sense;
} SENSES[] = {
    {"maximize", MAXIMIZE}, {"maximise", MAXIMIZE}, {"maximum", MAXIMIZE}, {"max", MAXIMIZE},
    {"minimize", MINIMIZE}, {"minimise", MINIMIZE}, {"minimum", MINIMIZE}, {"min", MINIMIZE},
};

bool take_sense(lexer *l, objective_sense *sense)
{
    for (size_t k = 0; k < COUNT_OF(SENSES); k++) {
        if (lexer_take_phrase(l, SENSES[k].word)) {
            *sense = SENSES[k].sense;
            return true;
        }
    }
    return false;
}

typedef enum { LINE_PROSE, LINE_FORMULA, LINE_UNCLEAR } line_kind;

/* Of the rest of the line. Prose has two words side by side, and no arithmetic. */
static line_kind judge_line(lexer l)
{
    bool prose = false;
    for (size_t k = 0; k < TOKENS_JUDGED && !l.starts_line; k++, lexer_advance(&l)) {
        if (l.kind == TOKEN_PLUS || lexer_at_relation(&l) ||
            (l.kind == TOKEN_NAME && l.previous == TOKEN_NUMBER && !lexer_after_blank(&l)))
            return LINE_FORMULA;
        prose = prose || (k > 0 && l.kind == TOKEN_NAME && l.previous == TOKEN_NAME);
    }
    return prose ? LINE_PROSE : LINE_UNCLEAR;
}

/* "x = number of chairs" and "z = max" say nothing that would be lost, nor does a line of '='. */
static bool is_harmless_equals(const lexer *l)
{
    lexer next = lexer_next(l);
    objective_sense sense;
    return l->previous == TOKEN_EQUAL || next.kind == TOKEN_EQUAL ||
           judge_line(next) == LINE_PROSE || take_sense(&next, &sense);
}

static bool ends_title(const lexer *l)
{
    if (l->kind == TOKEN_EQUAL)
        return !is_harmless_equals(l);
    return l->kind == TOKEN_END || lexer_at_relation(l);
}

/* "Minimum cost", above a line that starts with a word. */
static bool is_noun_phrase(lexer l)
{
    if (!lexer_take_phrase(&l, "maximum") && !lexer_take_phrase(&l, "minimum"))
        return false;
    if (l.starts_line || l.kind != TOKEN_NAME || l.end - l.start < 3)
        return false;
    lexer_advance(&l);
    return l.starts_line && l.kind == TOKEN_NAME;
}

void skip_title(lexer *l)
{
    bool found = false;
    for (lexer word = *l; !ends_title(&word); lexer_advance(&word)) {
        lexer rest = word;
        objective_sense sense;
        if (found && heading_is_next(&word, &NO_VARIABLES))
            return;
        if ((word.previous == TOKEN_MINUS && !word.starts_line) || !take_sense(&rest, &sense))
            continue;
        const line_kind kind = is_noun_phrase(word) ? LINE_PROSE : judge_line(rest);
        if (word.starts_line || !found || kind == LINE_FORMULA)
            *l = word;
        found = true;
        if (kind == LINE_FORMULA || (word.starts_line && kind != LINE_PROSE))
            return;
    }
}

/* Steps past "(x, y)". */
static void skip_arguments(lexer *l)
{
    lexer ahead = *l;
    if (!lexer_take(&ahead, TOKEN_OPEN))
        return;
    while (ahead.kind == TOKEN_NAME || ahead.kind == TOKEN_COMMA || ahead.kind == TOKEN_ELLIPSIS)
        lexer_advance(&ahead);
    if (lexer_take(&ahead, TOKEN_CLOSE))
        *l = ahead;
}

size_t take_objective_name(lexer *l, problem *target)
{
    lexer name = *l;
    lexer mark = lexer_next(&name);
    if (name.kind != TOKEN_NAME)
        return NONE;
    if (l->traits->sign_lines) {
        while (mark.kind == TOKEN_NAME && !mark.starts_line &&
               !heading_is_next(&mark, &NO_VARIABLES)) {
            name = mark;
            lexer_advance(&mark);
        }
        skip_arguments(&mark);
    }
    if (mark.kind != TOKEN_COLON && mark.kind != TOKEN_EQUAL && mark.kind != TOKEN_CLOSE)
        return NONE;
    *l = lexer_next(&mark);
    const lexer equals = lexer_next(l);
    if (mark.kind == TOKEN_COLON && l->kind == TOKEN_NAME && equals.kind == TOKEN_EQUAL &&
        !l->starts_line) {
        name = *l;
        mark = equals;
        *l = lexer_next(&equals);
    }
    target->objective_name = lexer_copy(&name);
    return mark.kind == TOKEN_EQUAL ? name.start : NONE;
}
