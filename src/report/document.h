/* The one document that every report builds and every writer sets. A zeroed one is empty. */
#ifndef RATLP_REPORT_DOCUMENT_H
#define RATLP_REPORT_DOCUMENT_H

#include "report/phrase.h"

typedef enum { MARK_NONE, MARK_PIVOT } cell_mark;

typedef struct {
    phrase content;
    cell_mark mark;
} cell;

typedef enum { ALIGN_RIGHT, ALIGN_LEFT, ALIGN_CENTRE } alignment;

typedef struct {
    alignment align;
    bool ruled; /* on its left */
} grid_column;

typedef enum {
    GRID_TABLE,     /* the first row is a header */
    GRID_EQUATIONS, /* each row reads across as one formula */
    GRID_TABLEAU    /* the first row is a header; ruled as the book does */
} grid_kind;

typedef struct {
    grid_kind kind;
    size_t height, width;
    cell *cells;
    grid_column *columns;
    bool *ruled; /* by row: above it */
} grid;

typedef enum {
    BLOCK_HEADING,
    BLOCK_SUBHEADING,
    BLOCK_PARAGRAPH,
    BLOCK_ITEM,    /* items in a row make a list */
    BLOCK_CHECKED, /* an item with a tick */
    BLOCK_GRID
} block_kind;

typedef struct {
    block_kind kind;
    phrase text;
    grid grid;
} block;

typedef struct {
    block **blocks;
    size_t count, capacity;
} document;

void document_clear(document *doc);

/* Adds a block of text in the format of phrase_add, and returns it for adding to. */
phrase *document_add(document *doc, block_kind kind, const char *format, ...);

/* Adds a grid of empty cells, aligned to the right. */
grid *document_add_grid(document *doc, grid_kind kind, size_t height, size_t width);

/* Adds a table with these headings and `rows` rows under them. Its first column is for labels. */
grid *document_add_table(document *doc, const char *const *headings, size_t width, size_t rows);

cell *grid_cell(const grid *g, size_t row, size_t column);

/* phrase_add on a cell. */
void grid_add(grid *g, size_t row, size_t column, const char *format, ...);

#endif
