#include "formats/read.h"

#include "formats/algebraic.h"
#include "formats/detect.h"
#include "formats/mps.h"
#include "formats/normalize.h"

/* Nobody types more than this, so a longer text is read in one format only. */
enum { LONGEST_TYPED = 1 << 20 };

static const struct {
    const dialect *traits;
    const char *name;
} DIALECTS[] = {
    [INPUT_TEXTBOOK] = {&TEXTBOOK_DIALECT, "the textbook form"},
    [INPUT_CPLEX] = {&CPLEX_DIALECT, "CPLEX LP"},
    [INPUT_LINDO] = {&LINDO_DIALECT, "LINDO's format"},
    [INPUT_LP_SOLVE] = {&LP_SOLVE_DIALECT, "lp_solve's format"},
};

/* One attempt at a file. */
typedef struct {
    input_format format; /* as detected, if it was INPUT_DETECT and the text is algebra */
    problem result;
    diagnostics messages;
    bool read, typed;
} reading;

static bool read_written(reading *r, source *input)
{
    if (!source_normalize(input, LAYOUT_ALGEBRA))
        return false;
    r->typed = input->text.length <= LONGEST_TYPED;
    if (r->format == INPUT_DETECT)
        r->format = detect_dialect(input);
    if (r->format == INPUT_TEXTBOOK &&
        !(source_normalize_notation(input) && source_normalize_commas(input)))
        return false;
    return read_algebraic(&r->result, input, DIALECTS[r->format].traits);
}

static bool read_source(reading *r, source *input)
{
    if (r->format == INPUT_FIXED_MPS || r->format == INPUT_FREE_MPS)
        return read_mps(&r->result, input, r->format == INPUT_FIXED_MPS ? MPS_FIXED : MPS_FREE);
    if (r->format == INPUT_MPS || (r->format == INPUT_DETECT && looks_like_mps(input)))
        return read_mps(&r->result, input, MPS_DETECT);
    return read_written(r, input);
}

static reading attempt(const char *bytes, size_t length, input_format format)
{
    reading r = {.format = format};
    source input;
    problem_init(&r.result);
    r.read = source_init(&input, bytes, length, &r.messages) && read_source(&r, &input);
    source_clear(&input);
    return r;
}

static void reading_clear(reading *r)
{
    problem_clear(&r->result);
    diagnostics_clear(&r->messages);
}

static size_t error_line(const reading *r)
{
    const message *error = diagnostics_error(&r->messages);
    return error ? error->line : 0;
}

/* People add "End" or semicolons to problems of their own. A text that is not valid in the format
 * it looks like is read in another if it is valid there. Of two errors, the later is the real one.
 */
static void reconsider(reading *best, const char *bytes, size_t length, input_format format)
{
    if (best->read && (format != INPUT_TEXTBOOK || !has_compound_name(&best->result)))
        return;
    reading other = attempt(bytes, length, format);
    if (other.read)
        diagnose(&other.messages, SEVERITY_NOTE,
                 "this resembles %s but does not keep to it, so it is read as %s; --input-format "
                 "chooses the format",
                 DIALECTS[best->format].name, DIALECTS[format].name);
    if (other.read ||
        (!best->read && format == INPUT_TEXTBOOK && error_line(&other) > error_line(best))) {
        const reading worse = *best;
        *best = other;
        other = worse;
    }
    reading_clear(&other);
}

bool read_problem(problem *p, const char *bytes, size_t length, input_format format, diagnostics *d)
{
    reading best = attempt(bytes, length, format);
    const input_format detected = best.format;
    if (format == INPUT_DETECT && best.typed && detected != INPUT_TEXTBOOK) {
        reconsider(&best, bytes, length, INPUT_TEXTBOOK);
        if (detected == INPUT_CPLEX && !best.read)
            reconsider(&best, bytes, length, INPUT_LINDO);
    }
    diagnostics_move(d, &best.messages);
    problem_clear(p);
    *p = best.result;
    return best.read;
}
