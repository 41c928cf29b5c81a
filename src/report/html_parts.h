/* The pieces that write_html puts a page together from. */
#ifndef RATLP_REPORT_HTML_PARTS_H
#define RATLP_REPORT_HTML_PARTS_H

#include "report/writer.h"

/* The text of html_style.css and html_script.js, which the Makefile embeds. */
extern const char html_style[], html_script[];

/* Returns about how many characters wide the phrase is, on one line. */
size_t html_phrase(buffer *out, const phrase *p, const write_options *options);

/* The phrase as the whole of an element; nothing if it is empty. */
void html_element(buffer *out, const char *tag, const phrase *p, const write_options *options);

/* A BLOCK_GRID, with its caption. */
void html_grid(buffer *out, const block *b, const write_options *options);

#endif
