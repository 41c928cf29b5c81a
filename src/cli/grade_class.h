/* Who handed in which files: one entry for each row of the gradebook. */
#ifndef RATLP_CLI_GRADE_CLASS_H
#define RATLP_CLI_GRADE_CLASS_H

#include "cli/options.h"
#include "formats/roster.h"

typedef struct {
    char *path;
    char *student; /* as the file's name has it */
    size_t member; /* on the roster, or NONE */
    size_t rival;  /* another member whom the name fits as well, or NONE */
} handed_file;

typedef struct {
    const char *student;
    size_t member;            /* on the roster, or NONE */
    const handed_file *files; /* each a file or a folder */
    size_t file_count;
    char *feedback; /* the name of that file, or NULL */
} class_entry;

/* A zeroed class is empty. */
typedef struct {
    roster roster;
    handed_file *files;
    size_t file_count, file_capacity;
    class_entry *entries; /* the roster in its order, and then the rest by name */
    size_t count;
} class_list;

/* Prints the error if it fails. The paths of the problems become usable from here. */
bool class_read_roster(class_list *c, const char *path);

/* Takes the operands from `first` on as submissions. Prints the error if it fails. */
bool class_gather(class_list *c, const arguments *given, size_t first);
void class_clear(class_list *c);

/* Adds the paths of what is in a folder, but for what systems and archivers leave there. On failure
 * errno has the cause. */
bool list_folder(word_list *paths, const char *folder);

const char *base_name(const char *path);

#endif
