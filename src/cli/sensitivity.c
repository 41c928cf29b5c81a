#include "cli/cli.h"

#include "cli/analysis_job.h"
#include "cli/output.h"
#include "report/ranges.h"

static void report(analysis_job *job, const sensitivity *result)
{
    const bool steps = option_given(job->given, OPTION_STEPS);
    if (wants_json(job->given)) {
        json_sensitivity(&job->out, &job->problem, result);
        return;
    }
    phrase_add(&job->doc.title, "Sensitivity analysis");
    if (steps)
        document_add(&job->doc, BLOCK_HEADING, "Result");
    report_sensitivity(&job->doc, &job->problem, result, steps);
}

static solve_status analyse(analysis_job *job)
{
    sensitivity result;
    sensitivity_init(&result);
    const solve_status status =
        find_sensitivity(&result, &job->problem, &job->settings.simplex, &job->notes);
    if (status == SOLVE_PROVED || status == SOLVE_STOPPED)
        report(job, &result);
    sensitivity_clear(&result);
    return status;
}

static exit_code run_sensitivity(const arguments *given)
{
    return run_analysis(given, analyse);
}

const command sensitivity_command = {
    .name = "sensitivity",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .groups = ANALYSIS_GROUPS,
    .summary = "give shadow prices, and ranges for the right-hand sides and costs",
    .examples = "ratlp sensitivity problems/cheese.lp\n"
                "ratlp sensitivity problems/degenerate.lp --steps --style tableau\n"
                "ratlp sensitivity problems/furniture.lp --format json\n",
    .run = run_sensitivity,
};
