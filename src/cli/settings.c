#include "cli/settings.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/messages.h"
#include "model/memory.h"

static volatile sig_atomic_t listening, interrupted;

static void on_interrupt(int number)
{
    static const char words[] = "ratlp: interrupted\n";
    (void)number;
    if (listening && !interrupted) {
        interrupted = 1;
        return;
    }
    const ssize_t ignored = write(STDERR_FILENO, words, sizeof words - 1);
    (void)ignored;
    _exit(EXIT_LIMIT);
}

void exit_on_interrupt(void)
{
    struct sigaction action = {.sa_handler = on_interrupt, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
}

void listen_for_interrupt(budget *b)
{
    b->interrupted = &interrupted;
    listening = 1;
}

static char *trim(char *text)
{
    for (size_t end = strlen(text); end > 0 && text[end - 1] == ' '; end--)
        text[end - 1] = '\0';
    return text + strspn(text, " ");
}

static bool read_pivots(run_settings *s, const arguments *given)
{
    option_list(&s->pivots, given, OPTION_PIVOTS);
    s->simplex.forced = s->forced = allocate(s->pivots.count, sizeof *s->forced);
    s->simplex.forced_count = s->pivots.count;
    for (size_t k = 0; k < s->pivots.count; k++) {
        char *pair = s->pivots.at[k], *colon = strchr(pair, ':');
        if (!colon || colon == pair || !colon[1])
            return print_error("--pivots takes pairs ENTERING:LEAVING, as in x1:w2,x3:w1, not '%s'",
                               pair);
        *colon = '\0';
        s->forced[k] = (named_pivot){trim(pair), trim(colon + 1)};
    }
    return true;
}

static void read_basis(run_settings *s, const arguments *given)
{
    static const char *const empty[] = {NULL};
    option_list(&s->basis, given, OPTION_BASIS);
    s->simplex.basis_count = s->basis.count;
    if (option_given(given, OPTION_BASIS))
        s->simplex.basis = s->basis.count ? (const char *const *)s->basis.at : empty;
}

static void read_budget(budget *b, const arguments *given)
{
    b->limits_pivots = option_given(given, OPTION_PIVOT_LIMIT);
    b->pivots = option_index(given, OPTION_PIVOT_LIMIT);
    b->limits_time = option_given(given, OPTION_TIME_LIMIT);
    if (b->limits_time)
        b->deadline = budget_clock() + strtod(option_text(given, OPTION_TIME_LIMIT), NULL);
}

bool settings_init(run_settings *s, const arguments *given)
{
    *s = (run_settings){.style = style_at(option_index(given, OPTION_STYLE))};
    s->simplex.method = (method)option_index(given, OPTION_METHOD);
    s->simplex.rule = (pivot_rule)option_index(given, OPTION_RULE);
    s->simplex.form.equalities = s->style->equalities;
    if (s->simplex.method == METHOD_SELF_DUAL && option_given(given, OPTION_RULE))
        print_error("note: --rule has no effect on the self-dual method, where the thresholds "
                    "choose the pivots");
    read_budget(&s->simplex.budget, given);
    read_basis(s, given);
    return read_pivots(s, given);
}

void settings_clear(run_settings *s)
{
    word_list_clear(&s->basis);
    word_list_clear(&s->pivots);
    free(s->forced);
}

exit_code exit_code_of(solve_status status)
{
    static const exit_code codes[] = {[SOLVE_PROVED] = EXIT_DONE,
                                      [SOLVE_STOPPED] = EXIT_LIMIT,
                                      [SOLVE_REFUSED] = EXIT_BAD_INPUT,
                                      [SOLVE_UNVERIFIED] = EXIT_UNVERIFIED};
    return codes[status];
}
