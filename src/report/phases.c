/* The heading and the opening words of each phase. */
#include "report/reasons.h"

/* In `opening`, each %v is the name that `subject` picks. */
typedef enum { ABOUT_X0, ABOUT_SYMBOL, ABOUT_OBJECTIVE } phase_subject;

static const struct {
    const char *heading, *opening;
    const char *later_heading, *later_opening; /* when another phase came before, if different */
    phase_subject subject;
} phases[PHASE_COUNT] = {
    [PHASE_SETUP] = {.heading = "Before the method",
                     .opening = "These pivots set up the basis to start from."},
    [PHASE_PRIMAL] = {.heading = "Primal simplex",
                      .opening = "The basis is feasible, so no phase one is needed.",
                      .later_heading = "Phase two: primal simplex",
                      .later_opening = "Go on from this feasible basis with the true objective."},
    [PHASE_DUAL] = {.heading = "Dual simplex",
                    .opening = "The basis is dual feasible, so no phase one is needed.",
                    .later_heading = "Phase two: dual simplex",
                    .later_opening =
                        "Go on from this dual feasible basis with the true right-hand sides."},
    [PHASE_AUXILIARY] = {.heading = "Phase one: the auxiliary problem",
                         .opening = "The basis is not feasible. Relax every row by %v and maximize "
                                    "$-%v$: the problem is feasible exactly when %v can reach $0$.",
                         .subject = ABOUT_X0},
    [PHASE_ARTIFICIAL] =
        {.heading = "Phase one: artificial variables",
         .opening = "Each row that has no feasible slack starts with an artificial variable in the "
                    "basis. Minimize their sum %v, written in the nonbasic variables: the problem "
                    "is feasible exactly when %v can reach $0$.",
         .subject = ABOUT_OBJECTIVE},
    [PHASE_BIG_M] =
        {.heading = "The big-M method",
         .opening = "Each row that has no feasible slack starts with an artificial variable in the "
                    "basis. Each unit of one worsens the objective by %v, which is larger than any "
                    "number. The objective is written in the nonbasic variables.",
         .subject = ABOUT_SYMBOL},
    [PHASE_MODIFIED_OBJECTIVE] = {.heading = "Phase one: dual simplex on a modified objective",
                                  .opening =
                                      "The basis is not feasible. Reversing the sign of each "
                                      "improving cost gives an objective %v for which it is dual "
                                      "feasible, so dual simplex can look for a feasible basis.",
                                  .subject = ABOUT_OBJECTIVE},
    [PHASE_MODIFIED_RHS] =
        {.heading = "Phase one: primal simplex on modified right-hand sides",
         .opening =
             "The basis is not dual feasible. With the sign of each negative right-hand side "
             "reversed it is feasible, so primal simplex can look for a dual feasible basis."},
    [PHASE_FEASIBILITY] =
        {.heading = "Unbounded or infeasible?",
         .opening = "Look for a feasible basis by dual simplex, with the true right-hand sides and "
                    "an objective %v in which each improving cost has its sign reversed.",
         .subject = ABOUT_OBJECTIVE},
    [PHASE_PARAMETRIC] = {.heading = "Parametric self-dual simplex",
                          .opening = "Add %v to every right-hand side and worsen every cost by %v. "
                                     "For large %v the basis is then optimal. Lower %v to $0$, "
                                     "pivoting at each threshold where it stops being so.",
                          .subject = ABOUT_SYMBOL},
};

void explain_phase(document *doc, const step *s, const snapshot *shot, bool is_first)
{
    const char *const subjects[] = {
        [ABOUT_X0] = form_name(s->view.dictionary->form, VARIABLE_X0),
        [ABOUT_SYMBOL] = shot->symbol,
        [ABOUT_OBJECTIVE] = shot->rows[0].name,
    };
    const char *name = subjects[phases[s->phase].subject];
    const bool later = !is_first && phases[s->phase].later_heading;
    document_add(doc, BLOCK_HEADING,
                 later ? phases[s->phase].later_heading : phases[s->phase].heading);
    document_add(doc, BLOCK_PARAGRAPH,
                 later ? phases[s->phase].later_opening : phases[s->phase].opening, name, name,
                 name, name);
}
