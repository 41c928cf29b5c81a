#include "support/solving.h"

#include "formats/read.h"
#include "support/describe.h"
#include "support/program.h"
#include "support/unit.h"

void problem_from_text(problem *p, const char *text)
{
    diagnostics d = {0};
    problem_init(p);
    if (!read_problem(p, text, strlen(text), INPUT_DETECT, &d))
        fail_msg("%s in:\n%s", diagnostics_error(&d)->text, text);
    diagnostics_clear(&d);
}

void problem_from_file(problem *p, const char *path)
{
    char *text = file_contents(path);
    problem_from_text(p, text);
    free(text);
}

void solve_proved(solution *s, const problem *p, const simplex_settings *settings)
{
    diagnostics d = {0};
    solution_init(s);
    if (solve(s, p, settings, &d) != SOLVE_PROVED) {
        char *described = describe_problem(p);
        fail_msg("%s (method %d, rule %d): %s", diagnostics_error(&d)->text, settings->method,
                 settings->rule, described);
        free(described);
    }
    diagnostics_clear(&d);
}

char *vector_string(const vector *v)
{
    buffer text = {0};
    for (size_t k = 0; k < v->length; k++) {
        buffer_add(&text, k ? " " : "");
        number_write(&text, v->at[k]);
    }
    return buffer_take(&text);
}
