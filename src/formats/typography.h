/* Unicode's ways of writing algebra, turned into ASCII. Letters of other alphabets stay, and so
 * does any symbol that is not understood, for the parser to refuse. */
#ifndef RATLP_FORMATS_TYPOGRAPHY_H
#define RATLP_FORMATS_TYPOGRAPHY_H

#include "formats/source.h"

/* Characters that stand for ASCII wherever they are: ≤, −, odd spaces, italic letters. */
bool rewrite_characters(source *s);

/* Then subscripts, superscripts and fractions. If `spaced_mixed`, "4 ½" is 9/2, like "4½". */
bool rewrite_scripts(source *s, bool spaced_mixed);

/* The ten digits, in order. */
extern const char *const SUPERSCRIPT_DIGITS[10], *const SUBSCRIPT_DIGITS[10];

/* The most digits in each part of a fraction made of those, so that w·d + n fits 64 bits. */
enum { FRACTION_DIGITS = 9 };

#endif
