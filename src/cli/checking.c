#include "cli/checking.h"

#include "report/style.h"

check_options chosen_check_options(word_list *columns, const arguments *given)
{
    option_list(columns, given, OPTION_COLUMNS);
    check_options chosen = {
        .method = (method)option_index(given, OPTION_METHOD),
        .has_rule = option_given(given, OPTION_RULE),
        .rule = (pivot_rule)option_index(given, OPTION_RULE),
        .rounds = option_given(given, OPTION_ROUND),
        .places = option_index(given, OPTION_ROUND),
        .columns = columns->count ? (const char *const *)columns->at : NULL,
        .column_count = columns->count,
    };
    if (option_given(given, OPTION_STYLE))
        chosen.objective = style_at(option_index(given, OPTION_STYLE))->objective_below
                               ? OBJECTIVE_BELOW
                               : OBJECTIVE_ON_TOP;
    return chosen;
}
