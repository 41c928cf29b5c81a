#include "report/gradebook.h"

#include "formats/csv.h"
#include "model/memory.h"

const char *grade_status_name(grade_status status)
{
    static const char *const words[GRADE_STATUSES] = {"marked", "review", "missing", "unmatched"};
    return words[status];
}

static buffer *next_clause(buffer *note)
{
    buffer_add(note, note->length > 0 ? "; " : "");
    return note;
}

static void describe_answer(buffer *note, const submission *s)
{
    static const char *const faults[] = {[STANDING_ROUNDED] = "rounded",
                                         [STANDING_SIGN] = "has the other sign",
                                         [STANDING_WRONG] = "wrong"};
    if (s->answer_is_carried)
        buffer_add(next_clause(note), "answer follows from the work");
    for (size_t k = 0; k < ASPECT_COUNT && !s->answer_is_carried; k++)
        if (!s->judged.aspects[k].accepted)
            buffer_format(next_clause(note), "%s %s",
                          rubric_item_name((rubric_item)(RUBRIC_STATUS + k)),
                          faults[s->judged.aspects[k].standing]);
    if (s->stated.unchecked > 0)
        buffer_format(next_clause(note), "%zu item%s not checked", s->stated.unchecked,
                      s->stated.unchecked == 1 ? "" : "s");
}

void describe_mark(buffer *note, const mark *m, const submission *s)
{
    if (m->mistakes > 0)
        buffer_format(next_clause(note), "%zu mistake%s", m->mistakes, m->mistakes == 1 ? "" : "s");
    if (m->steps_left > 0)
        buffer_format(next_clause(note), "%zu step%s short", m->steps_left,
                      m->steps_left == 1 ? "" : "s");
    if (s->has_answer)
        describe_answer(note, s);
    for (size_t k = 0; k < RUBRIC_WEIGHTS; k++)
        if (m->missing[k])
            buffer_format(next_clause(note), "no %s", rubric_item_name((rubric_item)k));
}

void write_points(buffer *out, const mpq_t points)
{
    number_write_decimal(out, points, 2);
}

void phrase_add_points(phrase *out, const mpq_t points)
{
    buffer text = {0};
    write_points(&text, points);
    phrase_add(out, "%s", text.bytes);
    buffer_clear(&text);
}

static bool counts(const grade *g, const tally *t)
{
    return g->status == GRADE_MARKED && number_sign(t->possible) > 0;
}

void csv_gradebook_header(buffer *out)
{
    buffer_add(out, "student,status,score,out_of,work,answer,note,submission,feedback\n");
}

static void csv_tally(buffer *out, const grade *g, const tally *t)
{
    buffer_add_char(out, ',');
    if (counts(g, t))
        write_points(out, t->earned);
}

void csv_grade(buffer *out, const grade *g)
{
    const char *const texts[] = {buffer_text(&g->note), g->files, g->feedback ? g->feedback : ""};
    csv_add_field(out, g->student);
    buffer_format(out, ",%s", grade_status_name(g->status));
    csv_tally(out, g, &g->mark.total);
    buffer_add_char(out, ',');
    write_points(out, g->mark.total.possible);
    csv_tally(out, g, &g->mark.work);
    csv_tally(out, g, &g->mark.answer);
    for (size_t k = 0; k < COUNT_OF(texts); k++) {
        buffer_add_char(out, ',');
        csv_add_field(out, texts[k]);
    }
    buffer_add_char(out, '\n');
}

static void json_tally(json *j, const char *key, const grade *g, const tally *t)
{
    if (counts(g, t))
        json_number(j, key, t->earned);
    else
        json_string(j, key, NULL);
}

void json_grade(json *j, const grade *g)
{
    json_string(j, "student", g->student);
    json_string(j, "status", grade_status_name(g->status));
    json_tally(j, "score", g, &g->mark.total);
    json_number(j, "out_of", g->mark.total.possible);
    json_tally(j, "work", g, &g->mark.work);
    json_tally(j, "answer", g, &g->mark.answer);
    json_string(j, "note", buffer_text(&g->note));
    json_string(j, "submission", g->files);
    json_string(j, "feedback", g->feedback);
}

grid *report_gradebook(document *doc, size_t rows, const mpq_t points)
{
    static const char *const headings[] = {"student", "score", "work", "answer", "note"};
    phrase_add(&doc->title, "Gradebook");
    phrase *text = document_add(doc, BLOCK_PARAGRAPH, "Scores are out of ");
    phrase_add_points(text, points);
    phrase_add(text, ".");
    grid *table = document_add_table(doc, headings, COUNT_OF(headings), rows);
    table->columns[table->width - 1].align = ALIGN_LEFT;
    return table;
}

void report_grade(grid *table, size_t row, const grade *g)
{
    const tally *const tallies[] = {&g->mark.total, &g->mark.work, &g->mark.answer};
    grid_add(table, row + 1, 0, "%s", g->student);
    if (g->status != GRADE_MARKED)
        grid_add(table, row + 1, 1, "%s", grade_status_name(g->status));
    for (size_t k = 0; k < COUNT_OF(tallies); k++)
        if (counts(g, tallies[k]))
            phrase_add_points(&grid_cell(table, row + 1, k + 1)->content, tallies[k]->earned);
    if (g->note.length > 0)
        grid_add(table, row + 1, table->width - 1, "%s", g->note.bytes);
}
