#include "formats/work_markup.h"

#include <stdlib.h>
#include <string.h>

#include "formats/latex_commands.h"
#include "formats/rewrite.h"
#include "model/memory.h"
#include "model/utf8.h"

enum { DEEPEST_GROUP = 32, RULED_COLUMNS = 64, LONGEST_ARGUMENT = 400 };

typedef enum { GROUP_PLAIN, GROUP_SUBSCRIPT, GROUP_NUMERATOR, GROUP_DENOMINATOR } group_kind;

typedef struct {
    rewriter edits;
    size_t at;
    bool is_latex;
    size_t environments; /* open ones that hold rows */
    uint64_t bars;       /* bit j: a rule follows column j of the array */
    size_t column;
    group_kind groups[DEEPEST_GROUP];
    size_t depth;
} stripper;

/* What work has and problems do not. The last few take an argument that is dropped. */
static const struct {
    const char *names, *plain;
    size_t dropped;
} COMMANDS[] = {
    {"approx sim simeq", "≈", 0},
    {"lbrack", "[", 0},
    {"rbrack", "]", 0},
    {"vert mid", "|", 0},
    {"to gets leftarrow rightarrow longleftarrow longrightarrow", "→", 0},
    {"uparrow downarrow", "↓", 0},
    {"underline overline bar tilde hat textcircled circled ensuremath hdashline star", "", 0},
    {"textcolor cellcolor rowcolor colorbox", "", 1},
    {"multicolumn", "", 2},
};

static const char *rest(const stripper *s)
{
    return s->edits.text + s->at;
}

static void replace(stripper *s, size_t length, const char *replacement)
{
    s->at = rewrite(&s->edits, s->at, s->at + length, replacement);
}

/* The bytes of a short group in braces that stays on its line, or 0. */
static size_t group_length(const char *text)
{
    size_t open = 0;
    for (size_t k = 0; *text == '{' && k < LONGEST_ARGUMENT && text[k] && text[k] != '\n'; k++) {
        open += text[k] == '{';
        if (text[k] == '}' && --open == 0)
            return k + 1;
    }
    return 0;
}

static void open_group(stripper *s, group_kind kind, const char *replacement)
{
    if (s->depth < DEEPEST_GROUP)
        s->groups[s->depth] = kind;
    s->depth++;
    replace(s, 1, replacement);
}

static group_kind innermost(const stripper *s)
{
    return s->depth > 0 && s->depth <= DEEPEST_GROUP ? s->groups[s->depth - 1] : GROUP_PLAIN;
}

static void close_group(stripper *s)
{
    const group_kind kind = innermost(s);
    s->depth--;
    replace(s, 1, kind == GROUP_NUMERATOR ? ")/" : kind == GROUP_DENOMINATOR ? "))" : "");
    if (kind == GROUP_NUMERATOR && *rest(s) == '{')
        open_group(s, GROUP_DENOMINATOR, "(");
}

/* Adds an argument that is a whole number to `out`. Returns its bytes, or 0. */
static size_t copy_whole_number(buffer *out, const char *text)
{
    const size_t blanks = blank_count(text);
    const bool braced = text[blanks] == '{';
    const char *digits = text + blanks + braced;
    const size_t count = braced ? digit_count(digits) : is_digit_byte(*digits);
    if (count == 0 || (braced && digits[count] != '}'))
        return 0;
    buffer_add_bytes(out, digits, count);
    return blanks + count + (braced ? 2 : 0);
}

/* 3\frac14 is the mixed number "3 1/4". */
static void strip_fraction(stripper *s, size_t length)
{
    buffer plain = {0};
    buffer_add(&plain, s->at > 0 && is_digit_byte(rest(s)[-1]) ? " " : "");
    const size_t above = copy_whole_number(&plain, rest(s) + length);
    buffer_add_char(&plain, '/');
    const size_t below = above ? copy_whole_number(&plain, rest(s) + length + above) : 0;
    if (below) {
        replace(s, length + above + below, plain.bytes);
    } else if (rest(s)[length] == '{') {
        replace(s, length, "");
        open_group(s, GROUP_NUMERATOR, "((");
    } else {
        s->at += length;
    }
    buffer_clear(&plain);
}

static void read_column_rules(stripper *s)
{
    const size_t length = group_length(rest(s));
    size_t columns = 0;
    for (size_t k = 0; k < length; k++) {
        columns += strchr("lcr", rest(s)[k]) != NULL;
        if (rest(s)[k] == '|' && columns > 0 && columns <= RULED_COLUMNS)
            s->bars |= UINT64_C(1) << (columns - 1);
    }
    replace(s, length, "");
}

/* The [t] of an environment or the [2pt] of a row's end, but not a pivot marked as [3]. */
static size_t option_length(const char *text)
{
    if (*text != '[')
        return 0;
    const size_t number = 1 + strspn(text + 1, "0123456789.-");
    const size_t unit = letter_count(text + number);
    const bool is_option = is_among(text + number, unit, "t b c h ht pt em ex mm cm");
    return is_option && text[number + unit] == ']' ? number + unit + 1 : 0;
}

/* The bytes of \left or \right with the bracket after it, or 0. */
static size_t delimiter_length(const char *text)
{
    const size_t length = prefix_length(text, "\\left") + prefix_length(text, "\\right");
    if (length == 0 || !text[length] || !strchr("\\.([|])", text[length]))
        return 0;
    return length + (text[length] == '\\' ? latex_command_length(text + length) : 1);
}

static void strip_environment(stripper *s, size_t length, bool begins)
{
    const char *name = rest(s) + length + (rest(s)[length] == '{');
    const size_t letters = letter_count(name);
    const bool has_columns = is_among(name, letters, "array tabular alignat alignedat");
    const bool has_rows =
        has_columns || is_among(name, letters,
                                "align aligned eqnarray gather gathered split cases matrix pmatrix "
                                "bmatrix vmatrix smallmatrix");
    replace(s, length + group_length(rest(s) + length), begins || !has_rows ? ROW_END : BLOCK_END);
    s->bars = s->column = 0;
    if (begins) {
        s->environments += has_rows;
        replace(s, option_length(rest(s)), "");
        if (has_columns)
            read_column_rules(s);
        return;
    }
    s->environments -= has_rows && s->environments > 0;
    const size_t blanks = blank_count(rest(s));
    if (prefix_length(rest(s) + blanks, "\\right"))
        replace(s, blanks + delimiter_length(rest(s) + blanks), "");
}

static void strip_known_command(stripper *s, const latex_command *c, size_t length)
{
    const char *after = rest(s) + length;
    const size_t bracket = delimiter_length(rest(s));
    const char *enclosed = rest(s) + bracket + blank_count(rest(s) + bracket);
    switch (c->action) {
    case LATEX_FRACTION:
        strip_fraction(s, length);
        break;
    case LATEX_BEGIN:
    case LATEX_END:
        strip_environment(s, length, c->action == LATEX_BEGIN);
        break;
    case LATEX_ROW_END:
        replace(s, length + option_length(after), ROW_END);
        s->column = 0;
        break;
    case LATEX_OPEN_MATH:
    case LATEX_CLOSE_MATH:
        replace(s, length, *c->text == '\n' ? ROW_END : "");
        break;
    case LATEX_INVISIBLE:
        replace(s, length + group_length(after), "");
        break;
    case LATEX_DELIMITER:
        replace(s,
                bracket && (prefix_length(enclosed, "\\begin") || *after == '.') ? bracket : length,
                "");
        break;
    case LATEX_WORD:
        replace(s, length + (after[0] == ' ' && after[1] && strchr("'_^", after[1])), c->text);
        break;
    default:
        replace(s, length, c->text ? c->text : "");
    }
}

/* \u00F6, as --ascii writes a letter. */
static bool strip_code_point(stripper *s)
{
    const size_t digits = rest(s)[1] == 'u' ? 4 : rest(s)[1] == 'U' ? 8 : 0;
    char hex[9] = {0};
    if (digits == 0 || strspn(rest(s) + 2, "0123456789ABCDEF") < digits)
        return false;
    memcpy(hex, rest(s) + 2, digits);
    const unsigned long c = strtoul(hex, NULL, 16);
    if (c < 0xA0 || c >= UTF8_INVALID || (c >= 0xD800 && c < 0xE000))
        return false;
    buffer letter = {0};
    utf8_add(&letter, (uint32_t)c);
    replace(s, 2 + digits, letter.bytes);
    buffer_clear(&letter);
    return true;
}

/* Markdown's escapes, which include the **\[3\]** of a pivot. */
static bool is_escape(const stripper *s)
{
    const char *text = rest(s);
    return (text[1] && strchr("*|~<#$&%\n", text[1])) || prefix_length(text, "\\]*") ||
           (text[1] == '[' && s->at > 0 && text[-1] == '*');
}

static void strip_command(stripper *s)
{
    static const char DRAWN_UNDERSCORE[] = "\\underline{\\ }";
    const size_t length = latex_command_length(rest(s));
    if (prefix_length(rest(s), DRAWN_UNDERSCORE)) {
        replace(s, strlen(DRAWN_UNDERSCORE), "_");
        return;
    }
    if (is_escape(s)) {
        replace(s, 1, "");
        s->at += *rest(s) != '\n';
        return;
    }
    const latex_command *known = latex_command_find(rest(s));
    for (size_t k = 0; k < COUNT_OF(COMMANDS); k++) {
        if (is_among(rest(s) + 1, length - 1, COMMANDS[k].names)) {
            replace(s, length, COMMANDS[k].plain);
            for (size_t argument = 0; argument < COMMANDS[k].dropped; argument++)
                replace(s, group_length(rest(s)), "");
            return;
        }
    }
    if (known)
        strip_known_command(s, known, length);
    else if (!strip_code_point(s))
        s->at += 1 + letter_count(rest(s) + 1);
}

/* The characters that mean something only between \\begin and \\end. */
static bool strip_in_environment(stripper *s)
{
    const char c = *rest(s);
    if (s->environments == 0 || !strchr("\n%\t", c))
        return false;
    if (c == '%')
        replace(s, strcspn(rest(s), "\n"), "");
    else
        replace(s, 1, c == '\n' ? FOLDED_LINE : " ");
    return true;
}

static void strip_backquotes(stripper *s)
{
    const size_t quotes = strspn(rest(s), "`");
    if (quotes < 3)
        replace(s, quotes, "");
    else
        replace(s, quotes + letter_count(rest(s) + quotes), BLOCK_END);
}

static void strip_character(stripper *s)
{
    const char *text = rest(s);
    const bool in_subscript = s->at > 0 && text[-1] == '_';
    const bool is_ruled = s->column < RULED_COLUMNS && (s->bars >> s->column & 1);
    if (*text == '\\') {
        strip_command(s);
    } else if (prefix_length(text, "$$")) {
        replace(s, 2, ROW_END);
    } else if (*text == '$') {
        replace(s, 1, "");
    } else if (*text == '`') {
        strip_backquotes(s);
    } else if (*text == '&') {
        replace(s, 1, is_ruled ? "|" : "\t");
        s->column++;
    } else if (*text == '{' && (s->is_latex || in_subscript)) {
        open_group(s, in_subscript ? GROUP_SUBSCRIPT : GROUP_PLAIN, "");
    } else if (*text == '}' && s->depth > 0) {
        close_group(s);
    } else if (*text == ',' && innermost(s) == GROUP_SUBSCRIPT) {
        replace(s, 1, "_");
    } else if (strchr(BLOCK_END ROW_END FOLDED_LINE, *text)) {
        replace(s, 1, " ");
    } else if (!strip_in_environment(s)) {
        s->at++;
    }
}

bool rewrite_work_markup(source *input)
{
    static const char SPECIAL[] = "\\$`&{},\n%\t" BLOCK_END ROW_END FOLDED_LINE;
    stripper s = {.edits = rewrite_start(input)};
    s.is_latex = strpbrk(rest(&s), "\\$") != NULL;
    while (!s.edits.overflowed && s.edits.text[s.at += strcspn(rest(&s), SPECIAL)])
        strip_character(&s);
    return rewrite_finish(&s.edits, true);
}
