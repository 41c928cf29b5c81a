/* Assertions on what read_problem makes of a text. */
#ifndef RATLP_SUPPORT_READING_H
#define RATLP_SUPPORT_READING_H

#include <stddef.h>

/* `expected` is as describe_problem writes it. Some message must contain `note`; if that is NULL
 * there must be no message at all. */
void assert_reads(const char *text, const char *expected, const char *note);

void assert_refused(const char *text, size_t line, size_t column, const char *cause);

#endif
