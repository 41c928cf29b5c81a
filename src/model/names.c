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

/* FNV-1a, folded to 32 bits. */
static uint32_t hash_of(const char *name)
{
    uint64_t hash = 0xCBF29CE484222325U;
    for (const char *c = name; *c; c++)
        hash = (hash ^ (unsigned char)*c) * 0x100000001B3U;
    return (uint32_t)(hash ^ hash >> 32);
}

/* The slot that holds `name`, or the empty one where it belongs. */
static name_slot *slot_of(const names *n, const char *name, uint32_t hash)
{
    for (size_t k = hash;; k++) {
        name_slot *slot = &n->slots[k & (n->slot_count - 1)];
        if (!slot->entry || (slot->hash == hash && strcmp(n->at[slot->entry - 1], name) == 0))
            return slot;
    }
}

size_t names_find(const names *n, const char *name)
{
    const size_t entry = n->count ? slot_of(n, name, hash_of(name))->entry : 0;
    return entry ? entry - 1 : NONE;
}

static void double_slots(names *n)
{
    name_slot *old = n->slots;
    const size_t old_count = n->slot_count;
    n->slot_count = old_count ? 2 * old_count : 16;
    n->slots = allocate(n->slot_count, sizeof *n->slots);
    for (size_t k = 0; k < old_count; k++)
        if (old[k].entry)
            *slot_of(n, n->at[old[k].entry - 1], old[k].hash) = old[k];
    free(old);
}

size_t names_add(names *n, const char *name)
{
    if (2 * n->count >= n->slot_count)
        double_slots(n);
    const uint32_t hash = hash_of(name);
    name_slot *slot = slot_of(n, name, hash);
    assert(slot->entry == 0 && n->count < UINT32_MAX);
    n->at = grow(n->at, n->count, &n->capacity, sizeof *n->at);
    n->at[n->count++] = string_copy(name);
    *slot = (name_slot){hash, (uint32_t)n->count};
    return n->count - 1;
}
