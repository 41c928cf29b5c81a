/* Telling the algebraic formats apart by their content. */
#ifndef RATLP_FORMATS_DETECT_H
#define RATLP_FORMATS_DETECT_H

#include "formats/read.h"
#include "formats/source.h"

/* The format that the text looks like; the textbook form if it has the marks of no other. */
input_format detect_dialect(source *input);

/* Whether a name such as "x/2" or "x,y", which some formats allow, begins with another variable's
 * name. Then it was probably typed as a quotient or a list. */
bool has_compound_name(const problem *p);

#endif
