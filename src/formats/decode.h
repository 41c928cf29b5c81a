/* From a file's bytes to UTF-8, whatever the compression, encoding and line ending. */
#ifndef RATLP_FORMATS_DECODE_H
#define RATLP_FORMATS_DECODE_H

#include "formats/source.h"

/* Fills the empty text of `s`. */
bool decode_file(source *s, const char *bytes, size_t length);

#endif
