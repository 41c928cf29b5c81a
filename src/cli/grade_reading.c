#include "cli/grade_reading.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "course/students.h"
#include "formats/source.h"
#include "model/limits.h"
#include "model/memory.h"

enum { MOST_PATHS = 32 };

/* A file's text, and the submission that it is by itself. */
typedef struct {
    const char *path; /* NULL if there is none */
    buffer text;
    submission read;
} piece;

static void piece_clear(piece *p)
{
    if (p->path)
        submission_clear(&p->read);
    buffer_clear(&p->text);
    p->path = NULL;
}

/* A link could lead to the key or to someone else's work, and a pipe might never end. The flags
 * hold to that even if the file has changed since `mode` was read. */
static bool read_plain_file(buffer *bytes, const char *path, mode_t mode, diagnostics *d)
{
    if (S_ISLNK(mode))
        return refuse(d, "it is a symbolic link, which is not followed");
    if (!S_ISREG(mode))
        return refuse(d, "it is a pipe, a socket or a device, not a file");
    const int descriptor = open(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY);
    if (descriptor < 0)
        return refuse(d, "cannot open it: %s", strerror(errno));
    char chunk[1 << 14];
    ssize_t length = 0;
    while (bytes->length <= LIMIT_WORK_BYTES &&
           (length = read(descriptor, chunk, sizeof chunk)) > 0)
        buffer_add_bytes(bytes, chunk, (size_t)length);
    const bool good = length >= 0 || refuse(d, "cannot read it: %s", strerror(errno));
    close(descriptor);
    return good && (bytes->length <= LIMIT_WORK_BYTES ||
                    refuse(d, "it is larger than the limit of %d MB", LIMIT_WORK_BYTES >> 20));
}

static bool read_text(buffer *text, const char *path, mode_t mode, diagnostics *d)
{
    buffer bytes = {0};
    bool good = read_plain_file(&bytes, path, mode, d);
    if (good) {
        source s;
        good = source_init(&s, buffer_text(&bytes), bytes.length, d);
        *text = s.text;
        s.text = (buffer){0};
        source_clear(&s);
    }
    buffer_clear(&bytes);
    return good;
}

typedef struct {
    const reference *truth;
    const check_options *checking;
    word_list paths; /* grows as folders are opened */
    piece work, answer;
    diagnostics faults;
} bundle;

static bool check_piece(bundle *r, piece *p, const char *path)
{
    p->path = path;
    const solve_status status = submission_init(&p->read, r->truth, buffer_text(&p->text),
                                                p->text.length, r->checking, &r->faults);
    if (status == SOLVE_PROVED && (p->read.has_work || p->read.has_answer))
        return true;
    return refuse(&r->faults, "it could not be checked");
}

static bool take_file(bundle *r, const char *path, mode_t mode)
{
    piece p = {0};
    bool good = read_text(&p.text, path, mode, &r->faults);
    if (good && strspn(buffer_text(&p.text), " \t\n") < p.text.length)
        good = check_piece(r, &p, path);
    piece *place = p.read.has_work ? &r->work : &r->answer;
    if (good && p.path && place->path)
        good = refuse(&r->faults, "it holds %s, and so does %s; keep one",
                      p.read.has_work ? "work" : "an answer", base_name(place->path));
    if (good && p.path)
        *place = p;
    else
        piece_clear(&p);
    return good;
}

static bool take_path(bundle *r, const char *path)
{
    struct stat file;
    diagnostics_clear(&r->faults);
    if (lstat(path, &file) != 0 || (S_ISDIR(file.st_mode) && !list_folder(&r->paths, path)))
        return refuse(&r->faults, "cannot open it: %s", strerror(errno));
    if (r->paths.count > MOST_PATHS)
        return refuse(&r->faults, "more than %d files and folders are too many for one student",
                      MOST_PATHS);
    return S_ISDIR(file.st_mode) || take_file(r, path, file.st_mode);
}

/* The answer is read again as the work's conclusion, to see whether it follows from it. */
static bool join_pieces(bundle *r)
{
    const char *path = r->work.path;
    const size_t claims = r->answer.read.stated.count;
    diagnostics_clear(&r->faults);
    submission_clear(&r->work.read);
    buffer_format(&r->work.text, "\n\n%s", buffer_text(&r->answer.text));
    return check_piece(r, &r->work, path) &&
           ((r->work.read.has_answer && r->work.read.stated.count >= claims) ||
            refuse(&r->faults, "%s could not be read as its conclusion",
                   base_name(r->answer.path)));
}

static bool explain(buffer *why, const char *path, const diagnostics *faults)
{
    const message *m = diagnostics_error(faults);
    buffer_add(why, base_name(path));
    if (m->line)
        buffer_format(why, ", line %zu", m->line);
    buffer_format(why, ": %s", m->text);
    return false;
}

static bool read_pieces(bundle *r, buffer *why)
{
    for (size_t k = 0; k < r->paths.count; k++) {
        const char *path = r->paths.at[k];
        if (!(r->paths.count > 1 && is_receipt(base_name(path))) && !take_path(r, path))
            return explain(why, path, &r->faults);
    }
    if (r->work.path && r->answer.path && !join_pieces(r))
        return explain(why, r->work.path, &r->faults);
    if (!r->work.path && !r->answer.path)
        buffer_add(why, "the submission is empty");
    return r->work.path || r->answer.path;
}

bool read_submission(submission *s, const class_entry *e, const reference *r,
                     const check_options *checking, buffer *why)
{
    bundle all = {r, checking,
                  .paths = {allocate(e->file_count, sizeof(char *)), 0, e->file_count}};
    for (size_t k = 0; k < e->file_count; k++)
        all.paths.at[all.paths.count++] = string_copy(e->files[k].path);
    const bool good = read_pieces(&all, why);
    if (good) {
        piece *whole = all.work.path ? &all.work : &all.answer;
        *s = whole->read;
        whole->path = NULL;
    }
    piece_clear(&all.work);
    piece_clear(&all.answer);
    word_list_clear(&all.paths);
    diagnostics_clear(&all.faults);
    return good;
}
