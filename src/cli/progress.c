#include "cli/progress.h"

#include <stdio.h>
#include <unistd.h>

#include "model/budget.h"

static const double INTERVAL = 0.1;

progress progress_start(const char *verb, size_t total)
{
    return (progress){verb, total, isatty(STDERR_FILENO) == 1, budget_clock() + INTERVAL, 0};
}

/* The cursor is left at the start of the line, so that a message overwrites the count. */
void progress_show(progress *p, size_t done)
{
    if (!p->is_terminal || budget_clock() < p->due)
        return;
    p->due = budget_clock() + INTERVAL;
    p->width = fprintf(stderr, "%s %zu of %zu\r", p->verb, done, p->total);
}

void progress_erase(progress *p)
{
    if (p->width > 0)
        fprintf(stderr, "%*s\r", p->width, "");
    p->width = 0;
}
