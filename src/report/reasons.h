/* The words that go with a step, true in every style: they speak of what variables do, not of the
 * signs that one layout gives their coefficients. */
#ifndef RATLP_REPORT_REASONS_H
#define RATLP_REPORT_REASONS_H

#include "report/document.h"
#include "report/snapshot.h"

/* What the phase that `s` opens is for. `is_first` if no phase came before it. */
void explain_phase(document *doc, const step *s, const snapshot *shot, bool is_first);

/* The ratio test and the reason for the pivot, or for stopping. */
void explain_step(document *doc, const step *s, const snapshot *shot);

/* "u: 2 ÷ 1 = 2, w: 4 ÷ 1 = 4" for the candidate's blockers. Returns how many there are. */
size_t phrase_add_ratios(phrase *p, const view *v, side s, size_t candidate);

#endif
