#include "formats/work.h"
#include "model/limits.h"
#include "model/memory.h"
#include "support/program.h"
#include "support/solving.h"
#include "support/unit.h"

static const char PROBLEM[] = "max 3 x1 + 2 x2\nx1 + x2 <= 4\n";

static void describe_cell(buffer *out, const work_cell *cell, const work *w)
{
    buffer_format(out, "%s%s", cell->crossed ? "'" : "", cell->state == CELL_ROUNDED ? "~" : "");
    if (cell->state == CELL_UNKNOWN)
        buffer_add(out, "?");
    else
        polynomial_write(out, &cell->value, w->symbol == SYMBOL_M ? "M" : "mu");
}

/* "{x1 x2; z: 1,2=3; 4,5=6}", where ' marks a crossed cell, and < a right-hand side that is first.
 */
static void describe_step(buffer *out, const work_step *s, const work *w)
{
    buffer_add(out, s->rhs_first ? "{<" : "{");
    for (size_t j = 0; j < s->column_count; j++)
        buffer_format(out, "%s%s", j ? " " : "", s->columns[j] ? s->columns[j] : "_");
    for (const work_row *row = s->rows; row < s->rows + s->row_count; row++) {
        buffer_add(out, row->label_sign < 0 ? "; -" : "; ");
        if (row->label)
            buffer_format(out, "%s: ", row->label);
        for (size_t j = 0; j < s->column_count; j++) {
            buffer_add(out, j ? "," : "");
            describe_cell(out, &row->cells[j], w);
        }
        buffer_add(out, s->has_rhs ? "=" : "");
        if (s->has_rhs)
            describe_cell(out, &row->rhs, w);
    }
    for (const work_aside *a = s->asides; a < s->asides + s->aside_count; a++) {
        buffer_format(out, " %c%zu:", "czB"[a->kind], a -> column);
        describe_cell(out, &a->cell, w);
    }
    buffer_add(out, "}");
}

static bool read_text(work *w, const char *text, diagnostics *d)
{
    problem p;
    problem_from_text(&p, PROBLEM);
    const bool good = read_work(w, &p, text, strlen(text), d);
    problem_clear(&p);
    return good;
}

/* The steps, or "line:column: error". */
static void assert_read(const char *text, const char *expected)
{
    work w = {0};
    diagnostics d = {0};
    buffer out = {0};
    if (read_text(&w, text, &d)) {
        for (size_t k = 0; k < w.step_count; k++)
            describe_step(&out, &w.steps[k], &w);
    } else {
        const message *error = diagnostics_error(&d);
        buffer_format(&out, "%zu:%zu: %s", error->line, error->column, error->text);
    }
    const bool is_error = *expected && *expected != '{';
    if (is_error ? !strstr(buffer_text(&out), expected) : strcmp(buffer_text(&out), expected) != 0)
        fail_msg("%.300s\nwas read as %.300s\nand not as  %s", text, buffer_text(&out), expected);
    buffer_clear(&out);
    diagnostics_clear(&d);
    work_clear(&w);
}

static void assert_all_read(const char *const *texts, size_t count, const char *expected)
{
    for (size_t k = 0; k < count; k++)
        assert_read(texts[k], expected);
}

TEST(dictionaries_are_read_however_they_are_set)
{
    static const char *const texts[] = {
        "z = 3x1 + 2x2\ns1 = 4 - x1 - x2",
        "z = 3*x_1 + 2 · x₂\n--------\ns₁ = 4 − x₁ − [x2]   ← leaves",
        "z = 3x1 + 2x2,  s1 = 4 - (x1 + x2).",
        "(0) z = (6x1 + 4x2)/2\n(1) s1 = 4 - x1 - x2    (ratio 4)",
        "R0: z = x1 + 2x1 + 2x2 # the objective\nRow 1: s1 = 4 - *1*x1 - x2",
        ("$$\\begin{aligned} z &= 3x_1 + \\frac{4}{2}x_{2} \\\\ s_1 &= 4 - x_1\n - "
         "x_2\\end{aligned}$$"),
        "maximize z = 3x1 + 2x2\nsubject to s1 = 4 - x1 - x2",
        "z = 3x1 + 2x2\ns.t.\ns1 = 4 - x1 - x2",
        "- z = 3x1 + 2x2\n- s1 = 4 - x1 - x2",
        "$$z = 3x_1 + 2x_2$$\n$$s_1 = 4 - x_1 - x_2$$",
        "We start with\n```\nz = 3x1 + 2x2\ns1 = 4 - x1 - x2\n```\nwhere x1 = 0 is a vertex.",
        "z = 3x1 + 2x2\ns1 = 4 - x1 - x2\nB = {3}\nx1: 4/1 = 4",
        "z = 3x1 + 2x2\ns1 = 4 - x1 - x2\nz = 0\nx1 = 0, x2 = 0"};
    assert_all_read(texts, COUNT_OF(texts), "{z x1 x2 s1; z: 1,'3,'2,0=0; s1: 0,'-1,'-1,1=4}");
}

TEST(a_term_keeps_its_side_and_sign)
{
    assert_read("-z = 1 - x1\n2 + x1 - 3x1 = s + 5", "{z x1 s; -z: -1,'-1,0=1; 0,-2,'1='-3}");
    assert_read("z - 3x1 = 1575/2 = 787.5\n3 1/4 x1 + 2e1 = 3¼",
                "{z x1 e1; 1,-3,0=1575/2; 0,13/4,2=13/4}");
    assert_read("ζ = -3 + 4 μ - μ² + (2μ - 1)x1\nw1 = (7 + mu)/3 - μx1",
                "{ζ x1 w1; ζ: 1,'-1 + 2 mu,0=-3 + 4 mu - mu^2; w1: 0,'-mu,1=7/3 + 1/3 mu}");
}

TEST(grids_are_read_however_they_are_set)
{
    static const char *const texts[] = {
        "x1 x2 s1 rhs\nz -3 -2 0 0\ns1 1 1/2 1 4",
        "x1 x2 s1\nz -3 -2 0 0\ns1 1 1/2 1 4",
        "T0 x1 x2 s1 b\nz: -3 -2 0 = 0\ns1: *1* 0,5 1 = 4",
        ",x1,x2,s1,RHS\nz,-3,-2,0,0\ns1,[1],0.5,1,4",
        "BV;x1;x2;s1;Solution\nz;-3;-2;0;0\ns1;(1);0,5;1;4",
        "\tx1\tx2\ts1\t\nz\t\t-3\t-2\t0\t0\ns1\t1*\t½\t1\t4",
        ("Basic variable  x1↓  x2  s1  Right side  Ratio\nz  -3  -2  0  0\n← s1  1  1/2  1  4  4/1 "
         "= 4"),
        "x1 x2 s1 rhs\nz -3 -2 0 0 -\ns1 1 1/2 1 4 <- leaves\nratio 3 4",
        "x1 x2 s1 rhs\nz -3 -2 0 0  R0 + 3R1\ns1 1 1/2 1 4  4/1=4\nSo x1 enters in row 1.",
        "Row x1 x2 s1 rhs Basic variable\n0 -3 -2 0 0 z = 0\n1 1 1/2 1 4 s1 = 4",
        "x1 x2 s1\n-3 -2 0 z = 0\n1 1/2 1 s1 = 4",
        "Basis Eq. x1 x2 s1 rhs\nz (0) -3 -2 0 0\ns1 (1) 1 1/2 1 4",
        "x1 x2 s1 rhs\n0 -3 -2 0 0 z\n1 1 1/2 1 4 s1",
        "+---+---------+---+\n|   | x1 x2 s1 | b |\n| z | -3 -2 0 | 0 |\n| s1 | 1  1/2  1 | 4 |",
        ("| | $x_1$ | $x_2$ | $s_1$ | rhs |\n|-|-|-|-|-|\n| z | -3 | -2 | 0 | 0 |\n"
         "| **s1** | **1** | $\\frac12$ | 1 | 4 |"),
        ("\\begin{tabular}{c|ccc|c}\n & $x_1$ & $x_2$ & $s_1$ & \\text{RHS} \\\\ \\hline\n"
         "$z$ & $-3$ & - 2 & 0 & 0 \\\\\n$s_1$ & \\boxed{1} & \\frac{1}{2} & 1 & "
         "4\n\\end{tabular}")};
    assert_all_read(texts, COUNT_OF(texts), "{x1 x2 s1; z: -3,-2,0=0; s1: 1,1/2,1=4}");
}

TEST(without_a_header_only_a_sign_or_a_bar_marks_the_right_hand_side)
{
    static const char *const marked[] = {
        "-3 -2 | 0\n1 1 | 4", "-3\t-2\t= 0\n1\t1\t=\t4", "(0) -3 -2 = 0\n(1) 1 1 = 4",
        "[ -3 -2 | 0 ]\n[ 1 1 | 4 ]",
        "\\left[\\begin{array}{cc|c}-3&-2&0\\\\1&1&4\\end{array}\\right]"};
    static const char *const plain[] = {
        "Initial tableau\n-3 -2 0\n1 1 4", "|-3|-2|0|\n|1|1|4|", "R1 -3 -2 0\nR2 (1) 1 4",
        "$$\\begin{pmatrix}-3&-2&0\\\\1&1&4\\end{pmatrix} B=\\{3\\}$$"};
    assert_all_read(marked, COUNT_OF(marked), "{_ _; -3,-2=0; 1,1=4}");
    assert_all_read(plain, COUNT_OF(plain), "{_ _ _; -3,-2,0; 1,1,4}");
}

TEST(the_constants_may_come_first)
{
    static const char *const texts[] = {
        "const x1 x2\nz 0 3 2\nw1 4 -1 -1", "x1 x2\nz = 0 | 3 2\nw1 = 4 | -1 -1",
        ("\\begin{array}{c|rr} & x_1 & x_2 \\\\ \\hline z = 0 & 3 & "
         "2 \\\\ w_1 = 4 & -1 & -1\\end{array}")};
    assert_all_read(texts, COUNT_OF(texts), "{<x1 x2; z: 3,2=0; w1: -1,-1=4}");
    assert_read("x1 x2\n0 | 3 2\n4 | -1 -1", "{<x1 x2; 3,2=0; -1,-1=4}");
}

TEST(cells_may_be_blank_rounded_mixed_or_symbolic)
{
    assert_read(",x1,x2,rhs\n,,2,0\ns1,1,1,", "{x1 x2; ?,2=0; s1: 1,1=?}");
    assert_read("x1  x2  rhs\n-z  4M - 3  -2 M  ≈0.33\ns1  -3 1/4  3 ¼  1575/2 = 787.5",
                "{x1 x2; -z: -3 + 4 M,-2 M=~33/100; s1: -13/4,13/4=1575/2}");
    assert_read("x1  x2  rhs\nz   3 1/4  1,250\ns1  1  2 M", "{x1 x2; z: 3,1/4=1250; s1: 1,2=M}");
    assert_read("\\begin{matrix} 3\\frac14 & \\frac{7+\\mu}{3} \\\\ 1 & \\mu^2 \\end{matrix}",
                "{_ _; 13/4,7/3 + 1/3 mu; 1,mu^2}");
}

TEST(costs_and_prices_stand_aside)
{
    static const char *const texts[] = {
        "cj 3 0\ncB basis x1 s1 rhs\n3 x1 1 1 4\nzj 3 3 12\ncj - zj 0 -3",
        "3 0\nBasis cB x1 s1 Quantity\nx1 3 1 1 4\nZj 3 3 12\nCj-Zj 0 -3"};
    assert_all_read(texts, COUNT_OF(texts),
                    "{x1 s1; x1: 1,1=4; cj - zj: 0,-3=12 c0:3 c1:0 c0:3 z0:3 z1:3}");
}

TEST(a_tableau_may_have_no_variables)
{
    assert_read("Tableau 1\ncj |\ncB basis | rhs\nzj | 5\ncj - zj |", "{<; cj - zj: =5}");
}

TEST(steps_are_parted_by_more_than_empty_lines)
{
    static const char *const texts[] = {
        "x1 b\nz 1 2\ns 3 4\nx1 b\nz 5 6\ns 7 8",
        "x1 b\nz 1 2\ns 3 4\nPivot on row 1, column 1\nx1 b\nz 5 6\ns 7 8",
        ",x1,b\nz,1,2\ns,3,4\n,,\n,x1,b\nz,5,6\ns,7,8"};
    assert_all_read(texts, COUNT_OF(texts), "{x1; z: 1=2; s: 3=4}{x1; z: 5=6; s: 7=8}");
    assert_read("z = x1\ns = 4 - x1\nz = 4 - s\nx1 = 4 - s",
                "{z x1 s; z: 1,'1,0=0; s: 0,'-1,1=4}{z s x1; z: 1,'-1,0=4; x1: 0,'-1,1=4}");
}

TEST(a_problem_and_an_answer_are_no_steps)
{
    static const char *const texts[] = {"",
                                        "z = 3x1 + 2x2\nx1 + x2 <= 4\nx1, x2 >= 0",
                                        "max z = 3x1 + 2x2\nx1 + x2 + s1 = 4",
                                        "s1 = 4 - x1 - x2",
                                        "z = 23\nx1 = 3\nx2 = 0",
                                        "x1 = 3, x2 = 0, z = 9\nprimal = (3, 0)",
                                        "variable value reduced cost\nx1 4 0\nx2 0 -1",
                                        "x1 x2 z\n4 0 12",
                                        "w1: x1 = 1\nw2: 0 = 0\nw3: 0 = 0",
                                        "Tableau 1\ncj 3 2"};
    assert_all_read(texts, COUNT_OF(texts), "");
}

TEST(the_text_around_the_steps_keeps_its_line_numbers)
{
    work w = {0};
    diagnostics d = {0};
    assert_true(read_text(
        &w, "So:\n$$\\begin{matrix}\n1 & 2 \\\\\n3 & 4.50\n\\end{matrix}$$\nz = 4\n", &d));
    assert_string_equal(w.before, "So:\n");
    assert_string_equal(w.after, "\n\n\n\n\nz = 4\n");
    assert_int_equal(w.steps[0].rows[1].line, 4);
    assert_int_equal(w.steps[0].rows[1].cells[1].places, 2);
    work_clear(&w);
    assert_true(read_text(&w, "x1 = 4\n", &d));
    assert_string_equal(w.after, "x1 = 4\n");
    work_clear(&w);
}

TEST(a_damaged_step_is_refused_at_its_place)
{
    assert_read("x1 x2 rhs\nz 1 2 3\ns1 1 2", "3:7: this row has 2 cells");
    assert_read("x1 x2 rhs\nz 1 2 3\ns1 1 2 3 4", "3:10: this row has 4 cells");
    assert_read("x1 x2 rhs\nz 1 2 3\ns1 1", "3:5: this row has 1 cell ");
    assert_read("x1 x2 rhs\ns1 1 2 3\nprofit 1 2", "3:11: this row has 2 cells");
    assert_read("1 2\n1 2 3\n4 5 6", "1:4: this row has 2 cells");
    assert_read("x1 x2 rhs\nz 1 2O 3\ns1 1 2 3", "2:5: expected a number");
    assert_read("x1 x2 rhs\nz 1 ? 3\ns1 1 2 3", "2:5: expected a number");
    assert_read("1 2 3\n1 l 3", "2:3: expected a number");
    assert_read("x₁ x₂ rhs\nz −1 2/0 3\ns1 1 2 3", "2:6: a divisor");
    assert_read("x1 x1 rhs\nz 1 2 3\ns1 1 2 3", "1:1: two columns have the same name");
    assert_read("z = 3x1 + 2x2\ns1 = 4 - x1 x2", "2:13: expected + or -");
    assert_read("z = 3x1 + 2x2\ns1 = 4 - x1 -", "2:14: expected a number or a variable");
    assert_read("z = 3x1 + 2x2\ns1 4 - x1 - x2", "2:4: expected + or - or =");
    assert_read("z = 3x1 + 2..5x2\ns1 = 4 - x1 - x2", "1:");
    assert_read("z = 0 + 3 x1 + 2 x2 ?\ns1 = 4 ? x1", "1:21: expected + or -");
    assert_read("z = M x1\ns1 = mu - x1", "1:5: work may hold mu or M");
}

static void assert_repeated(const char *head, const char *piece, size_t times, const char *end,
                            const char *expected)
{
    buffer text = {0};
    buffer_add(&text, head);
    buffer_repeat(&text, piece, times);
    buffer_add(&text, end);
    assert_read(text.bytes, expected);
    buffer_clear(&text);
}

TEST(work_past_a_limit_is_refused)
{
    assert_repeated("", "1 2\n3 4\n\n", LIMIT_WORK_STEPS + 1, "", "at most 2000 steps");
    assert_repeated("", "1 2\n", LIMIT_WORK_ROWS + 1, "", "at most 1000 rows");
    assert_repeated("", "1 ", LIMIT_WORK_LINE_TOKENS + 1, "", "at most 10000 words");
    assert_repeated("1 2\n3 ", "9", LIMIT_WORK_DIGITS + 1, "", "2:3: this number has too many");
    assert_repeated("z = x1\ns = x1 + ", "(", 5000, "", "too many brackets");
    assert_repeated("", "\n", LIMIT_WORK_BYTES + 1, "", "at most 4 MB");
}

TEST(arithmetic_that_is_left_to_the_reader_is_limited)
{
    buffer line = {0};
    buffer_add(&line, "z = (x1");
    buffer_repeat(&line, "+x1", 4000);
    buffer_add(&line, ")*");
    buffer_repeat(&line, "9", LIMIT_WORK_DIGITS);
    buffer_add(&line, "\n\n");
    assert_repeated("", line.bytes, 40, "", "too much to multiply out");
    buffer_clear(&line);
}

TEST(the_examples_have_their_steps)
{
    static const struct {
        const char *problem, *work;
        size_t steps, rows;
    } examples[] = {{"problems/cheese-new-row.lp", "problems/cheese-new-row.work", 4, 5},
                    {"problems/furniture-one-table.lp", "problems/furniture-one-table.work", 2, 5},
                    {"problems/negative-transpose.lp", "problems/negative-transpose.work", 3, 3}};
    for (size_t k = 0; k < COUNT_OF(examples); k++) {
        problem p;
        work w = {0};
        diagnostics d = {0};
        char *text = file_contents(examples[k].work);
        problem_from_file(&p, examples[k].problem);
        assert_true(read_work(&w, &p, text, strlen(text), &d));
        assert_int_equal(w.step_count, examples[k].steps);
        for (size_t at = 0; at < w.step_count; at++)
            assert_int_equal(w.steps[at].row_count, examples[k].rows);
        work_clear(&w);
        problem_clear(&p);
        free(text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dictionaries_are_read_however_they_are_set),
        cmocka_unit_test(a_term_keeps_its_side_and_sign),
        cmocka_unit_test(grids_are_read_however_they_are_set),
        cmocka_unit_test(without_a_header_only_a_sign_or_a_bar_marks_the_right_hand_side),
        cmocka_unit_test(the_constants_may_come_first),
        cmocka_unit_test(cells_may_be_blank_rounded_mixed_or_symbolic),
        cmocka_unit_test(costs_and_prices_stand_aside),
        cmocka_unit_test(a_tableau_may_have_no_variables),
        cmocka_unit_test(steps_are_parted_by_more_than_empty_lines),
        cmocka_unit_test(a_problem_and_an_answer_are_no_steps),
        cmocka_unit_test(the_text_around_the_steps_keeps_its_line_numbers),
        cmocka_unit_test(a_damaged_step_is_refused_at_its_place),
        cmocka_unit_test(work_past_a_limit_is_refused),
        cmocka_unit_test(arithmetic_that_is_left_to_the_reader_is_limited),
        cmocka_unit_test(the_examples_have_their_steps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
