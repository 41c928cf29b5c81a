#include "support/reading.h"

#include "formats/read.h"
#include "support/describe.h"
#include "support/unit.h"

void assert_reads(const char *text, const char *expected, const char *note)
{
    problem p;
    diagnostics d = {0};
    buffer said = {0};
    problem_init(&p);
    const bool read = read_problem(&p, text, strlen(text), INPUT_DETECT, &d);
    for (size_t k = 0; k < d.count; k++)
        buffer_format(&said, "%s\n", d.messages[k].text);
    if (!read)
        fail_msg("%s\nwas refused: %s", text, buffer_text(&said));
    char *found = describe_problem(&p);
    assert_string_equal(found, expected);
    if (note)
        assert_contains(buffer_text(&said), note);
    else
        assert_string_equal(buffer_text(&said), "");
    free(found);
    buffer_clear(&said);
    diagnostics_clear(&d);
    problem_clear(&p);
}

void assert_refused(const char *text, size_t line, size_t column, const char *cause)
{
    problem p;
    diagnostics d = {0};
    problem_init(&p);
    const bool read = read_problem(&p, text, strlen(text), INPUT_DETECT, &d);
    const message *error = diagnostics_error(&d);
    if (read || !error)
        fail_msg("this should be refused:\n%s", text);
    else if (error->line != line || error->column != column || !strstr(error->text, cause))
        fail_msg("%s\ngave %zu:%zu: %s", text, error->line, error->column, error->text);
    diagnostics_clear(&d);
    problem_clear(&p);
}
