/* The one document that every report builds and every writer sets. A zeroed one is empty. */
#ifndef RATLP_REPORT_DOCUMENT_H
#define RATLP_REPORT_DOCUMENT_H

#include "report/figure.h"

typedef enum {
    MARK_NONE,
    MARK_PIVOT,    /* must show without colour too */
    MARK_ENTERING, /* the variable's name, or its cost */
    MARK_LEAVING,
    MARK_WRONG /* must show without colour too */
} cell_mark;

typedef struct {
    phrase content;
    cell_mark mark;
    size_t twin; /* within a step, cells with the same twin other than 0 mirror each other */
} cell;

typedef enum { ALIGN_RIGHT, ALIGN_LEFT, ALIGN_CENTRE } alignment;

typedef struct {
    alignment align;
    bool ruled; /* on its left */
} grid_column;

typedef enum {
    GRID_TABLE,     /* the first row is a header; it may be long, and hold prose */
    GRID_EQUATIONS, /* each row reads across as one formula; signs have cells of their own */
    GRID_TABLEAU,   /* numbers and their labels, with no lines but those it asks for */
    GRID_MATRIX     /* numbers in brackets, with the caption to their left: "B =" */
} grid_kind;

typedef struct {
    grid_kind kind;
    size_t height, width;
    cell *cells;
    grid_column *columns;
    bool *ruled; /* by row: above it */
    bool beside; /* goes to the right of the grid before it, if there is room */
} grid;

typedef enum {
    BLOCK_HEADING,
    BLOCK_SUBHEADING,
    BLOCK_PARAGRAPH,
    BLOCK_ITEM,    /* items in a row make a list */
    BLOCK_CHECKED, /* an item with a tick */
    BLOCK_CROSSED, /* an item with a cross */
    BLOCK_GRID,    /* its text is a caption, and may be empty */
    BLOCK_FIGURE   /* likewise; a format that cannot draw leaves it out */
} block_kind;

typedef struct {
    block_kind kind;
    phrase text;
    grid grid;
    figure figure;
    size_t step; /* the step of a run that it belongs to, from 1; or 0 */
} block;

typedef struct {
    block **blocks;
    size_t count, capacity;
    size_t step;  /* given to the blocks that are added */
    phrase title; /* for formats that have a place for one */
} document;

static inline bool block_is_item(const block *b)
{
    return b->kind >= BLOCK_ITEM && b->kind <= BLOCK_CROSSED;
}

void document_clear(document *doc);

/* Moves the blocks of `from` to the end of `doc`. */
void document_append(document *doc, document *from);

/* Adds a block of text in the format of phrase_add, and returns it for adding to. */
phrase *document_add(document *doc, block_kind kind, const char *format, ...);

/* Adds a grid of empty cells, aligned to the right. */
grid *document_add_grid(document *doc, grid_kind kind, size_t height, size_t width);

/* Adds a table with these headings and `rows` rows under them. Its first column is for labels. */
grid *document_add_table(document *doc, const char *const *headings, size_t width, size_t rows);

/* Adds an empty figure. One that has shapes with steps follows the steps just before it. */
figure *document_add_figure(document *doc);

/* The caption of the grid or figure that was added last, for adding to. */
phrase *document_caption(document *doc);

/* How many grids, from block `first` on, ask to stand side by side. */
size_t document_grids_together(const document *doc, size_t first);

cell *grid_cell(const grid *g, size_t row, size_t column);

/* phrase_add on a cell. */
void grid_add(grid *g, size_t row, size_t column, const char *format, ...);

#endif
