#include "formats/variable_list.h"

#include <stdlib.h>
#include <string.h>

#include "formats/variables.h"
#include "model/memory.h"
#include "model/utf8.h"

enum { TOKENS_BEFORE_RANGE = 16 };

static const char INDEX_LETTERS[] = "ijkmnt";

/* The variables whose name is the stem, perhaps '_', and a number from `first` to `last`. */
typedef struct {
    const char *stem;
    size_t stem_length, first, last;
} family;

static bool take_everything(lexer *l, const names *variables)
{
    static const char *const phrases[] = {"all variables", "all the variables", "all vars",
                                          "all decision variables", "all"};
    for (size_t k = 0; k < COUNT_OF(phrases); k++)
        if (take_keyword(l, phrases[k], variables))
            return true;
    return false;
}

/* Steps to the next name of a list, and says whether dots came before it. */
static bool take_link(lexer *l, const names *variables, bool after_relation, bool *dots)
{
    lexer name = *l;
    const bool comma = lexer_take(&name, TOKEN_COMMA);
    *dots = lexer_take(&name, TOKEN_ELLIPSIS);
    if (*dots)
        lexer_take(&name, TOKEN_COMMA);
    const bool word = !after_relation && take_keyword(&name, "and", variables);
    if (l->starts_line || !(comma || *dots || word) || name.kind != TOKEN_NAME)
        return false;
    const lexer after = lexer_next(&name);
    if (after_relation && !*dots &&
        (name.starts_line || !(after.starts_line || lexer_at_separator(&after) ||
                               lexer_at_relation(&after) || after.kind == TOKEN_ELLIPSIS)))
        return false;
    *l = name;
    return true;
}

static bool follows_relation(const lexer *l)
{
    return is_relation(l->previous);
}

bool skip_variable_list(lexer *l, const names *variables)
{
    const bool after_relation = follows_relation(l);
    if (take_everything(l, variables))
        return true;
    if (!lexer_take(l, TOKEN_NAME))
        return false;
    for (bool dots; take_link(l, variables, after_relation, &dots);)
        lexer_advance(l);
    return true;
}

static bool take_index_letter(lexer *l, const names *variables)
{
    return l->end == l->start + 1 && strchr(INDEX_LETTERS, *lexer_rest(l)) &&
           find_variable(l, variables) == NONE && lexer_take(l, TOKEN_NAME);
}

/* "1, 2, 3", "1, ..., 4" or "1..n": consecutive numbers only. */
static bool take_index_values(lexer *l, family *f)
{
    f->first = f->last = lexer_count(l);
    if (f->first == NONE)
        return false;
    for (lexer_advance(l); !l->starts_line; lexer_advance(l)) {
        lexer next = *l;
        const bool comma = lexer_take(&next, TOKEN_COMMA);
        const bool dots = lexer_take(&next, TOKEN_ELLIPSIS);
        if (dots)
            lexer_take(&next, TOKEN_COMMA);
        const bool fits = dots ? next.kind == TOKEN_NUMBER || next.kind == TOKEN_NAME
                               : comma && f->last != NONE && lexer_count(&next) == f->last + 1;
        if (!fits || next.starts_line)
            break;
        f->last = lexer_count(&next);
        *l = next;
    }
    return true;
}

static bool take_index_range(lexer *l, const names *variables, family *f)
{
    lexer ahead = *l;
    family range = *f;
    lexer_take(&ahead, TOKEN_COMMA);
    const bool bracket = lexer_take(&ahead, TOKEN_OPEN);
    const bool every =
        take_keyword(&ahead, "for all", variables) || take_keyword(&ahead, "for each", variables) ||
        take_keyword(&ahead, "for every", variables) || take_keyword(&ahead, "forall", variables);
    take_keyword(&ahead, "for", variables);
    if (l->starts_line || ahead.starts_line || !take_index_letter(&ahead, variables))
        return false;
    if (lexer_take(&ahead, TOKEN_EQUAL) ? !take_index_values(&ahead, &range) : !every)
        return false;
    lexer second = ahead;
    if (range.last == NONE && lexer_take(&second, TOKEN_COMMA) &&
        take_index_letter(&second, variables) && !lexer_at_relation(&second))
        ahead = second;
    if ((bracket && !lexer_take(&ahead, TOKEN_CLOSE)) || range.first == range.last)
        return false;
    *l = ahead;
    *f = range;
    return true;
}

void skip_index_range(lexer *l, const names *variables)
{
    family ignored = {.last = NONE};
    take_index_range(l, variables, &ignored);
}

bool at_index_range(const lexer *l, const names *variables)
{
    lexer ahead = *l;
    skip_index_range(&ahead, variables);
    return ahead.start != l->start;
}

/* The number that ends `name`, or NONE if it does not begin with the family's stem. */
static size_t index_in(const family *f, const char *name)
{
    if (strncmp(name, f->stem, f->stem_length) != 0)
        return NONE;
    const char *digits = name + f->stem_length + (name[f->stem_length] == '_');
    if (!is_digit(*digits) || digits[strspn(digits, "0123456789_")])
        return NONE;
    return strtoul(digits, NULL, 10);
}

/* With no family, adds every variable. The search counts as nonzeros, to bound the time. */
static bool add_members(linear_form *list, const lexer *l, const names *variables, const family *f)
{
    for (size_t j = 0; j < variables->count; j++) {
        if (l->limits && !quota_admit_nonzero(l->limits, l->start))
            return false;
        const size_t index = f ? index_in(f, variables->at[j]) : 0;
        if (!f || (index != NONE && index >= f->first && index <= f->last))
            mpq_set_ui(linear_form_coefficient(list, j), 1, 1);
    }
    return true;
}

/* A letter, then perhaps '_', then two index letters at most. */
static bool names_family(const lexer *l, const names *variables, family *f)
{
    const char *text = lexer_rest(l);
    const char *suffix = text;
    utf8_next(&suffix);
    *f = (family){text, (size_t)(suffix - text), 0, NONE};
    suffix += *suffix == '_';
    const size_t letters = (size_t)(text + (l->end - l->start) - suffix);
    if (letters > 2 || strspn(suffix, INDEX_LETTERS) < letters ||
        find_variable(l, variables) != NONE)
        return false;
    lexer ahead = lexer_next(l);
    for (size_t k = 0; k < TOKENS_BEFORE_RANGE && !ahead.starts_line; k++, lexer_advance(&ahead))
        if (take_index_range(&ahead, variables, f))
            break;
    return true;
}

static bool parse_name(linear_form *list, lexer *l, names *variables)
{
    const size_t index = parse_variable(l, variables);
    if (index != NONE)
        mpq_set_ui(linear_form_coefficient(list, index), 1, 1);
    return index != NONE;
}

static bool parse_item(linear_form *list, lexer *l, names *variables)
{
    family f;
    const size_t before = list->mentions;
    const bool is_family = names_family(l, variables, &f);
    if (is_family && !add_members(list, l, variables, &f))
        return false;
    if (is_family && list->mentions == before && lexer_rest(l)[f.stem_length] == '_')
        return refuse_at(l->input, l->start,
                         "%.*s stands for no numbered variable above; list the variables by name",
                         TOKEN_TEXT(l));
    if (list->mentions == before)
        return parse_name(list, l, variables);
    if (l->end - l->start == f.stem_length)
        source_report(l->input, SEVERITY_NOTE, l->start,
                      "%.*s is read as all the numbered variables with that letter", TOKEN_TEXT(l));
    lexer_advance(l);
    return true;
}

/* At the name after the dots. */
static bool parse_run(linear_form *list, lexer *l, names *variables)
{
    const char *from = variables->at[list->terms[list->count - 1].variable];
    family f = {from, strcspn(from, "_0123456789"), 0, NONE};
    f.first = index_in(&f, from);
    char *to = lexer_copy(l);
    f.last = index_in(&f, to);
    free(to);
    family letter;
    const bool open_ended = names_family(l, variables, &letter) &&
                            letter.stem_length == f.stem_length &&
                            strncmp(letter.stem, from, f.stem_length) == 0;
    const size_t earlier =
        list->count > 1 ? index_in(&f, variables->at[list->terms[list->count - 2].variable]) : NONE;
    if (f.first == NONE || (f.last == NONE && !open_ended) || f.last < f.first ||
        (earlier != NONE && earlier + 1 != f.first))
        return refuse_at(l->input, l->start,
                         "the dots must stand for consecutive variables, as in 'x1, ..., x4'; "
                         "list these by name");
    return add_members(list, l, variables, &f) &&
           (open_ended ? lexer_take(l, TOKEN_NAME) : parse_name(list, l, variables));
}

bool parse_variable_list(linear_form *list, lexer *l, names *variables)
{
    const bool after_relation = follows_relation(l);
    if (take_everything(l, variables))
        return add_members(list, l, variables, NULL);
    bool parsed = parse_item(list, l, variables);
    for (bool dots; parsed && take_link(l, variables, after_relation, &dots);)
        parsed = dots ? parse_run(list, l, variables) : parse_item(list, l, variables);
    return parsed;
}
