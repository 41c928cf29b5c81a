/* The layouts that have every variable on the left, in a fixed order. */
#include "report/style.h"

#include <stdlib.h>

#include "model/memory.h"

static size_t variable_count(const snapshot *shot)
{
    return shot->height + shot->width - 2;
}

/* The coefficients, times `sign`. */
static void fill_row(cell *cells, const snapshot *shot, const place *places, size_t row, int sign)
{
    for (size_t k = 0; k < variable_count(shot); k++) {
        if (places[k].column)
            cell_set_entry(&cells[k], shot, row, places[k].column, -sign);
        else
            phrase_add(&cells[k].content, places[k].row == row ? "$1$" : "$0$");
    }
}

static void fill_header(cell *cells, const snapshot *shot, const place *places)
{
    for (size_t k = 0; k < variable_count(shot); k++)
        cell_set_variable(&cells[k], shot, places[k]);
    phrase_add(&cells[variable_count(shot)].content, "rhs");
}

void lay_out_tableau(document *doc, const snapshot *shot, const style *how)
{
    const size_t first = how->objective_column ? 2 : 1, last = first + variable_count(shot);
    place *places = snapshot_places(shot);
    grid *g = document_add_grid(doc, GRID_TABLEAU, shot->height + 1, last + 1);
    g->columns[0].align = ALIGN_LEFT;
    g->columns[1].ruled = g->columns[last].ruled = g->ruled[1] = true;
    if (shot->height > 1)
        g->ruled[how->objective_below ? shot->height : 2] = true;
    fill_header(grid_cell(g, 0, first), shot, places);
    if (how->objective_column)
        grid_add(g, 0, 1, "%v", shot->rows[0].name);
    for (size_t i = 0; i < shot->height; i++) {
        const size_t line = 1 + style_line(how, i, shot->height);
        if (how->objective_column) {
            grid_add(g, line, 1, i ? "$0$" : shot->objective_sign < 0 ? "$-1$" : "$1$");
            if (i == 0)
                grid_add(g, line, 0, "%v", shot->rows[0].name);
        }
        if (i || !how->objective_column)
            cell_set_row_label(grid_cell(g, line, 0), shot, i);
        fill_row(grid_cell(g, line, first), shot, places, i, 1);
        cell_set_entry(grid_cell(g, line, last), shot, i, 0, 1);
    }
    free(places);
}

/* The costs cj above the header and cB beside the basis; under the rows zj = cB . column, and the
 * net cost cj - zj, which is the dictionary's. */
void lay_out_net_costs(document *doc, const snapshot *shot, const style *how)
{
    (void)how;
    const size_t last = 2 + variable_count(shot), totals = shot->height + 1;
    place *places = snapshot_places(shot);
    grid *g = document_add_grid(doc, GRID_TABLEAU, totals + 2, last + 1);
    polynomial cost;
    polynomial_init(&cost);
    g->columns[1].align = ALIGN_LEFT;
    g->columns[2].ruled = g->columns[last].ruled = g->ruled[2] = g->ruled[totals] = true;
    grid_add(g, 0, 1, "$cj$");
    grid_add(g, 1, 0, "$cB$");
    grid_add(g, 1, 1, "basis");
    grid_add(g, totals, 1, "$zj$");
    grid_add(g, totals + 1, 1, "$cj - zj$");
    fill_header(grid_cell(g, 1, 2), shot, places);
    for (size_t i = 1; i < shot->height; i++) {
        snapshot_cost(&cost, shot, shot->rows[i].number);
        phrase_add_entry(&grid_cell(g, i + 1, 0)->content, &cost, shot->symbol, 1);
        cell_set_row_label(grid_cell(g, i + 1, 1), shot, i);
        fill_row(grid_cell(g, i + 1, 2), shot, places, i, 1);
        cell_set_entry(grid_cell(g, i + 1, last), shot, i, 0, 1);
    }
    for (size_t k = 0; k < variable_count(shot); k++) {
        snapshot_cost(&cost, shot, places[k].variable->number);
        phrase_add_entry(&grid_cell(g, 0, k + 2)->content, &cost, shot->symbol, 1);
        if (places[k].column)
            polynomial_add(&cost, -1, snapshot_entry(shot, 0, places[k].column));
        phrase_add_entry(&grid_cell(g, totals, k + 2)->content, &cost, shot->symbol, 1);
    }
    cell_set_entry(grid_cell(g, totals, last), shot, 0, 0, 1);
    fill_row(grid_cell(g, totals + 1, 2), shot, places, 0, -1);
    polynomial_clear(&cost);
    free(places);
}

/* An equation does not open with a plus. */
static void drop_leading_plus(cell *cells, size_t terms)
{
    for (size_t k = 0; k < terms; k++) {
        phrase *sign = &cells[2 * k].content;
        if (sign->count == 0)
            continue;
        if (sign->atoms[0].text[0] == '+')
            phrase_clear(sign);
        return;
    }
}

void lay_out_equations(document *doc, const snapshot *shot, const style *how)
{
    const size_t count = variable_count(shot);
    place *places = snapshot_places(shot);
    grid *g = document_add_grid(doc, GRID_EQUATIONS, shot->height, 2 * count + 3);
    for (size_t i = 0; i < shot->height; i++) {
        cell *line = grid_cell(g, style_line(how, i, shot->height), 0);
        for (size_t k = 0; k < count; k++) {
            if (places[k].column) {
                cells_set_term(&line[2 * k + 1], shot, i, places[k].column, -1);
            } else if (places[k].row == i) {
                phrase_add(&line[2 * k + 1].content, "$+$");
                cell_set_row_label(&line[2 * k + 2], shot, i);
            }
        }
        if (i == 0)
            cell_set_row_label(line, shot, 0);
        else
            drop_leading_plus(line + 1, count);
        phrase_add(&line[2 * count + 1].content, "$=$");
        cell_set_entry(&line[2 * count + 2], shot, i, 0, 1);
    }
    free(places);
}
