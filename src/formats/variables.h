/* From a name in the text to its index in a list of variables, by the dialect's spelling rule. */
#ifndef RATLP_FORMATS_VARIABLES_H
#define RATLP_FORMATS_VARIABLES_H

#include "formats/lexer.h"

/* The index of the variable that the current token names, or NONE. */
size_t find_variable(const lexer *l, const names *variables);

/* Steps past the current token, a name, and returns its index in `variables`, adding it if new.
 * Refuses one variable too many, and returns NONE. */
size_t parse_variable(lexer *l, names *variables);

/* What all the spellings of `name` have in common under that rule. The caller frees it. */
char *spelling_key(const char *name, spelling_rule rule);

/* Steps past the word, in either case, if it is next and names no variable. */
bool take_keyword(lexer *l, const char *word, const names *variables);

#endif
