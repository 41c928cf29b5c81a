#include "formats/algebraic.h"

#include "formats/heading.h"
#include "formats/statement.h"
#include "model/memory.h"

static const struct {
    const char *word;
    objective_sense sense;
} SENSES[] = {
    {"maximize", MAXIMIZE}, {"maximise", MAXIMIZE}, {"maximum", MAXIMIZE}, {"max", MAXIMIZE},
    {"minimize", MINIMIZE}, {"minimise", MINIMIZE}, {"minimum", MINIMIZE}, {"min", MINIMIZE},
};

static bool parse_sense(problem_parser *p)
{
    for (size_t k = 0; k < COUNT_OF(SENSES); k++) {
        if (lexer_take_phrase(&p->tokens, SENSES[k].word)) {
            p->build.target->sense = SENSES[k].sense;
            lexer_take(&p->tokens, TOKEN_COLON);
            return true;
        }
    }
    return refuse_token(&p->tokens, "'maximize' or 'minimize' to start the problem");
}

static bool at_section_end(const problem_parser *p)
{
    return p->tokens.kind == TOKEN_END || heading_is_next(&p->tokens, &p->build.variables);
}

/* Takes "z =" or "cost:". Returns the place of a name that '=' defines, or NONE. */
static size_t parse_objective_name(problem_parser *p)
{
    const lexer name = p->tokens;
    const lexer mark = lexer_next(&name);
    if (name.kind != TOKEN_NAME || (mark.kind != TOKEN_COLON && mark.kind != TOKEN_EQUAL))
        return NONE;
    p->build.target->objective_name = lexer_copy(&name);
    p->tokens = lexer_next(&mark);
    return mark.kind == TOKEN_EQUAL ? name.start : NONE;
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
    if (!parse_sum(objective, l, &p->build.variables, MANY_LINES))
        return false;
    builder_set_objective(&p->build, objective);
    if (l->traits->sign_lines)
        lexer_take(l, TOKEN_COMMA);
    if (at_section_end(p) || (l->starts_line && !l->traits->machine_format))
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
    const size_t definition = parse_objective_name(p);
    if (!parse_objective(p) || !parse_sections(p))
        return false;
    const char *name = p->build.target->objective_name;
    if (definition != NONE && problem_find_variable(p->build.target, name) != NONE)
        source_report(p->tokens.input, SEVERITY_WARNING, definition,
                      "%s names both the objective and a variable, which are read as unrelated; "
                      "rename one of them",
                      name);
    builder_finish(&p->build);
    return true;
}

bool read_algebraic(problem *target, source *input, const dialect *traits)
{
    problem_parser p = {.tokens = lexer_start(input, traits)};
    builder_init(&p.build, target, input);
    comparison_init(&p.last);
    const bool parsed = parse_problem(&p);
    comparison_clear(&p.last);
    builder_clear(&p.build);
    return parsed;
}
