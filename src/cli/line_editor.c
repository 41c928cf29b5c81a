#include "cli/line_editor.h"

#ifdef HAVE_LIBEDIT

#include <dlfcn.h>
#include <histedit.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "model/memory.h"

enum { HISTORY_LINES = 500 };

struct line_editor {
    EditLine *editor;
    History *lines;
    EditLine *(*el_init)(const char *, FILE *, FILE *, FILE *);
    int (*el_set)(EditLine *, int, ...);
    const char *(*el_gets)(EditLine *, int *);
    void (*el_end)(EditLine *);
    History *(*history_init)(void);
    int (*history)(History *, HistEvent *, int, ...);
    void (*history_end)(History *);
};

/* ISO C has no cast from dlsym's result to a function pointer. */
static bool bind_function(void *function, void *library, const char *name)
{
    void *address = dlsym(library, name);
    memcpy(function, (const void *)&address, sizeof address);
    return address != NULL;
}

static bool load(line_editor *e)
{
    static const char *const files[] = {"libedit.so.2", "libedit.so.0", "libedit.3.dylib"};
    void *library = NULL;
    for (size_t k = 0; k < COUNT_OF(files) && !library; k++)
        library = dlopen(files[k], RTLD_NOW);
#define BIND(name) bind_function((void *)&e->name, library, #name)
    return library && BIND(el_init) && BIND(el_set) && BIND(el_gets) && BIND(el_end) &&
           BIND(history_init) && BIND(history) && BIND(history_end);
}

static const char *prompt(EditLine *editor)
{
    (void)editor;
    return LINE_PROMPT;
}

line_editor *line_editor_open(void)
{
    line_editor *e = allocate(1, sizeof *e);
    setlocale(LC_CTYPE, "");
    if (load(e)) {
        e->editor = e->el_init("ratlp", stdin, stdout, stderr);
        e->lines = e->history_init();
    }
    if (!e->editor || !e->lines) {
        line_editor_close(e);
        return NULL;
    }
    HistEvent event;
    e->history(e->lines, &event, H_SETSIZE, HISTORY_LINES);
    e->el_set(e->editor, EL_HIST, e->history, e->lines);
    e->el_set(e->editor, EL_PROMPT, prompt);
    e->el_set(e->editor, EL_EDITOR, "emacs");
    e->el_set(e->editor, EL_SIGNAL, 1);
    return e;
}

void line_editor_close(line_editor *e)
{
    if (e->editor)
        e->el_end(e->editor);
    if (e->lines)
        e->history_end(e->lines);
    free(e);
}

bool line_editor_read(line_editor *e, buffer *line)
{
    int length = 0;
    const char *text = e->el_gets(e->editor, &length);
    if (!text || length <= 0)
        return false;
    HistEvent event;
    if (text[0] != '\n')
        e->history(e->lines, &event, H_ENTER, text);
    buffer_add(line, text);
    return true;
}

#else

line_editor *line_editor_open(void)
{
    return NULL;
}

void line_editor_close(line_editor *e)
{
    (void)e;
}

bool line_editor_read(line_editor *e, buffer *line)
{
    (void)e;
    (void)line;
    return false;
}

#endif
