/* A list of distinct names with look-up by text. A zeroed list is empty and ready. */
#ifndef RATLP_MODEL_NAMES_H
#define RATLP_MODEL_NAMES_H

#include <stddef.h>
#include <stdint.h>

/* With the hash at hand, a search reads no name but the one it finds. */
typedef struct {
    uint32_t hash;
    uint32_t entry; /* an index plus one, or 0 if the slot is empty */
} name_slot;

typedef struct {
    char **at; /* in order of addition; each string stays where it is until names_clear */
    size_t count, capacity;
    name_slot *slots; /* open addressing */
    size_t slot_count;
} names;

void names_clear(names *n);

/* The index of `name`, or NONE. */
size_t names_find(const names *n, const char *name);

/* Copies `name`, which must be new, and returns its index. */
size_t names_add(names *n, const char *name);

#endif
