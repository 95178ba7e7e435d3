#include "geometry/hull.h"

#include <stdlib.h>

typedef struct {
    Num x, y;
    int index;
} Ranked;

static int compare_ranked(const void *first, const void *second) {
    const Ranked *a = first, *b = second;
    int order = num_compare(a->x, b->x);
    order = order ? order : num_compare(a->y, b->y);
    return order ? order : a->index - b->index;
}

static Ints sorted_without_repeats(Points points) {
    Ranked *ranked = NEW(Ranked, points.count);
    for (int i = 0; i < points.count; i++)
        ranked[i] = (Ranked){vec_at(points.at[i], 0), vec_at(points.at[i], 1), i};
    qsort(ranked, (size_t)points.count, sizeof *ranked, compare_ranked);
    Ints order = {0};
    for (int i = 0; i < points.count; i++)
        if (!order.count || !vec_equal(points.at[LAST(order)], points.at[ranked[i].index]))
            PUSH(order, ranked[i].index);
    return order;
}

/* From left to right along the bottom, and back along the top; only left turns are kept. */
Ints hull_corners(Points points, HullWatcher *watcher) {
    Ints order = sorted_without_repeats(points), chain = {0};
    for (int step = 0, fixed = 1; step < 2 * order.count - 1; step++) {
        int next = order.at[step < order.count ? step : 2 * order.count - 2 - step];
        while (chain.count > fixed) {
            Vec corner = points.at[LAST(chain)];
            Num cross = vec_cross(vec_sub(corner, points.at[chain.at[chain.count - 2]]),
                                  vec_sub(points.at[next], corner))
                            .at[2];
            if (watcher)
                watcher->turn(watcher, chain, next, cross);
            if (num_sign(cross) > 0)
                break;
            chain.count--;
        }
        PUSH(chain, next);
        fixed = step == order.count - 1 ? chain.count : fixed;
    }
    chain.count -= chain.count > 1;
    return chain;
}
