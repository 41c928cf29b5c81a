/* Text that stays text under pdflatex, in either of its font encodings. */
#include "report/latex_phrase.h"

#include <string.h>

#include "model/utf8.h"
#include "report/symbols.h"

/* Brackets and stars are braced because \\ and \item look ahead for them. */
static const char *const ascii_escapes[0x80] = {
    ['#'] = "\\#",
    ['$'] = "{\\upshape\\symbol{36}}",
    ['%'] = "\\%",
    ['&'] = "\\&",
    ['_'] = "\\_",
    ['{'] = "\\{",
    ['}'] = "\\}",
    ['['] = "{[}",
    [']'] = "{]}",
    ['*'] = "{*}",
    ['`'] = "{}`{}",
    ['"'] = "\\texttt{\\symbol{34}}",
    ['<'] = "\\textless{}",
    ['>'] = "\\textgreater{}",
    ['|'] = "\\textbar{}",
    ['\\'] = "\\textbackslash{}",
    ['^'] = "\\textasciicircum{}",
    ['~'] = "\\textasciitilde{}",
};

static bool is_among(uint32_t c, const char *characters)
{
    while (*characters)
        if (utf8_next(&characters) == c)
            return true;
    return false;
}

static bool latex_knows(uint32_t c)
{
    const bool is_latin_letter = c >= 0xC0 && c <= 0x17E;
    return is_latin_letter ? !is_among(c, "ĦħĸĿŀŉŦŧ") : is_among(c, "¡¿£¥€§°±µ–—‘’“”…ȘșȚț");
}

static void add_beyond_ascii(buffer *out, uint32_t c)
{
    if (!latex_knows(c)) {
        buffer_format(out, "\\ratlpchar{%04X}", (unsigned)c);
        return;
    }
    const bool needs_t1 = is_among(c, "ÐðÞþĄąĐđĘęĮįŊŋŲų");
    buffer_add(out, needs_t1 ? "{\\fontencoding{T1}\\selectfont " : "");
    utf8_add(out, c);
    buffer_add(out, needs_t1 ? "}" : "");
}

/* Adds the character that `text` starts with, and returns what follows it. */
static const char *add_character(buffer *out, const char *text)
{
    const symbol *known = greek_starting(text) ? greek_starting(text) : symbol_starting(text);
    if (known && (unsigned char)*text >= 0x80) {
        buffer_format(out, "$%s$", known->latex);
        return text + strlen(known->text);
    }
    const uint32_t c = utf8_next(&text);
    if (c >= 0x80)
        add_beyond_ascii(out, c);
    else if (ascii_escapes[c])
        buffer_add(out, ascii_escapes[c]);
    else
        buffer_add_char(out, (char)c);
    const bool starts_ligature = is_among(c, "-',") && (uint32_t)*text == c;
    buffer_add(out, starts_ligature ? "{}" : "");
    return text;
}

void latex_add_text(buffer *out, const char *text)
{
    buffer printable = {0};
    utf8_add_printable(&printable, text);
    size_t unbroken = 0;
    for (const char *at = buffer_text(&printable); *at; at = add_character(out, at)) {
        const char *next = at;
        unbroken = *at == ' ' ? 0 : unbroken + latex_character_width(utf8_next(&next));
        if (unbroken > LONGEST_UNBROKEN * latex_character_width('a'))
            buffer_add(out, "\\allowbreak{}");
    }
    buffer_clear(&printable);
}

size_t latex_character_width(uint32_t c)
{
    enum { SMALL = 6, CAPITAL = 9, BROAD = 12, CODE_POINT = 44 };
    if (c >= 0x80) {
        buffer text = {0};
        utf8_add(&text, c);
        const bool known =
            latex_knows(c) || greek_starting(text.bytes) || symbol_starting(text.bytes);
        buffer_clear(&text);
        return known ? CAPITAL : CODE_POINT;
    }
    if (is_among(c, "MW"))
        return BROAD;
    return (c >= 'A' && c <= 'Z') || is_among(c, "mw+-=<>#%&@") ? CAPITAL : SMALL;
}
