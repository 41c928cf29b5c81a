#include "formats/csv.h"

#include <string.h>

#include "model/utf8.h"

static bool is_blank(uint32_t character)
{
    return character == ' ' || character == 0xA0 || character == 0x200B || character == 0x3000;
}

static const char *skip_blanks(const char *text)
{
    for (const char *next = text; *next && is_blank(utf8_next(&next));)
        text = next;
    return text;
}

/* Some spreadsheets take the full-width signs as they do the plain ones. */
static bool starts_formula(const char *text)
{
    enum { FULL_WIDTH = 0xFEE0 };
    text = skip_blanks(text);
    const uint32_t first = *text ? utf8_next(&text) : 0;
    const uint32_t plain = first > FULL_WIDTH ? first - FULL_WIDTH : first;
    return plain == '=' || plain == '+' || plain == '-' || plain == '@';
}

static bool read_quoted(buffer *raw, const char **text)
{
    for (const char *at = *text + 1; *at; at++) {
        if (*at == '"' && *++at != '"') {
            *text = at;
            return true;
        }
        buffer_add_char(raw, *at);
    }
    return false;
}

static void add_trimmed(buffer *out, const char *text)
{
    text = skip_blanks(text);
    text += *text == '\'' && starts_formula(text + 1);
    const char *end = text;
    for (const char *at = text; *at;)
        if (!is_blank(utf8_next(&at)))
            end = at;
    buffer_add_bytes(out, text, (size_t)(end - text));
}

bool csv_read_field(buffer *field, const char **text, char separator)
{
    buffer raw = {0}, printable = {0};
    *text = skip_blanks(*text);
    const bool closed = **text != '"' || read_quoted(&raw, text);
    const size_t rest = strcspn(*text, (const char[]){separator, '\n', '\0'});
    buffer_add_bytes(&raw, *text, rest);
    *text += rest;
    utf8_add_printable(&printable, buffer_text(&raw));
    buffer_truncate(field, 0);
    add_trimmed(field, buffer_text(&printable));
    buffer_clear(&raw);
    buffer_clear(&printable);
    return closed;
}

/* Where the list separator is a semicolon, a spreadsheet splits there whatever the quotes, so what
 * follows one is guarded too. */
void csv_add_field(buffer *out, const char *text)
{
    buffer printable = {0};
    utf8_add_printable(&printable, text);
    const char *start = buffer_text(&printable);
    const char *quote = strpbrk(start, ",;\"") ? "\"" : "";
    buffer_add(out, quote);
    for (const char *at = start; *at; at++) {
        if ((at == start || at[-1] == ';') && starts_formula(at + strspn(at, "\" ")))
            buffer_add_char(out, '\'');
        if (*at == '"')
            buffer_add_char(out, '"');
        buffer_add_char(out, *at);
    }
    buffer_add(out, quote);
    buffer_clear(&printable);
}
