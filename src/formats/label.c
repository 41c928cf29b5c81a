#include "formats/label.h"

#include <string.h>

#include "formats/variables.h"
#include "model/memory.h"

enum { LONGEST_TAG = 24, LONGEST_LABEL = 8 /* tokens */ };

static bool is_hyphen(const lexer *l)
{
    const lexer next = lexer_next(l);
    return l->kind == TOKEN_MINUS && l->previous == TOKEN_NAME && !lexer_after_blank(l) &&
           next.kind == TOKEN_NAME && !lexer_after_blank(&next) && next.end - next.start > 2;
}

/* Steps past brackets on one line around numbers and words that are not variables. */
static bool take_remark(lexer *l, const names *variables)
{
    lexer ahead = *l;
    if (!l->traits->sign_lines || !lexer_take(&ahead, TOKEN_OPEN))
        return false;
    for (size_t k = 0; k < LONGEST_TAG && !ahead.starts_line; k++, lexer_advance(&ahead)) {
        if (k > 0 && lexer_take(&ahead, TOKEN_CLOSE)) {
            *l = ahead;
            return true;
        }
        const bool word = ahead.kind == TOKEN_NAME && find_variable(&ahead, variables) == NONE;
        if (!word && ahead.kind != TOKEN_NUMBER && ahead.kind != TOKEN_COMMA &&
            ahead.kind != TOKEN_STOP && !is_hyphen(&ahead))
            break;
    }
    return false;
}

static void count_number(const lexer *l, size_t *number, bool could_multiply)
{
    const size_t value = lexer_count(l);
    if (could_multiply && value != *number + 1 && value != 0)
        source_report(l->input, SEVERITY_WARNING, l->start,
                      "%.*s is read as the number of this row; if it is a factor, write it with "
                      "'*'",
                      TOKEN_TEXT(l));
    *number = value == NONE ? 0 : value;
}

static row_label label_of_remark(const lexer *open, size_t *number)
{
    const lexer first = lexer_next(open);
    const bool alone = lexer_next(&first).kind == TOKEN_CLOSE;
    if (first.kind == TOKEN_NUMBER)
        count_number(&first, number, alone);
    return (row_label){alone && first.kind == TOKEN_NAME ? lexer_copy(&first) : NULL, first.start};
}

static bool can_start_row(const lexer *l)
{
    return lexer_after_blank(l) && (l->kind == TOKEN_NAME || l->kind == TOKEN_NUMBER ||
                                    l->kind == TOKEN_OPEN || lexer_at_sign(l));
}

/* "man-hours:" and "Plant 1:", as man_hours and Plant_1. NULL if no such label is next. */
static char *take_compound_label(lexer *l, const names *variables)
{
    if (!l->traits->sign_lines || l->kind != TOKEN_NAME)
        return NULL;
    lexer ahead = lexer_next(l);
    if (ahead.kind == TOKEN_COLON ||
        (lexer_after_blank(&ahead) && find_variable(l, variables) != NONE))
        return NULL;
    for (size_t k = 0; k < LONGEST_LABEL && !ahead.starts_line; k++, lexer_advance(&ahead))
        if (ahead.kind != TOKEN_NAME && lexer_count(&ahead) == NONE &&
            (ahead.kind != TOKEN_MINUS || lexer_after_blank(&ahead)))
            break;
    if (ahead.kind != TOKEN_COLON)
        return NULL;
    buffer name = {0};
    for (; !lexer_take(l, TOKEN_COLON); lexer_advance(l)) {
        if (l->kind == TOKEN_MINUS)
            continue;
        buffer_add(&name, name.length ? "_" : "");
        buffer_add_bytes(&name, lexer_rest(l), l->end - l->start);
    }
    return buffer_take(&name);
}

row_label take_label(lexer *l, const names *variables, size_t *number)
{
    const lexer first = *l;
    lexer after = *l;
    row_label label = {take_compound_label(l, variables), first.start};
    if (label.name)
        return label;
    if (take_remark(&after, variables)) {
        if (lexer_take(&after, TOKEN_COLON) ||
            (can_start_row(&after) && after.kind != TOKEN_PLUS)) {
            *l = after;
            label = label_of_remark(&first, number);
        }
        return label;
    }
    if (l->kind != TOKEN_NAME && l->kind != TOKEN_NUMBER)
        return label;
    lexer_advance(&after);
    const bool marked = lexer_take(&after, TOKEN_COLON) || lexer_take(&after, TOKEN_CLOSE);
    const bool stopped = l->traits->sign_lines && l->kind == TOKEN_NUMBER &&
                         lexer_rest(l)[l->end - l->start - 1] == '.' && can_start_row(&after);
    if (!marked && !stopped)
        return label;
    if (l->kind == TOKEN_NAME)
        label.name = lexer_copy(l);
    else
        count_number(l, number, !marked);
    *l = after;
    return label;
}

/* Steps past the dots or dashes of "x <= 4 ---- (1)". */
static bool take_leader(lexer *l)
{
    enum { LONGEST_LEADER = 200 };
    const char *text = lexer_rest(l);
    size_t length = 0;
    while (length < LONGEST_LEADER && text[length] && strchr("-.>", text[length]))
        length++;
    if (length < 2 || *text == '>')
        return false;
    l->end = l->start + length;
    lexer_advance(l);
    return true;
}

static bool at_closing_remark(lexer l, const names *variables)
{
    return !l.starts_line && take_remark(&l, variables) &&
           (l.starts_line || lexer_at_separator(&l));
}

bool at_tag(const lexer *l, const names *variables)
{
    lexer ahead = *l;
    return l->traits->sign_lines && !l->starts_line &&
           (take_leader(&ahead) || lexer_after_blank(l)) && at_closing_remark(ahead, variables);
}

bool at_dashed_tag(const lexer *l, const names *variables)
{
    if (!l->traits->sign_lines || l->kind != TOKEN_MINUS)
        return false;
    lexer ahead = lexer_next(l);
    while (ahead.kind == TOKEN_MINUS)
        lexer_advance(&ahead);
    return at_closing_remark(ahead, variables);
}

row_label take_tag(lexer *l, const names *variables, size_t *number)
{
    if (!at_tag(l, variables))
        return (row_label){NULL, l->start};
    take_leader(l);
    const row_label label = label_of_remark(l, number);
    take_remark(l, variables);
    return label;
}
