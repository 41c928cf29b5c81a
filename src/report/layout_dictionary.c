/* The layouts that give each basic variable in terms of the nonbasic ones. */
#include "report/style.h"

void lay_out_dictionary(document *doc, const snapshot *shot, const style *how)
{
    grid *g = document_add_grid(doc, GRID_EQUATIONS, shot->height, 2 * shot->width + 1);
    for (size_t i = 0; i < shot->height; i++) {
        const size_t line = style_line(how, i, shot->height);
        cell_set_row_label(grid_cell(g, line, 0), shot, i);
        grid_add(g, line, 1, "$=$");
        cell_set_entry(grid_cell(g, line, 2), shot, i, 0, 1);
        for (size_t j = 1; j < shot->width; j++)
            cells_set_term(grid_cell(g, line, 2 * j + 1), shot, i, j, 1);
    }
    if (shot->height > 1)
        g->ruled[how->objective_below ? shot->height - 1 : 1] = true;
}

/* The dictionary's numbers alone. */
void lay_out_compact(document *doc, const snapshot *shot, const style *how)
{
    grid *g = document_add_grid(doc, GRID_TABLEAU, shot->height + 1, shot->width + 1);
    g->columns[0].align = ALIGN_LEFT;
    g->columns[1].ruled = g->ruled[1] = true;
    grid_add(g, 0, 1, "const");
    for (size_t j = 1; j < shot->width; j++)
        cell_set_variable(grid_cell(g, 0, j + 1), shot, (place){&shot->columns[j], 0, j});
    for (size_t i = 0; i < shot->height; i++) {
        const size_t line = 1 + style_line(how, i, shot->height);
        cell_set_row_label(grid_cell(g, line, 0), shot, i);
        for (size_t j = 0; j < shot->width; j++)
            cell_set_entry(grid_cell(g, line, j + 1), shot, i, j, 1);
    }
}
