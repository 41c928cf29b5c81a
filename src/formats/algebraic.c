#include "formats/algebraic.h"

#include <stdlib.h>

#include "formats/heading.h"
#include "formats/lindo.h"
#include "formats/lp_solve.h"
#include "formats/preamble.h"
#include "formats/slips.h"
#include "model/memory.h"

static bool take_title(problem_parser *p)
{
    return p->tokens.traits->number_ends_row && take_lindo_title(&p->tokens, &p->build.variables);
}

static bool parse_sense(problem_parser *p)
{
    lexer *l = &p->tokens;
    take_title(p);
    if (l->traits->sign_lines)
        skip_title(l);
    if (!take_sense(l, &p->build.target->sense))
        return refuse_token(l, "'maximize' or 'minimize' to start the problem");
    if (l->traits->sign_lines)
        lexer_take(l, TOKEN_STOP);
    lexer_take(l, TOKEN_COLON);
    if (lexer_take_phrase(l, "multi-objectives"))
        return refuse_at(l->input, l->previous_end, "several objectives are not supported");
    if (lexer_count(l) != NONE && lexer_next(l).kind == TOKEN_CLOSE)
        free(take_label(l, &p->build.variables, &p->row_number).name);
    return true;
}

static bool at_section_end(const problem_parser *p)
{
    return p->tokens.kind == TOKEN_END || heading_is_next(&p->tokens, &p->build.variables);
}

/* A lone "bin" or "gen" here is more likely a variable than a section after an empty objective. */
static bool objective_is_empty(const problem_parser *p)
{
    lexer ahead = p->tokens;
    const heading *h = heading_take(&ahead, &p->build.variables);
    return h && (h->section == SECTION_ROWS || h->section == SECTION_BOUNDS ||
                 h->section == SECTION_END);
}

static bool parse_objective(problem_parser *p)
{
    lexer *l = &p->tokens;
    if (l->traits->machine_format && objective_is_empty(p))
        return true;
    linear_form *objective = &p->last.sides[0].form;
    const size_t place = l->start;
    if (!parse_sum(objective, l, &p->build.variables, MANY_LINES))
        return false;
    builder_set_objective(&p->build, objective, place);
    /* No row is likely to need as much room. */
    linear_form_clear(objective);
    linear_form_init(objective);
    free(take_tag(l, &p->build.variables, &p->row_number).name);
    const bool separated = l->traits->sign_lines && lexer_at_separator(l);
    if (separated)
        lexer_advance(l);
    if (separated || at_section_end(p) || at_connective(l, &p->build.variables) ||
        (l->starts_line && !l->traits->machine_format))
        return true;
    return refuse_token(l, "more of the objective, or 'subject to' before the rows");
}

static bool parse_statement(problem_parser *p, const heading *h, size_t place)
{
    switch (h->section) {
    case SECTION_ROWS:
        return parse_row(p);
    case SECTION_BOUNDS:
        return parse_bound(p);
    case SECTION_INTEGERS:
        return parse_listed_variable(p, DECLARE_INTEGER);
    case SECTION_BINARIES:
        return parse_listed_variable(p, DECLARE_BINARY);
    case SECTION_UNSUPPORTED:
        return refuse_at(p->tokens.input, place, "%s are not supported; remove this section",
                         h->feature);
    default:
        if (p->tokens.traits->number_ends_row)
            return parse_lindo_statement(p);
        return refuse_token(&p->tokens, "nothing after 'End'");
    }
}

/* Programs write empty sections, but a person's lone "integer" is meant to say something. */
static bool check_section_has_names(const problem_parser *p, const heading *h, size_t place)
{
    const bool lists_names = h->section == SECTION_INTEGERS || h->section == SECTION_BINARIES;
    if (lists_names && !p->tokens.traits->machine_format && at_section_end(p))
        return refuse_at(p->tokens.input, place, "say which variables, as in 'x, y %s'", h->phrase);
    return true;
}

static bool parse_sections(problem_parser *p)
{
    static const heading rows = {.section = SECTION_ROWS};
    lexer *l = &p->tokens;
    const heading *current = &rows;
    size_t place = 0;
    while (l->kind != TOKEN_END) {
        if (take_title(p))
            continue;
        lexer after = *l;
        const heading *next =
            current->section == SECTION_END ? NULL : heading_take(&after, &p->build.variables);
        /* Once the rows have had their heading, "st:" is a label. */
        if (next && (next->section != SECTION_ROWS || current == &rows || !lexer_at_label(l))) {
            current = next;
            place = l->start;
            *l = after;
            if (!check_section_has_names(p, current, place))
                return false;
        } else if (!parse_statement(p, current, place)) {
            return false;
        }
    }
    if (l->traits->machine_format && current->section != SECTION_END)
        source_report(l->input, SEVERITY_WARNING, l->previous_end,
                      "there is no 'End'; check that the file is complete");
    return true;
}

static bool parse_problem(problem_parser *p)
{
    if (!parse_sense(p))
        return false;
    const size_t definition = take_objective_name(&p->tokens, p->build.target);
    if (!parse_objective(p) || !parse_sections(p))
        return false;
    const char *name = p->build.target->objective_name;
    if (definition != NONE && problem_find_variable(p->build.target, name) != NONE)
        source_report(p->tokens.input, SEVERITY_WARNING, definition,
                      "%s names both the objective and a variable, which are read as unrelated; "
                      "rename one of them",
                      name);
    return true;
}

bool read_algebraic(problem *target, source *input, const dialect *traits)
{
    problem_parser p = {.tokens = lexer_start(input, traits)};
    builder_init(&p.build, target, input);
    comparison_init(&p.last);
    for (size_t k = 0; k < COUNT_OF(p.last.sides); k++)
        p.build.limits.working_terms[k] = &p.last.sides[k].form.initialised;
    p.tokens.limits = &p.build.limits;
    p.tokens.keys = &p.build.keys;
    const bool parsed = traits->semicolons ? parse_lp_solve(&p) : parse_problem(&p);
    comparison_clear(&p.last);
    if (parsed) {
        builder_finish(&p.build);
        report_slips(&p.build);
    }
    builder_clear(&p.build);
    return parsed;
}
