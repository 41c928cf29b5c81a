/* A class's marks, and each student's feedback. docs/grading.md defines the columns and keys. */
#ifndef RATLP_REPORT_GRADEBOOK_H
#define RATLP_REPORT_GRADEBOOK_H

#include "course/rubric.h"
#include "report/document.h"
#include "report/json.h"

typedef enum {
    GRADE_MARKED,
    GRADE_REVIEW,    /* a person has to look at it */
    GRADE_MISSING,   /* on the roster, with no submission */
    GRADE_UNMATCHED, /* a submission that is not one student's on the roster */
    GRADE_STATUSES
} grade_status;

typedef struct {
    const char *student, *files;
    const char *feedback; /* the name of that file, or NULL */
    grade_status status;
    mark mark; /* only total.possible, unless it is GRADE_MARKED */
    buffer note;
} grade;

/* "marked", "review", "missing" or "unmatched". */
const char *grade_status_name(grade_status status);

/* A mark in a few words. */
void describe_mark(buffer *note, const mark *m, const submission *s);

/* To two decimals at most. */
void write_points(buffer *out, const mpq_t points);
void phrase_add_points(phrase *out, const mpq_t points);

void csv_gradebook_header(buffer *out);
void csv_grade(buffer *out, const grade *g);

/* The members, into an open object. */
void json_grade(json *j, const grade *g);

grid *report_gradebook(document *doc, size_t rows, const mpq_t points);
void report_grade(grid *table, size_t row, const grade *g);

/* feedback.c. `r` and `s` are used only if the grade is GRADE_MARKED. */
void report_feedback(document *doc, const grade *g, const reference *r, const submission *s);
void json_feedback(json *j, const grade *g, const reference *r, const submission *s);
void json_gradescope(json *j, const grade *g, const reference *r, const submission *s);

#endif
