/* The files of a batch of exercises. */
#ifndef RATLP_CLI_GENERATE_FILES_H
#define RATLP_CLI_GENERATE_FILES_H

#include "cli/settings.h"

typedef struct {
    const char *folder;
    bool is_class; /* the owners are students, not numbers */
    names owners;
    word_list stems; /* of each one's files */
    problem *problems;
    size_t made;
} batch;

/* Whether the folder is free, or may be overwritten. Prints the error if not. */
bool batch_may_be_written(const batch *b, const arguments *given);

/* Each problem and its key, then the sheet, the whole key and the roster. */
exit_code write_batch(const batch *b, const run_settings *settings, const arguments *given);

#endif
