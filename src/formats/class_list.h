/* The names in a class list, as a spreadsheet or a course site saves it, or typed one a line. */
#ifndef RATLP_FORMATS_CLASS_LIST_H
#define RATLP_FORMATS_CLASS_LIST_H

#include "model/diagnostics.h"
#include "model/names.h"

/* Fills zeroed `students`, which is the caller's to clear either way. */
bool read_class_list(names *students, const char *bytes, size_t length, diagnostics *d);

#endif
