/* Sets a document as plain text. */
#ifndef RATLP_REPORT_WRITE_TEXT_H
#define RATLP_REPORT_WRITE_TEXT_H

#include "report/document.h"

void write_text(buffer *out, const document *doc);

#endif
