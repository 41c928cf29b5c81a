#include "cli/generate_files.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "cli/messages.h"
#include "cli/output.h"
#include "cli/save.h"
#include "formats/csv.h"
#include "formats/write.h"
#include "report/narrator.h"
#include "report/plot.h"
#include "report/result.h"
#include "report/solution_json.h"
#include "report/statement.h"

typedef struct {
    const batch *batch;
    const run_settings *settings;
    const report_format *format;
    write_options how;
    document sheet, key;
    json keys;
    buffer roster;
} printing;

bool batch_may_be_written(const batch *b, const arguments *given)
{
    DIR *folder = opendir(b->folder);
    if (!folder)
        return errno == ENOENT ||
               print_error("cannot use %s as a folder: %s", b->folder, strerror(errno));
    const struct dirent *entry = readdir(folder);
    while (entry && entry->d_name[0] == '.')
        entry = readdir(folder);
    const bool is_empty = !entry;
    closedir(folder);
    return is_empty || option_given(given, OPTION_FORCE) ||
           print_error("%s is not empty, and may hold earlier work; choose another folder, or pass "
                       "--force to overwrite",
                       b->folder);
}

static bool make_folders(const char *folder)
{
    char *path = string_format("%s/keys/", folder);
    bool good = true;
    for (char *slash = path; good && (slash = strchr(slash + 1, '/')) != NULL; *slash = '/') {
        *slash = '\0';
        if (mkdir(path, 0777) != 0 && errno != EEXIST)
            good = print_error("cannot make the folder %s: %s", path, strerror(errno));
    }
    free(path);
    return good;
}

/* Frees the text. */
static bool save_as(const printing *p, const char *below, const char *stem, const char *extension,
                    buffer *text)
{
    char *path = string_format("%s/%s%s%s", p->batch->folder, below, stem, extension);
    const bool saved = save_file(path, text);
    free(path);
    buffer_clear(text);
    return saved;
}

static bool save_document(const printing *p, const char *below, const char *stem,
                          const document *doc)
{
    const report_format *format = p->format->write ? p->format : format_at(0);
    buffer text = {0};
    format->write(&text, doc, &p->how);
    return save_as(p, below, stem, format->extension, &text);
}

static bool save_json(const printing *p, const char *below, const char *stem, json *j, char bracket)
{
    json_close(j, bracket);
    buffer_add_char(&j->text, '\n');
    return save_as(p, below, stem, ".json", &j->text);
}

static void add_owner(phrase *text, const batch *b, size_t k)
{
    phrase_add(text, b->is_class ? "Exercise for %s" : "Exercise %s", b->owners.at[k]);
}

static void add_task(document *sheet, const simplex_settings *run)
{
    static const char *const methods[METHOD_COUNT] = {
        [METHOD_AUTO] = "the simplex method",
        [METHOD_PRIMAL] = "the primal simplex method",
        [METHOD_DUAL] = "the dual simplex method",
        [METHOD_SELF_DUAL] = "the parametric self-dual simplex method"};
    static const char *const rules[RULE_COUNT] = {[RULE_LARGEST] = "the largest-coefficient rule",
                                                  [RULE_BLAND] = "Bland's rule",
                                                  [RULE_LEXICOGRAPHIC] = "the lexicographic rule",
                                                  [RULE_GREATEST] = "the greatest-improvement rule",
                                                  [RULE_STEEPEST] = "the steepest-edge rule"};
    static const char *const starts[START_COUNT] = {
        [START_AUXILIARY] = "the auxiliary problem",
        [START_TWO_PHASE] = "artificial variables and a phase one",
        [START_BIG_M] = "the big-M method",
        [START_MODIFIED_OBJECTIVE] = "a modified objective",
        [START_MODIFIED_RHS] = "modified right-hand sides"};
    phrase *text = document_add(sheet, BLOCK_PARAGRAPH, "Solve by %s", methods[run->method]);
    if (run->method != METHOD_SELF_DUAL)
        phrase_add(text, " with %s", rules[run->rule]);
    if (run->start)
        phrase_add(text, ", starting with %s", starts[run->start]);
    phrase_add(text, ". Show every step, and state your conclusion.");
}

static solve_status solve_for_key(solution *s, const printing *p, size_t k, observer watcher)
{
    simplex_settings run = p->settings->simplex;
    diagnostics notes = {0};
    run.observer = watcher;
    run.budget = (budget){0};
    solution_init(s);
    const solve_status status = solve(s, &p->batch->problems[k], &run, &notes);
    print_diagnostics(&notes, p->batch->stems.at[k]);
    return status;
}

/* The key is saved by itself, and then moves into the whole one. */
static exit_code write_key(printing *p, size_t k)
{
    const problem *exercise = &p->batch->problems[k];
    document doc = {0};
    narrator n;
    plot picture = {0};
    solution s;
    const observer narration = narrator_init(&n, &doc, p->settings->style);
    exit_code code = exit_code_of(
        solve_for_key(&s, p, k, p->format->draws ? plot_init(&picture, narration) : narration));
    if (code == EXIT_DONE) {
        if (plot_is_informative(&picture, exercise))
            plot_add_figure(&doc, &picture, exercise, &s.proof, &p->how);
        document_add(&doc, BLOCK_HEADING, "Result");
        report_solution(&doc, exercise, &s);
        if (p->format->draws)
            add_owner(&doc.title, p->batch, k);
        code = save_document(p, "keys/", p->batch->stems.at[k], &doc) ? EXIT_DONE : EXIT_BAD_INPUT;
        phrase_clear(&doc.blocks[0]->text);
        add_owner(&doc.blocks[0]->text, p->batch, k);
        for (size_t b = 1; b < doc.count; b++)
            if (doc.blocks[b]->kind == BLOCK_HEADING)
                doc.blocks[b]->kind = BLOCK_SUBHEADING;
        document_append(&p->key, &doc);
    }
    plot_clear(&picture);
    narrator_clear(&n);
    solution_clear(&s);
    document_clear(&doc);
    return code;
}

static exit_code write_json_key(printing *p, size_t k)
{
    json_steps steps;
    solution s;
    exit_code code = exit_code_of(solve_for_key(&s, p, k, json_steps_init(&steps)));
    if (code == EXIT_DONE) {
        json key = {0};
        json_open(&key, NULL, '{');
        json_solution(&key, &p->batch->problems[k], &s);
        json_add_steps(&key, &steps);
        json_close(&key, '}');
        json_embed(&p->keys, p->batch->owners.at[k], &key);
        buffer_add_char(&key.text, '\n');
        code = save_as(p, "keys/", p->batch->stems.at[k], ".json", &key.text) ? EXIT_DONE
                                                                              : EXIT_BAD_INPUT;
    }
    json_steps_clear(&steps);
    solution_clear(&s);
    return code;
}

/* The textbook form would turn a bound into a row, and so change the path. */
static output_format format_for(const problem *exercise)
{
    for (size_t j = 0; j < exercise->variable_count; j++) {
        const variable *x = &exercise->variables[j];
        if ((x->lower.finite && (x->upper.finite || !bound_is_zero(&x->lower))) ||
            (x->upper.finite && !bound_is_zero(&x->upper)))
            return OUTPUT_CPLEX;
    }
    return OUTPUT_TEXTBOOK;
}

static exit_code write_exercise(printing *p, size_t k)
{
    const batch *b = p->batch;
    buffer text = {0};
    diagnostics notes = {0};
    char *file = string_format("%s.lp", b->stems.at[k]);
    write_problem(&text, &b->problems[k], format_for(&b->problems[k]), "", &notes);
    print_diagnostics(&notes, file);
    csv_add_field(&p->roster, b->owners.at[k]);
    buffer_add_char(&p->roster, ',');
    csv_add_field(&p->roster, file);
    buffer_add_char(&p->roster, '\n');
    free(file);
    add_owner(document_add(&p->sheet, BLOCK_HEADING, ""), b, k);
    report_problem(&p->sheet, &b->problems[k]);
    add_task(&p->sheet, &p->settings->simplex);
    if (!save_as(p, "", b->stems.at[k], ".lp", &text))
        return EXIT_BAD_INPUT;
    return p->format->write ? write_key(p, k) : write_json_key(p, k);
}

exit_code write_batch(const batch *b, const run_settings *settings, const arguments *given)
{
    printing p = {.batch = b,
                  .settings = settings,
                  .format = chosen_format(given),
                  .how = chosen_write_options(given)};
    p.how.colour = false;
    phrase_add(&p.sheet.title, "Exercises");
    phrase_add(&p.key.title, "Key");
    json_open(&p.keys, NULL, '{');
    buffer_add(&p.roster, "student,problem\n");
    exit_code code = make_folders(b->folder) ? EXIT_DONE : EXIT_BAD_INPUT;
    for (size_t k = 0; code == EXIT_DONE && k < b->made; k++)
        code = write_exercise(&p, k);
    if (code == EXIT_DONE && !(save_document(&p, "", "sheet", &p.sheet) &&
                               (p.format->write ? save_document(&p, "", "key", &p.key)
                                                : save_json(&p, "", "key", &p.keys, '}')) &&
                               save_as(&p, "", "roster", ".csv", &p.roster)))
        code = EXIT_BAD_INPUT;
    document_clear(&p.sheet);
    document_clear(&p.key);
    buffer_clear(&p.keys.text);
    buffer_clear(&p.roster);
    return code;
}
