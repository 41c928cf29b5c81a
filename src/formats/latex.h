/* LaTeX, turned into the Unicode text that it would print. */
#ifndef RATLP_FORMATS_LATEX_H
#define RATLP_FORMATS_LATEX_H

#include "formats/source.h"

/* Whether the text has a known command or a formula between dollars, outside comments, and no line
 * "End" or "Bounds": in CPLEX LP a backslash starts a comment and a dollar is a letter. */
bool is_latex(const char *text);

/* `cell_mark` replaces each &. Subscripts keep their braces. */
bool rewrite_latex(source *s, const char *cell_mark);

#endif
