#include "formats/label.h"

#include "formats/variables.h"
#include "model/memory.h"

enum { LONGEST_TAG = 24 /* tokens */ };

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

row_label take_label(lexer *l, const names *variables, size_t *number)
{
    const lexer first = *l;
    lexer after = *l;
    row_label label = {NULL, l->start};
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

bool at_tag(const lexer *l, const names *variables)
{
    lexer after = *l;
    return !l->starts_line && lexer_after_blank(l) && take_remark(&after, variables) &&
           (after.starts_line || lexer_at_separator(&after));
}

row_label take_tag(lexer *l, const names *variables, size_t *number)
{
    if (!at_tag(l, variables))
        return (row_label){NULL, l->start};
    const row_label label = label_of_remark(l, number);
    take_remark(l, variables);
    return label;
}
