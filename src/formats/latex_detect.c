#include <string.h>

#include "formats/latex.h"
#include "formats/latex_commands.h"
#include "formats/rewrite.h"

static bool has_cplex_heading(const char *text)
{
    while (*text) {
        text += strspn(text, " \t\n");
        const size_t word = letter_count(text);
        const char *after = text + word + blank_count(text + word);
        if (is_among(text, word, "end bounds") && (!*after || *after == '\n' || *after == '\\'))
            return true;
        text += strcspn(text, "\n");
    }
    return false;
}

/* "$$", or "$x + y$" with an operator inside. Prices and lp_solve's a$ + b$ are neither. */
static bool opens_formula(const char *text, size_t at)
{
    if (at > 0 && !strchr(" \t\n:", text[at - 1]))
        return false;
    const char *inside = text + at + 1;
    const size_t length = strcspn(inside, "$\n");
    return inside[length] == '$' && !is_digit_byte(inside[length + 1]) &&
           (length == 0 || strcspn(inside, "$+<>=") < length);
}

static bool has_latex_mark(const char *text)
{
    for (size_t at = 0; text[at += strcspn(text + at, "\\${#!/")];) {
        size_t skipped = comment_length(text, at);
        if (skipped == 0 && text[at] == '\\') {
            const bool is_space = text[at + 1] == ' ' || text[at + 1] == '\n';
            if (!is_space && latex_command_find(text + at))
                return true;
            skipped = latex_command_length(text + at);
        }
        if ((text[at] == '$' && opens_formula(text, at)) || prefix_length(text + at, "{,}"))
            return true;
        at += skipped ? skipped : 1;
    }
    return false;
}

bool is_latex(const char *text)
{
    return has_latex_mark(text) && !has_cplex_heading(text);
}
