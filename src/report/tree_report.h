/* The tree of an integer program, for a reader. */
#ifndef RATLP_REPORT_TREE_REPORT_H
#define RATLP_REPORT_TREE_REPORT_H

#include "report/document.h"
#include "solve/solve.h"

typedef enum {
    FATE_BRANCHED,
    FATE_CUT,
    FATE_INFEASIBLE,
    FATE_BEST,    /* it has the best integer point */
    FATE_INTEGER, /* it has another */
    FATE_PRUNED,
    FATE_OPEN,
    FATE_COUNT
} fate;

/* What became of a node of a finished search, and the word for that. */
fate node_fate(const problem *p, const solution *s, size_t k);
const char *fate_name(fate f);

/* A row with one side: "x ≤ 3". */
void phrase_add_inequality(phrase *out, const problem *p, const constraint *row);

/* Under a heading, a drawing of the tree and a table of its nodes. */
void report_tree(document *doc, const problem *p, const solution *s);

/* tree_figure.c. The drawing, of as many nodes as stay legible. */
void report_tree_figure(document *doc, const problem *p, const solution *s);

/* What the verifier found of the tree, as ticked items. */
void report_tree_checks(document *doc, const solution *s);

/* Ends a sentence that counts pivots with the nodes and cuts, and says what the relaxation gave. */
void phrase_add_search(phrase *out, const solution *s);

#endif
