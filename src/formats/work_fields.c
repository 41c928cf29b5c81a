#include "formats/work_fields.h"

#include "model/memory.h"

typedef enum { JOINT_WITHIN, JOINT_BETWEEN, JOINT_DOUBTFUL } joint;

typedef struct {
    field_list *out;
    sum_reader *sum;
    bool joins;        /* doubtful joints */
    bool has_commas;   /* or tabs, so blanks need not part anything */
    bool parts_narrow; /* a single blank was seen to part two numbers */
} splitter;

static bool is_separator(const work_token *k)
{
    return k->kind == WT_BAR || k->kind == WT_TAB || k->kind == WT_COMMA;
}

static bool is_spaced_operator(const work_token *k)
{
    return k->kind >= WT_PLUS && k->kind <= WT_SLASH && k->gap == GAP_NARROW &&
           k[1].gap == GAP_NARROW && !is_separator(k + 1) && k[1].kind != WT_ARROW;
}

static bool is_phrase(const work_text *t, const work_token *k)
{
    if (k->kind == WT_NUMBER)
        return work_is_word(t, k - 1, "row eq");
    return work_is_word(t, k,
                        "variable variables var side hand test value values solution no ratio "
                        "ratios row function") &&
           work_is_word(t, k - 1,
                        "basic basis right hand min minimum ratio current eq row z obj objective");
}

/* Between `k` and the token before, in a field that starts at `first`. */
static joint joint_at(const splitter *s, const work_token *first, const work_token *k)
{
    if (k->kind == WT_EQUAL || k[-1].kind == WT_EQUAL)
        return JOINT_BETWEEN;
    if (k->gap != GAP_NARROW)
        return k->gap == GAP_NONE ? JOINT_WITHIN : JOINT_BETWEEN;
    const bool opens = k - 1 == first && (work_is_sign(first) || first->kind == WT_ABOUT);
    if ((opens && k->kind != WT_MINUS) || k->kind == WT_CARET || is_spaced_operator(k) ||
        (k - 1 > first && is_spaced_operator(k - 1)) ||
        (k[-1].kind == WT_NAME && is_phrase(s->sum->text, k)))
        return JOINT_WITHIN;
    const bool after_number = k[-1].kind == WT_NUMBER || k[-1].kind == WT_CLOSE;
    const bool after_whole = k - 1 == first || k[-2].kind != WT_SLASH;
    if ((after_number && work_is_symbol(k)) ||
        (after_whole && sum_at_mixed_number(s->sum->text, k - 1)) ||
        (s->has_commas && work_is_sign(k) && (work_is_symbol(k - 1) || work_is_symbol(k + 1))))
        return JOINT_DOUBTFUL;
    return JOINT_BETWEEN;
}

static const work_token *field_end(splitter *s, const work_token *first, const work_token *end)
{
    size_t depth = first->kind == WT_OPEN;
    const work_token *k = first + 1;
    for (; k < end && k->kind != WT_BAR && k->kind != WT_TAB; k++) {
        if (depth == 0) {
            if (k->kind == WT_COMMA || k->kind == WT_COLON || k->kind == WT_ARROW)
                break;
            const joint j = joint_at(s, first, k);
            s->out->has_doubt |= j == JOINT_DOUBTFUL;
            s->parts_narrow |= j == JOINT_BETWEEN && k->gap == GAP_NARROW &&
                               k[-1].kind == WT_NUMBER && (k->kind == WT_NUMBER || work_is_sign(k));
            if (j == JOINT_BETWEEN || (j == JOINT_DOUBTFUL && !s->joins))
                break;
        }
        depth += k->kind == WT_OPEN;
        depth -= k->kind == WT_CLOSE && depth > 0;
    }
    return k;
}

/* Takes in the "= 787.5" after 1575/2. */
static const work_token *restated_end(splitter *s, const work_token *first, const work_token *k,
                                      const work_token *end)
{
    if (k + 1 >= end || (k->kind != WT_EQUAL && k->kind != WT_ABOUT) || k->gap == GAP_WIDE ||
        k - first < 3 || k[-2].kind != WT_SLASH)
        return k;
    const work_token *further = field_end(s, k + 1, end);
    const bool same_form = further - (k + 1) == k - first;
    return !same_form && sum_read_cell(s->sum, first, further) ? further : k;
}

static field_kind kind_of(const work_token *first, const work_token *end)
{
    if (first->kind == WT_EQUAL)
        return FIELD_EQUALS;
    size_t numbers = 0, dashes = 0;
    for (const work_token *k = first; k < end; k++) {
        if (k->kind == WT_NAME)
            return numbers > 0 ? FIELD_OTHER : FIELD_WORDS;
        if (k->kind > WT_ABOUT)
            return FIELD_OTHER;
        numbers += k->kind == WT_NUMBER || work_is_symbol(k);
        dashes += k->kind == WT_MINUS;
    }
    return numbers > 0 ? FIELD_VALUE : first + dashes == end ? FIELD_DASH : FIELD_OTHER;
}

static void add_field(field_list *out, field f)
{
    if (out->count == out->capacity)
        out->at = grow(out->at, out->count, &out->capacity, sizeof *out->at);
    out->at[out->count++] = f;
}

/* An arrow after the numbers starts a remark. */
static void split(splitter *s, const work_token *k, const work_token *end)
{
    size_t values = 0;
    bool filled = false, after_bar = false;
    s->out->count = 0;
    while (k < end && (k->kind != WT_ARROW || values < 2)) {
        if (is_separator(k)) {
            if (!filled)
                add_field(s->out, (field){FIELD_BLANK, k, k, after_bar});
            filled = false;
            after_bar = k->kind == WT_BAR;
            k++;
        } else if (k->kind == WT_COLON || k->kind == WT_ARROW) {
            k++;
        } else {
            const work_token *stop = restated_end(s, k, field_end(s, k, end), end);
            const field f = {kind_of(k, stop), k, stop, after_bar};
            add_field(s->out, f);
            values += f.kind == FIELD_VALUE;
            filled = true;
            after_bar = false;
            k = stop;
        }
    }
    if (!filled)
        add_field(s->out, (field){FIELD_BLANK, k, k, after_bar});
}

void split_fields(field_list *out, sum_reader *sum, const work_token *first, const work_token *end,
                  split_guess guess)
{
    splitter s = {.out = out, .sum = sum, .joins = true};
    const bool boxed = end - first > 2 && first->kind == WT_BAR && end[-1].kind == WT_BAR;
    if (boxed || (end - first > 3 && first->kind == WT_OPEN && work_closing(first) == end - 1)) {
        first++;
        end--;
    }
    for (const work_token *k = first; k < end; k++)
        s.has_commas |= k->kind == WT_TAB || k->kind == WT_COMMA;
    out->has_doubt = false;
    split(&s, first, end);
    if (out->has_doubt && s.parts_narrow == (guess == SPLIT_LIKELY)) {
        s.joins = false;
        split(&s, first, end);
    }
}

const work_token *field_name(const field *f, int *sign)
{
    if (f->kind != FIELD_WORDS)
        return NULL;
    const bool bracketed = f->first->kind == WT_OPEN && f->end[-1].kind == WT_CLOSE;
    const work_token *k = f->first + bracketed;
    const bool negated = k->kind == WT_MINUS;
    if (sign)
        *sign = negated ? -1 : 1;
    return k + negated + 1 + bracketed == f->end && k[negated].kind == WT_NAME ? k + negated : NULL;
}
