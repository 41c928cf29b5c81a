/* Fits a problem to what a file format can say, and to what other solvers agree that it means. */
#ifndef RATLP_FORMATS_RESTATE_H
#define RATLP_FORMATS_RESTATE_H

#include "formats/write.h"

/* Initialises `fitted`. Its first variables are those of `p`, and it has the same optimal value
 * and, in those variables, the same optimal points. */
void restate(problem *fitted, const problem *p, output_format format, diagnostics *notes);

/* safe_names.c. A name that the format can hold and that is not in `taken`, to which it is added.
 * `users` are the names of the same kind in the problem, which a changed name must avoid. */
const char *take_safe_name(names *taken, const names *users, const char *name,
                           output_format format);

#endif
