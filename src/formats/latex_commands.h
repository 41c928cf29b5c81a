/* The LaTeX commands that are understood. */
#ifndef RATLP_FORMATS_LATEX_COMMANDS_H
#define RATLP_FORMATS_LATEX_COMMANDS_H

#include <stddef.h>

typedef enum {
    LATEX_SYMBOL,    /* stands for its text */
    LATEX_WORD,      /* the same, kept apart from the letters around it */
    LATEX_FONT,      /* its argument stands for itself, kept apart likewise */
    LATEX_INVISIBLE, /* it and its argument print nothing that matters */
    LATEX_UNDERSET,
    LATEX_BLACKBOARD,
    LATEX_FRACTION,
    LATEX_DELIMITER,
    LATEX_BEGIN,
    LATEX_END,
    LATEX_ROW_END,
    LATEX_OPEN_MATH,
    LATEX_CLOSE_MATH
} latex_action;

typedef struct {
    const char *names; /* each followed by '|' */
    latex_action action;
    const char *text;
} latex_command;

/* The bytes of the command whose backslash is at `text`. */
size_t latex_command_length(const char *text);

/* That command, or NULL. */
const latex_command *latex_command_find(const char *text);

#endif
