/* Writing a problem as the options say. */
#ifndef RATLP_CLI_PROBLEM_OUTPUT_H
#define RATLP_CLI_PROBLEM_OUTPUT_H

#include "cli/options.h"
#include "model/problem.h"
#include "report/document.h"

typedef enum { TARGET_TEXTBOOK, TARGET_LP, TARGET_MPS, TARGET_STANDARD } conversion_target;

/* The words of --to. */
const char *target_choice(size_t index);

/* Writes `p` as --to says, or as MPS if the name after -o asks for it, or else as `fallback`.
 * `comment` is added to, and goes at the top. Prints the notes, and the error if it fails. */
bool output_problem(const arguments *given, const problem *p, conversion_target fallback,
                    document *comment);

#endif
