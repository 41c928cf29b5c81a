/* Allocation. Running out of memory aborts, as it does inside GMP; the limits in limits.h keep
 * input from getting that far. */
#ifndef RATLP_MODEL_MEMORY_H
#define RATLP_MODEL_MEMORY_H

#include <stddef.h>
#include <stdint.h>

/* An index that refers to nothing. */
#define NONE SIZE_MAX

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Zeroed room for `count` items; never NULL. */
__attribute__((returns_nonnull)) void *allocate(size_t count, size_t size);

/* `items` with room for `count`; what is added is not initialised. */
__attribute__((returns_nonnull)) void *reallocate(void *items, size_t count, size_t size);

/* `items`, which holds `count`, with room for one more. The new item is zeroed. */
__attribute__((returns_nonnull)) void *grow(void *items, size_t count, size_t *capacity,
                                            size_t size);

char *string_copy(const char *text);
char *string_copy_bytes(const char *text, size_t length);

#endif
