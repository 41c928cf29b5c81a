#include "model/diagnostics.h"

#include <stdlib.h>
#include <string.h>

#include "model/memory.h"

/* Bytes of a long line that are shown on each side of the place. */
enum { EXCERPT_REACH = 70 };

void diagnostics_clear(diagnostics *d)
{
    for (size_t k = 0; k < d->count; k++) {
        free(d->messages[k].text);
        free(d->messages[k].excerpt);
    }
    free(d->messages);
    *d = (diagnostics){0};
}

const message *diagnostics_error(const diagnostics *d)
{
    for (size_t k = 0; k < d->count; k++)
        if (d->messages[k].level == SEVERITY_ERROR)
            return &d->messages[k];
    return NULL;
}

void diagnostics_drop_advice(diagnostics *d, const char *option)
{
    size_t kept = 0;
    for (size_t k = 0; k < d->count; k++) {
        if (d->messages[k].level == SEVERITY_WARNING && strstr(d->messages[k].text, option)) {
            free(d->messages[k].text);
            free(d->messages[k].excerpt);
        } else {
            d->messages[kept++] = d->messages[k];
        }
    }
    d->count = kept;
}

PRINTF_LIKE(3, 0)
static message *add_message(diagnostics *d, severity level, const char *format, va_list arguments)
{
    buffer text = {0};
    buffer_vformat(&text, format, arguments);
    d->messages = grow(d->messages, d->count, &d->capacity, sizeof *d->messages);
    d->messages[d->count] = (message){.level = level, .text = buffer_take(&text)};
    return &d->messages[d->count++];
}

void diagnose(diagnostics *d, severity level, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_message(d, level, format, arguments);
    va_end(arguments);
}

void diagnose_line(diagnostics *d, size_t line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    message *m = add_message(d, SEVERITY_ERROR, format, arguments);
    va_end(arguments);
    m->line = line;
    m->column = 1;
}

void diagnostics_move(diagnostics *d, diagnostics *from)
{
    for (size_t k = 0; k < from->count; k++) {
        d->messages = grow(d->messages, d->count, &d->capacity, sizeof *d->messages);
        d->messages[d->count++] = from->messages[k];
    }
    from->count = 0;
    diagnostics_clear(from);
}

static bool continues_character(char byte)
{
    return (byte & 0xC0) == 0x80;
}

void vdiagnose_at(diagnostics *d, severity level, const char *source, size_t offset,
                  const char *format, va_list arguments)
{
    message *m = add_message(d, level, format, arguments);
    size_t start = 0;
    m->line = m->column = 1;
    for (size_t k = 0; k < offset; k++) {
        if (source[k] == '\n') {
            m->line++;
            m->column = 1;
            start = k + 1;
        } else if (!continues_character(source[k])) {
            m->column++;
        }
    }
    while (start < offset && (offset - start > EXCERPT_REACH || continues_character(source[start])))
        start++;
    size_t end = offset;
    while (source[end] && source[end] != '\n' &&
           (end - offset < EXCERPT_REACH || continues_character(source[end])))
        end++;
    m->excerpt = string_copy_bytes(source + start, end - start);
    m->caret = offset - start;
}
