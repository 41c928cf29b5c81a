/* How a problem becomes
 *
 *     maximise c.x   subject to   a[i].x + slack[i] = b[i],   x >= 0,   slack >= 0.
 *
 * A minimisation is negated. A variable is shifted (x = l + x'), mirrored (x = u - x'), split
 * (x = x' - x'') or, if fixed, replaced by its value; a second bound becomes a row. A >= row is
 * negated and a range becomes two rows. An equality becomes two rows as well, or stays one whose
 * slack is an artificial variable, which has to reach 0 and stay there.
 *
 * Variables are numbered in the order that breaks ties: x0, the decision variables, the slacks and
 * the artificial variables. This holds the correspondence only; the numbers are in a dictionary. */
#ifndef RATLP_SIMPLEX_STANDARD_FORM_H
#define RATLP_SIMPLEX_STANDARD_FORM_H

#include "model/diagnostics.h"
#include "model/problem.h"

enum { VARIABLE_X0 = 0, FIRST_DECISION = 1 };

typedef enum { EQUALITIES_SPLIT, EQUALITIES_KEPT } equality_handling;

/* Slacks have their rows' names unless there are names for them, or a prefix. With a prefix a slack
 * has its row's number; with "x", or one that the variables have, it goes on from their numbers. */
typedef struct {
    equality_handling equalities;
    const char *slack_prefix;
    const char *surplus_prefix;     /* for >= rows, if they have their own */
    const char *const *slack_names; /* one for each of the user's rows */
    size_t slack_name_count;
} form_options;

/* user's variable = offset + sign * x[first], less x[first + 1] if it has two parts */
typedef struct {
    size_t parts; /* 0 if it is fixed, 2 if it is free */
    size_t first;
    int sign;
    mpq_t offset;
} substitution;

typedef enum { FROM_ROW, FROM_SECOND_SIDE, FROM_UPPER_BOUND } row_source;

/* sign * (the user's row, or variable) + slack = sign * side */
typedef struct {
    row_source source;
    size_t origin; /* the user's row; for an upper bound, the user's variable */
    int sign;
    mpq_srcptr side;
    bool equality; /* then `slack` is artificial */
    size_t slack;
    size_t artificial; /* for a phase one to add, if the row's basic variable is negative */
} standard_row;

typedef struct {
    const problem *original;
    substitution *substitutions; /* by the user's variable */
    standard_row *rows;
    size_t row_count;
    names variable_names; /* by number */
    size_t first_slack, first_artificial;
    const char *const *aliases; /* by number: what form_name says instead; it or any may be NULL */
} standard_form;

/* Whether the options' names can be used for this problem. */
bool form_options_fit(const form_options *options, const problem *p, diagnostics *notes);

/* `p` must outlive the form and stay unchanged. */
void standard_form_init(standard_form *f, const problem *p, const form_options *options);
void standard_form_clear(standard_form *f);

size_t form_decision_count(const standard_form *f);
const char *form_name(const standard_form *f, size_t number);

/* True of x0 too. */
bool form_is_artificial(const standard_form *f, size_t number);

/* x0, or one that a phase one adds: not an equality's own. */
bool form_is_added_artificial(const standard_form *f, size_t number);

/* The sign of standard row i's slack when the decision variables are 0. */
int form_slack_sign(const standard_form *f, size_t i);

/* The variable of that name; failing that, the first part of the user's variable or the slack of
 * the user's row of that name; or NONE. */
size_t form_find(const standard_form *f, const char *name);

/* Receives the nonzero terms of a linear function of the decision variables. */
typedef struct {
    void (*add)(void *context, size_t number, const mpq_t coefficient);
    void *context;
} term_sink;

/* The objective that is maximised, and the slack of standard row i, as a constant and terms. */
void form_expand_objective(mpq_t constant, const standard_form *f, term_sink sink);
void form_expand_slack(mpq_t constant, const standard_form *f, size_t i, term_sink sink);

/* Puts `values`, which go by number, in the user's variables. A direction takes no offsets. */
void form_restore_point(vector *point, const standard_form *f, const vector *values);
void form_restore_direction(vector *direction, const standard_form *f, const vector *values);

/* Puts multipliers of the standard rows on the user's rows. Those of bounds are dropped: the
 * reduced costs imply them. */
void form_restore_multipliers(vector *by_row, const standard_form *f, const vector *multipliers);

#endif
