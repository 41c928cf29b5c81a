/* A whole problem written as algebra: the objective, then sections under headings. */
#ifndef RATLP_FORMATS_ALGEBRAIC_H
#define RATLP_FORMATS_ALGEBRAIC_H

#include "formats/dialect.h"
#include "formats/source.h"
#include "model/problem.h"

bool read_algebraic(problem *target, source *input, const dialect *traits);

#endif
