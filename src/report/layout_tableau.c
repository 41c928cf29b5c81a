/* The coefficients of every variable, with all the variables on the left. */
#include "report/style.h"

#include <stdlib.h>

#include "model/memory.h"

/* A variable of the snapshot: basic in `row` or nonbasic in `column`, the other being 0. */
typedef struct {
    const heading *variable;
    size_t row, column;
} place;

static int by_number(const void *first, const void *second)
{
    const size_t a = ((const place *)first)->variable->number;
    const size_t b = ((const place *)second)->variable->number;
    return (a > b) - (a < b);
}

static place *list_variables(const snapshot *shot)
{
    place *places = allocate(shot->height + shot->width, sizeof *places);
    size_t count = 0;
    for (size_t i = 1; i < shot->height; i++)
        places[count++] = (place){&shot->rows[i], i, 0};
    for (size_t j = 1; j < shot->width; j++)
        places[count++] = (place){&shot->columns[j], 0, j};
    qsort(places, count, sizeof *places, by_number);
    return places;
}

static void fill_cell(cell *c, const snapshot *shot, size_t row, place at)
{
    if (at.column)
        phrase_add_entry(&c->content, shot, row, at.column, -1);
    else
        phrase_add(&c->content, at.row == row ? "$1$" : "$0$");
    if (at.column && row == shot->pivot_row && at.column == shot->pivot_column)
        c->mark = MARK_PIVOT;
}

void lay_out_tableau(document *doc, const snapshot *shot, const style *how)
{
    (void)how;
    const size_t count = shot->height + shot->width - 2, last = count + 1;
    place *places = list_variables(shot);
    grid *g = document_add_grid(doc, GRID_TABLEAU, shot->height + 1, count + 2);
    g->columns[0].align = ALIGN_LEFT;
    g->columns[1].ruled = g->columns[last].ruled = g->ruled[1] = true;
    if (shot->height > 1)
        g->ruled[2] = true;
    for (size_t k = 0; k < count; k++)
        grid_add(g, 0, k + 1, "%v", places[k].variable->name);
    grid_add(g, 0, last, "rhs");
    for (size_t i = 0; i < shot->height; i++) {
        phrase_add_row_label(&grid_cell(g, i + 1, 0)->content, shot, i);
        for (size_t k = 0; k < count; k++)
            fill_cell(grid_cell(g, i + 1, k + 1), shot, i, places[k]);
        phrase_add_entry(&grid_cell(g, i + 1, last)->content, shot, i, 0, 1);
    }
    free(places);
}
