/* Writing a file so that it is never left half done. */
#ifndef RATLP_CLI_SAVE_H
#define RATLP_CLI_SAVE_H

#include <stdbool.h>

#include "model/buffer.h"

/* Either `path` holds all of `text` afterwards, or it is as it was and an error has been printed.
 * "-" is standard output. */
bool save_file(const char *path, const buffer *text);

#endif
