/* A run in which the user chooses the pivots, on the true objective and constants. */
#ifndef RATLP_SOLVE_BY_HAND_H
#define RATLP_SOLVE_BY_HAND_H

#include "solve/solve.h"

typedef struct {
    size_t row, column;
    size_t entering, leaving; /* variable numbers */
} hand_pivot;

/* Points into itself, so it is not to be moved. */
typedef struct {
    const simplex_settings *settings; /* must outlive it; their forced pivots are not made */
    standard_form form;
    dictionary dictionary;
    hand_pivot *made;
    size_t count, capacity;
} by_hand;

/* Starts from the settings' basis. If `solve` would refuse that or the problem, this is false and
 * there is nothing to clear. */
bool by_hand_init(by_hand *h, const problem *p, const simplex_settings *settings,
                  diagnostics *notes);
void by_hand_clear(by_hand *h);

/* A pivot on the current dictionary, judged but not made. */
step by_hand_judge(const by_hand *h, size_t row, size_t column);

void by_hand_pivot(by_hand *h, size_t row, size_t column);

/* Takes back the last pivot, which must exist. */
void by_hand_undo(by_hand *h);

/* The ending that the current dictionary shows, or END_STOPPED. Its phase is PHASE_PRIMAL if the
 * basis is feasible, else PHASE_DUAL if it is dual feasible, else PHASE_SETUP. */
step by_hand_state(const by_hand *h);

/* The row of the first artificial variable that has yet to leave, or NONE. */
size_t by_hand_artificial_row(const by_hand *h);

/* How many pivots ago the current basis was last met, or 0. */
size_t by_hand_repeats(const by_hand *h);

/* The rule's pivot, for a state of END_STOPPED. Where no simplex step applies it is a MOVE_ILLEGAL
 * towards feasibility. */
step by_hand_hint(const by_hand *h);

/* Shows each pivot that was made, with its dictionary. */
void by_hand_replay(const by_hand *h, observer watcher);

/* Solves from the current dictionary, which stays as it is. The user's pivots are counted too. */
solve_status by_hand_finish(solution *s, const by_hand *h, observer watcher, diagnostics *notes);

/* SOLVE_PROVED if the verifier accepts a proof of the ending that the state shows. */
solve_status by_hand_confirm(solution *s, const by_hand *h, diagnostics *notes);

#endif
