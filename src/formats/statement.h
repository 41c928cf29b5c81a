/* The statements inside a section: rows, sign lines, declarations and bounds. */
#ifndef RATLP_FORMATS_STATEMENT_H
#define RATLP_FORMATS_STATEMENT_H

#include "formats/builder.h"

typedef struct {
    lexer tokens;
    builder build;
    comparison last;   /* reused, so that a statement costs no more than its length */
    size_t row_number; /* the last that the text gave */
} problem_parser;

/* Each reads one statement. Where the dialect has sign lines, they count as rows here. */
bool parse_row(problem_parser *p);
bool parse_bound(problem_parser *p);

/* One name of an integer or binary section. */
bool parse_listed_variable(problem_parser *p, declaration what);

#endif
