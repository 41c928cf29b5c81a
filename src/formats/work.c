#include "formats/work.h"

#include <stdlib.h>
#include <string.h>

#include "formats/work_reader.h"
#include "model/limits.h"

bool is_step_title(const work_text *t, const work_line *line)
{
    const work_token *k = line->tokens;
    while (k->kind == WT_OTHER)
        k++;
    return k->kind == WT_NAME && k[1].kind == WT_NUMBER &&
           (k[2].kind == WT_END || k[2].kind == WT_COLON) &&
           work_is_word(t, k, "dictionary tableau basis");
}

/* The heading of a table of results, whose rows would pass for those of a grid. Unlike a tableau's
 * header it names no variable. */
static bool heads_results(work_text *t, const work_line *line)
{
    const work_token *k = line->tokens + (line->tokens->kind == WT_BAR);
    size_t words = 0;
    if (!work_is_word(t, k, "variable variables row constraint name"))
        return false;
    for (k++; k < line->end; k++) {
        const bool is_word = k->kind == WT_NAME && (work_is_word(t, k, "value slack cost price") ||
                                                    !work_is_variable(t, k));
        if (!is_word && k->kind != WT_BAR && k->kind != WT_TAB && k->kind != WT_COMMA)
            return false;
        words += is_word;
    }
    return words > 0;
}

static bool read_block(work_reader *r, const work_line *line, const work_line **last)
{
    if (heads_results(&r->text, line)) {
        for (; line; line = work_line_below(&r->text, line))
            *last = line;
        return true;
    }
    return read_matrix_block(r, line, last) && (*last || read_grid_block(r, line, last)) &&
           (*last || read_equation_block(r, line, last));
}

static bool read_steps(work_reader *r)
{
    const work_text *t = &r->text;
    for (size_t i = 0; i < t->line_count; i++) {
        const work_line *line = &t->lines[i], *last = NULL;
        if (r->titled && work_spells(t, line->tokens, line->end, "primal"))
            continue;
        const bool is_title = is_step_title(t, line);
        if (!is_title && !read_block(r, line, &last))
            return false;
        if (r->sum.effort > LIMIT_WORK_EFFORT)
            return refuse_at(&r->text.input, line->tokens->start, "%s", TOO_MUCH_EFFORT_FAULT);
        r->titled = is_title;
        i = last ? (size_t)(last - t->lines) : i;
    }
    return true;
}

/* The lines from `first` to before `end` as they were written, after an empty line for each earlier
 * one. */
static char *copy_lines(const source *s, size_t first, size_t end)
{
    const char *text = buffer_text(s->pass_count > 0 ? &s->written : &s->text);
    buffer out = {0};
    for (size_t number = 1; *text && number < end && first < end; number++) {
        const size_t length = strcspn(text, "\n");
        const size_t taken = length + (text[length] == '\n'), skipped = number < first ? length : 0;
        buffer_add_bytes(&out, text + skipped, taken - skipped);
        text += taken;
    }
    return buffer_take(&out);
}

/* Each stops at a line with words on it, so that the markup around a step stays with the step. */
static void keep_surroundings(work_reader *r)
{
    const work_text *t = &r->text;
    const work_line *first = r->first_line, *last = r->last_line;
    size_t before_end = 1, after_start = last ? NONE : 1;
    if (first && first > t->lines)
        before_end =
            first[-1].last_number < first->number ? first[-1].last_number + 1 : first->number;
    if (last && last + 1 < t->lines + t->line_count)
        after_start = last[1].number > last->last_number ? last[1].number : last->last_number + 1;
    r->out->before = copy_lines(&t->input, 1, before_end);
    r->out->after = copy_lines(&t->input, after_start, NONE);
}

bool read_work(work *w, const problem *p, const char *bytes, size_t length, diagnostics *d)
{
    work_reader r = {.out = w};
    sum_reader_init(&r.sum, &r.text);
    const bool good = work_text_init(&r.text, p, bytes, length, d) && read_steps(&r);
    if (good)
        keep_surroundings(&r);
    draft_clear(&r.draft);
    free(r.fields.at);
    sum_reader_clear(&r.sum);
    work_text_clear(&r.text);
    return good;
}
