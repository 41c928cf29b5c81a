#include "support/program.h"

#include <ftw.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/unit.h"

static char scratch[] = "/tmp/ratlp-test-XXXXXX";
static char *last_out, *last_err;

char *file_contents(const char *path)
{
    buffer text = {0};
    FILE *file = fopen(path, "rb");
    assert_non_null(file);
    for (int c; (c = getc(file)) != EOF;)
        buffer_add_char(&text, (char)c);
    fclose(file);
    return buffer_take(&text);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    return remove(path);
}

static void clean_up(void)
{
    nftw(scratch, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    free(last_out);
    free(last_err);
}

/* Puts the program's folder first on the path. */
static void prepare(void)
{
    const char *program = getenv("RATLP"), *old_path = getenv("PATH");
    char *folder = realpath(program ? program : "build/ratlp", NULL);
    assert_non_null(mkdtemp(scratch));
    assert_non_null(folder);
    char *path = string_format("%.*s:%s", folder ? (int)(strrchr(folder, '/') - folder) : 0, folder,
                               old_path ? old_path : "");
    setenv("PATH", path, 1);
    setenv("T", scratch, 1);
    free(path);
    free(folder);
    assert_int_equal(atexit(clean_up), 0);
}

static const char *collect(char **kept, const char *name)
{
    char *path = string_format("%s/%s", scratch, name);
    free(*kept);
    *kept = file_contents(path);
    free(path);
    return *kept;
}

transcript shell(const char *command, const char *input)
{
    if (!last_out)
        prepare();
    char *path = string_format("%s/.in", scratch);
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    fputs(input ? input : "", file);
    fclose(file);
    free(path);

    char *script = string_format("exec <$T/.in >$T/.out 2>$T/.err\n%s", command);
    const pid_t child = fork();
    if (child == 0) {
        execl("/bin/sh", "sh", "-c", script, (char *)NULL);
        _exit(127);
    }
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    free(script);
    return (transcript){WIFEXITED(status) ? WEXITSTATUS(status) : -1, collect(&last_out, ".out"),
                        collect(&last_err, ".err")};
}
