/* The mathematical signs that reports use beyond ASCII. */
#ifndef RATLP_REPORT_SYMBOLS_H
#define RATLP_REPORT_SYMBOLS_H

typedef struct {
    const char *text; /* as it is written in a format, and on a terminal */
} symbol;

/* The symbol that `text` starts with, or NULL. */
const symbol *symbol_starting(const char *text);

#endif
