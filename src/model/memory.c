#include "model/memory.h"

#include <stdlib.h>
#include <string.h>

void *allocate(size_t count, size_t size)
{
    void *items = calloc(count ? count : 1, size);
    if (!items)
        abort();
    return items;
}

void *reallocate(void *items, size_t count, size_t size)
{
    if (count > SIZE_MAX / size)
        abort();
    items = realloc(items, (count ? count : 1) * size);
    if (!items)
        abort();
    return items;
}

void *grow(void *items, size_t count, size_t *capacity, size_t size)
{
    if (count >= *capacity) {
        *capacity = count + count / 2 + 2;
        items = reallocate(items, *capacity, size);
    }
    memset((char *)items + count * size, 0, size);
    return items;
}

char *string_copy(const char *text)
{
    return string_copy_bytes(text, strlen(text));
}

char *string_copy_bytes(const char *text, size_t length)
{
    char *copy = reallocate(NULL, length + 1, 1);
    memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
}
