/* Everything that goes to standard error. */
#ifndef RATLP_CLI_MESSAGES_H
#define RATLP_CLI_MESSAGES_H

#include "model/diagnostics.h"

/* Returns false, for `return print_error(...)`. */
PRINTF_LIKE(1, 2) bool print_error(const char *format, ...);

/* Prints the messages as being about `path`, and clears them. */
void print_diagnostics(diagnostics *d, const char *path);

#endif
