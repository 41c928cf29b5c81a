#include "model/names.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "model/memory.h"

void names_clear(names *n)
{
    for (size_t k = 0; k < n->count; k++)
        free(n->at[k]);
    free(n->at);
    free(n->slots);
    *n = (names){0};
}

/* The slot that holds `name`, or the empty one where it belongs. The hash is FNV-1a. */
static size_t *slot_of(const names *n, const char *name)
{
    uint64_t hash = 0xCBF29CE484222325U;
    for (const char *c = name; *c; c++)
        hash = (hash ^ (unsigned char)*c) * 0x100000001B3U;
    size_t slot = (size_t)(hash ^ hash >> 32) & (n->slot_count - 1);
    while (n->slots[slot] && strcmp(n->at[n->slots[slot] - 1], name) != 0)
        slot = (slot + 1) & (n->slot_count - 1);
    return &n->slots[slot];
}

size_t names_find(const names *n, const char *name)
{
    const size_t entry = n->count ? *slot_of(n, name) : 0;
    return entry ? entry - 1 : NONE;
}

size_t names_add(names *n, const char *name)
{
    if (2 * n->count >= n->slot_count) {
        free(n->slots);
        n->slot_count = n->slot_count ? 2 * n->slot_count : 16;
        n->slots = allocate(n->slot_count, sizeof *n->slots);
        for (size_t k = 0; k < n->count; k++)
            *slot_of(n, n->at[k]) = k + 1;
    }
    size_t *slot = slot_of(n, name);
    assert(*slot == 0);
    n->at = grow(n->at, n->count, &n->capacity, sizeof *n->at);
    n->at[n->count] = string_copy(name);
    *slot = ++n->count;
    return n->count - 1;
}
