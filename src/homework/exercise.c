#include "homework/exercise.h"

#include "base/names.h"
#include "homework/pattern.h"
#include "methods/mistakes/mistake.h"

#include <assert.h>
#include <stdlib.h>

enum {
    CANDIDATES = 10,
    TRIES_A_ROUND = 40,
    MOST_TRIES = 2000,
    MOST_RESTARTS = 20,
    UNPLEASANT = INT32_MAX
};

const char *difficulty_name(Difficulty difficulty) {
    return string_split(DIFFICULTY_NAMES, '|').at[difficulty];
}

uint64_t seed_for(uint64_t seed, const char *name) {
    for (; *name; name++)
        seed = (seed ^ (unsigned char)*name) * 0x100000001B3U + 1;
    return seed;
}

/* The larger of its denominator and a twelfth of its numerator. */
static int number_awkwardness(Num x) {
    int top = 0, under = 0;
    return num_parts(x, &top, &under) ? int_max(under, abs(top) / 12) : UNPLEASANT;
}

static int value_awkwardness(const Value *value) {
    int worst = value_is_list(value) && !value->count ? UNPLEASANT : 0;
    for (int i = 0; i < value->numbers.count; i++)
        worst = int_max(worst, number_awkwardness(value->numbers.at[i]));
    for (int i = 0; value->kind == VALUE_LIST && i < value->count; i++)
        worst = int_max(worst, value_awkwardness(&value->items[i]));
    return worst;
}

static bool is_among(Num value, Vec numbers) {
    for (int i = 0; i < numbers.count; i++)
        if (num_equal(numbers.at[i], value))
            return true;
    return false;
}

/* At a knot there is nothing to work out, and in the middle of a piece a swapped t goes unseen. */
static bool is_degenerate(const Solved *solved) {
    static const char *const lists[2][4] = {{"u-knots", "knots", "params", "x"}, {"v-knots"}};
    const Solution *solution = solved->solution;
    const Parameter both[] = {solution->parameter, solution->second_parameter};
    bool degenerate = false;
    for (int d = 0; d < COUNT_OF(both) && both[d].is_set; d++) {
        degenerate |=
            !num_less(both[d].low, both[d].value) || !num_less(both[d].value, both[d].high);
        for (int i = 0; i < COUNT_OF(lists[d]) && lists[d][i]; i++)
            degenerate |= is_among(both[d].value, solved_given(solved, lists[d][i])->numbers);
    }
    if (!solution->curve || !both[0].is_set)
        return degenerate;
    const Num *ends = solution->curve->breaks.at + curve_piece_at(solution->curve, both[0].value);
    return degenerate ||
           is_among(both[0].value, VEC(ends[0], num_between(ends[0], ends[1], num_ratio(1, 2))));
}

/* Of the worst number in the answers and in the cells that they come from. */
static int awkwardness(const Exercise *exercise) {
    const Trace *trace = &exercise->solved->solution->trace;
    bool *needed = NULL;
    exercise_needs(exercise, &needed);
    int worst = is_degenerate(exercise->solved) ? UNPLEASANT : 0;
    for (int i = 0; i < exercise->asks.count; i++)
        worst = int_max(worst, value_awkwardness(&exercise->asks.at[i].answer.right));
    for (int i = 0; i < trace->cells.count; i++) {
        const Cell *cell = trace->cells.at[i];
        if (needed[i] && cell->rule == CELL_GIVEN) /* large ones are dull even where they cancel */
            for (int c = 0; c < cell->value.numbers.count; c++)
                worst = int_max(worst, number_awkwardness(num_scale(cell->value.numbers.at[c], 3)));
        worst = needed[i] ? int_max(worst, value_awkwardness(&cell->value)) : worst;
    }
    return worst;
}

/* A mistake that gives the right answer counts for more than two that give the same wrong one. */
static int confusions(const Exercise *exercise) {
    Inquiry *inquiry = inquiry_open(exercise->solved);
    int count = 0;
    for (const Ask *ask = exercise->asks.at; ask < END_OF(exercise->asks); ask++) {
        Suspects suspects = inquiry_suspects(inquiry, &ask->answer);
        const char *right = value_text(&ask->answer.right, AS_FRACTIONS),
                   **texts = NEW(const char *, suspects.count);
        for (int i = 0; i < suspects.count; i++) {
            texts[i] = value_text(&suspects.at[i].value, AS_FRACTIONS);
            count += 3 * string_is(texts[i], right);
            for (int k = 0; k < i && !string_is(texts[i], right); k++)
                count += string_is(texts[i], texts[k]) &&
                         !string_is(suspects.at[i].id, suspects.at[k].id);
        }
    }
    return count;
}

static bool read_text(const char *text, Finish finish, Exercise *exercise) {
    Problems problems;
    Error ignored;
    if (!problems_read(source_new("exercise", text), &problems, &ignored))
        return false;
    problems.at[0].finish = finish;
    return exercise_read(&problems.at[0], exercise, &ignored);
}

/* The bar on awkward numbers is eased after each round, until there are enough candidates. */
static const char *best_candidate(const Method *method, Difficulty difficulty, uint64_t seed) {
    static const int bars[DIFFICULTY_COUNT] = {9, 16, 32};
    Random choices = {seed_for(seed, name_proper(method->names)) + difficulty},
           dice = {~choices.state};
    const char *best = NULL;
    int fewest = INT32_MAX, candidates = 0, nicest = UNPLEASANT, bar = bars[difficulty];
    for (int try = 1; try <= MOST_TRIES && candidates < CANDIDATES && fewest > 0; try++) {
        Arena scratch = {0}, *kept = arena_use(&scratch);
        const char *text = format("method: %s\n%s\n", name_proper(method->names),
                                  pattern_fill(method->exercises[difficulty], choices, &dice));
        Exercise exercise;
        int awkward =
            read_text(text, FINISH_UNSEEN, &exercise) ? awkwardness(&exercise) : UNPLEASANT;
        int count = awkward <= bar ? confusions(&exercise) : INT32_MAX;
        arena_use(kept);
        candidates += count < INT32_MAX;
        best = count < fewest ? format("%s", text) : best;
        fewest = int_min(fewest, count);
        nicest = int_min(nicest, awkward);
        if (try % TRIES_A_ROUND == 0 && nicest < UNPLEASANT)
            bar = int_max(int_min(bar + bar / 2, UNPLEASANT / 2), nicest);
        arena_free(&scratch);
    }
    return best;
}

const char *exercise_text(const Method *method, Difficulty difficulty, uint64_t seed) {
    const char *text = NULL;
    for (int i = 0; !text && i < MOST_RESTARTS; i++, seed = seed_for(seed, "other choices"))
        text = best_candidate(method, difficulty, seed);
    assert(text && "the method's pattern must make problems that it can solve");
    return text;
}

Exercise exercise_make(const Method *method, Difficulty difficulty, uint64_t seed, Finish finish) {
    Exercise exercise = {0};
    read_text(exercise_text(method, difficulty, seed), finish, &exercise);
    return exercise;
}
