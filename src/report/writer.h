/* The writers: each sets a document in one format, and is the only place that escapes its text. */
#ifndef RATLP_REPORT_WRITER_H
#define RATLP_REPORT_WRITER_H

#include "report/document.h"

typedef enum { NUMBERS_FRACTION, NUMBERS_MIXED, NUMBERS_DECIMAL } number_style;

/* Zeroed options are the defaults, but for `places`. */
typedef struct {
    number_style numbers;
    size_t places; /* the most that NUMBERS_DECIMAL writes */
    bool ascii;    /* text */
    bool colour;   /* text */
    bool fragment; /* LaTeX and HTML: the body alone, to go inside the user's own document */
} write_options;

void write_text(buffer *out, const document *doc, const write_options *options);
void write_markdown(buffer *out, const document *doc, const write_options *options);
void write_latex(buffer *out, const document *doc, const write_options *options);
void write_html(buffer *out, const document *doc, const write_options *options);

/* One phrase as write_text sets it, on one line. */
void write_text_phrase(buffer *out, const phrase *p, const write_options *options);

/* One <svg> element, with no prolog. A shape's steps are its data-first and data-last, and one with
 * a last step has display="none". */
void write_svg(buffer *out, const figure *f, const write_options *options);

/* A number as the options spell it: [≈] [-] [digits] [numerator/denominator]. */
typedef struct {
    bool rounded, negative;
    char *digits;                  /* a whole part or a decimal; NULL if the fraction is all */
    char *numerator, *denominator; /* NULL if there is no fraction */
} spelling;

/* `a` is an ATOM_NUMBER or an ATOM_OPERAND. */
void spelling_init(spelling *s, const atom *a, const write_options *options);
void spelling_clear(spelling *s);

/* False for the atoms that a writer leaves out: a decimal gloss, when numbers are decimals. */
bool atom_is_shown(const atom *a, const write_options *options);

#endif
