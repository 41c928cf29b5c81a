/* Keeps a problem that is being read within model/limits.h. Each function is called before the
 * thing is stored, and refuses it, at byte `offset` of the input, if it would pass a limit. */
#ifndef RATLP_FORMATS_QUOTA_H
#define RATLP_FORMATS_QUOTA_H

#include "formats/source.h"
#include "model/number.h"

/* In LP and MPS files a side of magnitude 10 to this power, or more, is no side. */
enum { INFINITE_EXPONENT = 30 };

typedef struct {
    source *input;
    size_t nonzeros, number_bytes;
    size_t problem_bytes;           /* of the rows, columns and nonzeros admitted */
    const size_t *working_terms[3]; /* the room in each sum that the parser reuses, or NULL */
} quota;

/* `count` is how many there are already. */
bool quota_admit_row(quota *q, size_t offset, size_t count, size_t name_length);
bool quota_admit_column(quota *q, size_t offset, size_t count, size_t name_length);
bool quota_admit_nonzero(quota *q, size_t offset);
bool quota_admit_key(quota *q, size_t offset);

/* Before one of the parser's sums takes over `count` terms of another. */
bool quota_admit_terms(const quota *q, size_t offset, size_t count);

/* For every number that is read or worked out, so that it bounds time as well as memory. */
bool quota_admit_number(quota *q, size_t offset, const mpq_t value);

/* number_read at `offset`, with the refusals for its limits. `length` is 0 if no number is there.
 */
bool quota_read_number(quota *q, mpq_t value, size_t *length, size_t offset);

#endif
