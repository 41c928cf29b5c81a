#include "formats/latex_commands.h"

#include <string.h>

#include "formats/rewrite.h"
#include "model/memory.h"
#include "model/utf8.h"

static const latex_command COMMANDS[] = {
    {"le|leq|leqslant|leqq|", LATEX_SYMBOL, "<="},
    {"ge|geq|geqslant|geqq|", LATEX_SYMBOL, ">="},
    {"lt|", LATEX_SYMBOL, "<"},
    {"gt|", LATEX_SYMBOL, ">"},
    {"ne|neq|", LATEX_SYMBOL, "≠"},
    {"cdot|times|ast|", LATEX_SYMBOL, "*"},
    {"div|", LATEX_SYMBOL, " / "},
    {"infty|", LATEX_SYMBOL, " inf "},
    {"in|", LATEX_SYMBOL, " ∈ "},
    {"prime|", LATEX_SYMBOL, "'"},
    {"colon|", LATEX_SYMBOL, ":"},
    {"dots|ldots|cdots|dotsc|dotsb|", LATEX_SYMBOL, "..."},
    {"{|lbrace|", LATEX_SYMBOL, "{"},
    {"}|rbrace|", LATEX_SYMBOL, "}"},
    {"_|", LATEX_SYMBOL, "_"},
    {",|thinspace|", LATEX_SYMBOL, "\u2009"},
    {";|:|>| |\n|space|enspace|enskip|medspace|thickspace|", LATEX_SYMBOL, " "},
    {"quad|qquad|hfill|", LATEX_SYMBOL, "  "},
    {"!|displaystyle|textstyle|limits|nolimits|nonumber|notag|hline|toprule|midrule|bottomrule|rm|"
     "bf|it|noindent|centering|small|",
     LATEX_SYMBOL, ""},
    {"R|", LATEX_SYMBOL, "ℝ"},
    {"Z|", LATEX_SYMBOL, "ℤ"},
    {"N|", LATEX_SYMBOL, "ℕ"},
    {"max|", LATEX_WORD, "max"},
    {"min|", LATEX_WORD, "min"},
    {"st|", LATEX_WORD, "s.t."},
    {"alpha|", LATEX_WORD, "α"},
    {"beta|", LATEX_WORD, "β"},
    {"gamma|", LATEX_WORD, "γ"},
    {"delta|", LATEX_WORD, "δ"},
    {"epsilon|varepsilon|", LATEX_WORD, "ε"},
    {"zeta|", LATEX_WORD, "ζ"},
    {"eta|", LATEX_WORD, "η"},
    {"theta|vartheta|", LATEX_WORD, "θ"},
    {"iota|", LATEX_WORD, "ι"},
    {"kappa|", LATEX_WORD, "κ"},
    {"lambda|", LATEX_WORD, "λ"},
    {"mu|", LATEX_WORD, "μ"},
    {"nu|", LATEX_WORD, "ν"},
    {"xi|", LATEX_WORD, "ξ"},
    {"pi|", LATEX_WORD, "π"},
    {"rho|varrho|", LATEX_WORD, "ρ"},
    {"sigma|", LATEX_WORD, "σ"},
    {"tau|", LATEX_WORD, "τ"},
    {"upsilon|", LATEX_WORD, "υ"},
    {"phi|varphi|", LATEX_WORD, "φ"},
    {"chi|", LATEX_WORD, "χ"},
    {"psi|", LATEX_WORD, "ψ"},
    {"omega|", LATEX_WORD, "ω"},
    {"Gamma|", LATEX_WORD, "Γ"},
    {"Delta|", LATEX_WORD, "Δ"},
    {"Theta|", LATEX_WORD, "Θ"},
    {"Lambda|", LATEX_WORD, "Λ"},
    {"Xi|", LATEX_WORD, "Ξ"},
    {"Pi|", LATEX_WORD, "Π"},
    {"Sigma|", LATEX_WORD, "Σ"},
    {"Phi|", LATEX_WORD, "Φ"},
    {"Psi|", LATEX_WORD, "Ψ"},
    {"Omega|", LATEX_WORD, "Ω"},
    {"ell|", LATEX_WORD, "l"},
    {"text|textrm|textbf|textit|texttt|textsf|textnormal|emph|mbox|hbox|", LATEX_FONT, NULL},
    {"mathrm|mathbf|mathit|mathsf|mathtt|boldsymbol|bm|operatorname|mathop|boxed|fbox|", LATEX_FONT,
     NULL},
    {"phantom|hphantom|vphantom|tag|label|hspace|vspace|color|cline|", LATEX_INVISIBLE, NULL},
    {"underset|", LATEX_UNDERSET, NULL},
    {"mathbb|Bbb|", LATEX_BLACKBOARD, NULL},
    {"frac|dfrac|tfrac|cfrac|nicefrac|sfrac|", LATEX_FRACTION, NULL},
    {"left|right|big|Big|bigg|Bigg|bigl|bigr|Bigl|Bigr|biggl|biggr|", LATEX_DELIMITER, NULL},
    {"begin|", LATEX_BEGIN, NULL},
    {"end|", LATEX_END, NULL},
    {"\\|cr|newline|", LATEX_ROW_END, NULL},
    {"[|", LATEX_OPEN_MATH, "\n"},
    {"(|", LATEX_OPEN_MATH, " "},
    {"]|", LATEX_CLOSE_MATH, "\n"},
    {")|", LATEX_CLOSE_MATH, " "},
};

size_t latex_command_length(const char *text)
{
    const char *after = text + 1 + letter_count(text + 1);
    if (after == text + 1 && *after)
        utf8_next(&after);
    return (size_t)(after - text);
}

const latex_command *latex_command_find(const char *text)
{
    const size_t length = latex_command_length(text) - 1;
    for (size_t k = 0; k < COUNT_OF(COMMANDS); k++) {
        for (const char *name = COMMANDS[k].names; *name;) {
            const char *bar = strchr(name, '|');
            if ((size_t)(bar - name) == length && memcmp(name, text + 1, length) == 0)
                return &COMMANDS[k];
            name = bar + 1;
        }
    }
    return NULL;
}
