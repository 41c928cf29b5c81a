#include "report/plot_chart.h"

#include <math.h>

enum { CHART_HEIGHT = 260, MOST_DOTS = 64, MARGIN = 8, OPEN_MARGIN = 30 };

static void frame_chart(window *w, const chart *data)
{
    for (size_t k = 0; k < data->count; k++)
        window_include(w, &data->points[k].at);
    window_prefer_zero(w, AXIS_Y);
    unsigned below[AXIS_COUNT] = {MARGIN, MARGIN}, above[AXIS_COUNT] = {MARGIN, MARGIN};
    if (data->slope_before) {
        below[AXIS_X] = OPEN_MARGIN;
        (number_sign(data->slope_before) > 0 ? below : above)[AXIS_Y] = OPEN_MARGIN;
    }
    if (data->slope_after) {
        above[AXIS_X] = OPEN_MARGIN;
        (number_sign(data->slope_after) < 0 ? below : above)[AXIS_Y] = OPEN_MARGIN;
    }
    window_pad(w, below, above);
}

/* Points too close to tell apart are passed over, which keeps a long run's figure small. */
static void draw_line(const canvas *c, const chart *data)
{
    size_t from = 0;
    for (size_t to = 1; to < data->count; to++) {
        const waypoint *a = &data->points[from], *b = &data->points[to];
        const position ends[] = {canvas_position(c, &a->at), canvas_position(c, &b->at)};
        if (to + 1 < data->count && hypot(ends[1].x - ends[0].x, ends[1].y - ends[0].y) < 2)
            continue;
        figure_add(c->figure, SHAPE_LINE,
                   a->infeasible || b->infeasible ? ROLE_INFEASIBLE : ROLE_PATH, ends, 2);
        from = to;
    }
}

static void draw_end(const canvas *c, const waypoint *from, int sign, mpq_srcptr slope)
{
    if (!slope)
        return;
    point direction;
    point_init(&direction);
    mpq_set_si(direction.at[AXIS_X], sign, 1);
    number_set_signed(direction.at[AXIS_Y], sign, slope);
    canvas_add_ray(c, &from->at, &direction);
    point_clear(&direction);
}

static void draw_points(const canvas *c, const chart *data)
{
    for (size_t k = 0; data->follows_steps && k < data->count; k++) {
        shape *marker = canvas_add_dot(c, ROLE_OBJECTIVE, &data->points[k].at);
        marker->first_step = marker->last_step = k + 1;
    }
    for (size_t k = 0; k < data->count; k++)
        if (data->count <= MOST_DOTS || k == 0 || k + 1 == data->count)
            canvas_add_waypoint(c, &data->points[k]);
    for (size_t k = data->count; data->labels && k-- > 0;)
        if (data->labels[k].count)
            canvas_label_point(c, &(label){&data->labels[k], ROLE_PLAIN, 0, 0},
                               &data->points[k].at);
}

void plot_chart(figure *f, const chart *data, const write_options *options)
{
    window w;
    window_init(&w);
    frame_chart(&w, data);
    const canvas c = canvas_open(f, &w, data->words, CHART_HEIGHT, options);
    if (data->count) {
        draw_line(&c, data);
        draw_end(&c, data->points, -1, data->slope_before);
        draw_end(&c, &data->points[data->count - 1], 1, data->slope_after);
        draw_points(&c, data);
    }
    window_clear(&w);
}
