/* Finding room in a figure for its labels. Draw the lines and dots first. */
#ifndef RATLP_REPORT_PLOT_LABELS_H
#define RATLP_REPORT_PLOT_LABELS_H

#include "report/writer.h"

enum { LABEL_HEIGHT = LABEL_POINTS + 2 };

typedef struct {
    double left, top, right, bottom;
} box;

typedef struct {
    const phrase *text; /* a very long number in it is set with an exponent, and ≈ if rounded */
    shape_role role;
    size_t first_step, last_step;
} label;

/* An estimate that errs on the wide side. */
double label_width(const phrase *text, const write_options *options);

/* What a label among a figure's shapes covers. */
box label_box(const shape *s, const write_options *options);
bool boxes_overlap(box a, box b);

/* Some step, or the still picture, shows both. */
bool shapes_coincide(const shape *a, const shape *b);

/* Puts the label just there. */
void label_put(figure *f, const label *l, position at, label_anchor anchor);

/* Puts it within `room` beside a point, or beside one of several spots on a line, of which
 * earlier ones are better: never over another label, and clear of lines if it can be. A thin line
 * leads to one that ends up far away. False if there is no room. */
bool label_place(figure *f, const label *l, const position *spots, size_t count, box room,
                 const write_options *options);

#endif
