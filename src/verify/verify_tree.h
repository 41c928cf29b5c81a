/* Is this tree a proof for this integer program? As in verify.h, nothing in it is trusted. */
#ifndef RATLP_VERIFY_VERIFY_TREE_H
#define RATLP_VERIFY_VERIFY_TREE_H

#include "model/tree.h"
#include "verify/verify.h"

typedef enum {
    TREE_SOUND,
    TREE_MALFORMED,   /* a link or a term leads nowhere, or to a node of another parent */
    TREE_BAD_SPLIT,   /* some integer point may be on neither side */
    TREE_BAD_CUT,     /* a side's certificate does not show that the cut holds there */
    TREE_BAD_LEAF,    /* a leaf's certificate is no proof for its relaxation */
    TREE_OPEN_LEAF,   /* it is one, but leaves room for a point beyond the tree's bound */
    TREE_BAD_POINT,   /* or ray, or objective value; the audit has the faults */
    TREE_OTHER_RESULT /* the tree's bound is not the result that is claimed */
} tree_check;

/* Whether no integer point is better than the tree's bound. Returns the first flaw. */
tree_check verify_tree(const problem *p, const tree *t);

/* The same for a whole result, with a fresh audit. `c` has no prices: an optimum is a point that
 * reaches the tree's bound. A ray from an integer point needs no tree, since a multiple of it is
 * integer; nor does a Farkas combination. */
tree_check verify_integer(audit *a, const problem *p, const certificate *c, const tree *t);

#endif
