#include "geometry/measure.h"

#include "geometry/sample.h"
#include "number/roots.h"

enum {
    HIGHEST_EXACT_BOX = 10,
    MOST_PIECES_EXACT_BOX = 200,
    SAMPLES_PER_POINT = 24,
    DEEPEST_HALVING = 24
};

/* With Taylor's coefficients c_k the first that is not zero and c_m the first across it, the
 * curvature goes as t^(m - 2k). */
Heading curve_heading(const Curve *curve, int piece, Num t, Approach side) {
    int degree = curve->pieces.at[piece].count - 1, k = 1;
    Points d = curve_derivatives(curve, piece, t, 2);
    if (vec_is_zero(d.at[1]))
        d = curve_derivatives(curve, piece, t, 2 * degree + 1);
    while (k < d.count && vec_is_zero(d.at[k]))
        k++;
    if (2 * k >= d.count)
        return (Heading){0};
    Vec along = vec_divide(d.at[k], vec_length(d.at[k])), across = {0};
    Heading heading = {.direction = vec_scale(along, num_int(k % 2 ? 1 : side))};
    for (int m = k + 1; m <= 2 * k; m++) {
        across = vec_add_scaled(
            d.at[m], num_neg(num_div(vec_dot(d.at[m], d.at[k]), vec_dot(d.at[k], d.at[k]))),
            d.at[k]);
        if (m < 2 * k && !vec_is_zero(across))
            return heading;
    }
    heading.bending = vec_scale(
        across, num_div(num_int(2), num_mul(num_binomial(2 * k, k), vec_dot(d.at[k], d.at[k]))));
    return heading;
}

static Poly coordinate_of(Points piece, int coordinate) {
    return poly_from_bernstein(points_column(piece, coordinate));
}

bool curve_has_pole(const Curve *curve) {
    for (int i = 0; curve->rational && i < curve->pieces.count; i++) {
        Points piece = curve->pieces.at[i];
        bool alike = true;
        for (int j = 0; j < piece.count; j++)
            alike &= num_sign(LAST(piece.at[j])) * num_sign(LAST(piece.at[0])) > 0;
        if (!alike && (piece.count > HIGHEST_EXACT_BOX || num_is_zero(LAST(piece.at[0])) ||
                       poly_roots_between(coordinate_of(piece, curve_dimension(curve)), num_int(0),
                                          num_int(1))
                           .count))
            return true;
    }
    return false;
}

static double speed_at(FloatPiece piece, double t) {
    Weighted slope, point = float_piece_with_slope(piece, t, &slope);
    return spot_length(spot_add_scaled(slope.spot, -slope.w / point.w, point.spot)) / fabs(point.w);
}

/* Gauss and Legendre's rule of five points. */
static double gauss_length(FloatPiece piece, double from, double to) {
    static const double nodes[] = {0, 0.5384693101056831, -0.5384693101056831, 0.9061798459386640,
                                   -0.9061798459386640};
    static const double weights[] = {0.5688888888888889, 0.4786286704993665, 0.4786286704993665,
                                     0.2369268850561891, 0.2369268850561891};
    double sum = 0;
    for (int i = 0; i < COUNT_OF(nodes); i++)
        sum += weights[i] * speed_at(piece, (from + to + nodes[i] * (to - from)) / 2);
    return sum * (to - from) / 2;
}

static double length_between(FloatPiece piece, double from, double to, double guess,
                             double tolerance, int depth) {
    double middle = (from + to) / 2, left = gauss_length(piece, from, middle),
           right = gauss_length(piece, middle, to);
    if (depth == DEEPEST_HALVING || (depth > 0 && !(fabs(left + right - guess) > tolerance)))
        return left + right;
    return length_between(piece, from, middle, left, tolerance, depth + 1) +
           length_between(piece, middle, to, right, tolerance, depth + 1);
}

/* Moved to the origin, so that a small curve far away loses no digits. */
static FloatPiece centred(const Curve *curve, Points piece) {
    Vec start = curve->rational ? vec_project(piece.at[0]) : piece.at[0];
    Points moved = points_new(piece.count);
    for (int i = 0; i < piece.count; i++)
        moved.at[i] = vec_add_scaled(
            piece.at[i], curve->rational ? num_neg(LAST(piece.at[i])) : num_int(-1), start);
    return float_piece(moved, curve->rational);
}

Num curve_length(const Curve *curve) {
    Num length = num_int(0);
    for (int i = 0; i < curve->pieces.count; i++) {
        Points piece = curve->pieces.at[i];
        if (piece.count <= 2 && !curve->rational) {
            length = num_add(length, vec_length(vec_sub(LAST(piece), piece.at[0])));
            continue;
        }
        FloatPiece rough = centred(curve, piece);
        double guess = gauss_length(rough, 0, 0.5) + gauss_length(rough, 0.5, 1);
        length =
            num_add(length, num_from_double(length_between(rough, 0, 1, guess, 1e-13 * guess, 0)));
    }
    return length;
}

static double coordinate_at(FloatPiece piece, int coordinate, double t) {
    Spot spot = weighted_spot(float_piece_at(piece, t));
    return coordinate == 0 ? spot.x : coordinate == 1 ? spot.y : spot.z;
}

/* The coordinate's values where it turns round, found by sampling and then by trisection. */
static Vec rough_extremes(FloatPiece piece, int c) {
    Vec values = {0};
    int count = SAMPLES_PER_POINT * piece.count;
    double before = NAN, here = coordinate_at(piece, c, 0);
    for (int i = 0; i <= count; i++) {
        double next = i < count ? coordinate_at(piece, c, (i + 1.0) / count) : (double)NAN;
        for (int sign = -1; sign <= 1; sign += 2) {
            double low = fmax(i - 1.0, 0) / count, high = fmin(i + 1.0, count) / count;
            if (sign * before >= sign * here || sign * next > sign * here)
                continue;
            while (high - low > 1e-9) {
                double third = (high - low) / 3;
                bool rising = sign * coordinate_at(piece, c, low + third) <
                              sign * coordinate_at(piece, c, high - third);
                *(rising ? &low : &high) += rising ? third : -third;
            }
            if (low > 0 && high < 1)
                PUSH(values, num_from_double(coordinate_at(piece, c, low)));
        }
        before = here;
        here = next;
    }
    return values;
}

static Vec extremes(const Curve *curve, Points piece, int c) {
    if (piece.count > HIGHEST_EXACT_BOX / (1 + curve->rational) ||
        curve->pieces.count > MOST_PIECES_EXACT_BOX)
        return rough_extremes(float_piece(piece, curve->rational), c);
    Poly top = coordinate_of(piece, c),
         under = curve->rational ? coordinate_of(piece, curve_dimension(curve)) : VEC(num_int(1));
    Vec values = poly_roots_between(
        vec_sub(poly_mul(poly_derivative(top), under), poly_mul(top, poly_derivative(under))),
        num_int(0), num_int(1));
    for (int i = 0; i < values.count; i++)
        values.at[i] = num_div(poly_at(top, values.at[i]), poly_at(under, values.at[i]));
    return values;
}

static void widen(Points box, int c, Vec values) {
    for (int i = 0; i < values.count; i++) {
        box.at[0].at[c] = num_min(box.at[0].at[c], values.at[i]);
        box.at[1].at[c] = num_max(box.at[1].at[c], values.at[i]);
    }
}

static Num affine(const Curve *curve, Vec point, int c) {
    return curve->rational ? num_div(point.at[c], LAST(point)) : point.at[c];
}

/* A piece whose control points are in the box cannot leave it. */
static bool may_leave(const Curve *curve, Points piece, Points box, int c) {
    for (int i = 0; i < piece.count; i++) {
        Num x = affine(curve, piece.at[i], c);
        if ((curve->rational && num_sign(LAST(piece.at[i])) <= 0) || num_less(x, box.at[0].at[c]) ||
            num_less(box.at[1].at[c], x))
            return true;
    }
    return false;
}

Points curve_box(const Curve *curve) {
    Vec start =
        curve->rational ? vec_project(curve->pieces.at[0].at[0]) : curve->pieces.at[0].at[0];
    Points box = POINTS(vec_copy(start), vec_copy(start));
    for (int c = 0; c < start.count; c++) {
        for (int i = 0; i < curve->pieces.count; i++)
            widen(box, c,
                  VEC(affine(curve, curve->pieces.at[i].at[0], c),
                      affine(curve, LAST(curve->pieces.at[i]), c)));
        for (int i = 0; i < curve->pieces.count; i++)
            if (may_leave(curve, curve->pieces.at[i], box, c))
                widen(box, c, extremes(curve, curve->pieces.at[i], c));
    }
    return box;
}

int curve_smoothness(const Curve *curve, int index, int most) {
    Points before = curve_derivatives(curve, index - 1, curve->breaks.at[index], most),
           after = curve_derivatives(curve, index, curve->breaks.at[index], most);
    int order = 0;
    while (order <= most && vec_equal(before.at[order], after.at[order]))
        order++;
    return order - 1;
}
