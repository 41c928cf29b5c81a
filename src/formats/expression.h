/* The one grammar of linear expressions. It knows nothing of problems.
 *
 *     sum     = term { sign term }
 *     term    = { sign } factor { "*" factor | "/" factor | name | "(" sum ")" }
 *     factor  = number | name | "(" sum ")"
 *
 * One factor of a term at most has variables, and no divisor has. A term is worked from left to
 * right, so 3/2 x is (3/2) x. */
#ifndef RATLP_FORMATS_EXPRESSION_H
#define RATLP_FORMATS_EXPRESSION_H

#include "formats/linear_form.h"
#include "formats/variables.h"

/* Whether a line that starts with a sign carries the sum on. One that ends with a sign does. */
typedef enum { ONE_LINE, MANY_LINES } sum_extent;

/* Adds the sum that is next to `form`, and its new names to `variables`. */
bool parse_sum(linear_form *form, lexer *l, names *variables, sum_extent extent);

/* One number, with any signs before it. */
bool parse_signed_number(mpq_t value, lexer *l);

/* "x >= 0 and y >= 0", "x >= 0 integer": at a word that follows a term without multiplying it. */
bool at_connective(const lexer *l, const names *variables);

#endif
