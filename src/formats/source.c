#include "formats/source.h"

#include <stdlib.h>
#include <string.h>

#include "formats/decode.h"
#include "model/memory.h"

enum { MESSAGES_OF_A_KIND = 5 };

bool source_init(source *s, const char *bytes, size_t length, diagnostics *d)
{
    *s = (source){.messages = d};
    return decode_file(s, bytes, length);
}

void source_clear(source *s)
{
    buffer_clear(&s->text);
    free(s->tallies);
}

/* How many messages have had this format, this one included. */
static size_t count_message(source *s, const char *format)
{
    for (size_t k = 0; k < s->tally_count; k++)
        if (strcmp(s->tallies[k].format, format) == 0)
            return ++s->tallies[k].count;
    s->tallies = grow(s->tallies, s->tally_count, &s->tally_capacity, sizeof *s->tallies);
    s->tallies[s->tally_count++] = (message_tally){format, 1};
    return 1;
}

void source_report(source *s, severity level, size_t offset, const char *format, ...)
{
    const size_t count = count_message(s, format);
    if (count == MESSAGES_OF_A_KIND + 1)
        diagnose(s->messages, level, "further messages of a kind already shown are left out");
    if (count > MESSAGES_OF_A_KIND)
        return;
    va_list arguments;
    va_start(arguments, format);
    vdiagnose_at(s->messages, level, buffer_text(&s->text), offset, format, arguments);
    va_end(arguments);
}
