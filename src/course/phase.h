/* The contest between the meanings that a phase of the work may have. Private to sheet_phases.c and
 * sheet_meaning.c. */
#ifndef RATLP_COURSE_PHASE_H
#define RATLP_COURSE_PHASE_H

#include "course/sheet.h"

/* Handicaps, against WRONG_CELL for each wrong cell. */
enum { UNUSUAL = 1, WRONG_CELL = 2, FAR_FETCHED = 3 };

typedef struct {
    reading costs, constants;
    vector second_costs; /* by variable */
    vector shifts;       /* by variable: what is added to its constant where the phase opens */
    vector big_m;        /* the one number that is written for M, if any is */
    size_t main;         /* of two objectives, the one that is the phase's */
    int sign, value_sign;
    size_t penalty;
} meaning;

typedef struct {
    attempt *attempt;
    sheet *first;
    size_t count;
    meaning best;
    size_t least;
} stretch;

void meaning_clear(meaning *m);
void set_second_parts(dictionary *d, const meaning *m);
line *objective_line(const sheet *s, size_t which);

/* Either may be NULL. */
bool same_text(const char *a, const char *b);

/* Tries the meaning with each choice of signs, or with the one sign that it depends on, and takes
 * it over. */
void consider(stretch *t, meaning m, int only_sign);

/* Leaves the steps as the best meaning has them, each with the phase's objective first. */
void adopt_best(const stretch *t);

#endif
