#include "formats/write.h"

#include <string.h>

#include "formats/restate.h"

static void write_comment(buffer *out, const char *lead, const char *lines)
{
    while (*lines) {
        const size_t length = strcspn(lines, "\n");
        buffer_format(out, "%s %.*s", lead, (int)length, lines);
        buffer_truncate(out, out->length - (length == 0));
        buffer_add_char(out, '\n');
        lines += length + (lines[length] == '\n');
    }
}

void write_problem(buffer *out, const problem *p, output_format format, const char *comment,
                   diagnostics *notes)
{
    static const char *const leads[] = {
        [OUTPUT_TEXTBOOK] = "#", [OUTPUT_CPLEX] = "\\", [OUTPUT_MPS] = "*"};
    problem fitted;
    restate(&fitted, p, format, notes);
    write_comment(out, leads[format], comment);
    if (format == OUTPUT_MPS)
        write_mps(out, &fitted);
    else
        write_algebra(out, &fitted, format);
    problem_clear(&fitted);
}
