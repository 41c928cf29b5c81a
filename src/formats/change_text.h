/* Changes to a problem as people type them. docs/whatif.md gives the syntax. */
#ifndef RATLP_FORMATS_CHANGE_TEXT_H
#define RATLP_FORMATS_CHANGE_TEXT_H

#include "model/diagnostics.h"
#include "model/problem.h"

typedef enum {
    EDIT_ADD_ROW,     /* cap: x + y <= 4 */
    EDIT_DROP_ROWS,   /* u, v */
    EDIT_RHS,         /* u = 1, range <= 2 */
    EDIT_COSTS,       /* x = 1, y = 2 */
    EDIT_COEFFICIENT, /* u:x = 1, v:x = 2 */
    EDIT_COLUMN,      /* x: cost = 1, u = 2   or   x = (2, 0, 1) */
    EDIT_ADD_VARIABLE,
    EDIT_BOUNDS /* 1 <= x <= 4   or   x free */
} edit_syntax;

/* Makes the changes that `text` asks for in `p`, which began as a copy of `original`; on failure,
 * perhaps some of them. A new row never takes the name that one of the original's had. */
bool read_changes(problem *p, const problem *original, edit_syntax syntax, const char *text,
                  diagnostics *d);

#endif
