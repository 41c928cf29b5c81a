/* Finds the word that a mistyped one was meant to be. */
#ifndef RATLP_CLI_SUGGEST_H
#define RATLP_CLI_SUGGEST_H

#include <stddef.h>

typedef struct {
    const char *typed;
    const char *word; /* the nearest so far, or NULL if none is near */
    size_t distance;
} suggestion;

suggestion suggestion_for(const char *typed);
void suggestion_consider(suggestion *s, const char *word);

#endif
