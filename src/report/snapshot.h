/* A dictionary as it is to be shown: the phase's own objective and constants, with mu or M
 * written in, in the order of some book, and without the rows and columns that are kept only for
 * bookkeeping. Every style lays out one of these.
 *
 * Row 0 is the objective and column 0 the constants. */
#ifndef RATLP_REPORT_SNAPSHOT_H
#define RATLP_REPORT_SNAPSHOT_H

#include "report/entry.h"
#include "simplex/step.h"

typedef struct {
    const char *name;
    size_t number; /* the variable's */
    size_t rank;   /* its place where variables are shown in order */
} heading;

typedef enum {
    ORDER_IN_PLACE, /* the entering and the leaving variable trade places */
    ORDER_BY_RANK,
    ORDER_NEWEST_FIRST
} ordering;

/* What a snapshot needs beyond the step. The arrays go by variable number. */
typedef struct {
    const char *objective, *symbol;
    int objective_sign; /* -1 if the dictionary maximises minus the objective of that name */
    bool keeps_minimum; /* then show the objective itself */
    ordering rows, columns;
    const size_t *ranks, *entered; /* `entered` is greater for a later entry to the basis */
    const vector *costs;           /* the phase's own, by part, before any pricing out */
} viewpoint;

typedef struct {
    size_t height, width;
    heading *rows, *columns; /* columns[0] is unused */
    polynomial *entries;
    const char *symbol;             /* mu or M */
    int objective_sign;             /* -1 if row 0 gives minus the objective it is named for */
    int cost_sign;                  /* -1 if row 0 is to be minimised */
    size_t pivot_row, pivot_column; /* 0 if there is no pivot */
    bool has_twin;                  /* it is shown with its negative transpose */
    const step *source;             /* NULL in a dual */
    const viewpoint *seen_from;
} snapshot;

/* Both arguments must outlive it. */
void snapshot_init(snapshot *shot, const step *s, const viewpoint *from);

/* The negative transpose, whose cells are twins of the primal's. `names` and `ranks` are those of
 * the complementary variables, by number. */
void snapshot_init_dual(snapshot *dual, snapshot *primal, const char *objective,
                        char *const *dual_names, const size_t *ranks);
void snapshot_clear(snapshot *shot);

polynomial *snapshot_entry(const snapshot *shot, size_t row, size_t column);

/* Sets `cost` to the variable's coefficient in row 0's objective as it was first written. */
void snapshot_cost(polynomial *cost, const snapshot *shot, size_t number);

/* A variable of the snapshot: basic in `row` or nonbasic in `column`, the other being 0. */
typedef struct {
    const heading *variable;
    size_t row, column;
} place;

/* All height + width - 2 of them, by rank. The caller frees the list. */
place *snapshot_places(const snapshot *shot);

/* The name of row 0 with its sign, or of the row's basic variable. */
void phrase_add_row_label(phrase *p, const snapshot *shot, size_t row);

#endif
