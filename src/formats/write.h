/* Writing a problem to a file. Nothing is ever rounded: where a format cannot say something, the
 * problem is restated so that it keeps its optimal value and its optimal points, and a note tells
 * how. */
#ifndef RATLP_FORMATS_WRITE_H
#define RATLP_FORMATS_WRITE_H

#include "model/diagnostics.h"
#include "model/problem.h"

typedef enum { OUTPUT_TEXTBOOK, OUTPUT_CPLEX, OUTPUT_MPS } output_format;

/* `comment` is lines of text to put at the top, or "". */
void write_problem(buffer *out, const problem *p, output_format format, const char *comment,
                   diagnostics *notes);

/* The writers themselves, for a problem that restate.h has fitted to their format. */
void write_algebra(buffer *out, const problem *p, output_format format);
void write_mps(buffer *out, const problem *p);

#endif
