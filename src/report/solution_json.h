/* A solution, and the steps that led to it, as JSON. docs/json.md defines the keys. */
#ifndef RATLP_REPORT_SOLUTION_JSON_H
#define RATLP_REPORT_SOLUTION_JSON_H

#include "report/json.h"
#include "solve/solve.h"

/* The members, into an open object. */
void json_solution(json *j, const problem *p, const solution *s);

/* The step's "basis", "objective" and "rows", into an open object. */
void json_dictionary(json *j, const step *s);

/* Of those, the vectors that the certificate has. */
void json_proof_vectors(json *j, const problem *p, const certificate *c);

/* Collects one step for each pivot, and the final dictionary. */
typedef struct {
    json pivots;
    json ending; /* the last dictionary that ended a phase */
} json_steps;

observer json_steps_init(json_steps *steps);
void json_steps_clear(json_steps *steps);

/* The member "steps", into an open object. Call it once. */
void json_add_steps(json *j, json_steps *steps);

#endif
