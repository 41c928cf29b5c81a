/* Reading MPS, fixed or free. Where tools disagree it follows CPLEX and says so in a note. */
#ifndef RATLP_FORMATS_MPS_H
#define RATLP_FORMATS_MPS_H

#include "formats/mps_cards.h"
#include "model/problem.h"

/* Whether the text begins as an MPS file does. */
bool looks_like_mps(const source *input);

bool read_mps(problem *target, source *input, mps_layout layout);

#endif
