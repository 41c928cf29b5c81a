#include "formats/comparison.h"

#include "formats/label.h"
#include "formats/variable_list.h"
#include "model/memory.h"

enum { HUGE_EXPONENT = 30 };

void comparison_init(comparison *c)
{
    *c = (comparison){0};
    bound_init(&c->lower);
    bound_init(&c->upper);
    for (size_t k = 0; k < COUNT_OF(c->sides); k++)
        linear_form_init(&c->sides[k].form);
}

void comparison_clear(comparison *c)
{
    bound_clear(&c->lower);
    bound_clear(&c->upper);
    for (size_t k = 0; k < COUNT_OF(c->sides); k++)
        linear_form_clear(&c->sides[k].form);
}

static bool is_constant(const comparison_side *side)
{
    return side->form.count == 0;
}

/* Returns the sign of the infinity it stepped past, or 0. */
static int take_infinity(lexer *l, const names *variables)
{
    lexer word = lexer_at_sign(l) ? lexer_next(l) : *l;
    lexer after = word;
    if (!lexer_take_phrase(&after, "inf") && !lexer_take_phrase(&after, "infinity"))
        return 0;
    if (find_variable(&word, variables) != NONE || (lexer_at_sign(&after) && !after.starts_line))
        return 0;
    const int sign = l->kind == TOKEN_MINUS ? -1 : 1;
    *l = after;
    return sign;
}

/* After a list on the left: a relation, then a number that nothing multiplies or adds to. */
static bool at_constant_limit(lexer ahead, const names *variables)
{
    if (!lexer_at_relation(&ahead))
        return false;
    lexer_advance(&ahead);
    if (lexer_at_sign(&ahead))
        lexer_advance(&ahead);
    return lexer_take(&ahead, TOKEN_NUMBER) &&
           (ahead.starts_line || lexer_at_separator(&ahead) || at_connective(&ahead, variables) ||
            at_tag(&ahead, variables) || at_index_range(&ahead, variables));
}

/* A lone name counts only against a number, where it may stand for a family. */
static bool at_list(const comparison *c, size_t position, const lexer *l, const names *variables)
{
    lexer after = *l;
    if (!l->traits->sign_lines || (position > 0 && !is_constant(&c->sides[0])) ||
        !skip_variable_list(&after, variables))
        return false;
    if (after.previous_end > l->end)
        return true;
    if (position == 0)
        return at_constant_limit(after, variables);
    return after.starts_line || lexer_at_separator(&after) || lexer_at_relation(&after) ||
           at_connective(&after, variables);
}

static size_t column_of(const lexer *l)
{
    size_t column = 0;
    for (const char *c = lexer_rest(l); column < l->start && c[-1] != '\n'; c--)
        column++;
    return column;
}

static size_t first_shared_variable(const linear_form *f, const linear_form *other)
{
    for (size_t k = 0; k < other->count; k++)
        if (linear_form_mentions(f, other->terms[k].variable))
            return other->terms[k].variable;
    return NONE;
}

/* A line that starts with a sign may carry a left side on, or be the next row after one that lacks
 * its relation. Indenting it says which; so does a variable that both lines have. */
static bool parse_further_lines(comparison *c, const lexer *first, lexer *l, names *variables)
{
    linear_form *form = &c->sides[0].form, *line = &c->sides[1].form;
    const size_t margin = lexer_at_sign(l) ? column_of(first) : 0;
    while (lexer_at_sign(l)) {
        const lexer sign = *l;
        const bool indented = column_of(l) > margin;
        linear_form_reset(line);
        if (!parse_sum(line, l, variables, ONE_LINE))
            return false;
        const size_t shared = first_shared_variable(form, line);
        if (shared != NONE && (!indented || sign.kind == TOKEN_MINUS))
            return refuse_at(l->input, sign.previous_end,
                             "expected <=, >= or = here, since the next line has %s again; if the "
                             "row goes on, end this line with the sign",
                             variables->at[shared]);
        if (!indented && sign.kind == TOKEN_MINUS)
            source_report(l->input, SEVERITY_WARNING, sign.previous_end,
                          "this line has no relation, so it is joined to the next; if that is "
                          "meant, indent the next line");
        if (l->limits && !quota_admit_terms(l->limits, sign.start, line->count))
            return false;
        linear_form_add(form, line);
        if (l->limits && !quota_admit_number(l->limits, sign.start, form->constant))
            return false;
    }
    return true;
}

static bool parse_lone_number(comparison_side *side, lexer *l)
{
    if (!parse_signed_number(side->form.constant, l))
        return false;
    const bool attached = !lexer_after_blank(l) && l->kind != TOKEN_END;
    if (attached || l->kind == TOKEN_TIMES || l->kind == TOKEN_SLASH)
        return refuse_at(l->input, side->start, "in this format a right-hand side is one number");
    return true;
}

static bool parse_side(comparison *c, size_t position, lexer *l, names *variables)
{
    comparison_side *side = &c->sides[position];
    const lexer first = *l;
    linear_form_reset(&side->form);
    side->start = l->start;
    side->infinite = take_infinity(l, variables);
    side->bare = false;
    /* Programs write a row with no terms as "name: <= 5". */
    if (side->infinite || (position == 0 && l->traits->free_layout && lexer_at_relation(l) &&
                           l->previous == TOKEN_COLON))
        return true;
    if (position > 0 && l->traits->number_ends_row)
        return parse_lone_number(side, l);
    if (at_list(c, position, l, variables)) {
        side->bare = true;
        return parse_variable_list(&side->form, l, variables);
    }
    const bool runs_on = l->traits->semicolons || (position == 0 && l->traits->free_layout);
    if (!parse_sum(&side->form, l, variables, runs_on ? MANY_LINES : ONE_LINE) ||
        (position == 0 && !parse_further_lines(c, &first, l, variables)))
        return false;
    side->bare = first.kind == TOKEN_NAME && l->previous_end == first.end;
    return true;
}

static bool is_huge(const mpq_t value)
{
    if (mpz_sizeinbase(mpq_numref(value), 10) <= HUGE_EXPONENT)
        return false;
    mpz_t threshold;
    mpz_init(threshold);
    mpz_ui_pow_ui(threshold, 10, HUGE_EXPONENT);
    mpz_mul(threshold, threshold, mpq_denref(value));
    const bool huge = mpz_cmpabs(mpq_numref(value), threshold) >= 0;
    mpz_clear(threshold);
    return huge;
}

/* Records "body relation limit". */
static bool set_limit(comparison *c, token_kind relation, const comparison_side *limit,
                      const lexer *l)
{
    int infinite = limit->infinite;
    if (l->traits->huge_is_infinite && is_huge(limit->form.constant)) {
        infinite = number_sign(limit->form.constant);
        source_report(l->input, SEVERITY_NOTE, limit->start,
                      "a bound of magnitude 1e30 or more is read as infinite");
    }
    const bool lower = relation != TOKEN_AT_MOST;
    const bool upper = relation != TOKEN_AT_LEAST;
    if ((lower && infinite > 0) || (upper && infinite < 0))
        return refuse_at(l->input, limit->start,
                         "no value can meet this infinite bound; check its sign and the relation");
    bound *first = lower ? &c->lower : &c->upper;
    first->finite = !infinite;
    mpq_sub(first->value, limit->form.constant, c->body->constant);
    if (lower && upper)
        bound_copy(&c->upper, &c->lower);
    c->has_lower = c->has_lower || lower;
    c->has_upper = c->has_upper || upper;
    return true;
}

static token_kind mirrored(token_kind relation)
{
    if (relation == TOKEN_EQUAL)
        return relation;
    return relation == TOKEN_AT_MOST ? TOKEN_AT_LEAST : TOKEN_AT_MOST;
}

static bool set_body(comparison *c, const comparison_side *side, const lexer *l)
{
    if (side->infinite)
        return refuse_at(l->input, side->start, "infinity can only be a bound on variables");
    if (l->traits->machine_format && !is_constant(side) && number_sign(side->form.constant) != 0)
        source_report(l->input, SEVERITY_NOTE, side->start,
                      "the constant among the variables is moved to the other side");
    c->body = &side->form;
    c->bare = side->bare;
    return true;
}

static bool collect_pair(comparison *c, token_kind relation, const lexer *l)
{
    comparison_side *left = &c->sides[0];
    comparison_side *right = &c->sides[1];
    if (is_constant(left) && !is_constant(right))
        return set_body(c, right, l) && set_limit(c, mirrored(relation), left, l);
    if (!set_body(c, left, l))
        return false;
    if (is_constant(right))
        return set_limit(c, relation, right, l);

    if (left->bare && left->form.count > 1)
        return refuse_at(l->input, right->start,
                         "a list of variables can only be compared with a number");
    if (l->traits->machine_format)
        source_report(l->input, SEVERITY_NOTE, right->start,
                      "the variables on the right are moved to the left");
    if (l->limits && !quota_admit_terms(l->limits, right->start, right->form.count))
        return false;
    linear_form_subtract(&left->form, &right->form);
    linear_form_reset(&right->form);
    c->bare = false;
    return set_limit(c, relation, right, l);
}

/* From the second relation on. */
static bool parse_range(comparison *c, token_kind relation, lexer *l, names *variables)
{
    if (relation == TOKEN_EQUAL || l->kind != relation)
        return refuse_at(l->input, l->start,
                         "a range needs two <= or two >=; put separate rows on separate lines");
    lexer_advance(l);
    if (!parse_side(c, 2, l, variables))
        return false;
    const comparison_side *outer = &c->sides[is_constant(&c->sides[0]) ? 2 : 0];
    if (!is_constant(outer))
        return refuse_at(l->input, outer->start,
                         "the outer sides of a range must be numbers; write it as two rows");
    if (c->sides[1].bare && c->sides[1].form.count > 1)
        source_report(l->input, SEVERITY_NOTE, c->start,
                      "both limits apply to every variable of this list");
    return set_body(c, &c->sides[1], l) && set_limit(c, mirrored(relation), &c->sides[0], l) &&
           set_limit(c, relation, &c->sides[2], l);
}

/* After "number relation variables". People start rows with a minus but not with a plus. */
static bool parse_rest_of_middle(comparison_side *middle, lexer *l, names *variables,
                                 sum_extent extent)
{
    const bool goes_on = l->traits->free_layout ? lexer_at_sign(l) : l->kind == TOKEN_PLUS;
    if (extent == ONE_LINE || !goes_on || (middle->bare && middle->form.count > 1))
        return true;
    middle->bare = false;
    return parse_sum(&middle->form, l, variables, MANY_LINES);
}

/* The unit in "x + y <= 40 hours" reads as a variable. */
static void note_new_variable_on_right(const comparison *c, const lexer *l, const names *variables,
                                       size_t known)
{
    const comparison_side *right = &c->sides[1];
    if (variables->count > known && !right->bare && !is_constant(&c->sides[0]) &&
        !l->traits->semicolons)
        source_report(l->input, SEVERITY_WARNING, right->start,
                      "%s first appears on this right-hand side and is read as a variable; if it "
                      "is a unit or a remark, remove it",
                      variables->at[known]);
}

bool parse_comparison(comparison *c, lexer *l, names *variables, sum_extent range_extent)
{
    c->start = l->start;
    c->has_lower = c->has_upper = c->lower.finite = c->upper.finite = false;
    if (!parse_side(c, 0, l, variables))
        return false;
    if (!lexer_at_relation(l) && l->starts_line)
        return refuse_at(l->input, l->previous_end, "expected <=, >= or = and a right-hand side");
    if (!lexer_at_relation(l))
        return refuse_token(l, "+, -, <=, >= or =");
    const token_kind relation = l->kind;
    lexer_advance(l);
    if (l->starts_line && !l->traits->free_layout)
        return refuse_at(l->input, l->previous_end, "expected a right-hand side on this line");
    const size_t known = variables->count;
    if (!parse_side(c, 1, l, variables))
        return false;
    note_new_variable_on_right(c, l, variables, known);
    if (is_constant(&c->sides[0]) && !is_constant(&c->sides[1]) &&
        !parse_rest_of_middle(&c->sides[1], l, variables, range_extent))
        return false;
    if (lexer_at_relation(l))
        return parse_range(c, relation, l, variables);
    return collect_pair(c, relation, l);
}
