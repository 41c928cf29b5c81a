/* What can be typed at the prompt of `ratlp pivot`. */
#ifndef RATLP_CLI_PIVOT_COMMANDS_H
#define RATLP_CLI_PIVOT_COMMANDS_H

#include "cli/cli.h"
#include "report/coach.h"

typedef struct {
    const arguments *given;
    const style *style;
    by_hand run;
    diagnostics notes; /* why a command was refused */
    bool finished;     /* `finish` came after the last change */
    bool ended;
    bool unverified;
} sitting;

/* Each prints what there is to see, and is false if it was refused. */
bool sitting_open(sitting *s);
bool sitting_pivot(sitting *s, named_pivot pivot);
bool sitting_obey(sitting *s, const char *line); /* which has no blanks at its ends */

#endif
