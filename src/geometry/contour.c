#include "geometry/contour.h"

#include "base/limits.h"

enum {
    HALVINGS = 52,
    DEEPEST = 9,
    MOST_ITERATIONS = 200,
    POLISHINGS = 6,
    LARGEST_DENOMINATOR = 1000000
};

/* Marching squares. A grid edge is numbered 2·node + direction, and has up to two neighbours. */
typedef struct {
    FloatNet net;
    int side; /* nodes along the grid */
    bool *negative;
    int (*links)[2];
} March;

static Spot node_spot(const March *march, int node) {
    int row = node / march->side;
    return spot_scale((Spot){row, node % march->side, 0}, 1.0 / (march->side - 1));
}

static bool is_negative(const March *march, Spot at) {
    return float_net_at(march->net, at.x, at.y).spot.x < 0;
}

static Spot crossing(const March *march, int edge) {
    int node = edge / 2;
    Spot a = node_spot(march, node), b = node_spot(march, node + (edge % 2 ? 1 : march->side));
    for (int i = 0; i < HALVINGS; i++) {
        Spot middle = spot_between(a, b, 0.5);
        *(is_negative(march, middle) == march->negative[node] ? &a : &b) = middle;
    }
    return march->negative[node] ? b : a;
}

static void link_edges(const March *march, int a, int b) {
    march->links[a][march->links[a][0] != 0] = b + 1;
    march->links[b][march->links[b][0] != 0] = a + 1;
}

static void march_cell(const March *march, int node) {
    const int corners[] = {node, node + march->side, node + march->side + 1, node + 1};
    const int edges[] = {2 * node, 2 * corners[1] + 1, 2 * corners[3], 2 * node + 1};
    int crossed[4] = {0}, count = 0;
    for (int k = 0; k < 4; k++)
        if (march->negative[corners[k]] != march->negative[corners[(k + 1) % 4]])
            crossed[count++] = edges[k];
    int turn = count == 4 &&
               is_negative(march, spot_between(node_spot(march, node), node_spot(march, corners[2]),
                                               0.5)) != march->negative[node];
    for (int k = 0; k < count; k += 2)
        link_edges(march, crossed[k + turn], crossed[(k + turn + 1) % count]);
}

static Spots follow(const March *march, int edge) {
    Spots line = {0};
    for (int next = 0; edge >= 0; edge = next) {
        Spot spot = crossing(march, edge);
        if (!line.count || spot_distance(LAST(line), spot) > 1e-12)
            PUSH(line, spot);
        int slot = march->links[edge][0] == 0;
        next = march->links[edge][slot] - 1;
        march->links[edge][slot] = 0;
        if (next >= 0)
            march->links[next][march->links[next][0] != edge + 1] = 0;
    }
    return line;
}

Polylines zero_lines(Net values, int grid) {
    March march = {float_net(values, false), grid + 1};
    int nodes = march.side * march.side;
    Polylines lines = {0};
    march.negative = NEW(bool, nodes);
    march.links = arena_alloc(2 * (size_t)nodes, sizeof *march.links);
    for (int node = 0; node < nodes; node++)
        march.negative[node] = is_negative(&march, node_spot(&march, node));
    for (int node = 0; node < nodes - march.side; node++)
        if (node % march.side < grid)
            march_cell(&march, node);
    for (int links = 1; links <= 2; links++) /* lines with ends first, then loops */
        for (int edge = 0; edge < 2 * nodes; edge++)
            if ((march.links[edge][0] != 0) + (march.links[edge][1] != 0) == links)
                PUSH(lines, follow(&march, edge));
    return lines;
}

typedef struct {
    FloatNet net, positions;
    double size, extent; /* of the values, and of the patch */
    Spots found;
    int most;
} Hunt;

static bool may_vanish(FloatNet net, double margin) {
    Box box = {0};
    for (int i = 0; i < net.count; i++)
        for (int j = 0; j < net.at[i].count; j++)
            box_add(&box, net.at[i].at[j].spot);
    return box.low.x <= margin && box.high.x >= -margin && box.low.y <= margin &&
           box.high.y >= -margin;
}

/* One half of every row, transposed, so that doing it twice gives a quarter. */
static FloatNet half_of(FloatNet net, bool upper) {
    FloatNet half = {NEW(FloatPiece, net.at[0].count), net.at[0].count, net.at[0].count};
    for (int i = 0; i < net.count; i++)
        for (int j = 0; j < half.count; j++)
            PUSH(half.at[j], float_piece_at((FloatPiece){net.at[i].at + (upper ? j : 0),
                                                         upper ? half.count - j : j + 1, 0},
                                            0.5));
    return half;
}

static Spot value_at(FloatNet net, Spot at, Spot *du, Spot *dv) {
    Weighted values[LIMIT_DEGREE + 1], slopes[LIMIT_DEGREE + 1], slope;
    for (int i = 0; i < net.count; i++)
        values[i] = float_piece_with_slope(net.at[i], at.y, &slopes[i]);
    Spot value = float_piece_with_slope((FloatPiece){values, net.count, 0}, at.x, &slope).spot;
    *du = slope.spot;
    *dv = float_piece_at((FloatPiece){slopes, net.count, 0}, at.x).spot;
    return value;
}

/* Newton's method with a trace of damping, which still gets there where the line only touches. */
static bool settle(const Hunt *hunt, Spot *at) {
    Spot du, dv, value = {0};
    for (int i = 0; i < MOST_ITERATIONS; i++) {
        value = value_at(hunt->net, *at, &du, &dv);
        double damping = spot_dot(value, value) + 1e-300, a = spot_dot(du, du) + damping,
               b = spot_dot(du, dv), c = spot_dot(dv, dv) + damping;
        double cross = du.x * dv.y - du.y * dv.x,
               determinant = cross * cross + damping * (a + c - damping);
        Spot step = spot_scale((Spot){c * spot_dot(du, value) - b * spot_dot(dv, value),
                                      a * spot_dot(dv, value) - b * spot_dot(du, value), 0},
                               1 / determinant);
        if (!spot_is_finite(step) || spot_length(value) < 1e-16 * hunt->size ||
            spot_length(step) < 1e-15)
            break;
        *at = (Spot){fmin(fmax(at->x - step.x, 0), 1), fmin(fmax(at->y - step.y, 0), 1), 0};
    }
    return spot_length(value) < 1e-13 * hunt->size;
}

static Spot position_of(const Hunt *hunt, Spot at) {
    return weighted_spot(float_net_at(hunt->positions, at.x, at.y));
}

static void hunt_in(Hunt *hunt, FloatNet part, Spot corner, int depth) {
    double side = ldexp(1, -depth);
    if (hunt->found.count > hunt->most || !may_vanish(part, 1e-13 * hunt->size))
        return;
    for (int quarter = 0; depth < DEEPEST && quarter < 4; quarter++) {
        Arena scratch = {0}, *kept = arena_use(&scratch);
        int u_half = quarter / 2, v_half = quarter % 2;
        hunt_in(hunt, half_of(half_of(part, v_half), u_half),
                (Spot){corner.x + u_half * side / 2, corner.y + v_half * side / 2, 0}, depth + 1);
        arena_use(kept);
        arena_free(&scratch);
    }
    Spot at = {corner.x + side / 2, corner.y + side / 2, 0};
    if (depth < DEEPEST || !settle(hunt, &at))
        return;
    for (int i = 0; i < hunt->found.count; i++)
        if (spot_distance(position_of(hunt, at), position_of(hunt, hunt->found.at[i])) <
            1e-6 * hunt->extent)
            return;
    hunt->found.at[hunt->found.count++] = at;
}

/* A simple fraction is tried first, which also pins down a touch; then Newton's method at full
 * precision. */
static Vec polished(const Surface *values, Spot at) {
    for (int digits = 12; digits >= 6; digits -= 6) {
        Vec guess = VEC(num_near(at.x, pow(10, -digits), LARGEST_DENOMINATOR),
                        num_near(at.y, pow(10, -digits), LARGEST_DENOMINATOR));
        if (num_is_defined(vec_sum(guess)) &&
            vec_is_zero(surface_partials(values, guess.at[0], guess.at[1]).point))
            return guess;
    }
    Vec rough = VEC(num_from_double(at.x), num_from_double(at.y)),
        fine = VEC(num_approximate(rough.at[0]), num_approximate(rough.at[1]));
    for (int i = 0; i < POLISHINGS && num_is_defined(vec_sum(fine)); i++) {
        Partials p = surface_partials(values, fine.at[0], fine.at[1]);
        fine = vec_sub(
            fine, vec_divide(VEC(vec_cross(p.point, p.dv).at[2], vec_cross(p.du, p.point).at[2]),
                             vec_cross(p.du, p.dv).at[2]));
    }
    return spot_distance(spot_of(fine), at) < 1e-6 ? fine : rough;
}

bool common_zeros(Net values, FloatNet positions, Points *zeros) {
    Hunt hunt = {float_net(values, false), positions,
                 .most = 2 * values.count * values.at[0].count};
    Surface surface = surface_of_patch(values, (Points){0});
    Box box = {0};
    for (int i = 0; i < values.count; i++)
        for (int j = 0; j < values.at[i].count; j++) {
            hunt.size = fmax(hunt.size, spot_length(hunt.net.at[i].at[j].spot));
            box_add(&box, weighted_spot(positions.at[i].at[j]));
        }
    hunt.extent = spot_length(box_size(box));
    hunt.found.at = NEW(Spot, hunt.most + 1);
    *zeros = (Points){0};
    if (hunt.size == 0)
        return false;
    hunt_in(&hunt, hunt.net, (Spot){0}, 0);
    for (int i = 0; i < hunt.found.count; i++)
        PUSH(*zeros, polished(&surface, hunt.found.at[i]));
    return hunt.found.count <= hunt.most;
}
