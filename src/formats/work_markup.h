/* Takes Markdown, LaTeX and a dual that is shown with each step out of someone's work. Unlike a
 * problem, work is mostly prose, so nothing here is refused, and every line keeps its number. */
#ifndef RATLP_FORMATS_WORK_MARKUP_H
#define RATLP_FORMATS_WORK_MARKUP_H

#include "formats/source.h"

/* What is left in the text for the layout that the markup gave it. A tab parts cells. */
#define BLOCK_END "\x1D"   /* ends a row and a step, but no line */
#define ROW_END "\x1E"     /* ends a row, but no line */
#define FOLDED_LINE "\x1F" /* ends a line, but no row */

bool rewrite_work_duals(source *s);
bool rewrite_work_markup(source *s);

#endif
