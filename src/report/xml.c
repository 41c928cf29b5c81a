#include "report/xml.h"

#include <stdbool.h>

#include "model/utf8.h"

enum { REPLACEMENT_CHARACTER = 0xFFFD };

static const char *const ENTITIES[] = {
    ['"'] = "&quot;", ['&'] = "&amp;", ['\''] = "&#39;", ['<'] = "&lt;", ['>'] = "&gt;"};

static bool is_allowed(uint32_t c)
{
    const bool control = (c < ' ' && c != '\t' && c != '\n') || (c >= 0x7F && c <= 0x9F);
    const bool noncharacter = (c >= 0xFDD0 && c <= 0xFDEF) || (c & 0xFFFEU) == 0xFFFE;
    return !control && !noncharacter && c != UTF8_INVALID;
}

void xml_add_text(buffer *out, const char *text)
{
    while (*text) {
        const uint32_t c = utf8_next(&text);
        if (c <= '>' && ENTITIES[c])
            buffer_add(out, ENTITIES[c]);
        else
            utf8_add(out, is_allowed(c) ? c : REPLACEMENT_CHARACTER);
    }
}
