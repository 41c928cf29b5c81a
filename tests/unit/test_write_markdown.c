#include "support/unit.h"

#include "report/writer.h"
#include "support/program.h"

/* Clears the document. */
static void assert_written_as(document *doc, const char *expected)
{
    buffer out = {0};
    write_markdown(&out, doc, &(write_options){.colour = true, .ascii = true});
    assert_string_equal(buffer_text(&out), expected);
    buffer_clear(&out);
    document_clear(doc);
}

static void add_pair(document *doc, grid_kind kind, const char *name)
{
    grid *g = document_add_grid(doc, kind, 2, 2);
    grid_add(g, 0, 1, "%v", name);
    grid_add(g, 1, 0, "$1$");
    grid_add(g, 1, 1, "$2$");
    grid_cell(g, 1, 0)->mark = MARK_WRONG;
    grid_cell(g, 1, 1)->mark = MARK_PIVOT;
}

TEST(blocks_are_parted_by_blank_lines_and_a_figure_is_left_out)
{
    document doc = {0};
    phrase_add(&doc.title, "Key");
    document_add(&doc, BLOCK_HEADING, "Result");
    document_add_figure(&doc);
    phrase_add(document_caption(&doc), "Unseen");
    document_add(&doc, BLOCK_CHECKED, "Yes");
    document_add(&doc, BLOCK_CROSSED, "No");
    document_add(&doc, BLOCK_PARAGRAPH, "Run `ratlp`.");
    assert_written_as(&doc, "# Key\n\n## Result\n\n- ✓ Yes\n- ✗ No\n\nRun `ratlp`.\n");
}

TEST(a_formula_stands_clear_of_words_and_holds_no_markup)
{
    document doc = {0};
    document_add(&doc, BLOCK_PARAGRAPH, "a$ |%v| < %v $b", "μ1", "y_le");
    assert_written_as(&doc, "a $\\vert \\mu_1\\vert \\lt \\mathit{y\\underline{\\ }le}$ b\n");
}

TEST(words_are_never_markup)
{
    document doc = {0};
    document_add(&doc, BLOCK_PARAGRAPH, "%s", "1. <b>*a*</b> $");
    assert_written_as(&doc, "1\\. \\<b\\>\\*a\\*\\</b\\> <span>\\$</span>\n");
}

TEST(a_tableau_is_a_table_and_equations_are_an_array)
{
    document doc = {0};
    add_pair(&doc, GRID_TABLEAU, "x1");
    add_pair(&doc, GRID_EQUATIONS, "x1");
    assert_written_as(&doc, "|  | $x_1$ |\n| --: | --: |\n"
                            "| $\\underline{1}^{\\times}$ | $\\boxed{2}$ |\n\n"
                            "$$\n\\begin{array}{rr}\n     & x_1 \\cr\n"
                            "    \\underline{1}^{\\times} & \\boxed{2}\n\\end{array}\n$$\n");
}

TEST(a_name_that_no_formula_can_carry_makes_the_document_plain)
{
    document doc = {0};
    add_pair(&doc, GRID_TABLEAU, "a|b");
    add_pair(&doc, GRID_EQUATIONS, "```");
    assert_written_as(&doc, "|  | `a\\|b` |\n| --: | --: |\n| 1 ✗ | **\\[2\\]** |\n\n"
                            "````text\n      ```\n  !1!  [2]\n````\n");
}

TEST(the_extension_picks_markdown)
{
    const transcript t = shell("ratlp solve problems/diet.lp -o $T/key.md && cat $T/key.md", NULL);
    assert_contains(t.out, "Optimal: $z = 23$");
    assert_contains(t.out, "| $x_2$ | $0$ | $\\frac{5}{2}$ |");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blocks_are_parted_by_blank_lines_and_a_figure_is_left_out),
        cmocka_unit_test(a_formula_stands_clear_of_words_and_holds_no_markup),
        cmocka_unit_test(words_are_never_markup),
        cmocka_unit_test(a_tableau_is_a_table_and_equations_are_an_array),
        cmocka_unit_test(a_name_that_no_formula_can_carry_makes_the_document_plain),
        cmocka_unit_test(the_extension_picks_markdown),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
