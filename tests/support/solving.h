/* Problems and solutions for tests that expect all to go well. */
#ifndef RATLP_SUPPORT_SOLVING_H
#define RATLP_SUPPORT_SOLVING_H

#include "solve/solve.h"

/* Each initialises its first argument. */
void problem_from_text(problem *p, const char *text);
void problem_from_file(problem *p, const char *path);
void solve_proved(solution *s, const problem *p, const simplex_settings *settings);

/* "1 -2/3 0"; the caller frees it. */
char *vector_string(const vector *v);

#endif
