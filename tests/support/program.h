/* Runs the program as a user would. */
#ifndef RATLP_SUPPORT_PROGRAM_H
#define RATLP_SUPPORT_PROGRAM_H

typedef struct {
    int code;
    const char *out, *err;
} transcript;

/* Runs a shell command in which `ratlp` is the program under test and $T is a scratch folder that
 * lasts for the test program. `input`, which may be NULL, is its standard input. The transcript is
 * valid until the next call. */
transcript shell(const char *command, const char *input);

/* The whole file, which the caller frees. */
char *file_contents(const char *path);

#endif
