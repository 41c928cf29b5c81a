/* What names or numbers a row: "cap:", "cap)", "2)", "2.", "(2)" before it, "(labour)" after it. */
#ifndef RATLP_FORMATS_LABEL_H
#define RATLP_FORMATS_LABEL_H

#include "formats/lexer.h"

typedef struct {
    char *name; /* the caller's to free; NULL for none, a number or several words */
    size_t place;
} row_label;

/* Steps past the label that is next, if any. `number` is that of the last numbered line, and is
 * kept up to date: a number out of sequence may have been meant as a coefficient. */
row_label take_label(lexer *l, const names *variables, size_t *number);

/* At brackets that end a statement, stand apart from it and hold no arithmetic. */
bool at_tag(const lexer *l, const names *variables);

/* Steps past such a tag, if one is next. */
row_label take_tag(lexer *l, const names *variables, size_t *number);

/* At "- (1)" that ends a statement, which may as well be a term. */
bool at_dashed_tag(const lexer *l, const names *variables);

#endif
