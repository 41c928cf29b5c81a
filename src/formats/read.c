#include "formats/read.h"

#include "formats/algebraic.h"
#include "formats/heading.h"
#include "formats/mps.h"
#include "formats/normalize.h"

/* Only CPLEX LP has a line that starts a Bounds section or says End. */
static input_format detect_format(source *input)
{
    const names no_variables = {0};
    for (lexer l = lexer_start(input, &CPLEX_DIALECT); l.kind != TOKEN_END; lexer_advance(&l)) {
        lexer after = l;
        const heading *h = l.starts_line ? heading_take(&after, &no_variables) : NULL;
        if (h && after.starts_line && (h->section == SECTION_END || h->section == SECTION_BOUNDS))
            return INPUT_CPLEX;
    }
    return INPUT_TEXTBOOK;
}

static bool read_written(problem *p, source *input, input_format format)
{
    if (!source_normalize(input, LAYOUT_ALGEBRA))
        return false;
    if (format == INPUT_DETECT)
        format = detect_format(input);
    if (format == INPUT_TEXTBOOK &&
        !(source_normalize_notation(input) && source_normalize_commas(input)))
        return false;
    return read_algebraic(p, input, format == INPUT_CPLEX ? &CPLEX_DIALECT : &TEXTBOOK_DIALECT);
}

static bool read_source(problem *p, source *input, input_format format)
{
    if (format == INPUT_FIXED_MPS || format == INPUT_FREE_MPS)
        return read_mps(p, input, format == INPUT_FIXED_MPS ? MPS_FIXED : MPS_FREE);
    if (format == INPUT_MPS || (format == INPUT_DETECT && looks_like_mps(input)))
        return read_mps(p, input, MPS_DETECT);
    return read_written(p, input, format);
}

bool read_problem(problem *p, const char *bytes, size_t length, input_format format, diagnostics *d)
{
    source input;
    const bool read = source_init(&input, bytes, length, d) && read_source(p, &input, format);
    source_clear(&input);
    return read;
}
