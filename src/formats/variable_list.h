/* Several variables at once, as a sign line names them.
 *
 *     list = "all variables" | item { ( "," | "and" ) item | "..." name }
 *     item = name | family
 *
 * A family is x_i, xij or x where that is no variable but x1, x2, ... are. A family and the dots
 * stand only for variables that are already known. */
#ifndef RATLP_FORMATS_VARIABLE_LIST_H
#define RATLP_FORMATS_VARIABLE_LIST_H

#include "formats/lexer.h"
#include "formats/linear_form.h"

/* Steps past the list that is next without reading it; false if there is none. After a relation a
 * list is shorter, since another row may follow a comma or "and" there. */
bool skip_variable_list(lexer *l, const names *variables);

/* Gives each variable of that list the coefficient 1 in `list`. */
bool parse_variable_list(linear_form *list, lexer *l, names *variables);

/* Steps past the "for all i" or ", j = 1, ..., 4" that a list has already taken into account. */
void skip_index_range(lexer *l, const names *variables);

bool at_index_range(const lexer *l, const names *variables);

#endif
