/* Line editing and history by libedit. It is loaded on demand, so no other command pays for it. */
#ifndef RATLP_CLI_LINE_EDITOR_H
#define RATLP_CLI_LINE_EDITOR_H

#include <stdbool.h>

#include "model/buffer.h"

#define LINE_PROMPT "pivot> "

typedef struct line_editor line_editor;

/* NULL if libedit is not to be had. */
line_editor *line_editor_open(void);
void line_editor_close(line_editor *e);

/* Prompts and appends the line. False at the end of input, or when a signal comes. */
bool line_editor_read(line_editor *e, buffer *line);

#endif
