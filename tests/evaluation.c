/* De Casteljau, de Boor, Lagrange and Aitken. */
#include "support/test.h"

#include "trace/explain.h"

TEST(the_cubic_at_a_quarter) {
    Solved solved = solved_text("method: casteljau\npoints: (0,0) (2,2) (6,4) (8,2)\nt: 1/4");
    REQUIRE_TEXT(text_named(&solved, "point"), "(29/16, 23/16)");
    REQUIRE_TEXT(text_named(&solved, "d1"), "(33/4, 21/4)");
    REQUIRE_TEXT(text_named(&solved, "d2"), "(6, -6)");
    REQUIRE_TEXT(text_named(&solved, "coefficients"), "(0, 0) (6, 6) (6, 0) (-4, -4)");
    REQUIRE_TEXT(cell_equation(value_named(&solved, "p_0^2").cell, AS_FRACTIONS),
                 "p_0^2 = (1 - t)·p_0^1 + t·p_1^1 = 3/4·(1/2, 1/2) + 1/4·(3, 5/2) = (9/8, 1)");
}

TEST(a_weighted_quadratic_is_a_circle) {
    FOR_SEEDS (20) {
        Solved solved = solved_text(
            "method: casteljau\npoints: (1,0) (1,1) (0,1)\nweights: 1 sqrt(2)/2 1\nt: %s",
            num_text(roll_fraction()));
        REQUIRE(num_is(vec_length(numbers_named(&solved, "point")), 1));
        REQUIRE(num_is(numbers_named(&solved, "curvature").at[0], 1));
    }
}

TEST(an_interval_rescales_t_and_the_derivatives) {
    Solved solved =
        solved_text("method: casteljau\npoints: (0,0) (2,2) (6,4) (8,2)\ninterval: 2 6\nt: 3");
    REQUIRE_TEXT(text_named(&solved, "point"), "(29/16, 23/16)");
    REQUIRE_TEXT(text_named(&solved, "d1"), "(33/16, 21/16)");
    REQUIRE_TEXT(text_named(&solved, "d2"), "(3/8, -3/8)");
}

TEST(the_uniform_cubic_at_a_knot) {
    Solved solved =
        solved_text("method: deboor\npoints: (0) (6) (0) (0) (0)\ndegree: 3\nknots: uniform\nt: 3");
    REQUIRE_TEXT(text_named(&solved, "point"), "4");
    REQUIRE_TEXT(text_named(&solved, "span"), "3");
}

TEST(knots_may_be_full_short_or_named) {
    static const char *const ways[] = {"knots: 0 0 0 1 2 2 2", "degree: 2\nknots: 0 0 1 2 2",
                                       "order: 3\nknots: clamped"};
    for (int i = 0; i < COUNT_OF(ways); i++) {
        Solved solved =
            solved_text("method: deboor\npoints: (0,0) (0,4) (4,4) (4,0)\n%s\nt: 2", ways[i]);
        REQUIRE_TEXT(text_named(&solved, "span"), "3");
        REQUIRE_TEXT(text_named(&solved, "segments"), "(0, 0) (0, 4) (2, 4); (2, 4) (4, 4) (4, 0)");
    }
}

/* The table and the Bézier pieces are worked out independently. */
TEST(de_boors_table_agrees_with_the_pieces) {
    FOR_SEEDS (80) {
        int degree = roll(1, 4), count = degree + roll(1, 4);
        Vec knots = roll_knots(count, degree);
        Num t = roll(0, 2) ? num_between(knots.at[degree], knots.at[count], roll_fraction())
                           : knots.at[roll(degree, count)];
        const char *weights =
            roll(0, 1) ? format("weights: %s", numbers_text(roll_weights(count))) : "";
        Solved solved = solved_text("method: deboor\npoints: %s\nknots: %s\nt: %s\n%s",
                                    points_text(roll_points(count, roll(1, 3))),
                                    numbers_text(knots), num_text(t), weights);
        Points shape = curve_derivatives(solved.solution->curve,
                                         curve_piece_at(solved.solution->curve, t), t, 1);
        REQUIRE(vec_equal(numbers_named(&solved, "point"), shape.at[0]));
        REQUIRE(vec_equal(numbers_named(&solved, "d1"), shape.at[1]));
    }
}

TEST(lagrange_and_aitken_agree_and_interpolate) {
    FOR_SEEDS (50) {
        Points points = roll_points(roll(2, 6), 2);
        Vec params = roll_rising(points.count);
        Num t = roll_number();
        const char *givens = format("points: %s\nparams: %s\nt: %s", points_text(points),
                                    numbers_text(params), num_text(t));
        Solved lagrange = solved_text("method: lagrange\n%s", givens),
               aitken = solved_text("method: neville\n%s", givens);
        REQUIRE(num_is(vec_sum(numbers_named(&lagrange, "basis")), 1));
        REQUIRE_TEXT(text_named(&lagrange, "point"), text_named(&aitken, "point"));
        REQUIRE(vec_equal(numbers_named(&aitken, "point"), curve_point(aitken.solution->curve, t)));
        for (int i = 0; i < points.count; i++)
            REQUIRE(vec_equal(curve_point(lagrange.solution->curve, params.at[i]), points.at[i]));
    }
}

TEST(lagranges_weights_for_four_even_times) {
    Solved solved = solved_text("method: lagrange\nx: 0 1 2 3\ny: 0 1 8 27\nt: 3/2");
    REQUIRE_TEXT(text_named(&solved, "basis"), "-1/16 9/16 9/16 -1/16");
    REQUIRE_TEXT(text_named(&solved, "point"), "27/8");
}
