#include "formats/latex.h"

#include <string.h>

#include "formats/latex_commands.h"
#include "formats/rewrite.h"
#include "formats/typography.h"
#include "model/limits.h"
#include "model/utf8.h"

typedef struct {
    rewriter edits;
    const char *text, *cell_mark;
    size_t at;
    size_t depth;        /* of groups and arguments */
    size_t environments; /* open ones that hold rows */
    bool in_math, in_subscript;
    bool bare_rows; /* rows end with \\ but nothing encloses them */
} translator;

static bool translate_item(translator *t);

static const char *rest(const translator *t)
{
    return t->text + t->at;
}

static void replace(translator *t, size_t length, const char *replacement)
{
    t->at = rewrite(&t->edits, t->at, t->at + length, replacement);
}

static size_t space_count(const char *text)
{
    return strspn(text, " \t\n");
}

/* The bytes of a group in braces, a command or one character; 0 if it is missing or not closed. */
static size_t argument_length(const char *text)
{
    if (*text == '\\')
        return latex_command_length(text);
    if (*text != '{') {
        const char *after = text;
        if (*text && *text != '}')
            utf8_next(&after);
        return (size_t)(after - text);
    }
    for (size_t k = 0, open = 0; text[k]; k += text[k] == '\\' && text[k + 1] ? 2 : 1) {
        open += text[k] == '{';
        if (text[k] == '}' && --open == 0)
            return k + 1;
    }
    return 0;
}

static bool refuse_argument(const translator *t)
{
    return refuse_at(t->edits.input, t->at, "expected a LaTeX argument here, closed by '}'");
}

static bool drop_argument(translator *t)
{
    replace(t, space_count(rest(t)), "");
    const size_t length = argument_length(rest(t));
    replace(t, length, "");
    return length > 0 || refuse_argument(t);
}

static bool translate_group(translator *t)
{
    const size_t start = t->at;
    replace(t, 1, "");
    while (*rest(t) != '}') {
        if (!*rest(t))
            return refuse_at(t->edits.input, start, "this '{' is never closed");
        if (!translate_item(t))
            return false;
    }
    replace(t, 1, "");
    return true;
}

static bool translate_argument(translator *t, const char *before, const char *after)
{
    replace(t, space_count(rest(t)), before);
    if (!*rest(t) || *rest(t) == '}')
        return refuse_argument(t);
    if (!translate_item(t))
        return false;
    replace(t, 0, after);
    return true;
}

/* What stands under "max" may name the variables. Anything more would be a constraint. */
static bool drop_variable_list(translator *t)
{
    const char *list = rest(t) + space_count(rest(t));
    const size_t length = argument_length(list);
    for (size_t k = 0; k < length; k++) {
        const latex_command *c = list[k] == '\\' ? latex_command_find(list + k) : NULL;
        const bool relates = c && c->action == LATEX_SYMBOL && strpbrk(c->text, "<>∈");
        if (relates || strchr("<>=\xE2", list[k]) || (list[k] == '\\' && !c))
            return refuse_at(t->edits.input, t->at,
                             "a condition under max or min is not read; write it as a row");
    }
    return drop_argument(t);
}

static bool follows_sense_word(translator *t)
{
    enum { REACH = 16 };
    replace(t, 0, "");
    const char *out = buffer_text(&t->edits.out);
    size_t end = t->edits.out.length;
    const size_t floor = end > REACH ? end - REACH : 0;
    while (end > floor && out[end - 1] == ' ')
        end--;
    size_t start = end;
    while (start > floor && is_name_byte(out[start - 1]))
        start--;
    return is_sense_word(out + start, end - start);
}

static bool translate_subscript(translator *t)
{
    if (follows_sense_word(t)) {
        replace(t, 1, " ");
        return drop_variable_list(t);
    }
    replace(t, 1, "_");
    const size_t digits = digit_count(rest(t));
    if (digits > 0) {
        t->at += digits;
        replace(t, 0, is_ascii_letter(*rest(t)) ? " " : "");
        return true;
    }
    if (is_ascii_letter(*rest(t)))
        return true;
    const bool outer = t->in_subscript;
    t->in_subscript = true;
    const bool good = translate_argument(t, "{", "}");
    t->in_subscript = outer;
    return good;
}

/* A blank, unless what comes next carries the name on. */
static const char *gap_before(const translator *t, const char *next)
{
    return t->in_subscript || *next == '_' || *next == '\'' || *next == '^' ? "" : " ";
}

/* Adds an argument that is a short whole number to `out` in `digits`. Returns its bytes, or 0. */
static size_t copy_digits(buffer *out, const char *text, const char *const digits[10])
{
    const char *next = text + space_count(text);
    const bool braced = *next == '{';
    next += braced ? 1 + space_count(next + 1) : 0;
    const size_t count = braced ? digit_count(next) : is_digit_byte(*next);
    if (count == 0 || count > FRACTION_DIGITS)
        return 0;
    for (size_t k = 0; k < count; k++)
        buffer_add(out, digits[*next++ - '0']);
    next += braced ? space_count(next) : 0;
    return braced && *next++ != '}' ? 0 : (size_t)(next - text);
}

/* \frac{1}{4} becomes ¹⁄₄, which may be part of a mixed number. Any other is a quotient. */
static bool translate_fraction(translator *t, size_t length)
{
    buffer small = {0};
    const size_t above = copy_digits(&small, rest(t) + length, SUPERSCRIPT_DIGITS);
    buffer_add(&small, "⁄");
    const size_t below = copy_digits(&small, rest(t) + length + above, SUBSCRIPT_DIGITS);
    const bool numeric = above > 0 && below > 0;
    replace(t, numeric ? length + above + below : length, numeric ? small.bytes : "");
    buffer_clear(&small);
    return numeric || (translate_argument(t, "((", ")/") && translate_argument(t, "(", "))"));
}

static bool translate_blackboard(translator *t)
{
    static const char *const sets[][3] = {{"R", "{R}", "ℝ"}, {"Z", "{Z}", "ℤ"}, {"N", "{N}", "ℕ"}};
    replace(t, space_count(rest(t)), "");
    for (size_t k = 0; k < sizeof sets / sizeof *sets; k++) {
        const size_t length = prefix_length(rest(t), sets[k][*rest(t) == '{']);
        if (length > 0) {
            replace(t, length, sets[k][2]);
            return true;
        }
    }
    return refuse_at(t->edits.input, t->at, "the sets that can be read are R, Z and N");
}

/* After \left or \right. A brace that gathers rows prints no algebra. */
static void translate_delimiter(translator *t)
{
    replace(t, space_count(rest(t)), "");
    const size_t brace = prefix_length(rest(t), "\\{") + prefix_length(rest(t), "\\lbrace");
    if (*rest(t) == '.')
        replace(t, 1, "");
    else if (*rest(t) == '[' || *rest(t) == ']')
        replace(t, 1, *rest(t) == '[' ? "(" : ")");
    else if (brace && prefix_length(rest(t) + brace + space_count(rest(t) + brace), "\\begin"))
        replace(t, brace, "");
}

/* The [t] of an environment or the [2pt] of a row's end, but not a pivot marked as [3]. */
static void drop_option(translator *t)
{
    if (*rest(t) != '[')
        return;
    const size_t number = 1 + strspn(rest(t) + 1, "0123456789.- ");
    const size_t unit = letter_count(rest(t) + number);
    if (rest(t)[number + unit] == ']' && is_among(rest(t) + number, unit, "t b c pt em ex mm cm"))
        replace(t, number + unit + 1, "");
}

static bool translate_environment(translator *t, bool begins)
{
    static const char WITH_COLUMNS[] = "array tabular alignat alignedat";
    static const char WITH_ROWS[] = "align aligned flalign eqnarray gather gathered split cases "
                                    "dcases rcases matrix equation displaymath multline";
    replace(t, space_count(rest(t)), "");
    if (*rest(t) != '{')
        return refuse_argument(t);
    const char *name = rest(t) + 1;
    const size_t length = letter_count(name);
    const bool has_columns = is_among(name, length, WITH_COLUMNS);
    if (has_columns || is_among(name, length, WITH_ROWS)) {
        if (begins)
            t->environments++;
        else if (t->environments > 0)
            t->environments--;
    } else if (!is_among(name, length, "center subequations document")) {
        return refuse_at(t->edits.input, t->at,
                         "the LaTeX environment '%.*s' is not understood; write the rows out in "
                         "'aligned' or 'array'",
                         (int)length, name);
    }
    if (!drop_argument(t))
        return false;
    replace(t, 0, "\n");
    if (begins)
        drop_option(t);
    return !begins || !has_columns || drop_argument(t);
}

static bool translate_command(translator *t)
{
    const latex_command *c = latex_command_find(rest(t));
    size_t length = latex_command_length(rest(t));
    if (!c)
        return refuse_at(t->edits.input, t->at,
                         "the LaTeX command %.*s is not understood; write this part as plain "
                         "algebra",
                         (int)length, rest(t));
    if (c->action == LATEX_FRACTION)
        return translate_fraction(t, length);
    length += !c->text && rest(t)[length] == '*';
    const bool spaced = c->action == LATEX_WORD || c->action == LATEX_FONT;
    replace(t, 0, spaced && !t->in_subscript ? " " : "");
    replace(t, length, c->text ? c->text : "");
    switch (c->action) {
    case LATEX_WORD:
        replace(t, 0, gap_before(t, rest(t)));
        return true;
    case LATEX_FONT:
        if (!translate_argument(t, "", ""))
            return false;
        replace(t, 0, gap_before(t, rest(t)));
        return true;
    case LATEX_INVISIBLE:
        replace(t, 0, " ");
        return drop_argument(t);
    case LATEX_UNDERSET:
        return drop_variable_list(t);
    case LATEX_BLACKBOARD:
        return translate_blackboard(t);
    case LATEX_DELIMITER:
        translate_delimiter(t);
        return true;
    case LATEX_BEGIN:
    case LATEX_END:
        return translate_environment(t, c->action == LATEX_BEGIN);
    case LATEX_ROW_END:
        replace(t, 0, "\n");
        drop_option(t);
        return true;
    case LATEX_OPEN_MATH:
    case LATEX_CLOSE_MATH:
        t->in_math = c->action == LATEX_OPEN_MATH;
        return true;
    default:
        return true;
    }
}

/* Two formulas side by side are two statements, so "$x ≤ 4$ $-y ≤ 3$" is not one sum. */
static void translate_dollar(translator *t)
{
    const bool display = rest(t)[1] == '$';
    const bool another = t->in_math && rest(t)[1 + blank_count(rest(t) + 1)] == '$';
    replace(t, display ? 2 : 1, t->depth == 1 && (display || another) ? "\n" : " ");
    t->in_math = !t->in_math;
}

static bool in_formula(const translator *t)
{
    return t->in_math || t->environments > 0 || t->depth > 1;
}

static void translate_line_break(translator *t)
{
    const bool paragraph = rest(t)[1 + blank_count(rest(t) + 1)] == '\n';
    if (in_formula(t) || (t->bare_rows && !paragraph))
        replace(t, 1, " ");
    else
        t->at++;
}

/* A dash outside the formula that it precedes is a bullet. */
static bool at_bullet(const translator *t)
{
    const size_t blanks = blank_count(rest(t) + 1);
    const char *next = rest(t) + 1 + blanks;
    return !in_formula(t) && blanks > 0 && (*next == '$' || prefix_length(next, "\\("));
}

static bool translate_character(translator *t)
{
    const char *next = rest(t);
    const size_t prime = prefix_length(next, "^\\prime") + prefix_length(next, "^{\\prime}");
    if (prime > 0)
        replace(t, prime, "'");
    else if (*next == '%' && t->at > 0 && is_digit_byte(next[-1]))
        return refuse_at(t->edits.input, t->at,
                         "in LaTeX '%%' starts a comment; write a percentage as a decimal, or put "
                         "a space before a comment");
    else if (*next == '%' || *next == '#' || prefix_length(next, "//"))
        replace(t, strcspn(next, "\n"), "");
    else if (*next == '$')
        translate_dollar(t);
    else if (*next == '\n')
        translate_line_break(t);
    else if (*next == '&')
        replace(t, 1 + prefix_length(next + 1, "amp;"), t->cell_mark);
    else if (*next == '~' || *next == '\t')
        replace(t, 1, " ");
    else if (*next == '-' && at_bullet(t))
        replace(t, 1, "•");
    else if (*next == '}')
        return refuse_at(t->edits.input, t->at, "this '}' closes nothing");
    else
        t->at += argument_length(next);
    return true;
}

static bool translate_item(translator *t)
{
    if (t->depth > LIMIT_NESTING)
        return refuse_at(t->edits.input, t->at, "LaTeX groups may be nested at most %d deep",
                         LIMIT_NESTING);
    t->depth++;
    const char first = *rest(t);
    const bool good = first == '\\'  ? translate_command(t)
                      : first == '{' ? translate_group(t)
                      : first == '_' ? translate_subscript(t)
                                     : translate_character(t);
    t->depth--;
    return good;
}

bool rewrite_latex(source *s, const char *cell_mark)
{
    const char *text = buffer_text(&s->text);
    translator t = {.edits = rewrite_start(s), .text = text, .cell_mark = cell_mark};
    t.bare_rows = strstr(text, "\\\\") && !strchr(text, '$') && !strstr(text, "\\begin");
    bool good = true;
    while (good && *rest(&t) && !t.edits.overflowed)
        good = translate_item(&t);
    if (good && !t.edits.overflowed && t.environments > 0)
        good = refuse_at(s, t.at, "a \\begin has no \\end; check that the text is complete");
    return rewrite_finish(&t.edits, good);
}
