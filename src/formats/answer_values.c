#include <stdlib.h>
#include <string.h>

#include "formats/answer_reader.h"
#include "formats/rewrite.h"
#include "model/limits.h"
#include "model/memory.h"

enum { MOST_BRACKETS = 3 }; /* around a number: LaTeX's long fractions become ((a)/(b)) */

size_t skip_filler(const answer_reader *r, size_t at)
{
    return at + strspn(r->text + at, " \t$`");
}

static bool take(const answer_reader *r, size_t *at, const char *mark)
{
    const size_t next = skip_filler(r, *at), length = prefix_length(r->text + next, mark);
    if (length > 0)
        *at = next + length;
    return length > 0;
}

/* The digits after the point, less the exponent. */
static size_t written_places(const char *text, size_t length)
{
    size_t k = digit_count(text);
    const size_t decimals = k < length && text[k] == '.' ? digit_count(text + k + 1) : 0;
    k += k < length && text[k] == '.' ? 1 + decimals : 0;
    const long places = (long)decimals - (k < length ? strtol(text + k + 1, NULL, 10) : 0);
    return places > 0 ? (size_t)places : 0;
}

static void spend(answer_reader *r, size_t at, const mpq_t value)
{
    r->spent_bytes += sizeof(claim) + sizeof(mp_limb_t) * (mpz_size(mpq_numref(value)) +
                                                           mpz_size(mpq_denref(value)));
    if (r->spent_bytes > LIMIT_NUMBER_BYTES)
        reader_fail(r, at, "the answer's numbers take more than the limit of %d MiB",
                    LIMIT_NUMBER_BYTES >> 20);
}

static bool scan_decimal(answer_reader *r, claim *n, size_t *at)
{
    size_t length = 0;
    const number_status status = number_read(n->value, &length, r->text + *at);
    if (status == NUMBER_TOO_LONG || status == NUMBER_HUGE_EXPONENT)
        reader_fail(r, *at, "a number may have at most %d digits, and an exponent of at most %d",
                    LIMIT_DIGITS, LIMIT_EXPONENT);
    if (status != NUMBER_READ)
        return false;
    spend(r, *at, n->value);
    n->form = WRITTEN_DECIMAL;
    n->places = written_places(r->text + *at, length);
    *at += length - (r->text[*at + length - 1] == '.');
    return !r->failed;
}

static bool scan_signed(answer_reader *r, claim *n, size_t *at, bool mixed, size_t depth);

static bool scan_atom(answer_reader *r, claim *n, size_t *at, size_t depth)
{
    if (depth < MOST_BRACKETS && take(r, at, "("))
        return scan_signed(r, n, at, true, depth + 1) && take(r, at, ")");
    *at = skip_filler(r, *at);
    return scan_decimal(r, n, at);
}

static bool scan_quotient(answer_reader *r, claim *n, size_t *at, size_t depth)
{
    if (!scan_atom(r, n, at, depth))
        return false;
    size_t next = *at;
    if (!take(r, &next, "/"))
        return true;
    claim divisor = {0};
    mpq_init(divisor.value);
    const bool divides = scan_atom(r, &divisor, &next, depth);
    if (divides && number_sign(divisor.value) == 0) {
        reader_fail(r, *at, "this divides by 0");
    } else if (divides) {
        mpq_div(n->value, n->value, divisor.value);
        n->form = WRITTEN_FRACTION;
        n->places = 0;
        *at = next;
    }
    mpq_clear(divisor.value);
    return !r->failed;
}

/* The proper fraction after the whole part of a mixed number. */
static void add_fraction_part(answer_reader *r, claim *n, size_t *at)
{
    size_t next = *at + (r->text[*at] == ' ');
    if (n->form != WRITTEN_DECIMAL || n->places > 0 ||
        !(is_digit_byte(r->text[next]) || prefix_length(r->text + next, "((")))
        return;
    claim part = {0};
    mpq_init(part.value);
    if (scan_quotient(r, &part, &next, MOST_BRACKETS - 2) && part.form == WRITTEN_FRACTION &&
        number_sign(part.value) > 0 && mpq_cmp_ui(part.value, 1, 1) < 0) {
        mpq_add(n->value, n->value, part.value);
        n->form = WRITTEN_FRACTION;
        *at = next;
    }
    mpq_clear(part.value);
}

static bool scan_signed(answer_reader *r, claim *n, size_t *at, bool mixed, size_t depth)
{
    bool marked = take(r, at, "≈");
    const bool negative = take(r, at, "-");
    if (!negative)
        take(r, at, "+");
    marked = take(r, at, "≈") || marked;
    if (!scan_quotient(r, n, at, depth))
        return false;
    if (mixed && depth <= 1)
        add_fraction_part(r, n, at);
    if (negative)
        mpq_neg(n->value, n->value);
    if (marked && n->form == WRITTEN_DECIMAL)
        n->form = WRITTEN_ROUNDED;
    return !r->failed;
}

bool scan_number(answer_reader *r, size_t *at, bool mixed)
{
    size_t next = *at;
    if (r->failed || !scan_signed(r, &r->number, &next, mixed, 0))
        return false;
    *at = next + prefix_length(r->text + next, "...");
    return true;
}

/* Commas before groups of three digits are dropped. A single other one is a decimal point. */
bool scan_lone_number(answer_reader *r, size_t *at)
{
    const size_t start = *at;
    if (!scan_number(r, at, true))
        return false;
    const char *end = r->text + *at, *first = r->text + start;
    first += strcspn(first, "0123456789");
    if (*end != ',' || !is_digit_byte(end[1]) || first + digit_count(first) != end)
        return true;
    buffer plain = {0};
    buffer_add_bytes(&plain, first, (size_t)(end - first));
    const bool groups = *first != '0' && plain.length <= 3 && digit_count(end + 1) == 3;
    for (; groups && *end == ',' && digit_count(end + 1) == 3; end += 4)
        buffer_add_bytes(&plain, end + 1, 3);
    if (*end == (groups ? '.' : ',') && is_digit_byte(end[1])) {
        buffer_add_char(&plain, '.');
        buffer_add_bytes(&plain, end + 1, digit_count(end + 1));
        end += 1 + digit_count(end + 1);
    }
    size_t length;
    if (number_read(r->number.value, &length, plain.bytes) != NUMBER_READ)
        reader_fail(r, start, "a number may have at most %d digits", LIMIT_DIGITS);
    if (memchr(r->text + start, '-', (size_t)(first - r->text) - start))
        mpq_neg(r->number.value, r->number.value);
    r->number.places = written_places(plain.bytes, plain.length);
    buffer_clear(&plain);
    *at = (size_t)(end - r->text);
    return !r->failed;
}

static size_t skip_gap(const answer_reader *r, const number_list *list, size_t at)
{
    return at + strspn(r->text + at, list->bracketed ? " \t$`\n" : " \t$`");
}

static bool scan_item(answer_reader *r, const number_list *list, size_t *at)
{
    size_t next = skip_gap(r, list, *at);
    if (list->has_commas && *at != list->first) {
        if (r->text[next] != ',' && r->text[next] != ';')
            return false;
        next = skip_gap(r, list, next + 1);
    }
    if (!scan_number(r, &next, list->has_commas) || is_ascii_letter(r->text[next]))
        return false;
    *at = next;
    return true;
}

void scan_list_item(answer_reader *r, const number_list *list, size_t *at)
{
    scan_item(r, list, at);
}

static number_list measure_list(answer_reader *r, size_t at, bool bracketed, bool has_commas)
{
    const size_t first = at + bracketed;
    number_list list = {first, first, 0, bracketed, has_commas};
    while (scan_item(r, &list, &list.end))
        list.count++;
    if (bracketed) {
        list.end = skip_gap(r, &list, list.end);
        if (r->text[list.end++] != (r->text[at] == '(' ? ')' : ']'))
            list.count = 0;
    }
    return list;
}

/* The reading with the most numbers, but "2 1/2, 3" and "2 1/2" keep their mixed number. */
number_list find_list(answer_reader *r, size_t at)
{
    at = skip_filler(r, at);
    const bool opens = r->text[at] == '(' || r->text[at] == '[';
    number_list best = {0};
    for (int bracketed = opens; bracketed >= 0 && best.count < 2; bracketed--) {
        const number_list commas = measure_list(r, at, bracketed, true);
        const number_list blanks = measure_list(r, at, bracketed, false);
        const number_list *better =
            commas.count > 1 || blanks.end <= commas.end ? &commas : &blanks;
        better = commas.count == 0 ? &blanks : better;
        if (better->count > best.count)
            best = *better;
    }
    return best;
}

claim *claim_number(answer_reader *r, referent about)
{
    const bool by_row = claim_is_by_row(about.kind);
    claim *c =
        answer_add(r->answer, about.kind, by_row ? about.index : NONE, by_row ? NONE : about.index);
    mpq_set(c->value, r->number.value);
    c->form = r->number.form;
    c->places = r->number.places;
    return c;
}

/* Slacks, alone or after a point, are given for all rows or for the inequalities only. */
void claim_list(answer_reader *r, claim_kind kind, const number_list *list)
{
    const problem *p = r->problem;
    const size_t own = kind == CLAIM_SLACK ? 0 : claim_entry_count(p, kind);
    const size_t extra = list->count - own;
    const bool all_rows = extra == p->row_count;
    const bool has_slacks =
        (kind == CLAIM_PRIMAL || kind == CLAIM_SLACK) && list->count > own &&
        (all_rows || (nth_inequality(p, extra - 1) != NONE && nth_inequality(p, extra) == NONE));
    if (list->count != own && !has_slacks) {
        if (r->strict)
            reader_fail(r, list->first,
                        "this vector has %zu entries, and needs one for each %s: %zu", list->count,
                        claim_is_by_row(kind) ? "row" : "variable", claim_entry_count(p, kind));
        else
            r->answer->unchecked++;
        return;
    }
    for (size_t k = 0, at = list->first; k < list->count; k++) {
        scan_list_item(r, list, &at);
        if (k < own)
            claim_number(r, (referent){kind, k});
        else
            claim_number(r,
                         (referent){CLAIM_SLACK, all_rows ? k - own : nth_inequality(p, k - own)});
    }
}

/* "Optimal" gives way, as in "the optimal value is unbounded". Amid prose the last word counts. */
void claim_status(answer_reader *r, size_t at, lp_status status)
{
    answer *a = r->answer;
    const bool has_other = a->status_named && a->status != STATUS_OPTIMAL && a->status != status;
    if (has_other && status == STATUS_OPTIMAL)
        return;
    if (has_other && r->strict)
        reader_fail(r, at, "the answer says both infeasible and unbounded; keep one");
    a->status_named = true;
    a->status = status;
}

void pass_over(answer_reader *r, size_t at, const char *what)
{
    if (!r->strict || r->failed)
        return;
    r->answer->unchecked++;
    source_report(&r->input, SEVERITY_WARNING, at, "%s, so it is not checked", what);
}
