#include "formats/quota.h"

#include "model/limits.h"
#include "model/memory.h"

/* A number within the limits on digits and exponent has fewer bits than this, above and below. */
enum { MOST_BITS = 4 * (LIMIT_DIGITS + LIMIT_EXPONENT) };

/* What each thing takes on a 64-bit machine, with its numbers, its entries in the reader's tables,
 * the allocator's overhead and the spare room in arrays. A short name is included; the rest of a
 * longer one is held up to NAME_COPIES times. */
enum { ROW_BYTES = 420, COLUMN_BYTES = 520, TERM_BYTES = 112, SHORT_NAME = 16, NAME_COPIES = 3 };

/* A term of a sum being parsed, and a variable's spelling_key. */
enum { WORKING_TERM_BYTES = 160, KEY_BYTES = 48 };

static size_t name_bytes(size_t length)
{
    return length > SHORT_NAME ? NAME_COPIES * (length - SHORT_NAME) : 0;
}

bool quota_admit_terms(const quota *q, size_t offset, size_t count)
{
    size_t total =
        q->input->held_bytes + q->problem_bytes + q->number_bytes + count * WORKING_TERM_BYTES;
    for (size_t k = 0; k < COUNT_OF(q->working_terms) && q->working_terms[k]; k++)
        total += *q->working_terms[k] * WORKING_TERM_BYTES;
    return total <= LIMIT_READING_BYTES ||
           refuse_at(q->input, offset,
                     "the file and the problem up to here take more than %d MB of memory, which is "
                     "the limit",
                     LIMIT_READING_BYTES >> 20);
}

static bool admit_bytes(quota *q, size_t offset, size_t bytes)
{
    q->problem_bytes += bytes;
    return quota_admit_terms(q, offset, 0);
}

bool quota_admit_key(quota *q, size_t offset)
{
    return admit_bytes(q, offset, KEY_BYTES);
}

static bool admit_count(const quota *q, size_t offset, size_t count, int limit, const char *what)
{
    return count < (size_t)limit ||
           refuse_at(q->input, offset, "the problem has more than %d %s, which is the limit", limit,
                     what);
}

bool quota_admit_row(quota *q, size_t offset, size_t count, size_t name_length)
{
    return admit_count(q, offset, count, LIMIT_ROWS, "rows") &&
           admit_bytes(q, offset, ROW_BYTES + name_bytes(name_length));
}

bool quota_admit_column(quota *q, size_t offset, size_t count, size_t name_length)
{
    return admit_count(q, offset, count, LIMIT_COLUMNS, "variables") &&
           admit_bytes(q, offset, COLUMN_BYTES + name_bytes(name_length));
}

bool quota_admit_nonzero(quota *q, size_t offset)
{
    return admit_count(q, offset, q->nonzeros++, LIMIT_NONZEROS, "nonzero coefficients") &&
           admit_bytes(q, offset, TERM_BYTES);
}

bool quota_admit_number(quota *q, size_t offset, const mpq_t value)
{
    const size_t above = mpz_size(mpq_numref(value)), below = mpz_size(mpq_denref(value));
    if (above + below <= 4)
        return admit_bytes(q, offset, 0);
    if ((above > below ? above : below) * GMP_NUMB_BITS > MOST_BITS)
        return refuse_at(q->input, offset,
                         "this works out to a number of more than %d digits, which is the limit",
                         LIMIT_DIGITS + LIMIT_EXPONENT);
    q->number_bytes += (above + below) * sizeof(mp_limb_t);
    if (q->number_bytes > LIMIT_NUMBER_BYTES)
        return refuse_at(q->input, offset,
                         "the long numbers up to here take more than %d MB, which is the limit",
                         LIMIT_NUMBER_BYTES >> 20);
    return admit_bytes(q, offset, 0);
}

bool quota_read_number(quota *q, mpq_t value, size_t *length, size_t offset)
{
    switch (number_read(value, length, buffer_text(&q->input->text) + offset)) {
    case NUMBER_TOO_LONG:
        return refuse_at(q->input, offset,
                         "this number has more than %d digits, which is the limit", LIMIT_DIGITS);
    case NUMBER_HUGE_EXPONENT:
        return refuse_at(q->input, offset,
                         "this number's exponent is beyond %d, which is the limit", LIMIT_EXPONENT);
    case NUMBER_ABSENT:
        return true;
    default:
        return quota_admit_number(q, offset, value);
    }
}
