/* An exercise's specification, from the options. */
#ifndef RATLP_CLI_GENERATE_OPTIONS_H
#define RATLP_CLI_GENERATE_OPTIONS_H

#include "cli/settings.h"
#include "course/specification.h"

/* The words of --outcome. */
const char *outcome_choice(size_t index);

/* Fills a zeroed specification, and prints the error if the options do not fit together. `like` is
 * the problem of --like, or NULL. It may change how `settings` treats equalities. */
bool read_specification(specification *spec, run_settings *settings, const problem *like,
                        const arguments *given);

#endif
