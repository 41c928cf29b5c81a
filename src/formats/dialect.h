/* What sets the algebraic formats apart. The lexer and the grammar ask these traits, never which
 * format they are reading. */
#ifndef RATLP_FORMATS_DIALECT_H
#define RATLP_FORMATS_DIALECT_H

#include <stdbool.h>

typedef struct {
    const char *comments[3];      /* each starts a comment anywhere; NULL ends the list */
    const char *line_comments[3]; /* the same, but only first on a line */
    const char *name_starts;      /* besides letters */
    const char *name_parts;       /* besides those and digits */
    bool indexed_names;           /* x[1,2] is a name */
    bool free_layout;             /* a line may end between a coefficient and its variable */
    bool sign_lines;              /* "x, y >= 0" and "x free" stand among the rows */
    bool huge_is_infinite;        /* a side of magnitude 1e30 or more is no side */
    bool machine_format;          /* other programs read it too, and expect Subject To and End */
} dialect;

extern const dialect TEXTBOOK_DIALECT, CPLEX_DIALECT;

#endif
