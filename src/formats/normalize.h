/* From text as people paste it to plain algebra. Each function rewrites the source's text, whose
 * messages go on pointing at what the user wrote. docs/pasting.md lists the rewritings. */
#ifndef RATLP_FORMATS_NORMALIZE_H
#define RATLP_FORMATS_NORMALIZE_H

#include "formats/source.h"

typedef enum {
    LAYOUT_ALGEBRA, /* LaTeX's & only aligns and becomes blanks; "4 ½" is one number */
    LAYOUT_GRID     /* & becomes a tab; outside LaTeX, "4 ½" is two cells */
} text_layout;

/* Code fences, LaTeX if the content shows that it is, and Unicode. It is safe before the dialect
 * is known, but not for MPS, whose columns count. */
bool source_normalize(source *s, text_layout layout);

/* x_{1,2}, "∈ ℤ", "x1, ..., x4", bullets and remarks after a row. After source_normalize, and only
 * for what people write: in other programs' formats these may be parts of names. */
bool source_normalize_notation(source *s);

/* 6,000 and 4,5. Last, and not where commas separate numbers, as in CSV or a vector. */
bool source_normalize_commas(source *s);

#endif
