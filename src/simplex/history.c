#include "simplex/history.h"

#include <stdlib.h>
#include <string.h>

#include "model/memory.h"

enum { CHECKPOINT = HISTORY_RECENT, SCRATCH, SET_COUNT };

void history_init(history *h, const standard_form *f)
{
    *h = (history){.words = f->variable_names.count / 64 + 1};
    h->sets = allocate(SET_COUNT * h->words, sizeof *h->sets);
}

void history_clear(history *h)
{
    free(h->sets);
}

void history_forget(history *h)
{
    h->count = 0;
}

static uint64_t *set_at(const history *h, size_t slot)
{
    return h->sets + slot * h->words;
}

size_t history_visit(history *h, const dictionary *d)
{
    const size_t size = h->words * sizeof *h->sets;
    uint64_t *basis = memset(set_at(h, SCRATCH), 0, size);
    for (size_t i = 0; i < d->rows; i++)
        basis[d->basic[i] / 64] |= UINT64_C(1) << d->basic[i] % 64;

    size_t age = 0;
    for (size_t back = 1; age == 0 && back <= h->count && back <= HISTORY_RECENT; back++)
        if (memcmp(basis, set_at(h, (h->count - back) % HISTORY_RECENT), size) == 0)
            age = back;
    if (age == 0 && h->count > 0 && memcmp(basis, set_at(h, CHECKPOINT), size) == 0)
        age = h->count - h->checkpoint;

    memcpy(set_at(h, h->count % HISTORY_RECENT), basis, size);
    if ((h->count & (h->count - 1)) == 0) {
        memcpy(set_at(h, CHECKPOINT), basis, size);
        h->checkpoint = h->count;
    }
    h->count++;
    return age;
}
