/* The dual that --show-dual sets beside or below each step, under the captions Primal and Dual. */
#include <string.h>

#include "formats/rewrite.h"
#include "formats/work_markup.h"
#include "model/utf8.h"

static const char *line_end(const char *text)
{
    return text + strcspn(text, "\n");
}

static const char *next_line(const char *text)
{
    const char *end = line_end(text);
    return end + (*end == '\n');
}

static bool is_empty(const char *text)
{
    return text + blank_count(text) == line_end(text);
}

/* Past `word` and the blanks around it, or NULL. */
static const char *after_word(const char *text, const char *word)
{
    text += blank_count(text);
    const size_t length = prefix_length(text, word);
    return length ? text + length + blank_count(text + length) : NULL;
}

static bool is_caption(const char *text, const char *word)
{
    const char *rest = after_word(text, word);
    return rest && is_empty(rest);
}

static const char *at_column(const char *line, size_t column)
{
    for (size_t width = 0; width < column && *line && *line != '\n';) {
        char character[8] = {0};
        const char *start = line;
        utf8_next(&line);
        memcpy(character, start, (size_t)(line - start));
        width += utf8_width(character);
    }
    return line;
}

/* Cuts each line up to the next empty one at `column`, and returns that empty line. */
static const char *cut_paragraph(rewriter *r, const char *line, size_t column)
{
    for (; !is_empty(line); line = next_line(line))
        rewrite(r, (size_t)(at_column(line, column) - r->text), (size_t)(line_end(line) - r->text),
                "");
    return line;
}

static const char *cut_below(rewriter *r, const char *caption)
{
    const bool stands_apart = is_empty(next_line(caption));
    const char *rest = cut_paragraph(r, caption, 0);
    return stands_apart ? cut_paragraph(r, next_line(rest), 0) : rest;
}

bool rewrite_work_duals(source *s)
{
    rewriter r = rewrite_start(s);
    bool after_primal = false;
    for (const char *line = strstr(r.text, "Dual") ? r.text : ""; *line; line = next_line(line)) {
        const char *beside = after_word(line, "Primal");
        if (beside && is_caption(beside, "Dual") && beside[-2] == ' ') {
            line = cut_paragraph(&r, line, (size_t)(beside - line));
        } else if (is_caption(line, "Primal") || after_word(line, "The basis is (")) {
            after_primal = true;
        } else if (after_primal && is_caption(line, "Dual")) {
            line = cut_below(&r, line);
            after_primal = false;
        }
    }
    if (r.edits.count > 0)
        diagnose(s->messages, SEVERITY_NOTE, "the steps under the caption Dual are not read");
    return rewrite_finish(&r, true);
}
