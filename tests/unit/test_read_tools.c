/* Small problems laid out as other programs write them. */
#include "support/reading.h"
#include "support/unit.h"

TEST(cplex_files_are_read)
{
    assert_reads(
        "\\ENCODING=ISO-8859-1\n\\Problem name: \n\nMinimize\n obj1: v_{} + r_(7,2)(1) + x#1 + 12\n"
        "Subject To\n _c#2:  v_{} + r_(7,2)(1)\n        - Rg_c#2 + x#1  = 1\nBounds\n      v_{} "
        "Free\n"
        "-infinity <= x#1 <= 0\n 0 <= Rg_c#2 <= 5\nEnd\n",
        "min obj1: 1 v_{} 1 r_(7,2)(1) 1 x#1 0 Rg_c#2 +12"
        " | _c#2: 1 v_{} 1 r_(7,2)(1) -1 Rg_c#2 1 x#1 in [1, 1]"
        " | v_{} in [-inf, inf] | x#1 in [-inf, 0] | Rg_c#2 in [0, 5]",
        NULL);
    assert_reads(
        "* ENCODING=ISO-8859-1\nNAME          \nOBJSENSE\n  MAX\nROWS\n N  obj1    \n L  c1      \n"
        "COLUMNS\n    x1        obj1                            1\n"
        "    x1        c1                              2\nRHS\n"
        "    rhs       c1                             20\nENDATA\n",
        "max obj1: 1 x1 | c1: 2 x1 in [-inf, 20]", NULL);
}

TEST(gurobi_files_are_read)
{
    assert_reads("\\ Model plan\n\\ Signature: 0x1f\nMaximize\n  x[1,a] + 0 y[-1] - 3.5 "
                 "Constant\nSubject To\n"
                 " c[1,a]: - x[1,a] + y[-1]\n   >= -1e+06\n R1: = 0\nBounds\n Constant = "
                 "1\nGenerals\n x[1,a]\nEnd\n",
                 "max 1 x[1,a] 0 y[-1] -7/2 Constant | c[1,a]: -1 x[1,a] 1 y[-1] in [-1000000, inf]"
                 " | R1: in [0, 0] | x[1,a] in [0, inf] integer | Constant in [1, 1]",
                 NULL);
    assert_reads("Minimize\n \nSubject To\n R0: x >= 1\nBounds\nEnd\n",
                 "min 0 x | R0: 1 x in [1, inf]", NULL);
    assert_reads(
        "NAME plan\nOBJSENSE MAX\nROWS\n N  OBJ\n L  c[1,a]\nCOLUMNS\n    x[1,a]    OBJ       1\n"
        "    x[1,a]    c[1,a]    1\nRHS\n    RHS1      c[1,a]    4\nBOUNDS\nENDATA\n",
        "max OBJ: 1 x[1,a] | c[1,a]: 1 x[1,a] in [-inf, 4]", NULL);
}

TEST(highs_files_are_read)
{
    assert_reads(
        "\\ a comment\nmax\n obj: +3 p(a,0)#0 +2 q +4\nst\n r0: +1 p(a,0)#0 -1\n q <= +4\nbounds\n"
        " -inf <= q <= 3\nbin\ngen\nsemi\nend\n",
        "max obj: 3 p(a,0)#0 2 q +4 | r0: 1 p(a,0)#0 -1 q in [-inf, 4] | q in [-inf, 3]", NULL);
}

TEST(pyomo_files_are_read)
{
    assert_reads(
        "\\* a comment *\\\n\nmin \ncost(d)(0):\n+2.0 ONE_VAR_CONSTANT\n-1 "
        "x(1)\n\ns.t.\n\nc_u_cap(1)_:\n"
        "+1 x(1)\n-2 y(a_b)\n<= -8\n\nbounds\n   1 <= ONE_VAR_CONSTANT <= 1\n   0 <= x(1) <= +inf\n"
        "    -inf <= y(a_b) <= +inf\ngeneral\n  x(1)\nend\n",
        "min cost(d)(0): 2 ONE_VAR_CONSTANT -1 x(1) 0 y(a_b) | c_u_cap(1)_: 1 x(1) -2 y(a_b) in "
        "[-inf, -8]"
        " | ONE_VAR_CONSTANT in [1, 1] | x(1) in [0, inf] integer | y(a_b) in [-inf, inf]",
        NULL);
    assert_reads("* a comment\n*\nNAME my model\nOBJSENSE\n MAX\nROWS\n N  o\n L  "
                 "c_u_c(1)_\nCOLUMNS\n     x o 3\n"
                 "     x c_u_c(1)_ 2\nRHS\n     RHS c_u_c(1)_ 9\nBOUNDS\n FR BOUND x\nENDATA\n",
                 "max o: 3 x | c_u_c(1)_: 2 x in [-inf, 9] | x in [-inf, inf]", NULL);
}

TEST(jump_files_are_read)
{
    assert_reads("maximize\nobj: 1.5 + 12 x_1_ + 20 y\nsubject to\nc1: -1 <= 1 x_1_ - 1.0e-1 y <= "
                 "2\nBounds\n"
                 "x_1_ free\n-infinity <= y <= 3\nEnd\n",
                 "max obj: 12 x_1_ 20 y +3/2 | c1: 1 x_1_ -1/10 y in [-1, 2] | x_1_ in [-inf, inf] "
                 "| y in [-inf, 3]",
                 NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cplex_files_are_read), cmocka_unit_test(gurobi_files_are_read),
        cmocka_unit_test(highs_files_are_read), cmocka_unit_test(pyomo_files_are_read),
        cmocka_unit_test(jump_files_are_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
