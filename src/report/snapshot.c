#include "report/snapshot.h"

#include <stdlib.h>

#include "model/memory.h"

/* A row or a column of the dictionary; NONE for the objective or the constants. */
typedef struct {
    size_t index;
    size_t key[2]; /* to sort by */
} span;

static int compare_sizes(size_t a, size_t b)
{
    return (a > b) - (a < b);
}

static int by_key(const void *first, const void *second)
{
    const span *a = first, *b = second;
    const int order = compare_sizes(a->key[0], b->key[0]);
    return order ? order : compare_sizes(a->key[1], b->key[1]);
}

/* Lists the rows or the columns that are shown, the margin first, and returns how many. */
static size_t list_shown(span *spans, const step *s, const viewpoint *from, side along)
{
    const bool columns = along == SIDE_PRIMAL;
    const ordering order = columns ? from->columns : from->rows;
    size_t count = 1;
    spans[0].index = NONE;
    for (size_t k = 0; k < candidate_count(&s->view, along); k++) {
        const size_t number = candidate_variable(&s->view, along, k);
        if (columns ? step_shows_column(s, k) : step_shows_row(s, k))
            spans[count++] = (span){k,
                                    {order == ORDER_NEWEST_FIRST ? NONE - from->entered[number] : 0,
                                     order == ORDER_BY_RANK ? from->ranks[number] : k}};
    }
    qsort(spans + 1, count - 1, sizeof *spans, by_key);
    return count;
}

/* Returns the place of the pivot, or 0. */
static size_t fill_headings(heading *headings, const span *spans, size_t count,
                            const snapshot *shot, side along)
{
    const step *s = shot->source;
    size_t pivot = 0;
    for (size_t k = 1; k < count; k++) {
        const size_t index = spans[k].index;
        const size_t number = candidate_variable(&s->view, along, index);
        headings[k] = (heading){form_name(s->view.dictionary->form, number), number,
                                shot->seen_from->ranks[number]};
        if (step_is_pivot(s) && index == (along == SIDE_PRIMAL ? s->column : s->row))
            pivot = k;
    }
    return pivot;
}

static void make_room(snapshot *shot, size_t height, size_t width)
{
    shot->height = height;
    shot->width = width;
    shot->rows = allocate(height, sizeof *shot->rows);
    shot->columns = allocate(width, sizeof *shot->columns);
    shot->entries = allocate(height * width, sizeof *shot->entries);
    for (size_t k = 0; k < height * width; k++)
        polynomial_init(&shot->entries[k]);
}

void snapshot_init(snapshot *shot, const step *s, const viewpoint *from)
{
    const dictionary *d = s->view.dictionary;
    const bool minimum = from->keeps_minimum && from->objective_sign < 0;
    span *lines = allocate(d->rows + 1, sizeof *lines);
    span *columns = allocate(d->columns + 1, sizeof *columns);
    *shot = (snapshot){.symbol = from->symbol,
                       .objective_sign = minimum ? 1 : from->objective_sign,
                       .cost_sign = minimum ? -1 : 1,
                       .source = s,
                       .seen_from = from};
    make_room(shot, list_shown(lines, s, from, SIDE_DUAL),
              list_shown(columns, s, from, SIDE_PRIMAL));
    shot->rows[0].name = from->objective;
    shot->pivot_row = fill_headings(shot->rows, lines, shot->height, shot, SIDE_DUAL);
    shot->pivot_column = fill_headings(shot->columns, columns, shot->width, shot, SIDE_PRIMAL);
    for (size_t i = 0; i < shot->height; i++)
        for (size_t j = 0; j < shot->width; j++)
            view_entry(snapshot_entry(shot, i, j), &s->view, lines[i].index, columns[j].index);
    for (size_t j = 0; minimum && j < shot->width; j++)
        polynomial_set(snapshot_entry(shot, 0, j), -1, snapshot_entry(shot, 0, j));
    free(lines);
    free(columns);
}

void snapshot_init_dual(snapshot *dual, snapshot *primal, const char *objective,
                        char *const *dual_names, const size_t *ranks)
{
    *dual = (snapshot){.symbol = primal->symbol,
                       .objective_sign = -1,
                       .cost_sign = 1,
                       .pivot_row = primal->pivot_column,
                       .pivot_column = primal->pivot_row};
    make_room(dual, primal->width, primal->height);
    dual->rows[0].name = objective;
    dual->has_twin = primal->has_twin = true;
    for (size_t i = 0; i < primal->height; i++) {
        for (size_t j = 0; j < primal->width; j++) {
            polynomial_set(snapshot_entry(dual, j, i), i == 0 ? -primal->cost_sign : -1,
                           snapshot_entry(primal, i, j));
        }
    }
    for (size_t i = 1; i < primal->height; i++) {
        const size_t number = primal->rows[i].number;
        dual->columns[i] = (heading){dual_names[number], number, ranks[number]};
    }
    for (size_t j = 1; j < primal->width; j++) {
        const size_t number = primal->columns[j].number;
        dual->rows[j] = (heading){dual_names[number], number, ranks[number]};
    }
}

void snapshot_clear(snapshot *shot)
{
    for (size_t k = 0; k < shot->height * shot->width; k++)
        polynomial_clear(&shot->entries[k]);
    free(shot->entries);
    free(shot->rows);
    free(shot->columns);
}

polynomial *snapshot_entry(const snapshot *shot, size_t row, size_t column)
{
    return &shot->entries[row * shot->width + column];
}

void snapshot_cost(polynomial *cost, const snapshot *shot, size_t number)
{
    const vector *costs = shot->seen_from->costs;
    read_parts(cost, shot->source->view.costs, costs[PART_TRUE].at[number],
               costs[PART_SECOND].at[number]);
    polynomial_set(cost, shot->cost_sign, cost);
}

static int by_rank(const void *first, const void *second)
{
    return compare_sizes(((const place *)first)->variable->rank,
                         ((const place *)second)->variable->rank);
}

place *snapshot_places(const snapshot *shot)
{
    place *places = allocate(shot->height + shot->width, sizeof *places);
    size_t count = 0;
    for (size_t i = 1; i < shot->height; i++)
        places[count++] = (place){&shot->rows[i], i, 0};
    for (size_t j = 1; j < shot->width; j++)
        places[count++] = (place){&shot->columns[j], 0, j};
    qsort(places, count, sizeof *places, by_rank);
    return places;
}

void phrase_add_row_label(phrase *p, const snapshot *shot, size_t row)
{
    phrase_add(p, row == 0 && shot->objective_sign < 0 ? "$-%v$" : "%v", shot->rows[row].name);
}
