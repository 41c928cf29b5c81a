#include "support/unit.h"

#include "report/html_parts.h"
#include "support/program.h"

static const write_options plain = {0};

/* Clears the document. */
static char *page_of(document *doc, const write_options *options)
{
    buffer out = {0};
    write_html(&out, doc, options);
    document_clear(doc);
    return buffer_take(&out);
}

static size_t occurrences(const char *text, const char *part)
{
    size_t count = 0;
    for (; (text = strstr(text, part)) != NULL; text++)
        count++;
    return count;
}

/* What a reader who copies the phrase gets: its markup without the tags. Clears the phrase. */
static void assert_reads(phrase *p, const write_options *options, const char *expected)
{
    buffer markup = {0}, text = {0};
    html_phrase(&markup, p, options);
    for (const char *at = buffer_text(&markup); *at; at++) {
        if (*at == '<')
            at += strcspn(at, ">");
        else
            buffer_add_char(&text, *at);
    }
    assert_string_equal(buffer_text(&text), expected);
    assert_int_equal(occurrences(markup.bytes, "<span"), occurrences(markup.bytes, "</span>"));
    buffer_clear(&markup);
    buffer_clear(&text);
    phrase_clear(p);
}

TEST(numbers_follow_the_options_and_a_rounded_one_is_marked)
{
    static const struct {
        number_style numbers;
        const char *value, *expected;
    } cases[] = {
        {NUMBERS_FRACTION, "-7/3", "−7/3; (−7/3); −7/3 ≈ −2.333333."},
        {NUMBERS_MIXED, "7/2", "3 1/2; (3 1/2); 3 1/2 = 3.5."},
        {NUMBERS_DECIMAL, "2/3", "≈0.67; (≈0.67); ≈0.67."},
        {NUMBERS_DECIMAL, "1/4", "0.25; 0.25; 0.25."},
    };
    mpq_t value;
    mpq_init(value);
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        phrase p = {0};
        mpq_set_str(value, cases[k].value, 10);
        phrase_add(&p, "%q; %p; ", value, value);
        phrase_add_with_decimal(&p, value);
        phrase_add(&p, ".");
        assert_reads(&p, &(write_options){.numbers = cases[k].numbers, .places = 2},
                     cases[k].expected);
    }
    mpq_clear(value);
}

TEST(a_long_formula_can_break_and_loses_nothing)
{
    phrase p = {0};
    phrase_add(&p, "$a + b + c + d + e + f + g - h$, `x`.");
    buffer markup = {0};
    html_phrase(&markup, &p, &plain);
    assert_contains(markup.bytes, "+</span> <span");
    assert_contains(markup.bytes, ",</span> <code>x</code>.");
    buffer_clear(&markup);
    assert_reads(&p, &plain, "a + b + c + d + e + f + g − h, x.");
}

TEST(names_get_subscripts_only_when_they_are_a_letter_and_digits)
{
    document doc = {0};
    document_add(&doc, BLOCK_PARAGRAPH, "%v %v %v $cB$", "x_12'", "ζ", "oak-2");
    char *page = page_of(&doc, &plain);
    assert_contains(page, "<var>x<sub>12</sub>′</var>");
    assert_contains(page, "<var>ζ</var>");
    assert_contains(page, ">oak-2</var>");
    assert_contains(page, "<var>c<sub><var>B</var></sub></var>");
    free(page);
}

TEST(names_stay_text_in_every_place)
{
    const char *name = "<q>&";
    document doc = {0};
    phrase_add(&doc.title, "%v", name);
    for (block_kind kind = BLOCK_HEADING; kind <= BLOCK_CROSSED; kind++)
        document_add(&doc, kind, "%v %s `%s` %m", name, name, name, name);
    grid_add(document_add_grid(&doc, GRID_TABLEAU, 1, 1), 0, 0, "%v", name);
    phrase_add(document_caption(&doc), "%v", name);
    document_add_figure(&doc);
    phrase_add(document_caption(&doc), "%v", name);
    char *page = page_of(&doc, &plain);
    assert_lacks(page, "<q>");
    assert_int_equal(occurrences(page, "&lt;q&gt;&amp;"), 2 + 6 * 4 + 3);
    free(page);
}

TEST(a_run_ends_at_a_block_without_a_step_or_where_numbering_restarts)
{
    static const size_t steps[] = {1, 1, 2, 0, 3, 4, 1, 2};
    document doc = {0};
    for (size_t k = 0; k < sizeof steps / sizeof *steps; k++) {
        doc.step = steps[k];
        document_add(&doc, BLOCK_ITEM, "item");
    }
    char *page = page_of(&doc, &plain);
    assert_int_equal(occurrences(page, "<div class=\"run\">"), 3);
    assert_int_equal(occurrences(page, "<section"), 6);
    assert_int_equal(occurrences(page, "<ul>"), 7);
    assert_int_equal(occurrences(page, "<li>item"), 8);
    free(page);
}

TEST(grids_keep_their_marks_rules_twins_and_neighbours)
{
    document doc = {0};
    grid *g = document_add_grid(&doc, GRID_TABLEAU, 2, 1);
    g->ruled[1] = true;
    g->columns[0] = (grid_column){ALIGN_CENTRE, true};
    *grid_cell(g, 1, 0) = (cell){.mark = MARK_WRONG, .twin = 7};
    document_add_grid(&doc, GRID_MATRIX, 0, 0)->beside = true;
    document_add_table(&doc, (const char *[]){"row"}, 1, 0);
    char *page = page_of(&doc, &plain);
    assert_contains(page, "<tr class=\"ruled\"><td class=\"centre ruled\" data-twin=\"7\">"
                          "<mark class=\"wrong\"");
    assert_contains(page, "</figure>\n<figure class=\"matrix\"");
    assert_contains(page, ">row</th>");
    assert_int_equal(occurrences(page, "<div class=\"grids\">"), 2);
    free(page);
}

TEST(the_style_sheet_and_script_are_embedded_byte_for_byte)
{
    char *style = file_contents("src/report/html_style.css");
    char *script = file_contents("src/report/html_script.js");
    assert_string_equal(html_style, style);
    assert_string_equal(html_script, script);
    free(style);
    free(script);
}

TEST(the_extension_picks_a_whole_page_and_a_fragment_has_no_head)
{
    transcript t = shell("ratlp solve problems/diet.lp -o $T/key.html && cat $T/key.html", NULL);
    assert_int_equal(t.code, 0);
    assert_contains(t.out, "<!DOCTYPE html>");
    assert_contains(t.out, "default-src 'none'");
    t = shell("ratlp solve problems/diet.lp --format html --fragment", NULL);
    assert_contains(t.out, "Optimal");
    assert_lacks(t.out, "<head>");
    assert_lacks(t.out, "<body");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_follow_the_options_and_a_rounded_one_is_marked),
        cmocka_unit_test(a_long_formula_can_break_and_loses_nothing),
        cmocka_unit_test(names_get_subscripts_only_when_they_are_a_letter_and_digits),
        cmocka_unit_test(names_stay_text_in_every_place),
        cmocka_unit_test(a_run_ends_at_a_block_without_a_step_or_where_numbering_restarts),
        cmocka_unit_test(grids_keep_their_marks_rules_twins_and_neighbours),
        cmocka_unit_test(the_style_sheet_and_script_are_embedded_byte_for_byte),
        cmocka_unit_test(the_extension_picks_a_whole_page_and_a_fragment_has_no_head),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
