/* The grids of write_text. */
#ifndef RATLP_REPORT_TEXT_GRID_H
#define RATLP_REPORT_TEXT_GRID_H

#include "report/writer.h"

/* Sets the grid of block `first` and as many of those beside it as fit, and returns how many. */
size_t write_text_grids(buffer *out, const document *doc, size_t first,
                        const write_options *options);

/* `colour` is an ANSI escape or NULL, and counts only if the options ask for colour. */
void write_coloured(buffer *out, const char *colour, const char *text,
                    const write_options *options);

#endif
