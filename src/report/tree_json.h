/* The tree of an integer program, with each node's steps, as JSON. docs/integer.md has the keys. */
#ifndef RATLP_REPORT_TREE_JSON_H
#define RATLP_REPORT_TREE_JSON_H

#include "analysis/integer.h"
#include "report/solution_json.h"

typedef struct {
    json_steps *by_node; /* by number, from 0 */
    size_t count, capacity;
    observer current;
} json_tree;

/* Becomes both observers of `settings`. A zeroed one may be cleared. */
void json_tree_init(json_tree *steps, integer_settings *settings);
void json_tree_clear(json_tree *steps);

/* The member "tree", into an open object. Call it once. */
void json_add_tree(json *j, json_tree *steps, const problem *p, const solution *s);

#endif
