/* Words and formulas in TeX's notation, for the LaTeX writer and for Markdown's mathematics. */
#ifndef RATLP_REPORT_LATEX_PHRASE_H
#define RATLP_REPORT_LATEX_PHRASE_H

#include <stdint.h>

#include "report/writer.h"

typedef enum {
    TEX_PAPER, /* for pdflatex */
    TEX_WEB    /* for MathJax and KaTeX, with nothing that Markdown would read as its own markup */
} tex_dialect;

/* A line may break inside a word or a number that has more characters than this. */
enum { LONGEST_UNBROKEN = 24 };

/* Any text at all, for pdflatex's text mode. */
void latex_add_text(buffer *out, const char *text);

/* A generous guess at the points that a character takes in 11-point type. */
size_t latex_character_width(uint32_t c);

/* The atoms from `first` up to the next words or code, as a phrase that borrows them. */
phrase formula_at(const phrase *p, size_t first);

/* A phrase that is all mathematics, with no dollar signs. On the web its names must fit. */
void latex_add_formula(buffer *out, const phrase *formula, const write_options *options,
                       tex_dialect dialect);
bool name_fits_web_formula(const char *name);

/* A phrase for pdflatex's text mode. */
void latex_add_phrase(buffer *out, const phrase *p, const write_options *options);

/* Its width on one line, by latex_character_width. */
size_t latex_phrase_width(const phrase *p, const write_options *options);

#endif
