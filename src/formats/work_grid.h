/* What the header of a grid says about its columns, and what stands in each of its rows. */
#ifndef RATLP_FORMATS_WORK_GRID_H
#define RATLP_FORMATS_WORK_GRID_H

#include "formats/work_reader.h"

/* The variables' names are the draft's columns. A zeroed header is that of a grid with none. */
typedef struct {
    size_t variables;
    bool has_rhs, rhs_first;
    bool has_corner; /* a word or a blank cell over the labels */
    size_t leading;  /* columns of row numbers and of cB, before the cells */
    bool has_costs;  /* the last of which is cB */
    size_t trailing; /* columns of ratios and labels, after the cells */
    bool has_ratios;
} grid_header;

/* Whether the line is a header. If so it fills `h`, and adds the variables to `columns` unless that
 * is NULL, but for the first `skipped`. */
bool read_header(work_reader *r, const work_line *line, grid_header *h, names *columns,
                 size_t skipped);

typedef enum { ROW_PLAIN, ROW_COSTS, ROW_PRICES, ROW_NET_COSTS, ROW_RATIOS } grid_row_kind;

/* Its fields are the reader's, and last until the next line is split. */
typedef struct {
    grid_row_kind kind;
    const work_token *label; /* or NULL */
    int label_sign;
    bool is_titled;    /* its first words are no label that we know */
    const field *cost; /* cB, or NULL */
    const field *cells;
    size_t count;
    const field *stray;       /* what stopped the cells, if it is no label; or NULL */
    const field *stated;      /* the 4 of a label "s1 = 4" on the right, or NULL */
    bool rhs_first, rhs_last; /* an equals sign or a lone bar sets that cell apart */
    size_t numbers, words;    /* in the whole line, but for the label */
} grid_row;

/* Takes the reading of the line that has `width` cells, if there is one. `width` may be 0. */
grid_row read_grid_row(work_reader *r, const work_line *line, const grid_header *h, size_t width);

/* What a label such as "cj - zj" makes of its row. */
grid_row_kind grid_row_kind_of(work_text *t, const work_token *first, const work_token *end);

#endif
