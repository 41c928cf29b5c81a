/* The observer behind --steps: writes the problem, its standard form and every step into a
 * document. */
#ifndef RATLP_REPORT_NARRATOR_H
#define RATLP_REPORT_NARRATOR_H

#include "report/style.h"

typedef struct {
    document *doc;
    const style *style;
    size_t shown;       /* dictionaries so far */
    bool had_phase_one; /* the phase before the current one was one */
} narrator;

observer narrator_init(narrator *n, document *doc, const style *how);

#endif
