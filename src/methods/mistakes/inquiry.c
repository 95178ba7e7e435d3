/* Solving one problem in every mistaken way, once however many answers are held against it. */
#include "methods/mistakes/mistake.h"

#include "base/names.h"
#include "geometry/bezier.h"
#include "methods/givens.h"

enum { MOST_CELLS_RESOLVED = 3000, MOST_FACES_RESOLVED = 20000 };

/* The whole problem as one mistake has it: solved afresh, or else replayed. */
typedef struct {
    const Mistake *mistake;
    Suspect label;
    const Solved *other;
    Replay replay;
} Version;

typedef struct {
    const char *name;
    Suspects suspects;
} Finding;

struct Inquiry {
    const Solved *solved;
    Arena *arena;
    LIST(const Mistake *) mistakes;
    LIST(Version) versions;
    LIST(Finding) findings;
    const Mistake *current;
    const char *next_id, *next_says;
    Suspects found;
};

Inquiry *inquiry_open(const Solved *solved) {
    return COPY(Inquiry, (&(Inquiry){solved, arena_current()}), 1);
}

void suspect_as(Inquiry *inquiry, const char *id, const char *says) {
    inquiry->next_id = id;
    inquiry->next_says = says;
}

static Suspect take_label(Inquiry *inquiry) {
    const Mistake *mistake = inquiry->current;
    Suspect label = {inquiry->next_id ? inquiry->next_id : mistake->id,
                     inquiry->next_says ? inquiry->next_says : mistake->says, mistake->lesson};
    suspect_as(inquiry, NULL, NULL);
    return label;
}

static void add_suspect(Inquiry *inquiry, Suspect label, Value value) {
    label.value = value;
    if (value_in_range(&value))
        PUSH(inquiry->found, label);
}

void suspect(Inquiry *inquiry, Value value) { add_suspect(inquiry, take_label(inquiry), value); }

bool answer_is(const Solved *solved, const Answer *answer, const char *result) {
    const Result *found = results_find(solved->solution->results, result);
    return found &&
           (string_is(answer->name, result) || (answer->cell && answer->cell == found->value.cell));
}

void suspect_piece(Inquiry *inquiry, const Answer *answer, Curve curve, int piece) {
    static const char *const names[] = {"point", "d1", "d2"};
    const Solved *solved = inquiry->solved;
    Points at = curve_derivatives(&curve, piece, solved->solution->parameter.value, 2);
    for (int order = 0; order < COUNT_OF(names); order++)
        if (answer_is(solved, answer, names[order]))
            suspect(inquiry, value_point(at.at[order]));
    for (int c = 0; c < at.at[0].count && !curve.rational; c++)
        if (string_is(answer->name, format("%c(t)", "xyz"[c])))
            suspect(inquiry, value_poly(points_column(bezier_to_powers(curve.pieces.at[piece],
                                                                       curve.breaks.at[piece],
                                                                       curve.breaks.at[piece + 1]),
                                                      c)));
    if (string_is(answer->name, "curvature") && !vec_is_zero(at.at[1]))
        suspect(inquiry, value_number(curvature_of(at.at[1], at.at[2])));
}

Value value_changed(Value value, Recipe *change, Vec constants) {
    if (value.kind == VALUE_LIST)
        value.items = COPY(Value, value.items, value.count);
    for (int i = 0; value.kind == VALUE_LIST && i < value.count; i++)
        value.items[i] = value_changed(value.items[i], change, constants);
    if (value.kind > VALUE_COUNT && value.kind < VALUE_EQUATION)
        value.numbers = change(POINTS(value.numbers), constants);
    return value;
}

Vec times_constant(Points inputs, Vec constants) {
    return vec_scale(inputs.at[0], constants.at[0]);
}

Givens givens_to_change(const Solved *solved) {
    return (Givens){COPY(Given, solved->givens.at, solved->givens.count), solved->givens.count, 0};
}

Given *given_to_change(Givens givens, const char *name) {
    for (int i = 0; i < givens.count; i++)
        if (string_is(name_proper(givens.at[i].spec->names), name)) {
            givens.at[i].present = true;
            return &givens.at[i];
        }
    return NULL;
}

void given_drop(Givens givens, const char *name) {
    Given *dropped = given_to_change(givens, name);
    if (dropped)
        *dropped = given_absent(dropped->spec, dropped->place);
}

/* A given that went only with the old reading, as end-tangents with clamped ends, is left out. */
void solve_instead(Inquiry *inquiry, Givens givens) {
    Version version = {inquiry->current, take_label(inquiry)};
    Solved *other = NEW(Solved, 1);
    Error error;
    bool solvable = solve_unseen(inquiry->solved, givens, other, &error);
    for (int i = 0; !solvable && i < givens.count; i++) {
        const Given *stray = &givens.at[i];
        if (stray->present && stray->place.at == error.place.at &&
            name_is(name_proper(stray->spec->names), "end-tangents|beta|variant|corners|divide") &&
            stray->entry == inquiry->solved->givens.at[i].entry) {
            givens.at[i] = given_absent(stray->spec, stray->place);
            solvable = solve_unseen(inquiry->solved, givens, other, &error);
        }
    }
    version.other = other;
    if (solvable)
        PUSH(inquiry->versions, version);
}

void solve_with(Inquiry *inquiry, const char *name, const char *text) {
    Givens givens = givens_to_change(inquiry->solved);
    Given *changed = given_to_change(givens, name);
    Entry entry = entry_new(name, text, name);
    Error ignored;
    *changed = (Given){.spec = changed->spec};
    if (given_read(changed, COPY(Entry, &entry, 1), &ignored))
        solve_instead(inquiry, givens);
    suspect_as(inquiry, NULL, NULL);
}

/* False if the mistake leaves the cell alone. */
static bool misweighed(const Inquiry *inquiry, const Replay *replay, const Cell *cell,
                       Vec *numbers) {
    Vec weights = vec_zero(cell->terms.count);
    Points sources = points_new(cell->terms.count);
    for (int i = 0; i < weights.count; i++) {
        weights.at[i] = cell->terms.at[i].weight;
        sources.at[i] = replay->cells.at[cell->terms.at[i].of->index];
    }
    if (cell->rule != CELL_SUM || !inquiry->current->misweigh(inquiry->solved, cell, weights))
        return false;
    *numbers = points_combine(sources, weights);
    return true;
}

static void replay_mistaken(Inquiry *inquiry) {
    const Trace *trace = &inquiry->solved->solution->trace;
    Replay replay = replay_start(trace);
    bool changed = false;
    for (int i = 0; i < trace->cells.count; i++)
        if (misweighed(inquiry, &replay, trace->cells.at[i], &replay.cells.at[i]))
            changed = true;
        else if (changed)
            replay.cells.at[i] = replay_cell(&replay, trace->cells.at[i]);
    if (changed)
        PUSH(inquiry->versions, (Version){inquiry->current, take_label(inquiry), .replay = replay});
}

static void make_versions(Inquiry *inquiry) {
    const Solution *solution = inquiry->solved->solution;
    const Mistake *const *lists[] = {inquiry->solved->method->mistakes, misreadings, slips};
    bool small =
        solution->trace.cells.count <= MOST_CELLS_RESOLVED &&
        (!solution->mesh || solution->mesh->topology.face_count <= MOST_FACES_RESOLVED) &&
        (!solution->curve || solution->curve->pieces.count * solution->curve->pieces.at[0].count <=
                                 MOST_CELLS_RESOLVED);
    for (int i = 0; i < COUNT_OF(lists); i++)
        for (const Mistake *const *mistake = lists[i]; mistake && *mistake; mistake++) {
            PUSH(inquiry->mistakes, inquiry->current = *mistake);
            if ((*mistake)->misweigh)
                replay_mistaken(inquiry);
            if ((*mistake)->misread && small)
                (*mistake)->misread(inquiry, inquiry->solved);
        }
}

static Value value_replayed(const Replay *replay, Value value) {
    if (value.kind == VALUE_LIST)
        value.items = COPY(Value, value.items, value.count);
    for (int i = 0; value.kind == VALUE_LIST && i < value.count; i++)
        value.items[i] = value_replayed(replay, value.items[i]);
    if (value.cell && value.kind < VALUE_EQUATION)
        value.numbers = cell_viewed(value.cell, replay->cells.at[value.cell->index], value.view);
    return value;
}

/* A wrong rule may have been used throughout, or in the last step alone. */
static void consult(Inquiry *inquiry, const Version *version, const Answer *answer) {
    Answer other;
    Error ignored;
    if (answer->right.kind == VALUE_COUNT) /* so few are likely that a match would mean nothing */
        return;
    Entry entry = entry_new(answer->name, answer->right.kind == VALUE_POLY ? "t" : "", "");
    if (version->other && solved_answer(version->other, &entry, &other, &ignored) &&
        (other.right.kind == answer->right.kind || other.right.kind == VALUE_HOMOGENEOUS))
        add_suspect(inquiry, version->label, other.right);
    if (version->other)
        return;
    add_suspect(inquiry, version->label, value_replayed(&version->replay, answer->right));
    Replay once = replay_start(version->replay.trace);
    if (answer->cell &&
        misweighed(inquiry, &once, answer->cell, &once.cells.at[answer->cell->index]))
        add_suspect(inquiry, version->label, value_replayed(&once, answer->right));
}

Suspects inquiry_suspects(Inquiry *inquiry, const Answer *answer) {
    for (int i = 0; i < inquiry->findings.count; i++)
        if (string_is(inquiry->findings.at[i].name, answer->name))
            return inquiry->findings.at[i].suspects;
    Arena *before = arena_use(inquiry->arena);
    if (!inquiry->mistakes.count)
        make_versions(inquiry);
    /* The answer may live in a shorter-lived arena than the findings do. */
    Answer lasting = *answer;
    lasting.name = format("%s", answer->name);
    lasting.right = value_changed(answer->right, times_constant, VEC(num_int(1)));
    inquiry->found = (Suspects){0};
    for (int i = 0; i < inquiry->mistakes.count; i++) {
        inquiry->current = inquiry->mistakes.at[i];
        for (int k = 0; k < inquiry->versions.count; k++)
            if (inquiry->versions.at[k].mistake == inquiry->current)
                consult(inquiry, &inquiry->versions.at[k], &lasting);
        if (inquiry->current->miswork)
            inquiry->current->miswork(inquiry, inquiry->solved, &lasting);
        suspect_as(inquiry, NULL, NULL);
    }
    PUSH(inquiry->findings, (Finding){lasting.name, inquiry->found});
    arena_use(before);
    return inquiry->found;
}
