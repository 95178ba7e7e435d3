#include "tui/bench.h"

#include "report/working.h"
#include "tui/pager.h"

enum { LEAST_STOPS = 12 };

void bench_open(Bench *bench, const Solved *solved) {
    bench_close(bench);
    *bench = (Bench){
        .solved = *solved, .steps = trace_steps(&solved->solution->trace), .style = bench->style};
    bench->step = !bench->steps.count;
}

void bench_close(Bench *bench) { arena_free(&bench->arena); }

Moment bench_moment(const Bench *bench) {
    return moment_at_step(&bench->solved.solution->trace, bench->steps, bench->step);
}

const char *bench_status(const Bench *bench) {
    if (!bench->steps.count)
        return "";
    return bench_finished(bench) ? "done" : format("step %d/%d", bench->step, bench->steps.count);
}

/* If the changed problem has no solution, the old one stays and the message says why. */
static bool change_given(Bench *bench, const char *name, const char *value) {
    Problem problem = bench->solved.problem;
    Arena fresh = {0};
    Solved solved;
    Error error;
    problem_override(&problem, entry_new(name, value, name));
    problem.without_answers = true;
    Arena *own = arena_use(&fresh);
    bool solvable = problem_solve(&problem, &solved, &error);
    Cells steps = solvable ? trace_steps(&solved.solution->trace) : (Cells){0};
    arena_use(own);
    if (!solvable) {
        bench->message = math_literal(error.cause);
        arena_free(&fresh);
        return false;
    }
    bench->step = (bench_finished(bench) && bench->steps.count) || !steps.count
                      ? steps.count + 1
                      : int_min(bench->step, steps.count);
    arena_free(&bench->arena);
    bench->arena = fresh;
    bench->solved = solved;
    bench->steps = steps;
    return true;
}

/* t stops at multiples of a power of two, which keeps the fractions friendly. */
static void move_parameter(Bench *bench, int direction) {
    Parameter t = bench->solved.solution->parameter;
    Num stride = num_power(
        num_int(2),
        (int)floor(log2(fmax(num_to_double(num_sub(t.high, t.low)), 1e-200) / LEAST_STOPS)));
    Num from = t.is_set ? t.value : num_between(t.low, t.high, num_ratio(1, 4));
    for (int tries = 0; tries < 2; tries++) { /* the first stop may be a pole */
        Num stops = num_add(num_floor(num_scale(num_div(from, stride), direction)), num_int(1));
        Num end = direction > 0 ? t.high : t.low;
        from = num_scale(num_mul(stops, stride), direction);
        if (num_compare(from, end) == direction &&
            (!num_is_exact(end) || (t.is_set && num_compare(t.value, end) != -direction))) {
            bench->message = format("%s is at the end of its range.", t.name);
            return;
        }
        if (change_given(bench, t.name, num_text(num_compare(from, end) == direction ? end : from)))
            return;
    }
}

static void show_working(const Bench *bench, App *app) {
    Arena *own = app_prepare(app);
    Document document = {0};
    add_worked_solution(&document, &bench->solved, bench->style);
    app_push(app, pager_new("The whole working", document), own);
}

unsigned bench_contexts(const Bench *bench) {
    return IN_BENCH | (bench->solved.solution->parameter.name ? WITH_T : 0);
}

bool bench_act(Bench *bench, App *app, Action action) {
    int first = !bench->steps.count, last = bench->steps.count + 1;
    bench->message = NULL;
    switch (action) {
    case ACT_NEXT:
        return bench->step < last && ++bench->step;
    case ACT_BACK:
        return bench->step > first && bench->step--;
    case ACT_FIRST:
    case ACT_LAST:
        bench->step = action == ACT_FIRST ? first : last;
        return true;
    case ACT_LESS_T:
    case ACT_MORE_T:
        move_parameter(bench, action == ACT_MORE_T ? 1 : -1);
        return true;
    case ACT_DECIMALS:
        bench->style = bench->style == AS_FRACTIONS ? AS_DECIMALS : AS_FRACTIONS;
        return true;
    case ACT_WORKING:
        show_working(bench, app);
        return true;
    default:
        return false;
    }
}
