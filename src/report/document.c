#include "report/document.h"

#include <assert.h>
#include <stdlib.h>

#include "model/memory.h"

static void grid_clear(grid *g)
{
    for (size_t k = 0; k < g->height * g->width; k++)
        phrase_clear(&g->cells[k].content);
    free(g->cells);
    free(g->columns);
    free(g->ruled);
}

void document_clear(document *doc)
{
    for (size_t k = 0; k < doc->count; k++) {
        phrase_clear(&doc->blocks[k]->text);
        grid_clear(&doc->blocks[k]->grid);
        figure_clear(&doc->blocks[k]->figure);
        free(doc->blocks[k]);
    }
    free(doc->blocks);
    phrase_clear(&doc->title);
    *doc = (document){0};
}

void document_append(document *doc, document *from)
{
    for (size_t k = 0; k < from->count; k++) {
        doc->blocks = grow(doc->blocks, doc->count, &doc->capacity, sizeof(block *));
        doc->blocks[doc->count++] = from->blocks[k];
    }
    from->count = 0;
}

static block *add_block(document *doc, block_kind kind)
{
    block *added = allocate(1, sizeof *added);
    added->kind = kind;
    added->step = doc->step;
    doc->blocks = grow(doc->blocks, doc->count, &doc->capacity, sizeof(block *));
    doc->blocks[doc->count++] = added;
    return added;
}

phrase *document_add(document *doc, block_kind kind, const char *format, ...)
{
    phrase *text = &add_block(doc, kind)->text;
    va_list arguments;
    va_start(arguments, format);
    phrase_vadd(text, format, &arguments);
    va_end(arguments);
    return text;
}

grid *document_add_grid(document *doc, grid_kind kind, size_t height, size_t width)
{
    grid *g = &add_block(doc, BLOCK_GRID)->grid;
    *g = (grid){.kind = kind, .height = height, .width = width};
    g->cells = allocate(height * width, sizeof *g->cells);
    g->columns = allocate(width, sizeof *g->columns);
    g->ruled = allocate(height, sizeof *g->ruled);
    return g;
}

grid *document_add_table(document *doc, const char *const *headings, size_t width, size_t rows)
{
    grid *g = document_add_grid(doc, GRID_TABLE, rows + 1, width);
    g->columns[0].align = ALIGN_LEFT;
    for (size_t j = 0; j < width; j++)
        grid_add(g, 0, j, headings[j]);
    return g;
}

figure *document_add_figure(document *doc)
{
    return &add_block(doc, BLOCK_FIGURE)->figure;
}

phrase *document_caption(document *doc)
{
    return &doc->blocks[doc->count - 1]->text;
}

size_t document_grids_together(const document *doc, size_t first)
{
    size_t end = first + 1;
    while (end < doc->count && doc->blocks[end]->grid.beside)
        end++;
    return end - first;
}

cell *grid_cell(const grid *g, size_t row, size_t column)
{
    assert(row < g->height && column < g->width);
    return &g->cells[row * g->width + column];
}

void grid_add(grid *g, size_t row, size_t column, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    phrase_vadd(&grid_cell(g, row, column)->content, format, &arguments);
    va_end(arguments);
}
