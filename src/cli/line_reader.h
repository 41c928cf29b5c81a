/* Commands from standard input, typed at a prompt or piped. */
#ifndef RATLP_CLI_LINE_READER_H
#define RATLP_CLI_LINE_READER_H

#include "cli/line_editor.h"
#include "model/budget.h"

enum { LONGEST_LINE = 8192 };

typedef struct {
    bool is_terminal;
    line_editor *editor; /* or NULL */
    buffer line;
    size_t number; /* of the last line read, from 1 */
} line_reader;

/* On a terminal, Ctrl-C from now on abandons the line, or stops work under that budget. */
void line_reader_init(line_reader *r, budget *work);
void line_reader_clear(line_reader *r);

/* The next line, valid until the next call, or NULL at the end. Of a line that is longer than
 * LONGEST_LINE, the rest is left unread. */
char *line_reader_next(line_reader *r);

#endif
