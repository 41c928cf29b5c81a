/* Prose and formulas in plain markup, which unlike MathML needs no special font. */
#include "report/html_parts.h"

#include <string.h>

#include "model/utf8.h"
#include "report/symbols.h"
#include "report/xml.h"

/* A formula stays on one line until it has this many characters, and may then break at a sign. */
enum { UNBROKEN_WIDTH = 18 };

#define MINUS "−"
#define HAIR_SPACE "\u200A"
#define FORMULA "<span class=\"math\">"

static size_t add_text(buffer *out, const char *text)
{
    xml_add_text(out, text);
    return utf8_width(text);
}

/* The hidden space and slash keep "1 1/2" readable when it is copied or spoken. */
static size_t add_fraction(buffer *out, const spelling *s)
{
    buffer_add(out, s->digits ? "<span class=\"unseen\"> </span>" : "");
    buffer_format(out,
                  "<span class=\"fraction\"><span>%s</span><span class=\"unseen\">/</span>"
                  "<span>%s</span></span>",
                  s->numerator, s->denominator);
    const size_t above = strlen(s->numerator), below = strlen(s->denominator);
    return 1 + (above > below ? above : below);
}

/* A stacked fraction needs no brackets as an operand, but a mixed number would read as a product.
 */
static size_t add_number(buffer *out, const atom *a, const write_options *options)
{
    spelling s;
    spelling_init(&s, a, options);
    const bool bracketed =
        a->kind == ATOM_OPERAND && (s.negative || s.rounded || (s.digits && s.numerator));
    size_t width = add_text(out, bracketed ? "(" : "");
    width += add_text(out, s.rounded ? "≈" : "");
    width += add_text(out, s.negative ? MINUS : "");
    width += add_text(out, s.digits ? s.digits : "");
    width += s.numerator ? add_fraction(out, &s) : 0;
    width += add_text(out, bracketed ? ")" : "");
    spelling_clear(&s);
    return width;
}

/* A name that is a word is isolated, so that a right-to-left one cannot reorder its formula. */
static size_t add_name(buffer *out, const char *name)
{
    const name_shape parts = name_shape_of(name);
    if (!parts.is_letter) {
        buffer_add(out, "<var dir=\"auto\">");
        xml_add_text(out, name);
        buffer_add(out, "</var>");
        return utf8_width(name);
    }
    buffer_format(out, "<var>%.*s", (int)parts.stem, name);
    if (parts.subscript)
        buffer_format(out, "<sub>%.*s</sub>", (int)parts.subscript,
                      name + parts.stem + parts.skipped);
    buffer_repeat(out, "′", parts.primes);
    buffer_add(out, "</var>");
    return 1 + parts.subscript + parts.primes;
}

/* The symbols whose LaTeX has a subscript are two letters: cB, zj. */
static size_t add_symbol(buffer *out, const char *text)
{
    const symbol *known = symbol_starting(text);
    if (known && strcmp(text, known->text) == 0 && strchr(known->latex, '_')) {
        buffer_format(out, "<var>%c<sub><var>%s</var></sub></var>", text[0], text + 1);
        return 2;
    }
    return add_text(out, strcmp(text, "-") == 0 ? MINUS : text);
}

/* The space in "2 x" all but closes up; that in "2 tables" stays. */
static bool is_coefficient_gap(const phrase *p, size_t k)
{
    return k > 0 && k + 1 < p->count && p->atoms[k - 1].kind != ATOM_SYMBOL &&
           atom_is_math(&p->atoms[k - 1]) && p->atoms[k + 1].kind == ATOM_NAME &&
           name_shape_of(p->atoms[k + 1].text).is_letter;
}

static size_t add_math(buffer *out, const phrase *p, size_t k, const write_options *options)
{
    const atom *a = &p->atoms[k];
    if (a->kind == ATOM_NUMBER || a->kind == ATOM_OPERAND)
        return add_number(out, a, options);
    if (a->kind == ATOM_NAME)
        return add_name(out, a->text);
    if (a->kind == ATOM_SYMBOL)
        return add_symbol(out, a->text);
    if (a->kind == ATOM_SPACE && is_coefficient_gap(p, k))
        return add_text(out, HAIR_SPACE);
    if (a->kind == ATOM_DIGITS && a->text[0] == '-') {
        buffer_add(out, MINUS);
        return 1 + add_text(out, a->text + 1);
    }
    return add_text(out, a->text);
}

/* Sets the formula that starts at atom `*k`, leaving its last span open, and steps past it. */
static size_t open_formula(buffer *out, const phrase *p, size_t *k, const write_options *options)
{
    size_t width = 0, last_break = 0;
    buffer_add(out, FORMULA);
    for (; *k < p->count && atom_is_math(&p->atoms[*k]); ++*k) {
        if (!atom_is_shown(&p->atoms[*k], options))
            continue;
        if (width >= last_break + UNBROKEN_WIDTH && p->atoms[*k].kind == ATOM_SPACE &&
            p->atoms[*k - 1].kind == ATOM_SYMBOL) {
            buffer_add(out, "</span> " FORMULA);
            last_break = ++width;
        } else {
            width += add_math(out, p, *k, options);
        }
    }
    return width;
}

/* The punctuation after a formula goes inside its span, so that it cannot start a line. */
size_t html_phrase(buffer *out, const phrase *p, const write_options *options)
{
    size_t width = 0;
    for (size_t k = 0; k < p->count; k++) {
        size_t stops = 0;
        if (atom_is_math(&p->atoms[k])) {
            width += open_formula(out, p, &k, options);
            const char *next =
                k < p->count && p->atoms[k].kind == ATOM_WORDS ? p->atoms[k].text : "";
            stops = strspn(next, ".,;:)");
            buffer_format(out, "%.*s</span>", (int)stops, next);
        }
        if (k == p->count || !atom_is_shown(&p->atoms[k], options))
            continue;
        const bool is_code = p->atoms[k].kind == ATOM_CODE;
        buffer_add(out, is_code ? "<code>" : "");
        width += stops + add_text(out, p->atoms[k].text + stops);
        buffer_add(out, is_code ? "</code>" : "");
    }
    return width;
}

void html_element(buffer *out, const char *tag, const phrase *p, const write_options *options)
{
    if (p->count == 0)
        return;
    buffer_format(out, "<%s>", tag);
    html_phrase(out, p, options);
    buffer_format(out, "</%s>\n", tag);
}
