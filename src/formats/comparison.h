/* Two or three sums with relations between them, collected into lower <= body <= upper.
 *
 *     comparison = side relation side [ relation side ]
 *     side       = sum | [ sign ] "inf" | variable list
 *
 * It knows nothing of problems. One comparison can be parsed into again and again. */
#ifndef RATLP_FORMATS_COMPARISON_H
#define RATLP_FORMATS_COMPARISON_H

#include "formats/expression.h"

typedef struct {
    linear_form form;
    size_t start;
    int infinite; /* the sign of an infinite side, or 0 */
    bool bare;    /* nothing but a name, or a list of them */
} comparison_side;

typedef struct {
    const linear_form *body;   /* its constant has been moved to the bounds */
    bound lower, upper;        /* they may cross */
    bool has_lower, has_upper; /* written, though perhaps as infinite */
    bool bare; /* the body was a name, or names to be compared one by one, with only numbers */
    size_t start;
    comparison_side sides[3];
} comparison;

void comparison_init(comparison *c);
void comparison_clear(comparison *c);

/* Up to its first relation a comparison runs over lines; after it, a line that starts with a sign
 * begins the next one. With MANY_LINES such a line may also carry on the middle of a range. */
bool parse_comparison(comparison *c, lexer *l, names *variables, sum_extent range_extent);

#endif
