/* Text inside XML and HTML. */
#ifndef RATLP_REPORT_XML_H
#define RATLP_REPORT_XML_H

#include "model/buffer.h"

/* Adds `text` so that it stays text, in an element or in a quoted attribute. A malformed byte, and
 * a character that XML or HTML forbids, becomes U+FFFD. */
void xml_add_text(buffer *out, const char *text);

#endif
