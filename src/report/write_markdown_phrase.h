/* Phrases in Markdown that GitHub and Jupyter read alike. */
#ifndef RATLP_REPORT_WRITE_MARKDOWN_PHRASE_H
#define RATLP_REPORT_WRITE_MARKDOWN_PHRASE_H

#include "report/writer.h"

typedef struct {
    buffer *out;
    write_options options;
    bool uses_tex; /* otherwise formulas are spelt as in plain text */
} markdown;

/* On one line. In a table's cell, bars are escaped even in code. */
void markdown_add_phrase(const markdown *m, const phrase *p, bool in_table);

/* The length of the longest run of backquotes. */
size_t most_backquotes(const char *text);

#endif
