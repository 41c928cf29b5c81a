/* Each basic variable in terms of the nonbasic ones. */
#include "report/style.h"

void lay_out_dictionary(document *doc, const snapshot *shot, const style *how)
{
    (void)how;
    grid *g = document_add_grid(doc, GRID_EQUATIONS, shot->height, 2 * shot->width + 1);
    for (size_t i = 0; i < shot->height; i++) {
        phrase_add_row_label(&grid_cell(g, i, 0)->content, shot, i);
        grid_add(g, i, 1, "$=$");
        phrase_add_entry(&grid_cell(g, i, 2)->content, shot, i, 0, 1);
        for (size_t j = 1; j < shot->width; j++)
            phrase_add_entry_term(&grid_cell(g, i, 2 * j + 1)->content,
                                  &grid_cell(g, i, 2 * j + 2)->content, shot, i, j, 1);
    }
    if (shot->height > 1)
        g->ruled[1] = true;
    if (shot->pivot_row)
        grid_cell(g, shot->pivot_row, 2 * shot->pivot_column + 2)->mark = MARK_PIVOT;
}
