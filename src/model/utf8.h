/* UTF-8, the encoding of all text inside ratlp. */
#ifndef RATLP_MODEL_UTF8_H
#define RATLP_MODEL_UTF8_H

#include <stddef.h>
#include <stdint.h>

#include "model/buffer.h"

enum { UTF8_INVALID = 0x110000 };

/* Decodes the character at `*text`, in a NUL-terminated string, and steps past it. A byte that
 * starts no well-formed character gives UTF8_INVALID and is stepped over alone. */
uint32_t utf8_next(const char **text);

void utf8_add(buffer *b, uint32_t character);

/* Adds `text` with a space for each tab or line break, and '?' for any other control character and
 * any malformed byte. */
void utf8_add_printable(buffer *b, const char *text);

/* The columns that `text` takes on a terminal. */
size_t utf8_width(const char *text);

#endif
