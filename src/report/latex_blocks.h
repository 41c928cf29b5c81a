/* The LaTeX writer's grids and figures. They use the \ratlp macros of write_latex.c. */
#ifndef RATLP_REPORT_LATEX_BLOCKS_H
#define RATLP_REPORT_LATEX_BLOCKS_H

#include "report/writer.h"

/* Writes the grid of block `first` and those that fit beside it, and returns how many. */
size_t write_latex_grids(buffer *out, const document *doc, size_t first,
                         const write_options *options);

void write_latex_figure(buffer *out, const block *b, const write_options *options);

#endif
