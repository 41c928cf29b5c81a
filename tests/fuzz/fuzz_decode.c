#include <string.h>

#include "formats/normalize.h"
#include "fuzz/fuzzing.h"
#include "model/utf8.h"

static void check_text(const source *s)
{
    const char *text = buffer_text(&s->text);
    require(strlen(text) == s->text.length, "the text has no NUL inside");
    require(!strchr(text, '\r'), "lines end in LF");
    while (*text)
        require(utf8_next(&text) != UTF8_INVALID, "the text is well-formed UTF-8");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    source s;
    diagnostics d = {0};
    bool accepted = source_init(&s, (const char *)data, size, &d);
    check_text(&s);
    accepted = accepted && source_normalize(&s, size % 2 ? LAYOUT_GRID : LAYOUT_ALGEBRA) &&
               source_normalize_notation(&s) && source_normalize_commas(&s);
    check_text(&s);
    check_messages(&d, accepted);
    source_clear(&s);
    diagnostics_clear(&d);
    return 0;
}
