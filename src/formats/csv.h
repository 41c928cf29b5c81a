/* Tables as spreadsheets save and open them. */
#ifndef RATLP_FORMATS_CSV_H
#define RATLP_FORMATS_CSV_H

#include <stdbool.h>

#include "model/buffer.h"

/* Reads the field at `*text` into `field`, trimmed and on one line, and steps to the separator or
 * the end of the line. False if a quote is never closed. */
bool csv_read_field(buffer *field, const char **text, char separator);

/* Adds one field, with no separator. An apostrophe goes before text that a spreadsheet would take
 * for a formula, and csv_read_field takes it off again. */
void csv_add_field(buffer *out, const char *text);

#endif
