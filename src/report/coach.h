/* What is shown and said to someone who pivots by hand. */
#ifndef RATLP_REPORT_COACH_H
#define RATLP_REPORT_COACH_H

#include "report/style.h"
#include "solve/by_hand.h"

/* The problem and its standard form. */
void coach_introduce(document *doc, const by_hand *h, const style *how);

void coach_dictionary(document *doc, const by_hand *h, const style *how);

/* For a state of END_STOPPED: whether it is feasible or dual feasible. */
void coach_standing(document *doc, const by_hand *h);

/* For any other, given the solution that by_hand_confirm has proved. */
void coach_verdict(document *doc, const by_hand *h, const style *how, const solution *proved);

/* Whether a pivot on the current dictionary is legal, and why. */
void coach_pivot(document *doc, const by_hand *h, const style *how, const step *pivot);

/* For a state of END_STOPPED. */
void coach_hint(document *doc, const by_hand *h, const style *how);

void coach_ratios(document *doc, const by_hand *h, side on, size_t candidate);

/* The run so far as --steps shows one. An ending must have been confirmed. */
void coach_work(document *doc, const by_hand *h, const style *how);

/* The run so far, the method's steps from there and, if it is proved, the result. */
solve_status coach_finish(document *doc, const by_hand *h, const style *how, diagnostics *notes);

#endif
