/* The state of one run, and the moves that the methods are written in. Private to this folder. */
#ifndef RATLP_SIMPLEX_RUN_H
#define RATLP_SIMPLEX_RUN_H

#include "simplex/history.h"
#include "simplex/simplex.h"

typedef enum {
    OUTCOME_OPTIMAL,
    OUTCOME_INFEASIBLE, /* `farkas` is set */
    OUTCOME_UNBOUNDED,  /* `ray` is set; only from a feasible dictionary is that the last word */
    OUTCOME_HALTED      /* `halted` says why */
} outcome;

typedef enum { HALT_NONE, HALT_BUDGET, HALT_REFUSED, HALT_RESTART } halt;

typedef struct {
    dictionary *dictionary;
    const simplex_settings *settings;
    run_statistics *statistics;
    diagnostics *notes;
    step next; /* what the observer will be told; its view is the phase's */
    mpq_t mu;
    pivot_rule rule; /* the settings', until a cycle */
    perturbation ties;
    history seen;
    size_t forced_done;
    halt halted;   /* once set, no pivot is chosen or made */
    vector farkas; /* by standard row */
    vector ray;    /* by variable number */
} run;

void run_init(run *r, dictionary *d, const simplex_settings *settings, run_statistics *statistics,
              diagnostics *notes);
void run_clear(run *r);

void begin_phase(run *r, phase which);

/* Shows the phase's last dictionary and passes the outcome on, or OUTCOME_HALTED. */
outcome end_phase(run *r, outcome reached);

/* Shows the dictionary with this move and makes the pivot, if the budget allows. */
void take_pivot(run *r, move kind, size_t row, size_t column);

/* False when there is nothing to choose. */
bool choose_entering(run *r, size_t *column);
bool ratio_test(run *r, size_t column, size_t *row);
bool choose_infeasible_row(run *r, size_t *row);
bool dual_ratio_test(run *r, size_t row, size_t *column);

/* forced.c. Makes the next forced pivot, and is false if none is due in this phase. */
bool take_forced_pivot(run *r);

/* Makes all that are due, then perturbs the rooms on side `s` for the lexicographic rule. */
void take_forced_pivots(run *r, side s);

/* basis.c. Pivots, unseen and uncounted, to the basis that the settings name. */
bool install_basis(run *r);

/* evidence.c. Each records the proof that the dictionary shows. */
outcome unbounded_by_column(run *r, size_t column);
outcome infeasible_by_row(run *r, size_t row);
outcome infeasible_by_artificials(run *r);
void fill_certificate(certificate *c, const run *r, outcome reached);

/* methods.c and self_dual.c. The first two go on with the phase that has begun. */
outcome primal_simplex(run *r);
outcome dual_simplex(run *r);
outcome self_dual_simplex(run *r);

/* A whole phase of one of those two. */
outcome run_phase(run *r, phase which, outcome (*simplex)(run *));

/* starts.c. Each takes any dictionary and solves the problem. */
outcome solve_with_auxiliary(run *r);
outcome solve_with_two_phases(run *r);
outcome solve_with_big_m(run *r);
outcome solve_with_modified_objective(run *r);
outcome solve_with_modified_rhs(run *r);

/* Knowing an improving ray, finds out whether the problem is unbounded or infeasible. */
outcome settle_feasibility(run *r);

/* artificial.c. Pivots every artificial variable out of the basis, but for those of redundant
 * rows. Infeasible if an equality contradicts the others. */
outcome expel_artificials(run *r);

/* Removes the columns of nonbasic artificial variables, other than an equality's own. */
void drop_artificials(dictionary *d);

/* Puts an artificial variable into the basis in place of each negative one. */
void add_artificials(dictionary *d);

bool has_basic_artificial(const dictionary *d);

/* Makes the second objective minus the sum of the artificial variables. */
void charge_artificials(dictionary *d);

#endif
