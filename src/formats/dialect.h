/* What sets the algebraic formats apart. The lexer and the grammar ask these traits, never which
 * format they are reading. */
#ifndef RATLP_FORMATS_DIALECT_H
#define RATLP_FORMATS_DIALECT_H

#include <stdbool.h>

/* Which different spellings are one variable. */
typedef enum { SPELLING_EXACT, SPELLING_ANY_CASE, SPELLING_ANY_SUBSCRIPT } spelling_rule;

typedef struct {
    const char *comments[4];      /* each starts a comment anywhere; NULL ends the list */
    const char *line_comments[4]; /* the same, but only first on a line */
    const char *name_starts;      /* besides letters */
    const char *name_parts;       /* besides those and digits */
    spelling_rule spelling;
    bool block_comments;   /* as in C */
    bool indexed_names;    /* x[1,2] is a name */
    bool free_layout;      /* a line may end between a coefficient and its variable */
    bool sign_lines;       /* people's habits: "x, y >= 0" among the rows, tags, joining words */
    bool huge_is_infinite; /* a side of magnitude 1e30 or more is no side */
    bool machine_format;   /* other programs read it too, and expect Subject To and End */
    bool number_ends_row;  /* a right side is one number, and the next row may follow at once */
    bool semicolons;       /* only ';' ends a statement, no word is a heading, '+' is optional */
} dialect;

extern const dialect TEXTBOOK_DIALECT, CPLEX_DIALECT, LINDO_DIALECT, LP_SOLVE_DIALECT;

#endif
