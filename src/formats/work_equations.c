/* Steps that are written as equations: dictionaries and systems. */
#include <string.h>

#include "formats/rewrite.h"
#include "formats/work_reader.h"

typedef struct {
    const work_line *first;
    bool has_objective;
    bool may_have_objective; /* under a name that a slack could have too */
    bool has_terms;          /* some equation is more than the value of one variable */
    bool has_heading;        /* "maximize" or "subject to" */
    size_t labelled;         /* rows */
    size_t damaged;          /* lines */
    const work_token *fault_at;
    const char *fault; /* of the first of them */
} block;

static const work_token *skip_layout(const work_token *k)
{
    while (k->kind == WT_TAB || k->kind == WT_BAR || k->kind == WT_ARROW)
        k++;
    return k;
}

/* Past "maximize" or "subject to", with which some books write every dictionary. */
static const work_token *skip_heading(const work_text *t, const work_token *k)
{
    k = skip_layout(k);
    if (k->kind != WT_NAME ||
        (k[1].gap == GAP_NONE && k[1].kind != WT_TAB && k[1].kind != WT_STOP) ||
        k[1].kind == WT_EQUAL)
        return k;
    if (work_is_word(t, k, "subject") && work_is_word(t, k + 1, "to"))
        return k + 2;
    if (k[1].kind == WT_STOP && work_is_word(t, k, "s") && work_is_word(t, k + 2, "t"))
        return k + 3 + (k[3].kind == WT_STOP);
    return k + is_sense_word(t->bytes + k->start, k->end - k->start);
}

/* Past "(0)", "R1:", "Row 0:" or "1.". In "(2) x1 + x2 = 4" the bracket is a tag, not a pivot, if a
 * gap follows it. */
static const work_token *skip_tag(const work_text *t, const work_token *k)
{
    k = skip_layout(skip_heading(t, k));
    if (k->kind == WT_OPEN && t->bytes[k->start] == '(' &&
        (k[1].kind == WT_NUMBER || work_is_row_number(t, k + 1)) && k[2].kind == WT_CLOSE &&
        (k[3].gap != GAP_NONE || k[3].kind == WT_TAB || k[3].kind == WT_COLON))
        return k + 3 + (k[3].kind == WT_COLON);
    if (work_is_word(t, k, "row eq") && k[1].kind == WT_NUMBER)
        return k + 2 + (k[2].kind == WT_COLON);
    if (k->kind == WT_NUMBER && (k[1].kind == WT_STOP || k[1].kind == WT_CLOSE))
        return k + 2;
    if (work_is_row_number(t, k) && (k[1].kind == WT_NAME || k[1].kind == WT_NUMBER))
        return k + 1;
    return (k->kind == WT_NAME || k->kind == WT_NUMBER) && k[1].kind == WT_COLON ? k + 2 : k;
}

static size_t count_variables(const sum_reader *s)
{
    size_t count = 0;
    for (size_t k = 0; k < s->count; k++)
        count += s->terms[k].name != NULL;
    return count;
}

/* Whether a signed number stands apart from the number before it, as the next cell would. */
static bool has_signed_cell(const work_token *first, const work_token *end)
{
    for (const work_token *k = first; k < end; k++) {
        const work_token *next = k->kind == WT_NUMBER ? skip_layout(k + 1) : end;
        if (next < end && work_is_sign(next) && (next > k + 1 || next->gap != GAP_NONE) &&
            next[1].kind == WT_NUMBER && next[1].gap == GAP_NONE)
            return true;
    }
    return false;
}

static bool stop_with(sum_reader *s, const char *fault)
{
    s->fault = fault;
    return false;
}

/* Past what may follow an equation: a remark in brackets or after an arrow, and punctuation. */
static bool end_equation(sum_reader *s)
{
    if (sum_peek(s) == WT_OPEN && s->at->gap != GAP_NONE && work_closing(s->at))
        s->at = work_closing(s->at) + 1;
    const work_token_kind next = sum_peek(s);
    if (next == WT_ARROW)
        s->at = s->end;
    else if (next == WT_COMMA || next == WT_STOP)
        s->at++;
    else if (next != WT_END && (next != WT_NAME || s->at->gap != GAP_WIDE))
        return stop_with(s, "expected + or - or the end of the equation");
    return true;
}

/* Leaves the terms in the reader, the first `left` of them from the left side. A label and a string
 * of signed numbers, "z -3 -5 = 0", is the row of a grid. */
static bool parse_equation(sum_reader *s, const work_token *first, const work_token *end,
                           size_t *left)
{
    sum_start(s, skip_tag(s->text, first), end);
    if (!sum_read(s))
        return false;
    if (sum_peek(s) != WT_EQUAL)
        return stop_with(s, "expected + or - or =");
    *left = s->count;
    s->at++;
    if (!sum_read(s))
        return false;
    sum_skip_restatement(s);
    const size_t variables = count_variables(s);
    if (variables == 0 || (variables == 1 && s->count > 2 && has_signed_cell(first, s->at)))
        return stop_with(s, "expected an equation with one constant on a side");
    return end_equation(s);
}

/* "R2 = R2 - 3 R1". Some books call the artificial variables R1 and R2, but none is on both sides.
 */
static bool is_row_operation(const work_text *t, const work_line *line)
{
    const work_token *row = skip_layout(line->tokens);
    if (!work_is_row_number(t, row) || row[1].kind != WT_EQUAL)
        return false;
    for (const work_token *k = row + 2; k < line->end; k++)
        if (work_same_text(t, k, row))
            return true;
    return false;
}

bool is_equation_line(work_reader *r, const work_line *line)
{
    sum_reader *s = &r->sum;
    size_t left;
    if (!work_find(line->tokens, WT_EQUAL))
        return false;
    for (s->at = line->tokens, s->end = line->end; sum_peek(s) != WT_END;)
        if (!parse_equation(s, s->at, line->end, &left))
            return false;
    return true;
}

static void note_name(work_reader *r, block *b, const work_token *name)
{
    b->has_objective = b->has_objective || work_is_objective(&r->text, name);
    b->may_have_objective |= work_is_word(&r->text, name, "w f p c profit cost") &&
                             !work_is_problem_name(&r->text, name);
}

static int unit_sign(const polynomial *p)
{
    mpq_srcptr value = p->by_power[0];
    const bool is_unit = polynomial_is_constant(p) && number_is_integer(value) &&
                         mpz_cmpabs_ui(mpq_numref(value), 1) == 0;
    return is_unit ? number_sign(value) : 0;
}

static void add_equation(work_reader *r, block *b, const work_line *line, size_t left)
{
    sum_reader *s = &r->sum;
    draft *d = &r->draft;
    const int sign = left == 1 && s->terms[0].name ? unit_sign(&s->terms[0].cell.value) : 0;
    const size_t row = d->step.row_count;
    draft_add_row(d, sign ? work_name(&r->text, s->terms[0].name) : NULL, sign ? sign : 1,
                  line->number);
    b->has_terms |= count_variables(s) > 1;
    b->labelled += sign != 0;
    for (size_t k = 0; k < s->count; k++) {
        work_term *t = &s->terms[k];
        const size_t known = d->columns.count;
        const size_t column = t->name ? draft_column(d, work_name(&r->text, t->name)) : RHS_COLUMN;
        if (d->columns.count > known)
            note_name(r, b, t->name);
        t->cell.crossed = t->name ? k >= left : k < left;
        draft_add_cell(d, row, column, &t->cell, line->tokens->start);
    }
}

static bool add_line(work_reader *r, block *b, const work_line *line)
{
    sum_reader *s = &r->sum;
    size_t left;
    for (s->at = line->tokens, s->end = line->end;
         sum_peek(s) != WT_END && parse_equation(s, s->at, line->end, &left);)
        add_equation(r, b, line, left);
    return draft_is_within_limits(r, line);
}

/* "x1 = 3" or "z = 20 + 3 = 23" right under a step that has that variable already. */
static bool states_value(work_reader *r, const work_line *line)
{
    const work_token *name = skip_tag(&r->text, line->tokens);
    if (name->kind != WT_NAME || name[1].kind != WT_EQUAL ||
        names_find(&r->draft.columns, work_name(&r->text, name)) == NONE)
        return false;
    const work_token *k = name + 2;
    while (k->kind != WT_END && k->kind != WT_COMMA && k->kind != WT_NAME)
        k++;
    return k->kind != WT_NAME || !work_is_variable(&r->text, k) || k[1].kind == WT_EQUAL;
}

/* The objective again, under a step that began with it. */
static bool starts_next_step(work_reader *r, const block *b, const work_line *line)
{
    const work_token *name = skip_layout(skip_tag(&r->text, line->tokens));
    name += name->kind == WT_MINUS;
    return b->has_objective && r->draft.step.row_count > 1 && name->kind == WT_NAME &&
           strcmp(work_name(&r->text, name), r->draft.columns.at[0]) == 0 &&
           work_is_objective(&r->text, name);
}

/* A line that is not read but is algebra all the same, unlike prose, "B = {1, 2}", "x = (3, 0)" or
 * the ratio "x1: 4/2 = 3". A row that has lost its = counts if it has terms. */
static bool is_damaged(work_text *t, const work_line *line)
{
    const work_token *first = skip_layout(skip_tag(t, line->tokens));
    size_t variables = 0, signs = 0, depth = 0;
    bool equated = false;
    if (t->bytes[first->start] == '#')
        return false;
    for (const work_token *k = first; k < line->end && k->kind != WT_ARROW; k++) {
        const bool is_word =
            k->kind == WT_NAME && !work_is_variable(t, k) && !work_is_objective(t, k);
        if (is_word && (k == first || !work_is_sign(k - 1)) &&
            (k == first || k[-1].kind != WT_NUMBER))
            return equated && variables > 1 && signs > 0;
        if (k->kind == WT_INEQUALITY || t->bytes[k->start] == '{' ||
            (k->kind == WT_COMMA && depth) || (k->kind == WT_EQUAL && variables == 0))
            return false;
        variables += k->kind == WT_NAME;
        signs += work_is_sign(k);
        depth += k->kind == WT_OPEN;
        depth -= k->kind == WT_CLOSE && depth > 0;
        equated |= k->kind == WT_EQUAL;
    }
    return equated || (signs > 0 && variables > 0 && variables + signs > 2);
}

/* A row of the problem, unlike "x1, x2 >= 0" or prose. */
static bool is_inequality(work_reader *r, const work_line *line)
{
    sum_reader *s = &r->sum;
    if (!line || !work_find(line->tokens, WT_INEQUALITY))
        return false;
    sum_start(s, skip_tag(&r->text, line->tokens), line->end);
    return sum_read(s) && sum_peek(s) == WT_INEQUALITY && count_variables(s) > 1;
}

/* The most slacks that a standard form of the problem can have. */
static size_t most_slacks(const problem *p)
{
    size_t count = 0;
    for (size_t i = 0; i < p->row_count; i++)
        count += p->rows[i].lower.finite && p->rows[i].upper.finite ? 2 : 1;
    for (size_t j = 0; j < p->variable_count; j++)
        count += (size_t)p->variables[j].lower.finite * p->variables[j].upper.finite;
    return count;
}

/* What is not a step: an answer, which has no terms; a restated problem; and the definitions of the
 * slacks, which have no objective and come before the steps. */
static bool is_step(work_reader *r, const block *b, const work_line *last)
{
    const problem *p = r->text.problem;
    const size_t rows = r->draft.step.row_count + b->damaged;
    if (r->titled)
        return true;
    if (b->has_heading && (rows == 1 || b->labelled < rows || !b->has_objective))
        return false;
    if (!b->has_terms || is_inequality(r, work_line_below(&r->text, last)) ||
        (!b->first->opens_block && is_inequality(r, b->first - 1)))
        return false;
    if (rows == 1)
        return p->row_count == 0 && b->has_objective && b->first->opens_block;
    return b->has_objective || (b->may_have_objective && rows > p->row_count) ||
           (r->out->step_count > 0 && rows >= p->row_count) || rows > most_slacks(p);
}

static void note_damage(work_reader *r, block *b, const work_line *line)
{
    size_t left, names_met = 0;
    if (b->damaged++ == 0) {
        if (!work_find(line->tokens, WT_EQUAL))
            parse_equation(&r->sum, line->tokens, line->end, &left);
        b->fault_at = r->sum.at;
        b->fault = r->sum.fault;
    }
    for (const work_token *k = work_find(skip_tag(&r->text, line->tokens), WT_NAME); k;
         k = work_find(k + 1, WT_NAME)) {
        note_name(r, b, k);
        b->has_terms |= ++names_met > 1;
    }
}

bool read_equation_block(work_reader *r, const work_line *line, const work_line **last)
{
    block b = {.first = line};
    if (!work_find(line->tokens, WT_EQUAL))
        return true;
    for (; line; line = work_line_below(&r->text, line)) {
        if (is_row_operation(&r->text, line) || (b.has_terms && states_value(r, line)) ||
            starts_next_step(r, &b, line))
            break;
        const work_token *start = skip_heading(&r->text, line->tokens);
        b.has_heading |= start != skip_layout(line->tokens) &&
                         (start == line->end || work_find(start, WT_EQUAL));
        if (start == line->end)
            continue;
        if (is_equation_line(r, line)) {
            if (!add_line(r, &b, line))
                return false;
        } else if (is_damaged(&r->text, line)) {
            note_damage(r, &b, line);
        } else {
            break;
        }
        *last = line;
    }
    if (!*last || !is_step(r, &b, *last)) {
        draft_clear(&r->draft);
        return true;
    }
    if (b.damaged > 0)
        return refuse_at(&r->text.input, b.fault_at->start, "%s", b.fault);
    r->draft.step.has_rhs = true;
    return draft_commit(r, b.first, *last);
}
