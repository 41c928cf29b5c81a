/* A line on standard error that counts what is done, if that is a terminal and the job is slow. */
#ifndef RATLP_CLI_PROGRESS_H
#define RATLP_CLI_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *verb;
    size_t total;
    bool is_terminal;
    double due; /* on the scale of budget_clock */
    int width;  /* of what is on the screen */
} progress;

progress progress_start(const char *verb, size_t total);

/* "graded 120 of 300" */
void progress_show(progress *p, size_t done);
void progress_erase(progress *p);

#endif
