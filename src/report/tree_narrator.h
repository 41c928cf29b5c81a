/* The observers behind --steps for an integer program: each branch or cut, and the dictionaries
 * that solve its node. */
#ifndef RATLP_REPORT_TREE_NARRATOR_H
#define RATLP_REPORT_TREE_NARRATOR_H

#include "analysis/integer.h"
#include "report/narrator.h"

/* Later nodes appear in the tree's table only. */
enum { MOST_NARRATED = 60 };

typedef struct {
    narrator steps;
    observer of_steps;
    const problem *problem;
    integer_method method;
    size_t number; /* of the node that is being solved */
    bool is_fresh; /* it has shown no dictionary yet */
} tree_narrator;

/* Becomes both observers of `settings`. A zeroed narrator may be cleared. */
void tree_narrator_init(tree_narrator *n, integer_settings *settings, document *doc,
                        const problem *p, const style *how);
void tree_narrator_clear(tree_narrator *n);

#endif
