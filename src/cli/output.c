#include "cli/output.h"

#include <string.h>
#include <strings.h>

#include "cli/save.h"
#include "model/memory.h"
#include "report/write_text.h"

typedef struct {
    const char *name, *extension;
    void (*write)(buffer *out, const document *doc); /* NULL for JSON, which is no document */
} format;

static const format formats[] = {
    {"text", ".txt", write_text},
    {"json", ".json", NULL},
};

const char *format_choice(size_t index)
{
    return index < COUNT_OF(formats) ? formats[index].name : NULL;
}

bool output_has_extension(const arguments *given, const char *extension)
{
    const char *path = option_text(given, OPTION_OUTPUT);
    const char *dot = path ? strrchr(path, '.') : NULL;
    return dot && strcasecmp(dot, extension) == 0;
}

static const format *chosen_format(const arguments *given)
{
    for (size_t k = 0; !option_given(given, OPTION_FORMAT) && k < COUNT_OF(formats); k++)
        if (output_has_extension(given, formats[k].extension))
            return &formats[k];
    return &formats[option_index(given, OPTION_FORMAT)];
}

bool wants_text(const arguments *given)
{
    return chosen_format(given) == &formats[0];
}

bool wants_json(const arguments *given)
{
    return chosen_format(given)->write == NULL;
}

bool output_text(const arguments *given, const buffer *text)
{
    const char *path = option_text(given, OPTION_OUTPUT);
    return save_file(path ? path : "-", text);
}

bool output_document(const arguments *given, const document *doc)
{
    buffer text = {0};
    chosen_format(given)->write(&text, doc);
    const bool good = output_text(given, &text);
    buffer_clear(&text);
    return good;
}

bool output_json(const arguments *given, json *j)
{
    buffer_add_char(&j->text, '\n');
    const bool good = output_text(given, &j->text);
    buffer_clear(&j->text);
    return good;
}
