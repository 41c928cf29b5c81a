#include "cli/suggest.h"

#include <stdlib.h>
#include <string.h>

#include "model/memory.h"

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Levenshtein's distance, one row of its table at a time. */
static size_t edit_distance(const char *a, const char *b)
{
    const size_t length = strlen(b);
    size_t *row = allocate(length + 1, sizeof *row);
    for (size_t j = 0; j <= length; j++)
        row[j] = j;
    for (; *a; a++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            const size_t replaced = diagonal + (*a != b[j - 1]);
            diagonal = row[j];
            row[j] = least(replaced, least(row[j], row[j - 1]) + 1);
        }
    }
    const size_t distance = row[length];
    free(row);
    return distance;
}

suggestion suggestion_for(const char *typed)
{
    return (suggestion){typed, NULL, least(strlen(typed) / 2, 3) + 1};
}

void suggestion_consider(suggestion *s, const char *word)
{
    size_t distance = edit_distance(s->typed, word);
    if (strlen(s->typed) >= 3 && strstr(word, s->typed))
        distance = least(distance, 1);
    if (distance < s->distance) {
        s->word = word;
        s->distance = distance;
    }
}
