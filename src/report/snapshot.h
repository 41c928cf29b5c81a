/* A dictionary as it is to be shown: the phase's own objective and constants, with mu or M
 * written in, and without the rows and columns that are kept only for bookkeeping. Every style
 * lays out one of these.
 *
 * Row 0 is the objective and column 0 the constants. */
#ifndef RATLP_REPORT_SNAPSHOT_H
#define RATLP_REPORT_SNAPSHOT_H

#include "report/phrase.h"
#include "simplex/step.h"

enum { ENTRY_POWERS = 3 };

/* A polynomial in the snapshot's symbol. */
typedef struct {
    mpq_t by_power[ENTRY_POWERS];
} entry;

typedef struct {
    char *name;
    size_t number; /* the variable's place in the order of variables */
} heading;

typedef struct {
    size_t height, width;
    heading *rows, *columns; /* columns[0] is unused */
    entry *entries;
    char *symbol;                   /* mu or M */
    int objective_sign;             /* -1 if row 0 gives minus the objective it is named for */
    size_t pivot_row, pivot_column; /* 0 if there is no pivot */
} snapshot;

/* Row 0 is called `objective`, with `objective_sign` in front. */
void snapshot_init(snapshot *shot, const step *s, const char *objective, int objective_sign);
void snapshot_clear(snapshot *shot);

entry *snapshot_entry(const snapshot *shot, size_t row, size_t column);

/* The name of row 0 with its sign, or of the row's basic variable. */
void phrase_add_row_label(phrase *p, const snapshot *shot, size_t row);

/* sign * the entry, as a sum. */
void phrase_add_entry(phrase *p, const snapshot *shot, size_t row, size_t column, int sign);

/* sign * the entry * its column's variable, as the sign and the rest. Both stay empty for a 0. */
void phrase_add_entry_term(phrase *sign_part, phrase *rest, const snapshot *shot, size_t row,
                           size_t column, int sign);

/* A letter for the reports' own use, with underscores after it if the user has taken it or its
 * name spelt out. The caller frees it. */
char *invent_letter(const standard_form *f, const char *letter, const char *spelt);

#endif
