/* The statements of a LINDO model outside its rows: TITLE, FREE, GIN, INT, SLB and SUB. */
#ifndef RATLP_FORMATS_LINDO_H
#define RATLP_FORMATS_LINDO_H

#include "formats/statement.h"

bool at_lindo_statement(const lexer *l);

/* Steps past a line that starts with TITLE, if one is next. */
bool take_lindo_title(lexer *l, const names *variables);

/* One of those that follow END. */
bool parse_lindo_statement(problem_parser *p);

#endif
