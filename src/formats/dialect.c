#include "formats/dialect.h"

const dialect TEXTBOOK_DIALECT = {
    .comments = {"#", "//"},
    .line_comments = {"\\ ", "\\*"},
    .name_starts = "_",
    .name_parts = "'",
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
