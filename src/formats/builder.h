/* Turns parsed statements into a problem, and says where the default x >= 0 may surprise. */
#ifndef RATLP_FORMATS_BUILDER_H
#define RATLP_FORMATS_BUILDER_H

#include "formats/comparison.h"

typedef enum {
    DECLARE_NONNEGATIVE,
    DECLARE_NONPOSITIVE,
    DECLARE_FREE,
    DECLARE_INTEGER,
    DECLARE_BINARY,
    DECLARATION_KINDS
} declaration;

/* What the text has said of one variable. Places are offsets into it, or NONE. */
typedef struct {
    bool declared[DECLARATION_KINDS];
    bool used;               /* in the objective or a row */
    bool lower_given;        /* by a sign line or a bound */
    bool floored;            /* a row of its own keeps it at or above 0 */
    size_t negative_row;     /* a row of its own that expects it below 0 */
    size_t last_declaration; /* or bound */
} variable_facts;

typedef struct {
    problem *target;
    source *input;
    names variables; /* the grammar adds to it, and the problem follows */
    variable_facts *facts;
    size_t fact_capacity;
    bool has_sign_line;
} builder;

void builder_init(builder *b, problem *target, source *input);
void builder_clear(builder *b);

void builder_set_objective(builder *b, const linear_form *objective);

/* The label is new, or NULL; it must be NULL for a list of variables, which gives a row each. */
void builder_add_rows(builder *b, const char *label, const comparison *c);

/* Replaces the bounds that `c`, which is bare, gives. */
void builder_set_bounds(builder *b, const comparison *c);

/* Frees a variable whatever its bounds were. */
void builder_remove_bounds(builder *b, size_t index, size_t place);

/* Fails if it contradicts an earlier declaration. */
bool builder_declare(builder *b, size_t index, declaration what, size_t place);

void builder_finish(builder *b);

#endif
