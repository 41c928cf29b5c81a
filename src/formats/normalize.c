#include "formats/normalize.h"

#include <string.h>

#include "formats/latex.h"
#include "formats/rewrite.h"
#include "formats/typography.h"

/* A fence is three backquotes or tildes, or more, and perhaps a language, alone on a line. */
static bool remove_fences(source *s)
{
    rewriter r = rewrite_start(s);
    for (size_t at = 0; r.text[at]; at += r.text[at] == '\n') {
        at += blank_count(r.text + at);
        const size_t marks = strspn(r.text + at, r.text[at] == '~' ? "~" : "`");
        size_t end = at + marks;
        if (marks >= 3) {
            end += letter_count(r.text + end);
            end += blank_count(r.text + end);
            if (r.text[end] == '\n' || !r.text[end])
                rewrite(&r, at, end, "");
        }
        at = end + strcspn(r.text + end, "\n");
    }
    return rewrite_finish(&r, true);
}

bool source_normalize(source *s, text_layout layout)
{
    if (!remove_fences(s))
        return false;
    const bool latex = is_latex(buffer_text(&s->text));
    if (latex && !rewrite_latex(s, layout == LAYOUT_GRID ? "\t" : "  "))
        return false;
    return rewrite_characters(s) && rewrite_scripts(s, latex || layout == LAYOUT_ALGEBRA);
}
