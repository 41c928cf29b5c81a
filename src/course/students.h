/* From a file's name to a student, and back. */
#ifndef RATLP_COURSE_STUDENTS_H
#define RATLP_COURSE_STUDENTS_H

#include <stdbool.h>

#include "model/names.h"

/* The part of a file's or folder's name that says whose it is. The caller frees it. */
char *student_of_file(const char *file_name);

/* Whether this is the note that Blackboard puts beside a student's files. */
bool is_receipt(const char *file_name);

/* A name for the student's file, with no extension, that is safe on any system and differs from all
 * that `taken` has seen by more than case and accents. `taken` starts zeroed. The caller frees it.
 */
char *student_file_name(names *taken, const char *student);

typedef struct {
    size_t student, rival; /* NONE and NONE for nobody; a rival fits as well as the student */
} student_match;

/* The spellings by which each of a list of students is known. */
typedef struct {
    const names *students;
    names spellings;
    student_match *owners; /* by spelling */
    size_t capacity;
} student_index;

void student_index_init(student_index *index, const names *students);
void student_index_clear(student_index *index);

/* Whose name is in `text`, as whole words, whatever the case, accents and punctuation. */
student_match student_index_find(const student_index *index, const char *text);

#endif
