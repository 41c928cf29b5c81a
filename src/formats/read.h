/* Reading a problem from the bytes of a file. */
#ifndef RATLP_FORMATS_READ_H
#define RATLP_FORMATS_READ_H

#include "model/diagnostics.h"
#include "model/problem.h"

typedef enum {
    INPUT_DETECT,
    INPUT_TEXTBOOK,
    INPUT_CPLEX,
    INPUT_LINDO,
    INPUT_LP_SOLVE,
    INPUT_MPS,
    INPUT_FIXED_MPS,
    INPUT_FREE_MPS
} input_format;

/* Fills `p`, which is fresh from problem_init and is the caller's to clear either way. */
bool read_problem(problem *p, const char *bytes, size_t length, input_format format,
                  diagnostics *d);

#endif
