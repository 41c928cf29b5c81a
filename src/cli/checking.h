/* What work is held to, from the options. */
#ifndef RATLP_CLI_CHECKING_H
#define RATLP_CLI_CHECKING_H

#include "cli/options.h"
#include "course/check.h"

/* The result points into `columns`, which the caller clears. */
check_options chosen_check_options(word_list *columns, const arguments *given);

#endif
