/* A class list: a table with a column headed "student", and perhaps one headed "problem". */
#ifndef RATLP_FORMATS_ROSTER_H
#define RATLP_FORMATS_ROSTER_H

#include "model/diagnostics.h"
#include "model/names.h"

/* A zeroed roster is empty. */
typedef struct {
    names students;
    char **problems; /* by student: a path as written, or NULL */
    size_t capacity;
} roster;

/* Fills a zeroed `r`, which is the caller's to clear either way. */
bool read_roster(roster *r, const char *bytes, size_t length, diagnostics *d);
void roster_clear(roster *r);

#endif
