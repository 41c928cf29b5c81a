/* The one grammar of linear expressions. It knows nothing of problems.
 *
 *     sum     = term { sign term }
 *     term    = { sign } factor { "*" factor | "/" number | name }
 *     factor  = number | name
 *
 * A term has one name at most and is worked from left to right, so 3/2 x is (3/2) x. */
#ifndef RATLP_FORMATS_EXPRESSION_H
#define RATLP_FORMATS_EXPRESSION_H

#include "formats/lexer.h"
#include "formats/linear_form.h"

/* Whether a line that starts with a sign carries the sum on. One that ends with a sign does. */
typedef enum { ONE_LINE, MANY_LINES } sum_extent;

/* Adds the sum that is next to `form`, and its new names to `variables`. */
bool parse_sum(linear_form *form, lexer *l, names *variables, sum_extent extent);

/* Steps past the current token, a name, and returns its index in `variables`, adding it if new. */
size_t parse_variable(lexer *l, names *variables);

#endif
