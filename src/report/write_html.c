/* One web page that needs no other file. The markup is the whole document; the script only hides
 * and lights parts of it. */
#include "report/html_parts.h"
#include "report/xml.h"

typedef struct {
    buffer *out;
    const document *doc;
    const write_options *options;
} page;

/* The writers of blocks start at block `k`, stop before `end` and return the next to be written. */

static size_t write_list(const page *p, size_t k, size_t end)
{
    buffer_add(p->out, "<ul>\n");
    for (; k < end && block_is_item(p->doc->blocks[k]); k++) {
        const block *b = p->doc->blocks[k];
        if (b->kind == BLOCK_CHECKED)
            buffer_add(p->out, "<li class=\"checked\"><b>✓</b> ");
        else if (b->kind == BLOCK_CROSSED)
            buffer_add(p->out, "<li class=\"crossed\"><b>✗</b> ");
        else
            buffer_add(p->out, "<li>");
        html_phrase(p->out, &b->text, p->options);
        buffer_add(p->out, "</li>\n");
    }
    buffer_add(p->out, "</ul>\n");
    return k;
}

static size_t write_grids(const page *p, size_t k, size_t end)
{
    const size_t group_end = k + document_grids_together(p->doc, k);
    buffer_add(p->out, "<div class=\"grids\">\n");
    for (; k < end && k < group_end; k++)
        html_grid(p->out, p->doc->blocks[k], p->options);
    buffer_add(p->out, "</div>\n");
    return k;
}

static void write_figure(const page *p, const block *b)
{
    buffer_add(p->out, "<figure class=\"picture\">\n");
    write_svg(p->out, &b->figure, p->options);
    html_element(p->out, "figcaption", &b->text, p->options);
    buffer_add(p->out, "</figure>\n");
}

static size_t write_block(const page *p, size_t k, size_t end)
{
    static const char *const tags[] = {
        [BLOCK_HEADING] = "h2", [BLOCK_SUBHEADING] = "h3", [BLOCK_PARAGRAPH] = "p"};
    const block *b = p->doc->blocks[k];
    if (block_is_item(b))
        return write_list(p, k, end);
    if (b->kind == BLOCK_GRID)
        return write_grids(p, k, end);
    if (b->kind == BLOCK_FIGURE)
        write_figure(p, b);
    else
        html_element(p->out, tags[b->kind], &b->text, p->options);
    return k + 1;
}

/* The blocks from `k` on that have the same step, or like it have none. */
static size_t write_stretch(const page *p, size_t k)
{
    size_t end = k;
    while (end < p->doc->count && p->doc->blocks[end]->step == p->doc->blocks[k]->step)
        end++;
    while (k < end)
        k = write_block(p, k, end);
    return k;
}

/* A run lasts while the steps' numbers rise, and takes in a figure that comes next. */
static size_t write_run(const page *p, size_t k)
{
    block *const *blocks = p->doc->blocks;
    buffer_add(p->out, "<div class=\"run\">\n<div class=\"steps\">\n");
    for (size_t step = 0; k < p->doc->count && blocks[k]->step > step;) {
        step = blocks[k]->step;
        buffer_format(p->out, "<section class=\"step\" data-step=\"%zu\">\n", step);
        k = write_stretch(p, k);
        buffer_add(p->out, "</section>\n");
    }
    buffer_add(p->out, "</div>\n");
    if (k < p->doc->count && blocks[k]->kind == BLOCK_FIGURE && blocks[k]->step == 0)
        write_figure(p, blocks[k++]);
    buffer_add(p->out, "</div>\n");
    return k;
}

static void write_body(const page *p)
{
    buffer_add(p->out, "<div class=\"ratlp\">\n");
    if (!p->options->fragment)
        html_element(p->out, "h1", &p->doc->title, p->options);
    for (size_t k = 0; k < p->doc->count;)
        k = p->doc->blocks[k]->step ? write_run(p, k) : write_stretch(p, k);
    buffer_format(p->out, "</div>\n<script>\n%s</script>\n", html_script);
}

static void open_head(const page *p)
{
    buffer title = {0};
    write_text_phrase(&title, &p->doc->title, p->options);
    buffer_add(p->out,
               "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
               "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
               "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
               "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>");
    xml_add_text(p->out, title.length ? title.bytes : "ratlp");
    buffer_add(p->out, "</title>\n");
    buffer_clear(&title);
}

void write_html(buffer *out, const document *doc, const write_options *options)
{
    const page p = {out, doc, options};
    const bool whole = !options->fragment;
    if (whole)
        open_head(&p);
    buffer_format(out, "<style>\n%s</style>\n", html_style);
    buffer_add(out, whole ? "</head>\n<body class=\"ratlp-page\">\n" : "");
    write_body(&p);
    buffer_add(out, whole ? "</body>\n</html>\n" : "");
}
