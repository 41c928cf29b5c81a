/* A line of a grid, cut into the fields that would be its cells. */
#ifndef RATLP_FORMATS_WORK_FIELDS_H
#define RATLP_FORMATS_WORK_FIELDS_H

#include "formats/work_sum.h"

typedef enum {
    FIELD_BLANK, /* nothing between two separators */
    FIELD_DASH,
    FIELD_EQUALS,
    FIELD_VALUE, /* made of what numbers are made of */
    FIELD_WORDS, /* has a name before any number */
    FIELD_OTHER
} field_kind;

typedef struct {
    field_kind kind;
    const work_token *first, *end;
    bool after_bar;
} field;

/* One blank may part two cells or lie within one: "3 1/4", "2 M". */
typedef enum {
    SPLIT_LIKELY, /* within one, unless single blanks part the line's other cells */
    SPLIT_UNLIKELY
} split_guess;

/* A zeroed list is ready. */
typedef struct {
    field *at;
    size_t count, capacity;
    bool has_doubt; /* the other guess gives other fields */
} field_list;

void split_fields(field_list *out, sum_reader *s, const work_token *first, const work_token *end,
                  split_guess guess);

/* The name that is all of a field but for brackets and a sign, or NULL. `sign` may be NULL. */
const work_token *field_name(const field *f, int *sign);

#endif
