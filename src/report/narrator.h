/* The observer behind --steps: writes the problem, its standard form and every step into a
 * document. */
#ifndef RATLP_REPORT_NARRATOR_H
#define RATLP_REPORT_NARRATOR_H

#include "report/presenter.h"

typedef struct {
    document *doc;
    const style *style;
    presenter presenter; /* from the first step on */
    size_t shown;        /* dictionaries so far */
    bool had_phase_one;  /* the phase before the current one was one */
    bool is_midway;      /* the problem has been set out already */
} narrator;

/* A zeroed narrator may be cleared. */
observer narrator_init(narrator *n, document *doc, const style *how);
observer narrator_init_midway(narrator *n, document *doc, const style *how);
void narrator_clear(narrator *n);

/* What comes before the first step: the problem and its standard form. */
void narrate_problem(document *doc, const presenter *p, const standard_form *f);

#endif
