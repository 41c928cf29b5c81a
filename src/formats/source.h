/* The text of an input, decoded, and messages about places in it. */
#ifndef RATLP_FORMATS_SOURCE_H
#define RATLP_FORMATS_SOURCE_H

#include "model/diagnostics.h"

typedef struct {
    const char *format;
    size_t count;
} message_tally;

typedef struct {
    buffer text; /* well-formed UTF-8 with no NUL inside, '\n' ending its lines */
    diagnostics *messages;
    message_tally *tallies;
    size_t tally_count, tally_capacity;
} source;

/* Unzips and decodes a file's bytes. `s` is the caller's to clear either way. */
bool source_init(source *s, const char *bytes, size_t length, diagnostics *d);
void source_clear(source *s);

/* Adds a message about byte `offset`. Only the first few with one format are kept, which spares
 * the user a flood and keeps reading linear. */
PRINTF_LIKE(4, 5)
void source_report(source *s, severity level, size_t offset, const char *format, ...);

/* Adds an error and is false. */
#define refuse_at(s, offset, ...) (source_report(s, SEVERITY_ERROR, offset, __VA_ARGS__), false)

#endif
