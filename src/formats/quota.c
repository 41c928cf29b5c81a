#include "formats/quota.h"

#include "model/limits.h"

/* A number within the limits on digits and exponent has fewer bits than this, above and below. */
enum { MOST_BITS = 4 * (LIMIT_DIGITS + LIMIT_EXPONENT) };

static bool admit_count(const quota *q, size_t offset, size_t count, int limit, const char *what)
{
    return count < (size_t)limit ||
           refuse_at(q->input, offset, "the problem has more than %d %s, which is the limit", limit,
                     what);
}

bool quota_admit_row(const quota *q, size_t offset, size_t count)
{
    return admit_count(q, offset, count, LIMIT_ROWS, "rows");
}

bool quota_admit_column(const quota *q, size_t offset, size_t count)
{
    return admit_count(q, offset, count, LIMIT_COLUMNS, "variables");
}

bool quota_admit_nonzero(quota *q, size_t offset)
{
    return admit_count(q, offset, q->nonzeros++, LIMIT_NONZEROS, "nonzero coefficients");
}

bool quota_admit_number(quota *q, size_t offset, const mpq_t value)
{
    const size_t above = mpz_size(mpq_numref(value)), below = mpz_size(mpq_denref(value));
    if (above + below <= 4)
        return true;
    if ((above > below ? above : below) * GMP_NUMB_BITS > MOST_BITS)
        return refuse_at(q->input, offset,
                         "this works out to a number of more than %d digits, which is the limit",
                         LIMIT_DIGITS + LIMIT_EXPONENT);
    q->number_bytes += (above + below) * sizeof(mp_limb_t);
    return q->number_bytes <= LIMIT_NUMBER_BYTES ||
           refuse_at(q->input, offset,
                     "the long numbers up to here take more than %d MB, which is the limit",
                     LIMIT_NUMBER_BYTES >> 20);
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
