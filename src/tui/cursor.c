/* Asking why: a cursor that moves over the tables. */
#include "tui/bench.h"

#include <stdlib.h>

static const Cell *cell_at(const Bench *bench) {
    return bench->solved.solution->trace.cells.at[bench->cursor];
}

static bool find_slot(const Table *table, const Cell *cell, Slot *slot) {
    for (int i = 0; table && i < table->slots.count; i++)
        if (table->slots.at[i].cell == cell) {
            *slot = table->slots.at[i];
            return true;
        }
    return false;
}

/* To the nearest cell that way, straight ahead if there is one. */
static void move_cursor(Bench *bench, int down, int across) {
    const Table *table = bench->solved.solution->trace.tables.at[bench->cursor_table];
    Slot from;
    if (!find_slot(table, cell_at(bench), &from))
        return;
    for (int i = 0, least = INT32_MAX; i < table->slots.count; i++) {
        Slot slot = table->slots.at[i];
        int ahead = down * (slot.row - from.row) + across * (slot.column - from.column);
        int aside = down ? abs(slot.column - from.column) : abs(slot.row - from.row);
        if (ahead > 0 && ahead + 4 * aside < least && slot.cell != from.cell) {
            least = ahead + 4 * aside;
            bench->cursor = slot.cell->index;
        }
    }
}

static void put_cursor(Bench *bench, const Table *table, const Cell *cell) {
    const Trace *trace = &bench->solved.solution->trace;
    Slot slot;
    if (!table) {
        bench->message = "This problem has no table to ask about.";
        return;
    }
    bench->mode = MODE_ASKING;
    bench->cursor = (find_slot(table, cell, &slot) ? cell : LAST(table->slots).cell)->index;
    for (int i = 0; i < trace->tables.count; i++)
        bench->cursor_table = trace->tables.at[i] == table ? i : bench->cursor_table;
}

static void next_table(Bench *bench) {
    const Trace *trace = &bench->solved.solution->trace;
    int index = bench->cursor_table;
    do
        index = (index + 1) % trace->tables.count;
    while (!trace->tables.at[index]->slots.count);
    put_cursor(bench, trace->tables.at[index], NULL);
}

bool cursor_handle(Bench *bench, Event event, Action action) {
    bool asking = bench->mode == MODE_ASKING;
    for (int i = 0; event.key == KEY_IS_PRESS && i < bench->seen.cells.count; i++)
        if (area_holds(bench->seen.cells.areas[i], event.x, event.y)) {
            put_cursor(bench, bench_table(bench, bench_moment(bench)), bench->seen.cells.cells[i]);
            return true;
        }
    if (asking && (action == ACT_WHY || action == ACT_DONE))
        bench->mode = MODE_STEPPING;
    else if (action == ACT_WHY)
        put_cursor(bench, bench_table(bench, bench_moment(bench)), bench_moment(bench).current);
    else if (asking && action == ACT_NEXT_TABLE)
        next_table(bench);
    else if (asking && action >= ACT_CELL_LEFT && action <= ACT_CELL_DOWN)
        move_cursor(bench, (action == ACT_CELL_DOWN) - (action == ACT_CELL_UP),
                    (action == ACT_CELL_RIGHT) - (action == ACT_CELL_LEFT));
    else {
        bench->mode =
            asking && (action == ACT_NEXT || action == ACT_BACK) ? MODE_STEPPING : bench->mode;
        return false;
    }
    return true;
}

const Table *bench_table(const Bench *bench, Moment moment) {
    const Trace *trace = &bench->solved.solution->trace;
    const Table *table = NULL;
    if (bench->mode == MODE_ASKING)
        return trace->tables.at[bench->cursor_table];
    if (moment.current && moment.current->table)
        return moment.current->table;
    for (int i = 0; i < bench->steps.count && (!table || bench->steps.at[i]->index < moment.done);
         i++)
        table = bench->steps.at[i]->table ? bench->steps.at[i]->table : table;
    return table;
}
