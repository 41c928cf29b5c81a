/* What went wrong, and what the user should know although it went right. A function that can fail
 * takes a `diagnostics`, returns false and leaves the cause there. A zeroed one is ready. */
#ifndef RATLP_MODEL_DIAGNOSTICS_H
#define RATLP_MODEL_DIAGNOSTICS_H

#include <stdbool.h>
#include <stddef.h>

#include "model/buffer.h"

typedef enum { SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR } severity;

typedef struct {
    severity level;
    char *text;          /* what, and what to do; lower case, no full stop */
    size_t line, column; /* from 1, in characters; 0 when it is about no place */
    char *excerpt;       /* that line, or the part of it around the column; or NULL */
    size_t caret;        /* bytes of the excerpt before the place */
} message;

typedef struct {
    message *messages;
    size_t count, capacity;
} diagnostics;

void diagnostics_clear(diagnostics *d);

/* The first error, or NULL. */
const message *diagnostics_error(const diagnostics *d);

/* Removes the warnings that advise `option`, for a caller that has made them moot. */
void diagnostics_drop_advice(diagnostics *d, const char *option);

/* Adds a message about no place in particular. */
PRINTF_LIKE(3, 4) void diagnose(diagnostics *d, severity level, const char *format, ...);

/* Adds an error about a whole line. */
PRINTF_LIKE(3, 4) void diagnose_line(diagnostics *d, size_t line, const char *format, ...);

/* Appends the messages of `from`, which is left empty. */
void diagnostics_move(diagnostics *d, diagnostics *from);

/* Adds a message about byte `offset` of `source`, which is UTF-8 with '\n' ending its lines.
 * Takes time in proportion to the offset. */
PRINTF_LIKE(5, 0)
void vdiagnose_at(diagnostics *d, severity level, const char *source, size_t offset,
                  const char *format, va_list arguments);

/* Adds an error and is false, for `return refuse(d, ...)`. */
#define refuse(d, ...) (diagnose(d, SEVERITY_ERROR, __VA_ARGS__), false)

#endif
