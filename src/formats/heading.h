/* The words that open a section. None is reserved: each may also name a variable or a row. */
#ifndef RATLP_FORMATS_HEADING_H
#define RATLP_FORMATS_HEADING_H

#include "formats/lexer.h"
#include "model/names.h"

typedef enum {
    SECTION_ROWS,
    SECTION_BOUNDS,
    SECTION_INTEGERS,
    SECTION_BINARIES,
    SECTION_UNSUPPORTED,
    SECTION_END
} section_kind;

typedef struct {
    const char *phrase;
    section_kind section;
    const char *feature; /* what an unsupported section holds */
} heading;

/* Steps past the heading that is next and returns it; or returns NULL. */
const heading *heading_take(lexer *l, const names *variables);

bool heading_is_next(const lexer *l, const names *variables);

#endif
