#include "cli/cli.h"

#include "cli/input.h"
#include "cli/messages.h"
#include "cli/output.h"
#include "cli/problem_output.h"

static exit_code run_convert(const arguments *given)
{
    if (!option_given(given, OPTION_TO) && !output_has_extension(given, ".lp") &&
        !output_has_extension(given, ".mps")) {
        print_error("say what to convert to: --to lp, mps, standard or textbook");
        return EXIT_BAD_INPUT;
    }
    problem p;
    document comment = {0};
    const bool good = load_problem(&p, given->operands[0], given) &&
                      output_problem(given, &p, TARGET_LP, &comment);
    document_clear(&comment);
    problem_clear(&p);
    return good ? EXIT_DONE : EXIT_BAD_INPUT;
}

const command convert_command = {
    .name = "convert",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .groups = GROUP_INPUT | GROUP_OUTPUT | GROUP_CONVERT,
    .summary = "write the same problem as CPLEX LP, as MPS or in standard form",
    .examples = "ratlp convert problems/diet.lp --to mps\n"
                "ratlp convert problems/mixed-signs.lp --to standard\n",
    .run = run_convert,
};
