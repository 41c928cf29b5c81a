#include "cli/pivot_commands.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "cli/output.h"
#include "cli/suggest.h"
#include "model/memory.h"

#define BLANKS " \t"

static bool print_from(const sitting *s, document *doc, size_t first)
{
    bool good = true;
    if (first < doc->count) {
        const document rest = {.blocks = doc->blocks + first, .count = doc->count - first};
        fflush(stdout);
        good = output_document(s->given, &rest);
        putchar('\n');
    }
    document_clear(doc);
    return good;
}

static bool print(const sitting *s, document *doc)
{
    return print_from(s, doc, 0);
}

static bool is_proved(sitting *s, solve_status status)
{
    s->unverified |= status == SOLVE_UNVERIFIED;
    return status == SOLVE_PROVED;
}

static bool add_state(sitting *s, document *doc)
{
    if (by_hand_state(&s->run).move == END_STOPPED) {
        coach_standing(doc, &s->run);
        return true;
    }
    solution proof;
    solution_init(&proof);
    const bool proved = is_proved(s, by_hand_confirm(&proof, &s->run, &s->notes));
    if (proved)
        coach_verdict(doc, &s->run, s->style, &proof);
    solution_clear(&proof);
    return proved;
}

static bool print_with_dictionary(sitting *s, document *doc, const style *how)
{
    coach_dictionary(doc, &s->run, how);
    const bool stated = add_state(s, doc);
    return print(s, doc) && stated;
}

bool sitting_open(sitting *s)
{
    document doc = {0};
    coach_introduce(&doc, &s->run, s->style);
    return print_with_dictionary(s, &doc, s->style);
}

static bool is_shown(const dictionary *d, size_t number)
{
    return dictionary_row_of(d, number) != NONE || !form_is_artificial(d->form, number);
}

static void consider_variables(suggestion *nearest, const sitting *s)
{
    for (size_t k = 0; k < s->run.form.variable_names.count; k++)
        if (is_shown(&s->run.dictionary, k))
            suggestion_consider(nearest, form_name(&s->run.form, k));
}

static bool refuse_unknown(sitting *s, const char *kind, suggestion nearest, const char *lister)
{
    if (nearest.word)
        return refuse(&s->notes, "there is no %s called %s; did you mean %s?", kind, nearest.typed,
                      nearest.word);
    return refuse(&s->notes, "there is no %s called %s; `%s` has them all", kind, nearest.typed,
                  lister);
}

static bool find_variable(sitting *s, const char *name, size_t *number)
{
    *number = form_find(&s->run.form, name);
    if (*number == NONE) {
        suggestion nearest = suggestion_for(name);
        consider_variables(&nearest, s);
        return refuse_unknown(s, "variable", nearest, "show");
    }
    return is_shown(&s->run.dictionary, *number) ||
           refuse(&s->notes, "%s is artificial and not in the basis, so it stays out", name);
}

bool sitting_pivot(sitting *s, named_pivot pivot)
{
    const dictionary *d = &s->run.dictionary;
    size_t first, second, row, column;
    if (!find_variable(s, pivot.entering, &first) || !find_variable(s, pivot.leaving, &second))
        return false;
    const bool first_is_basic = dictionary_row_of(d, first) != NONE;
    if (first_is_basic == (dictionary_row_of(d, second) != NONE))
        return refuse(&s->notes, "%s and %s are both %s; a pivot takes one of each kind",
                      pivot.entering, pivot.leaving, first_is_basic ? "basic" : "nonbasic");
    if (first_is_basic)
        pivot = (named_pivot){pivot.leaving, pivot.entering};
    char *obstacle = locate_pivot(d, &pivot, &row, &column);
    if (obstacle) {
        diagnose(&s->notes, SEVERITY_ERROR, "cannot pivot there: %s", obstacle);
        free(obstacle);
        return false;
    }
    document doc = {0};
    const step judged = by_hand_judge(&s->run, row, column);
    coach_pivot(&doc, &s->run, s->style, &judged);
    by_hand_pivot(&s->run, row, column);
    s->finished = false;
    return print_with_dictionary(s, &doc, s->style);
}

/* Two names, parted by blanks or a colon. A name may hold a colon if blanks part them. */
static bool split_pair(char *text, named_pivot *pair)
{
    const size_t length = strcspn(text, strpbrk(text, BLANKS) ? BLANKS : ":");
    char *second = text + length + strspn(text + length, BLANKS ":");
    if (length == 0 || !*second || strpbrk(second, BLANKS))
        return false;
    text[length - (text[length - 1] == ':')] = '\0';
    *pair = (named_pivot){text, second};
    return true;
}

static bool obey_pivot(sitting *s, const char *operand)
{
    named_pivot pair;
    char *text = string_copy(operand);
    const bool good = split_pair(text, &pair)
                          ? sitting_pivot(s, pair)
                          : refuse(&s->notes, "a pivot takes two names, the entering variable and "
                                              "the leaving one, as in x1 w2");
    free(text);
    return good;
}

static bool obey_ratios(sitting *s, const char *operand)
{
    size_t number;
    if (!find_variable(s, operand, &number))
        return false;
    document doc = {0};
    const size_t row = dictionary_row_of(&s->run.dictionary, number);
    if (row == NONE)
        coach_ratios(&doc, &s->run, SIDE_PRIMAL, dictionary_column_of(&s->run.dictionary, number));
    else
        coach_ratios(&doc, &s->run, SIDE_DUAL, row);
    return print(s, &doc);
}

static bool obey_hint(sitting *s)
{
    document doc = {0};
    bool good = true;
    if (by_hand_state(&s->run).move == END_STOPPED)
        coach_hint(&doc, &s->run, s->style);
    else
        good = add_state(s, &doc);
    return print(s, &doc) && good;
}

static bool obey_show(sitting *s)
{
    return print_with_dictionary(s, &(document){0}, s->style);
}

static bool obey_undo(sitting *s)
{
    if (s->run.count == 0)
        return refuse(&s->notes, "there is no pivot to undo");
    by_hand_undo(&s->run);
    s->finished = false;
    return obey_show(s);
}

static bool obey_dual(sitting *s)
{
    style how = *s->style;
    if (!how.shows_dual && !option_given(s->given, OPTION_MINIMIZATION))
        how.keeps_minimum = false;
    how.shows_dual = true;
    return print_with_dictionary(s, &(document){0}, &how);
}

static bool obey_finish(sitting *s)
{
    document doc = {0};
    s->finished = is_proved(s, coach_finish(&doc, &s->run, s->style, &s->notes));
    size_t first = s->finished ? 0 : doc.count;
    while (first < doc.count && doc.blocks[first]->step <= s->run.count)
        first++;
    return print_from(s, &doc, first) && s->finished;
}

static bool is_same_file(const char *a, const char *b)
{
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

static bool save_as(sitting *s, const arguments *given)
{
    if (wants_json(given))
        return refuse(&s->notes, "work is not saved as JSON; use .txt, .md, .tex or .html");
    document doc = {0};
    bool good = add_state(s, &doc); /* for the check that comes with it */
    document_clear(&doc);
    if (good && s->finished)
        good = is_proved(s, coach_finish(&doc, &s->run, s->style, &s->notes));
    else if (good)
        coach_work(&doc, &s->run, s->style);
    fflush(stdout);
    good = good && output_document(given, &doc);
    document_clear(&doc);
    return good;
}

/* The file is written as if -o had named it. */
static bool obey_save(sitting *s, const char *path)
{
    if (is_same_file(path, s->given->operands[0]))
        return refuse(&s->notes, "%s holds the problem; save the work under another name", path);
    arguments given = *s->given;
    given.options = allocate(given.option_count + 1, sizeof *given.options);
    for (size_t k = 0; k < given.option_count; k++)
        given.options[k] = s->given->options[k];
    given.options[given.option_count++] = (given_option){OPTION_OUTPUT, path, 0};
    const bool saved = save_as(s, &given);
    free(given.options);
    document doc = {0};
    if (saved && strcmp(path, "-") != 0)
        document_add(&doc, BLOCK_PARAGRAPH, "Saved to %s.", path);
    return print(s, &doc) && saved;
}

static bool obey_quit(sitting *s)
{
    s->ended = true;
    return true;
}

static bool obey_help(sitting *s);

typedef struct {
    const char *name, *operand, *help;
    bool (*alone)(sitting *s);
    bool (*with)(sitting *s, const char *operand);
} verb;

static const verb verbs[] = {
    {"pivot", "IN OUT", "IN enters and OUT leaves; IN OUT or IN:OUT will do", .with = obey_pivot},
    {"ratios", "VAR", "the ratio test: primal if VAR is nonbasic, else dual", .with = obey_ratios},
    {"hint", "", "the pivot that the rule would make", .alone = obey_hint},
    {"undo", "", "take back the last pivot", .alone = obey_undo},
    {"show", "", "show the current step again", .alone = obey_show},
    {"dual", "", "show it beside its dual", .alone = obey_dual},
    {"finish", "", "let the method go on from here, and prove the result", .alone = obey_finish},
    {"save", "FILE", "write the work so far, as .txt, .md, .tex or .html", .with = obey_save},
    {"help", "", "show this list", .alone = obey_help},
    {"quit", "", "leave, as Ctrl-D does", .alone = obey_quit},
};

static bool obey_help(sitting *s)
{
    (void)s;
    for (size_t k = 0; k < COUNT_OF(verbs); k++)
        printf("  %-6s %-6s  %s\n", verbs[k].name, verbs[k].operand, verbs[k].help);
    putchar('\n');
    return true;
}

static bool obey_verb(sitting *s, const verb *v, const char *operand)
{
    if (v->alone)
        return *operand ? refuse(&s->notes, "%s takes nothing after it", v->name) : v->alone(s);
    return *operand ? v->with(s, operand)
                    : refuse(&s->notes, "%s needs more: %s %s", v->name, v->name, v->operand);
}

bool sitting_obey(sitting *s, const char *line)
{
    char *word = string_copy_bytes(line, strcspn(line, BLANKS));
    const char *operand = line + strlen(word) + strspn(line + strlen(word), BLANKS);
    const verb *chosen = NULL;
    suggestion nearest = suggestion_for(word);
    for (size_t k = 0; k < COUNT_OF(verbs); k++) {
        suggestion_consider(&nearest, verbs[k].name);
        if (strcmp(word, verbs[k].name) == 0)
            chosen = &verbs[k];
    }
    const bool names_variable = form_find(&s->run.form, word) != NONE || strchr(word, ':');
    const bool then_variable = form_find(&s->run.form, operand) != NONE;
    bool good;
    if (chosen)
        good = obey_verb(s, chosen, operand);
    else if (names_variable || (then_variable && !nearest.word))
        good = obey_pivot(s, line);
    else
        good = refuse_unknown(s, "command", nearest, "help");
    free(word);
    return good;
}
