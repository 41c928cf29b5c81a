#include "support/unit.h"

#include "model/memory.h"
#include "support/program.h"
#include "support/reading.h"

#define HEAD "NAME t\nROWS\n N obj\n L r\nCOLUMNS\n x obj 2 r 1\n"
#define PLAIN "min obj: 2 x | r: 1 x in [-inf, 4]"

TEST(free_layout_is_read_with_or_without_set_names_and_indentation)
{
    assert_reads(HEAD "RHS\n b r 4\nENDATA\n", PLAIN, NULL);
    assert_reads(HEAD "RHS\n r 4\nENDATA", PLAIN, NULL);
    assert_reads("ROWS\nN obj\nL r\nCOLUMNS\nx\tobj\t2\tr\t1\nRHS\nRHS r 4\nENDATA\n", PLAIN, NULL);
    assert_reads(
        "  name t\n  rows\n   n obj\n   l r\n  columns\n   x obj 2 r 1\n  rhs\n   r .4D+1\n"
        "  endata\n",
        PLAIN, NULL);
}

TEST(fixed_layout_has_spaces_in_names_blank_fields_and_comments)
{
    assert_reads("NAME\nROWS\n N  A COST    $ a comment\n G  NEED 1\nCOLUMNS\n"
                 "    MIX 1     A COST              2.   $ another\n"
                 "              NEED 1              3.\n"
                 "RHS\n              NEED 1              7.\n"
                 "BOUNDS\n UP           MIX 1               5.\nENDATA\n",
                 "min A COST: 2 MIX 1 | NEED 1: 3 MIX 1 in [7, inf] | MIX 1 in [0, 5]", NULL);
}

TEST(a_range_reaches_as_its_row_type_and_sign_say)
{
    assert_reads("ROWS\n N z\n L a\n G b\n E c\n E d\nCOLUMNS\n x a 1 b 1\n x c 1 d 1\n"
                 "RHS\n a 10 b 10\n c 10 d 10\nRANGES\n a -2 b -2\n c 2 d -2\nENDATA\n",
                 "min z: 0 x | a: 1 x in [8, 10] | b: 1 x in [10, 12] | c: 1 x in [10, 12]"
                 " | d: 1 x in [8, 10]",
                 "negative range");
}

TEST(every_bound_type_is_read)
{
    static const char *const cases[][3] = {
        {" UP B x 3", "[0, 3]", NULL},
        {" UP x 3", "[0, 3]", NULL},
        {" LO B x -3", "[-3, inf]", NULL},
        {" FX B x 3", "[3, 3]", NULL},
        {" FR x", "[-inf, inf]", NULL},
        {" UP B x 3\n MI B x", "[-inf, 3]", NULL},
        {" LO B x 1\n UP B x 3\n PL B x", "[1, inf]", NULL},
        {" BV B x", "[0, 1] integer", NULL},
        {" BV B x 1", "[0, 1] integer", NULL},
        {" LI B x 2\n UI B x 5", "[2, 5] integer", NULL},
        {" UP B x -3", "[-inf, -3]", "negative upper bound"},
        {" UP B x -3\n LO B x 0", "[0, -3]", NULL},
        {" LO B x -1e30", "[-inf, inf]", "read as infinite"},
        {" LO B x -Infinity", "[-inf, inf]", NULL},
        {" UP B x 3\n UP C x 9", "[0, 3]", "first set, B"},
    };
    for (size_t k = 0; k < COUNT_OF(cases); k++) {
        char *text = string_format(HEAD "RHS\n r 4\nBOUNDS\n%s\nENDATA\n", cases[k][0]);
        char *expected = string_format(PLAIN " | x in %s", cases[k][1]);
        assert_reads(text, expected, cases[k][2]);
        free(text);
        free(expected);
    }
}

TEST(markers_make_columns_integer)
{
    assert_reads("ROWS\n N z\nCOLUMNS\n M 'MARKER' 'INTORG'\n x z 1\n y z 1\n M 'MARKER' 'INTEND'\n"
                 " v z 1\nBOUNDS\n UP y 7\nENDATA\n",
                 "min z: 1 x 1 y 1 v | x in [0, 1] integer | y in [0, 7] integer", "0 or 1");
}

TEST(the_objective_is_chosen_and_directed_by_its_sections)
{
    assert_reads("OBJSENSE\n MAXIMIZE\nOBJNAME b\nROWS\n N a\n N b\nCOLUMNS\n x a 1 b 2\n"
                 "RHS\n a 5 b 3\nENDATA\n",
                 "max b: 2 x -3", "N row a is left out");
}

TEST(repeated_entries_are_added_up)
{
    assert_reads(HEAD " y r 1\n x r 2 obj -2\nRHS\n r 4\nENDATA\n",
                 "min obj: 0 x 0 y | r: 3 x 1 y in [-inf, 4]", "added up");
}

TEST(a_row_with_an_infinite_side_is_left_out)
{
    assert_reads(HEAD "RHS\n r 1e30\nENDATA\n", "min obj: 2 x", "restricts nothing");
}

TEST(what_cannot_be_read_is_refused_at_its_place)
{
    assert_refused(HEAD " x q 1\nENDATA\n", 7, 4, "no row q");
    assert_refused(HEAD " y r 1,5\nENDATA\n", 7, 6, "'1,5' is not a number");
    assert_refused(HEAD " y r\nENDATA\n", 7, 2, "pairs of row and number");
    assert_refused(HEAD " y r 1e99999999999\nENDATA\n", 7, 6, "exponent");
    assert_refused(HEAD "RHS\n r 4\n r 5\nENDATA\n", 9, 2, "another right-hand side");
    assert_refused(HEAD "RHS\n r -1e30\nENDATA\n", 8, 4, "no point can meet");
    assert_refused(HEAD "BOUNDS\n UP B q 1\nENDATA\n", 8, 7, "no column q");
    assert_refused(HEAD "BOUNDS\n SC B x 1\nENDATA\n", 8, 2, "semi-continuous");
    assert_refused(HEAD "BOUNDS\n XX B x 1\nENDATA\n", 8, 2, "type is UP");
    assert_refused(HEAD "QUADOBJ\n x x 1\nENDATA\n", 7, 1, "quadratic");
    assert_refused(HEAD "ENDATA\nQUADOBJ\n", 8, 1, "quadratic");
    assert_refused(HEAD "BOUND\nENDATA\n", 7, 1, "BOUND is not a section");
    assert_refused(HEAD "RHS\n r 4", 8, 5, "cut short");
    assert_refused("ROWS\n N z\n L z\nENDATA\n", 3, 4, "row z already");
    assert_refused("OBJSENSE UP\nROWS\nENDATA\n", 1, 10, "MAX or MIN");
}

TEST(a_direction_in_a_comment_gets_a_warning_until_the_option_settles_it)
{
    assert_contains(shell("ratlp solve tests/cases/sense-only-in-comment.mps", NULL).err,
                    "--maximize");
    const transcript t =
        shell("ratlp solve tests/cases/sense-only-in-comment.mps --maximize", NULL);
    assert_string_equal(t.err, "");
    assert_contains(t.out, "GAIN = 45\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(free_layout_is_read_with_or_without_set_names_and_indentation),
        cmocka_unit_test(fixed_layout_has_spaces_in_names_blank_fields_and_comments),
        cmocka_unit_test(a_range_reaches_as_its_row_type_and_sign_say),
        cmocka_unit_test(every_bound_type_is_read),
        cmocka_unit_test(markers_make_columns_integer),
        cmocka_unit_test(the_objective_is_chosen_and_directed_by_its_sections),
        cmocka_unit_test(repeated_entries_are_added_up),
        cmocka_unit_test(a_row_with_an_infinite_side_is_left_out),
        cmocka_unit_test(what_cannot_be_read_is_refused_at_its_place),
        cmocka_unit_test(a_direction_in_a_comment_gets_a_warning_until_the_option_settles_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
