#include "report/style.h"

#include "model/memory.h"

#define DICTIONARY .title = "Dictionary", .lay_out = lay_out_dictionary
#define TABLEAU .title = "Tableau", .form.equalities = EQUALITIES_KEPT

/* clang-format off */
static const style styles[] = {
    {"dictionary",        DICTIONARY, .uses_zeta = true},
    {"vanderbei",         DICTIONARY, .uses_zeta = true, .form.slack_prefix = "w"},
    {"chvatal",           DICTIONARY, .objective_below = true, .form.slack_prefix = "x",
                          .rows = ORDER_NEWEST_FIRST, .columns = ORDER_BY_RANK},
    {"tableau",           TABLEAU, .lay_out = lay_out_tableau, .keeps_minimum = true},
    {"hillier-lieberman", TABLEAU, .lay_out = lay_out_tableau, .objective_column = true,
                          .form.slack_prefix = "x"},
    {"winston",           TABLEAU, .lay_out = lay_out_tableau, .objective_column = true,
                          .keeps_minimum = true, .form.slack_prefix = "s", .form.surplus_prefix = "e"},
    {"taha",              TABLEAU, .lay_out = lay_out_tableau, .keeps_minimum = true,
                          .form.slack_prefix = "s"},
    {"kolman",            TABLEAU, .lay_out = lay_out_tableau, .objective_below = true},
    {"cj-zj",             TABLEAU, .lay_out = lay_out_net_costs, .lay_out_dual = lay_out_tableau,
                          .objective_below = true, .keeps_minimum = true},
    {"equations",         TABLEAU, .lay_out = lay_out_equations},
    {"compact",           .title = "Dictionary", .lay_out = lay_out_compact,
                          .rows = ORDER_BY_RANK, .columns = ORDER_BY_RANK},
    {"matrix",            .title = "Basis", .form.equalities = EQUALITIES_KEPT,
                          .lay_out = lay_out_matrices, .lay_out_dual = lay_out_dictionary},
};
/* clang-format on */

const style *style_at(size_t index)
{
    return index < COUNT_OF(styles) ? &styles[index] : NULL;
}

size_t style_line(const style *how, size_t row, size_t height)
{
    return how->objective_below ? (row + height - 1) % height : row;
}

static void mark_entry(cell *c, const snapshot *shot, size_t row, size_t column)
{
    if (shot->has_twin)
        c->twin = 1 + (shot->source ? row * shot->width + column : column * shot->height + row);
    if (shot->pivot_row && row == shot->pivot_row && column == shot->pivot_column)
        c->mark = MARK_PIVOT;
}

void cell_set_entry(cell *c, const snapshot *shot, size_t row, size_t column, int sign)
{
    phrase_add_entry(&c->content, snapshot_entry(shot, row, column), shot->symbol, sign);
    mark_entry(c, shot, row, column);
}

void cells_set_term(cell *two, const snapshot *shot, size_t row, size_t column, int sign)
{
    phrase_add_entry_term(&two[0].content, &two[1].content, snapshot_entry(shot, row, column),
                          shot->symbol, sign, shot->columns[column].name);
    mark_entry(&two[1], shot, row, column);
    if (row == 0 && column == shot->pivot_column)
        two[1].mark = MARK_ENTERING;
}

void cell_set_row_label(cell *c, const snapshot *shot, size_t row)
{
    phrase_add_row_label(&c->content, shot, row);
    if (row && row == shot->pivot_row)
        c->mark = MARK_LEAVING;
}

void cell_set_variable(cell *c, const snapshot *shot, place at)
{
    phrase_add(&c->content, "%v", at.variable->name);
    if (at.column && at.column == shot->pivot_column)
        c->mark = MARK_ENTERING;
}
