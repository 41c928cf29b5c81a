/* What comes before the objective's terms: a title, the sense and the objective's name. */
#ifndef RATLP_FORMATS_PREAMBLE_H
#define RATLP_FORMATS_PREAMBLE_H

#include "formats/lexer.h"
#include "model/problem.h"

/* Steps past "max", "minimise" and the like, if that is next. */
bool take_sense(lexer *l, objective_sense *sense);

/* Steps to the word that gives the problem's sense, past any prose above it and on its line. Stays
 * where it is if there is none, or if what comes first may be part of the problem. */
void skip_title(lexer *l);

/* Takes "z =", "cost:", "f(x, y) =" or "total profit P =". Returns the place of a name that '='
 * defines, or NONE. */
size_t take_objective_name(lexer *l, problem *target);

#endif
