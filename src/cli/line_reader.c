#include "cli/line_reader.h"

#include <signal.h>
#include <stdio.h>
#include <unistd.h>

static volatile sig_atomic_t interrupted;

static void on_interrupt(int number)
{
    (void)number;
    interrupted = 1;
}

/* Ctrl-C is to break off a read, but not a write. */
static void catch_interrupt(int flags)
{
    struct sigaction action = {.sa_handler = on_interrupt, .sa_flags = flags};
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
}

void line_reader_init(line_reader *r, budget *work)
{
    *r = (line_reader){.is_terminal = isatty(STDIN_FILENO)};
    if (!r->is_terminal)
        return;
    work->interrupted = &interrupted;
    if (isatty(STDOUT_FILENO))
        r->editor = line_editor_open();
}

void line_reader_clear(line_reader *r)
{
    if (r->editor)
        line_editor_close(r->editor);
    buffer_clear(&r->line);
}

static bool read_plainly(buffer *line)
{
    int c = 0;
    while (c != '\n' && line->length <= LONGEST_LINE && (c = getchar()) != EOF)
        buffer_add_char(line, (char)(c ? c : '?'));
    return line->length > 0;
}

static bool read_at_prompt(line_reader *r)
{
    bool got;
    catch_interrupt(0);
    do {
        interrupted = 0;
        clearerr(stdin);
        buffer_truncate(&r->line, 0);
        if (!r->editor)
            fputs(LINE_PROMPT, stderr);
        got = r->editor ? line_editor_read(r->editor, &r->line) : read_plainly(&r->line);
        if (interrupted || !got)
            fputc('\n', stderr);
    } while (interrupted);
    catch_interrupt(SA_RESTART);
    return got;
}

char *line_reader_next(line_reader *r)
{
    fflush(stdout);
    buffer_truncate(&r->line, 0);
    r->number++;
    return (r->is_terminal ? read_at_prompt(r) : read_plainly(&r->line)) ? r->line.bytes : NULL;
}
