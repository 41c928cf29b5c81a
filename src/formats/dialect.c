#include "formats/dialect.h"

const dialect TEXTBOOK_DIALECT = {
    .comments = {"#", "//", "! "},
    .line_comments = {"\\ ", "\\*", "!"},
    .name_starts = "_",
    .name_parts = "'",
    .spelling = SPELLING_ANY_SUBSCRIPT,
    .block_comments = true,
    .indexed_names = true,
    .sign_lines = true,
};

const dialect CPLEX_DIALECT = {
    .comments = {"\\"},
    .name_starts = "_!\"#$%&?@`'{}|~",
    .name_parts = "().,;/",
    .indexed_names = true,
    .free_layout = true,
    .huge_is_infinite = true,
    .machine_format = true,
};

const dialect LINDO_DIALECT = {
    .comments = {"!"},
    .name_starts = "_",
    .name_parts = ".,/#$%&?@'[]{}|~",
    .spelling = SPELLING_ANY_CASE,
    .free_layout = true,
    .machine_format = true,
    .number_ends_row = true,
};

const dialect LP_SOLVE_DIALECT = {
    .comments = {"//"},
    .name_starts = "_",
    .name_parts = "[]{}/.&#$%~'@^",
    .block_comments = true,
    .indexed_names = true,
    .free_layout = true,
    .huge_is_infinite = true,
    .semicolons = true,
};
