/* The signs and letters beyond ASCII that reports use, with their other spellings. */
#ifndef RATLP_REPORT_SYMBOLS_H
#define RATLP_REPORT_SYMBOLS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *text; /* as it is written in a format, and on a terminal */
    const char *ascii;
    const char *latex; /* in math mode */
} symbol;

/* The sign, or the Greek letter, that `text` starts with; or NULL. */
const symbol *symbol_starting(const char *text);
const symbol *greek_starting(const char *text);

/* The lengths of a name's parts, for writers that set x12' as x with a subscript and a prime. A
 * name of any other shape is all stem, and is set as a word. */
typedef struct {
    size_t stem;      /* one Latin or Greek letter, if the name has the shape */
    size_t subscript; /* digits */
    size_t skipped;   /* an underscore between the two */
    size_t primes;
    const symbol *greek; /* the stem, if it is Greek */
    bool is_letter;      /* the name has the shape */
} name_shape;

name_shape name_shape_of(const char *name);

#endif
