#include "cli/limb_pool.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include <gmp.h>

#include "model/memory.h"

#if defined(__SANITIZE_ADDRESS__)
#define SANITIZED true
#elif defined(__has_feature)
#define SANITIZED __has_feature(address_sanitizer)
#else
#define SANITIZED false
#endif

/* GMP says how big a block is when it gives it back, so blocks need no header. A free block holds
 * the next of its size. */
typedef union unit {
    union unit *next;
    mp_limb_t limb;
} unit;

enum { MOST_UNITS = 16, SLAB_UNITS = 8192 };

static _Thread_local unit *free_blocks[MOST_UNITS + 1], *slab;
static _Thread_local size_t slab_left;

static size_t units_in(size_t bytes)
{
    return bytes ? (bytes + sizeof(unit) - 1) / sizeof(unit) : 1;
}

static void *take(size_t bytes)
{
    const size_t units = units_in(bytes);
    if (units > MOST_UNITS)
        return reallocate(NULL, bytes, 1);
    unit *block = free_blocks[units];
    if (block) {
        free_blocks[units] = block->next;
        return block;
    }
    if (slab_left < units) {
        slab = reallocate(NULL, SLAB_UNITS, sizeof(unit));
        slab_left = SLAB_UNITS;
    }
    slab_left -= units;
    return slab + slab_left;
}

static void give_back(void *memory, size_t bytes)
{
    const size_t units = units_in(bytes);
    if (units > MOST_UNITS) {
        free(memory);
        return;
    }
    unit *block = memory;
    block->next = free_blocks[units];
    free_blocks[units] = block;
}

static void *resize(void *memory, size_t old_bytes, size_t new_bytes)
{
    if (units_in(old_bytes) > MOST_UNITS && units_in(new_bytes) > MOST_UNITS)
        return reallocate(memory, new_bytes, 1);
    void *moved = memcpy(take(new_bytes), memory, old_bytes < new_bytes ? old_bytes : new_bytes);
    give_back(memory, old_bytes);
    return moved;
}

void limb_pool_install(void)
{
    if (!SANITIZED)
        mp_set_memory_functions(take, resize, give_back);
}
