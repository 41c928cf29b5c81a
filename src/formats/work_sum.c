#include "formats/work_sum.h"

#include <stdlib.h>
#include <string.h>

#include "formats/rewrite.h"
#include "model/limits.h"
#include "model/memory.h"

/* These bound the time that a token can cost. */
enum { DEEPEST = 8, MOST_FACTORS = 8 };

const char NUMBER_TOO_LONG_FAULT[] = "this number has too many digits for work done by hand";
const char TOO_MUCH_EFFORT_FAULT[] =
    "there is too much to multiply out; write each cell as one number";

static bool read_sum(sum_reader *s, size_t depth);

void sum_reader_init(sum_reader *s, work_text *text)
{
    *s = (sum_reader){.text = text};
    polynomial_init(&s->product);
}

void sum_reader_clear(sum_reader *s)
{
    for (size_t k = 0; k < s->ready; k++)
        polynomial_clear(&s->terms[k].cell.value);
    free(s->terms);
    polynomial_clear(&s->product);
    buffer_clear(&s->digits);
}

void sum_start(sum_reader *s, const work_token *first, const work_token *end)
{
    s->count = 0;
    s->at = first;
    s->end = end;
    s->fault = NULL;
}

work_token_kind sum_peek(sum_reader *s)
{
    while (s->at < s->end &&
           (s->at->kind == WT_TAB || s->at->kind == WT_BAR || s->at->kind == WT_END))
        s->at++;
    return s->at < s->end ? s->at->kind : WT_END;
}

static bool fail(sum_reader *s, const char *fault)
{
    s->fault = fault;
    return false;
}

static work_term *push(sum_reader *s, long value)
{
    if (s->count == s->ready) {
        s->terms = grow(s->terms, s->ready, &s->capacity, sizeof *s->terms);
        polynomial_init(&s->terms[s->ready++].cell.value);
    }
    work_term *t = &s->terms[s->count++];
    *t = (work_term){.cell = {.state = CELL_WRITTEN, .value = t->cell.value}};
    polynomial_set_integer(&t->cell.value, value);
    return t;
}

/* In limbs, of a numerator or a denominator. */
static size_t longest_part(const polynomial *p)
{
    size_t most = 0;
    for (size_t k = 0; k < POLYNOMIAL_POWERS; k++) {
        const size_t above = mpz_size(mpq_numref(p->by_power[k]));
        const size_t below = mpz_size(mpq_denref(p->by_power[k]));
        most = above > most ? above : most;
        most = below > most ? below : most;
    }
    return most;
}

/* A decimal digit takes less than four bits. */
static bool fits(const polynomial *p)
{
    return longest_part(p) <= (size_t)4 * LIMIT_WORK_DIGITS / GMP_NUMB_BITS;
}

static void inherit_rounding(work_cell *to, const work_cell *from)
{
    to->state = from->state > to->state ? from->state : to->state;
    to->places = from->places > to->places ? from->places : to->places;
}

bool cell_add(work_cell *to, int sign, const work_cell *from)
{
    polynomial_add(&to->value, sign, &from->value);
    inherit_rounding(to, from);
    return fits(&to->value);
}

/* A comma groups thousands in 1,250, and is the decimal point in 0,250 and 1,25. */
static bool push_number(sum_reader *s)
{
    const char *text = s->text->bytes + s->at->start;
    const size_t length = s->at->end - s->at->start, whole = digit_count(text);
    if (length > LIMIT_WORK_DIGITS)
        return fail(s, NUMBER_TOO_LONG_FAULT);
    const bool grouped = *text != '0' && whole <= 3 && whole < length && text[whole] == ',' &&
                         digit_count(text + whole + 1) == 3;
    buffer_truncate(&s->digits, 0);
    buffer_add_bytes(&s->digits, text, whole);
    if (whole < length) {
        buffer_add(&s->digits, grouped ? "" : ".");
        buffer_add_bytes(&s->digits, text + whole + 1, length - whole - 1);
    }
    work_cell *cell = &push(s, 0)->cell;
    const char *point = strchr(s->digits.bytes, '.');
    size_t used;
    number_read(cell->value.by_power[0], &used, s->digits.bytes);
    if (used < s->digits.length)
        return fail(s, "this number has two decimal points");
    cell->places = point ? strlen(point + 1) : 0;
    s->at++;
    return true;
}

static bool is_whole_number(const work_text *t, const work_token *k)
{
    return k->kind == WT_NUMBER && digit_count(t->bytes + k->start) == k->end - k->start;
}

bool sum_at_mixed_number(const work_text *t, const work_token *k)
{
    if (k->kind != WT_NUMBER || k[1].gap != GAP_NARROW || !is_whole_number(t, k) ||
        t->bytes[k->start] == '0')
        return false;
    const bool bracketed = k[1].kind == WT_OPEN; /* which is how ¼ arrives */
    const work_token *above = k + 1 + bracketed;
    if (!is_whole_number(t, above) || above[1].kind != WT_SLASH || !is_whole_number(t, above + 2) ||
        (bracketed && above[3].kind != WT_CLOSE))
        return false;
    const size_t top = above->end - above->start, bottom = above[2].end - above[2].start;
    return top != bottom ? top < bottom
                         : memcmp(t->bytes + above->start, t->bytes + above[2].start, top) < 0;
}

/* Makes one term of those from `first` on, if all are constants. */
static bool collapse(sum_reader *s, size_t first)
{
    for (size_t k = first; k < s->count; k++)
        if (s->terms[k].name)
            return fail(s, "expected + or - between two terms; a product must have a number in it");
    for (; s->count > first + 1; s->count--)
        if (!cell_add(&s->terms[first].cell, 1, &s->terms[s->count - 1].cell))
            return fail(s, NUMBER_TOO_LONG_FAULT);
    return true;
}

static size_t degree(const polynomial *p)
{
    return mpq_sgn(p->by_power[2]) ? 2 : mpq_sgn(p->by_power[1]) != 0;
}

static bool scale(sum_reader *s, work_cell *cell, const work_cell *factor, bool divides)
{
    const polynomial *by = &factor->value;
    s->effort += longest_part(by) + longest_part(&cell->value);
    if (s->effort > LIMIT_WORK_EFFORT)
        return fail(s, TOO_MUCH_EFFORT_FAULT);
    if (divides && (degree(by) > 0 || polynomial_is_zero(by)))
        return fail(s, "a divisor must be a number other than 0");
    if (degree(&cell->value) + degree(by) >= POLYNOMIAL_POWERS)
        return fail(s, "a power of mu or M may be 2 at most");
    if (degree(by) == 0) {
        (divides ? polynomial_divide : polynomial_multiply)(&cell->value, &cell->value,
                                                            by->by_power[0]);
    } else {
        polynomial_set_integer(&s->product, 0);
        polynomial_subtract_product(&s->product, &cell->value, by);
        polynomial_set(&cell->value, -1, &s->product);
    }
    inherit_rounding(cell, factor);
    return fits(&cell->value) || fail(s, NUMBER_TOO_LONG_FAULT);
}

static void swap_terms(sum_reader *s, size_t a, size_t b)
{
    const work_term kept = s->terms[a];
    s->terms[a] = s->terms[b];
    s->terms[b] = kept;
}

/* The terms from `left` times, or over, those from `right`. One of the two is a constant. */
static bool combine(sum_reader *s, size_t left, size_t right, bool divides)
{
    bool right_is_constant = true;
    for (size_t k = right; k < s->count; k++)
        right_is_constant = right_is_constant && !s->terms[k].name;
    if (!right_is_constant && !divides) {
        const size_t length = s->count - right;
        for (size_t k = 0; k < length; k++)
            swap_terms(s, left + k, right + k);
        right = left + length;
    }
    if (!collapse(s, right))
        return false;
    s->count--;
    for (size_t k = left; k < right; k++)
        if (!scale(s, &s->terms[k].cell, &s->terms[right].cell, divides))
            return false;
    return true;
}

static bool push_mixed_number(sum_reader *s)
{
    const size_t whole = s->count;
    if (!push_number(s))
        return false;
    const bool bracketed = s->at->kind == WT_OPEN;
    s->at += bracketed;
    if (!push_number(s))
        return false;
    s->at++;
    if (!push_number(s))
        return false;
    s->at += bracketed;
    return combine(s, whole + 1, whole + 2, true) && collapse(s, whole);
}

static bool push_symbol(sum_reader *s)
{
    *(s->at->kind == WT_MU ? &s->mu : &s->m) = s->at;
    s->at++;
    const bool raised = s->at < s->end && s->at->kind == WT_CARET;
    if (raised && !work_spells(s->text, s->at + 1, s->at + 2, "2"))
        return fail(s, "a power of mu or M may be 2 at most");
    s->at += raised ? 2 : 0;
    mpq_set_ui(push(s, 0)->cell.value.by_power[raised ? 2 : 1], 1, 1);
    return true;
}

static bool read_bracket(sum_reader *s, size_t depth)
{
    if (depth == DEEPEST)
        return fail(s, "there are too many brackets inside one another");
    s->at++;
    if (!read_sum(s, depth + 1))
        return false;
    if (sum_peek(s) != WT_CLOSE)
        return fail(s, "expected a closing bracket");
    s->at++;
    return true;
}

static bool read_factor(sum_reader *s, size_t depth)
{
    switch (sum_peek(s)) {
    case WT_NUMBER:
        return s->at + 3 < s->end && sum_at_mixed_number(s->text, s->at) ? push_mixed_number(s)
                                                                         : push_number(s);
    case WT_MU:
    case WT_M:
        return push_symbol(s);
    case WT_NAME:
        push(s, 1)->name = s->at++;
        return true;
    case WT_OPEN:
        return read_bracket(s, depth);
    default:
        return fail(s, "expected a number or a variable");
    }
}

static bool read_signed_factor(sum_reader *s, size_t depth, int *sign, bool *rounded)
{
    for (; sum_peek(s) == WT_ABOUT || (s->at < s->end && work_is_sign(s->at)); s->at++) {
        *sign = s->at->kind == WT_MINUS ? -*sign : *sign;
        *rounded |= s->at->kind == WT_ABOUT;
    }
    return read_factor(s, depth);
}

/* After a wide gap, a bracket is a remark and "x2 =" the next equation. */
static bool at_next_factor(sum_reader *s)
{
    const work_token_kind kind = sum_peek(s);
    if (kind == WT_OPEN)
        return s->at->gap != GAP_WIDE && (s->at->gap == GAP_NONE || s->at[-1].kind != WT_NAME);
    if (kind == WT_NAME)
        return s->at->gap != GAP_WIDE || s->at[1].kind != WT_EQUAL;
    return kind == WT_MU || kind == WT_M || kind == WT_TIMES || kind == WT_SLASH;
}

static bool read_product(sum_reader *s, size_t depth)
{
    const size_t first = s->count;
    int sign = 1;
    bool rounded = false;
    if (!read_signed_factor(s, depth, &sign, &rounded))
        return false;
    for (size_t factors = 1; at_next_factor(s); factors++) {
        const work_token *start = s->at;
        const size_t next = s->count;
        if (factors == MOST_FACTORS)
            return fail(s, "this product has too many factors; multiply it out");
        s->at += start->kind == WT_TIMES || start->kind == WT_SLASH;
        if (!read_signed_factor(s, depth, &sign, &rounded))
            return false;
        if (!combine(s, first, next, start->kind == WT_SLASH)) {
            s->at = start;
            return false;
        }
    }
    for (size_t k = first; k < s->count; k++) {
        work_cell *cell = &s->terms[k].cell;
        if (sign < 0)
            polynomial_set(&cell->value, sign, &cell->value);
        cell->state = rounded ? CELL_ROUNDED : cell->state;
    }
    return true;
}

static bool read_sum(sum_reader *s, size_t depth)
{
    do {
        if (!read_product(s, depth))
            return false;
    } while (sum_peek(s) == WT_PLUS || sum_peek(s) == WT_MINUS);
    return true;
}

bool sum_read(sum_reader *s)
{
    return read_sum(s, 0);
}

/* They differ by less than a unit in the last place of `again`, if that is a decimal. */
static bool restates(sum_reader *s, const work_cell *again, const work_cell *first)
{
    polynomial_set(&s->product, 1, &again->value);
    polynomial_add(&s->product, -1, &first->value);
    if (again->places == 0 || !polynomial_is_constant(&s->product))
        return polynomial_is_zero(&s->product);
    mpq_ptr difference = s->product.by_power[0], unit = s->product.by_power[1];
    mpq_set_ui(unit, 1, 1);
    mpz_ui_pow_ui(mpq_denref(unit), 10, again->places);
    mpq_abs(difference, difference);
    return mpq_cmp(difference, unit) < 0;
}

void sum_skip_restatement(sum_reader *s)
{
    if (sum_peek(s) != WT_EQUAL && sum_peek(s) != WT_ABOUT)
        return;
    const work_token *start = s->at++;
    const size_t count = s->count;
    if (!read_product(s, 0) || !collapse(s, count) || s->terms[count - 1].name ||
        !restates(s, &s->terms[count].cell, &s->terms[count - 1].cell))
        s->at = start;
    s->count = count;
    s->fault = NULL;
}

bool sum_read_cell(sum_reader *s, const work_token *first, const work_token *end)
{
    static const char EXPECTED[] = "expected a number here, such as -7/12, 0.25 or 3 - 2M";
    sum_start(s, first, end);
    for (const work_token *k = first; k < end; k++)
        if (k->kind == WT_NAME)
            return fail(s, EXPECTED);
    if (!sum_read(s) || !collapse(s, 0))
        return false;
    sum_skip_restatement(s);
    return sum_peek(s) == WT_END || fail(s, EXPECTED);
}
