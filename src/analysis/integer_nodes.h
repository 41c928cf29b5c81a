/* The state of a search, and the solving of one of its nodes. */
#ifndef RATLP_ANALYSIS_INTEGER_NODES_H
#define RATLP_ANALYSIS_INTEGER_NODES_H

#include "analysis/integer.h"

/* A solved node, with what its children need from its final dictionary. */
typedef struct {
    size_t node;
    names basis;
    gomory_cut *cut; /* NULL if it is to be branched on */
} candidate;

typedef struct {
    const problem *problem;
    const integer_settings *settings;
    solution *solution;
    diagnostics *notes;
    names slack_names; /* of the user's rows, if they are not called after those */
    candidate *open;
    size_t open_count, open_capacity;
} search;

void candidate_clear(candidate *c);

/* A slack keeps its name as rows come and go, so a numbering is turned into names once. */
void search_name_slacks(search *s);

/* Gives node `c->node` its certificate, starting from the basis of `parent`, which is NULL for the
 * root, and fills in the rest of `c`. The side of a cut counts no pivots and shows no steps. */
solve_status search_solve_node(search *s, candidate *c, const candidate *parent);

#endif
