/* Turns parsed statements into a problem, and keeps what the text said of each variable. */
#ifndef RATLP_FORMATS_BUILDER_H
#define RATLP_FORMATS_BUILDER_H

#include "formats/comparison.h"
#include "formats/label.h"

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
    bool in_objective, in_row;
    bool lower_given;        /* by a sign line or a bound */
    bool floored;            /* a row of its own keeps it at or above 0 */
    size_t first_place;      /* of the statement that first mentions it */
    size_t negative_row;     /* a row of its own that expects it below 0 */
    size_t last_declaration; /* or bound */
} variable_facts;

typedef struct {
    problem *target;
    source *input;
    names variables; /* the grammar adds to it, and the problem follows */
    names keys;      /* for the lexer */
    quota limits;
    variable_facts *facts;
    size_t fact_capacity;
    bool has_sign_line;
} builder;

void builder_init(builder *b, problem *target, source *input);
void builder_clear(builder *b);

void builder_set_objective(builder *b, const linear_form *objective, size_t place);

/* A list of variables gives a row each. Fails on a label that is taken, and at a limit. */
bool builder_add_rows(builder *b, const row_label *label, const comparison *c);

/* Gives each variable of the body the sides of `c` as bounds, in place of those it had. */
bool builder_set_bounds(builder *b, const comparison *c);

/* The same for a body of one variable, but a tighter bound that the text gave before stays. */
bool builder_tighten_bounds(builder *b, comparison *c);

/* Lets a variable be negative, unless the text has given it a lower bound. */
void builder_drop_default_bound(builder *b, size_t index, size_t place);

/* Frees a variable whatever its bounds were. */
void builder_remove_bounds(builder *b, size_t index, size_t place);

/* Fails if it contradicts an earlier declaration. */
bool builder_declare(builder *b, size_t index, declaration what, size_t place);

/* Gives up `variables` and `keys`: from here on the names are in the problem alone. */
void builder_finish(builder *b);

#endif
