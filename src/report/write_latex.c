/* LaTeX for plain pdflatex: a complete document, or a fragment of one. */
#include "report/writer.h"

#include <string.h>

#include "report/latex_blocks.h"
#include "report/latex_phrase.h"
#include "report/latex_plan.h"

/* With \providecommand, a document may hold several fragments, and may define these its own way. */
static const char macros[] =
    "\\providecommand{\\ratlppivot}[1]{{\\setlength{\\fboxsep}{2pt}\\fbox{#1}\\kern-2.4pt}}\n"
    "\\providecommand{\\ratlpentering}[1]{\\textcolor{green!45!black}{#1}}\n"
    "\\providecommand{\\ratlpleaving}[1]{\\textcolor{blue!70!black}{#1}}\n"
    "\\providecommand{\\ratlpwrong}[1]{\\textcolor{red!80!black}{\\underline{#1}$^{\\times}$}}\n"
    "% A character that pdflatex has no font for.\n"
    "\\providecommand{\\ratlpchar}[1]{{\\upshape\\scriptsize[U+#1]}}\n"
    "% Centred, and scaled down if it is wider than the line.\n"
    "\\providecommand{\\ratlpdisplay}[1]{\\par{\\centering\\sbox0{#1}%\n"
    "  \\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi\\par}"
    "\\kern3pt}\n"
    "\\providecommand{\\ratlplist}{\\topsep=0pt \\partopsep=0pt \\parsep=0pt \\itemsep=2pt\n"
    "  \\csname @beginparpenalty\\endcsname=10000 }\n"
    "% Starts a new page unless so many more lines fit on this one.\n"
    "\\providecommand{\\ratlproom}[1]{\\par\\penalty0\n"
    "  \\ifdim\\dimexpr\\pagegoal-\\pagetotal<#1\\baselineskip\\newpage\\fi}\n"
    "\\providecommand{\\ratlpcontinued}{\\ratlproom{8}\\emph{The same rows, continued:}"
    "\\par\\nopagebreak}\n";

static const char settings[] = "\\raggedright\n"
                               "\\setlength{\\parskip}{0.5\\baselineskip}\n"
                               "\\setlength{\\lineskiplimit}{2pt}\\setlength{\\lineskip}{2pt}\n"
                               "\\renewcommand{\\arraystretch}{1.35}\n";

static bool has_figure(const document *doc)
{
    for (size_t k = 0; k < doc->count; k++)
        if (doc->blocks[k]->kind == BLOCK_FIGURE)
            return true;
    return false;
}

static void write_opening(buffer *out, const document *doc, const write_options *options)
{
    buffer_add(out, options->fragment ? "% Needs, in the preamble: "
                                      : "\\documentclass[11pt]{article}\n"
                                        "\\usepackage[margin=1in]{geometry}\n");
    buffer_format(out, "\\usepackage{amsmath,amssymb,array,graphicx,longtable,xcolor%s}\n%s",
                  has_figure(doc) ? ",tikz" : "", macros);
    buffer_add(out, options->fragment ? "\\par\\begingroup\n" : "\n\\begin{document}\n");
    buffer_add(out, settings);
    if (!options->fragment && doc->title.count > 0) {
        buffer_add(out, "\n{\\centering\\LARGE ");
        latex_add_phrase(out, &doc->title, options);
        buffer_add(out, "\\par}\n");
    }
}

/* Breaks the source into lines that are fit to edit; to TeX a line break is a space. */
static void write_prose(buffer *out, const phrase *p, const write_options *options)
{
    enum { SOURCE_WIDTH = 90 };
    size_t line = out->length;
    latex_add_phrase(out, p, options);
    for (size_t at = line; at + 1 < out->length; at++) {
        if (out->bytes[at] == ' ' && out->bytes[at + 1] != ' ' &&
            at - line + strcspn(out->bytes + at + 1, " ") >= SOURCE_WIDTH && at > line)
            out->bytes[line = at] = '\n';
    }
    buffer_add(out, "\n");
}

static bool is_heading(const block *b)
{
    return b->kind == BLOCK_HEADING || b->kind == BLOCK_SUBHEADING;
}

static void write_heading(buffer *out, const block *b, const write_options *options)
{
    buffer_add(out, b->kind == BLOCK_HEADING ? "\\section*{" : "\\subsection*{");
    for (size_t k = 0; k < b->text.count; k++) {
        if (atom_is_math(&b->text.atoms[k])) {
            buffer_add(out, "\\boldmath ");
            break;
        }
    }
    latex_add_phrase(out, &b->text, options);
    buffer_add(out, "}\n");
}

/* Writes the items in a row from block `first` on, and returns how many. */
static size_t write_list(buffer *out, const document *doc, size_t first,
                         const write_options *options)
{
    static const char *const bullets[] = {[BLOCK_ITEM] = "$\\bullet$",
                                          [BLOCK_CHECKED] = "$\\checkmark$",
                                          [BLOCK_CROSSED] = "\\textcolor{red!80!black}{$\\times$}"};
    size_t end = first;
    buffer_add(out, "\\begin{list}{}{\\ratlplist}\n");
    for (; end < doc->count && block_is_item(doc->blocks[end]); end++) {
        buffer_format(out, "\\item[%s] ", bullets[doc->blocks[end]->kind]);
        write_prose(out, &doc->blocks[end]->text, options);
    }
    buffer_add(out, "\\end{list}\n");
    return end - first;
}

static bool is_long_grid(const block *b, const write_options *options)
{
    if (b->kind != BLOCK_GRID)
        return false;
    grid_plan plan;
    grid_plan_init(&plan, &b->grid, options);
    grid_plan_clear(&plan);
    return plan.is_long;
}

/* A heading stays with what it heads, and a sentence with the grid or list that it leads to.
 * A longtable may start a new page whatever comes before it, so its heading asks for more room. */
static const char *joint(const document *doc, size_t k, const write_options *options)
{
    const block *before = k > 0 ? doc->blocks[k - 1] : NULL, *b = doc->blocks[k];
    if (is_heading(b) && k + 1 < doc->count && is_long_grid(doc->blocks[k + 1], options))
        return "\n\\ratlproom{20}\n";
    if (before && is_heading(before))
        return "";
    if (is_heading(b))
        return "\n\\ratlproom{8}\n";
    const bool led_to =
        before && before->kind == BLOCK_PARAGRAPH && (b->kind == BLOCK_GRID || block_is_item(b));
    return led_to ? "\\par\\nopagebreak\n" : "\n";
}

void write_latex(buffer *out, const document *doc, const write_options *options)
{
    write_opening(out, doc, options);
    for (size_t k = 0; k < doc->count; k++) {
        const block *b = doc->blocks[k];
        buffer_add(out, joint(doc, k, options));
        if (b->kind == BLOCK_GRID)
            k += write_latex_grids(out, doc, k, options) - 1;
        else if (b->kind == BLOCK_FIGURE)
            write_latex_figure(out, b, options);
        else if (block_is_item(b))
            k += write_list(out, doc, k, options) - 1;
        else if (is_heading(b))
            write_heading(out, b, options);
        else
            write_prose(out, &b->text, options);
    }
    buffer_add(out, options->fragment ? "\\par\\endgroup\n" : "\n\\end{document}\n");
}
