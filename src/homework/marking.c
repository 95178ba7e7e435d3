#include "homework/marking.h"

#include <string.h>

enum { MOST_EXAMINED = 100 }; /* wrong answers to one problem, for known mistakes */

/* What the student says a cell is. */
typedef struct {
    const Attempt *attempt;
    const Mark *mark;
} Claim;

/* A student who writes 1.14 may go on from 1.14, or from all the digits in the calculator. */
typedef enum { GO_ON_AS_WRITTEN, GO_ON_UNROUNDED } Habit;

typedef struct {
    const Claim *claims;
    Replay own;      /* the cells as the student has them, with those skipped recomputed */
    Points expected; /* what each should be, given the earlier ones among those */
} Following;

static bool names_its_cell(const Mark *mark) {
    return mark->answer.cell && string_is(mark->answer.name, mark->answer.cell->name);
}

static void collect_claims(Claim *claims, const Mark *mark, const Attempt *attempt,
                           const Value *right) {
    for (int i = 0; right->kind == VALUE_LIST && right->order == ORDER_FIXED &&
                    attempt->items.count == right->count && i < right->count;
         i++)
        collect_claims(claims, mark, &attempt->items.at[i], &right->items[i]);
    if (!right->cell || right->view == VIEW_WEIGHT || !attempt->numbers.count)
        return;
    Claim *claim = &claims[right->cell->index];
    if (!claim->mark || (names_its_cell(mark) && !names_its_cell(claim->mark)))
        *claim = (Claim){attempt, mark};
}

static Vec claimed_numbers(const Cell *cell, const Attempt *attempt, Vec expected, Habit habit) {
    Vec numbers = attempt_numbers(attempt);
    bool projected = cell->value.kind == VALUE_HOMOGENEOUS && numbers.count == expected.count - 1;
    Vec unrounded = projected ? vec_project(expected) : expected;
    if (numbers.count != unrounded.count)
        return expected;
    for (int i = 0; habit == GO_ON_UNROUNDED && i < numbers.count; i++) {
        Written written = attempt->numbers.at[i];
        Num half_unit = num_div(num_power(num_int(10), -written.places), num_int(2));
        if (written.places != NOT_DECIMAL && num_is_defined(unrounded.at[i]) &&
            !num_less(half_unit, num_abs(num_sub(written.value, unrounded.at[i]))))
            numbers.at[i] = unrounded.at[i];
    }
    return projected ? vec_lift(numbers, LAST(expected)) : numbers;
}

static Following follow(const Trace *trace, const Claim *claims, Habit habit) {
    Following following = {claims, replay_start(trace), points_new(trace->cells.count)};
    for (int i = 0; i < trace->cells.count; i++) {
        const Cell *cell = trace->cells.at[i];
        Vec expected = following.expected.at[i] = replay_cell(&following.own, cell);
        following.own.cells.at[i] =
            claims[i].mark ? claimed_numbers(cell, claims[i].attempt, expected, habit) : expected;
    }
    return following;
}

/* An answer never follows from itself: for the cells that it claims, the earlier ones decide. */
static Value carried_value(const Following *following, const Mark *mark, Value value) {
    if (value.kind == VALUE_LIST) {
        value.items = COPY(Value, value.items, value.count);
        for (int i = 0; i < value.count; i++)
            value.items[i] = carried_value(following, mark, value.items[i]);
    } else if (value.cell && value.kind < VALUE_EQUATION) {
        const Mark *claimant = following->claims[value.cell->index].mark;
        bool copied = claimant && claimant != mark &&
                      !string_is(claimant->answer.name, mark->answer.name) && !names_its_cell(mark);
        value.numbers = cell_viewed(
            value.cell, (copied ? following->own.cells : following->expected).at[value.cell->index],
            value.view);
    }
    return value;
}

static void carry_errors(Marking *marking) {
    const Trace *trace = &marking->solved->solution->trace;
    Claim *claims = NEW(Claim, trace->cells.count);
    for (Mark *mark = marking->marks.at; mark < END_OF(marking->marks); mark++)
        if (mark->readable)
            collect_claims(claims, mark, &mark->attempt, &mark->answer.right);
    for (Habit habit = GO_ON_AS_WRITTEN; habit <= GO_ON_UNROUNDED; habit++) {
        Following following = follow(trace, claims, habit);
        for (Mark *mark = marking->marks.at; mark < END_OF(marking->marks); mark++) {
            if (!mark->readable || mark->verdict != VERDICT_WRONG)
                continue;
            Value carried = carried_value(&following, mark, mark->answer.right);
            mark->verdict = attempt_verdict(&mark->attempt, &mark->answer.right, &carried,
                                            marking->solved->places);
        }
    }
}

/* A result stands where its first cell does, and after all cells if it has none. */
static int place_in_working(const Value *value) {
    if (value->kind == VALUE_LIST && value->count)
        return place_in_working(&value->items[0]);
    return value->cell ? value->cell->index : INT32_MAX;
}

static const Mark *first_wrong(const Marking *marking) {
    const Mark *first = NULL;
    for (int i = 0; i < marking->marks.count; i++) {
        const Mark *mark = &marking->marks.at[i];
        if (mark->verdict == VERDICT_WRONG && mark->readable &&
            (!first ||
             place_in_working(&mark->answer.right) < place_in_working(&first->answer.right)))
            first = mark;
    }
    return first;
}

static void name_mistake(Inquiry *inquiry, Mark *mark) {
    Suspects suspects = inquiry_suspects(inquiry, &mark->answer);
    for (int i = 0; i < suspects.count && !mark->mistake; i++)
        if (attempt_verdict(&mark->attempt, &suspects.at[i].value, NULL, USUAL_PLACES) ==
            VERDICT_CORRECT)
            mark->mistake = &suspects.at[i];
}

Marking mark_answers(const Solved *solved, Answers answers) {
    return mark_with(solved, inquiry_open(solved), answers);
}

Marking mark_with(const Solved *solved, Inquiry *inquiry, Answers answers) {
    Marking marking = {.solved = solved};
    for (int i = 0; i < answers.count; i++) {
        Mark mark = {.answer = answers.at[i], .verdict = VERDICT_WRONG};
        mark.readable =
            attempt_read(&mark.answer.entry, &mark.answer.right, &mark.attempt, &mark.fault);
        if (mark.readable)
            mark.verdict = attempt_verdict(&mark.attempt, &mark.answer.right, NULL, solved->places);
        PUSH(marking.marks, mark);
    }
    if (count_verdicts(&marking, VERDICT_WRONG) && answers.count > 1)
        carry_errors(&marking);
    for (int i = 0, examined = 0; i < answers.count && examined < MOST_EXAMINED; i++)
        if (marking.marks.at[i].readable && marking.marks.at[i].verdict == VERDICT_WRONG)
            name_mistake(inquiry, &marking.marks.at[i]), examined++;
    marking.first_wrong = first_wrong(&marking);
    return marking;
}

Marking mark_typed(const Solved *solved, Answer answer, const char *typed) {
    const char *sign = answer.right.kind == VALUE_EQUATION ? NULL : strchr(typed, '=');
    answer.entry = entry_new(answer.name, string_trimmed(sign ? sign + 1 : typed), "answer");
    return mark_answers(solved, LIST_OF(Answers, Answer, answer));
}

int count_verdicts(const Marking *marking, Verdict verdict) {
    int count = 0;
    for (int i = 0; i < marking->marks.count; i++)
        count += marking->marks.at[i].verdict == verdict;
    return count;
}
