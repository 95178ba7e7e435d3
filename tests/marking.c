#include "support/test.h"

#include "homework/feedback.h"

#include <string.h>

/* Its point is (549/343, 668/343), about (1.60058, 1.94752). */
static const char cubic[] = "method: casteljau\npoints: (1,0) (2,5) (6,7) (9,2)\nt: 1/7\n";

static Marking marked(const char *givens, const char *answers) {
    Solved *solved = NEW(Solved, 1);
    *solved = solved_text("%s%s", givens, answers);
    return mark_answers(solved, solved->answers);
}

static const char *verdicts(const char *givens, const char *answers) {
    Marking marking = marked(givens, answers);
    Text text = {0};
    for (int i = 0; i < marking.marks.count; i++)
        text_append(&text, " ", verdict_name(marking.marks.at[i].verdict));
    return text_of(&text);
}

TEST(a_function_is_marked_under_the_names_that_people_give_it) {
    static const char graph[] = "method: lagrange\nx: 1 2 4\ny: 1 4 16\n";
    static const char *const cases[][2] = {
        {"p(x) = x^2", "correct"},
        {"y(t) = t^2", "correct"},
        {"f(x) = 1 + 3(x - 1) + (x - 1)(x - 2)", "correct"},
        {"p(x) = x^2 + 1", "wrong"},
        {"p(x) = 4", "wrong"},
        {"L_0 = (t - 2)(t - 4)/3", "correct"},
        {"L_0(x) = (x - 2)(x - 4)/3", "correct"},
        {"L_0(x) = (x - 2)(x - 4)", "wrong"},
        {"t: 3\np(x) = x^2\nL_0 = (u - 2)(u - 4)/3", "correct correct"},
        {"t: 3\np(t) = 9\np(x) = 9\nL_0 = -1/3\nL_1(x) = 1", "correct correct correct correct"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++)
        REQUIRE_ELSE(string_is(verdicts(graph, cases[i][0]), cases[i][1]), "%s", cases[i][0]);
    REQUIRE_TEXT(
        verdicts("method: casteljau\npoints: (0,0) (1,2) (2,0)\n", "x(u) = 2u\ny(t) = 4t(1 - t)"),
        "correct correct");
}

TEST(rounding_is_marked_by_the_stated_rule) {
    static const char *const cases[][2] = {
        {"point = (1098/686, 1 + 325/343)", "correct"},
        {"point = 1/343 (549, 668)", "correct"},
        {"point = (1.60, 1.95)", "correct"},
        {"point = x = 1.60, y = 1.95", "correct"},
        {"point = y = 1.60, x = 1.95", "wrong"},
        {"point = 6/7 p_0^2 + 1/7 p_1^2 = (549/343, 668/343)", "correct"},
        {"point = (549/343, 668/343) ≈ (1.6, 1.9)", "correct"},
        {"point = (1.6 + 0.001, 1.9 + 0.05) \\approx (1.60, 1.95)", "correct"},
        {"point = (549/343, 668/343) = (1.60, 2.95)", "wrong"},
        {"point = ≈1.60 ≈1.95", "correct"},
        {"point ≈ (1.60, 1.95)\nlength ≈ 1", "correct wrong"},
        {"point = (0, 0)\n  = (1.60, 1.95)", "correct"},
        {"point = (0, 0)\n  d1 = (1.60, 1.95)", "wrong"},
        {"point = (0, 0), d1 = (1.60, 1.95)", "wrong"},
        {"point = (1,60; 1,95)", "correct"},
        {"point = (1.6, 1.9)", "close"},
        {"point = (1.603, 1.946)", "close"},
        {"point = (1.604, 1.948)", "wrong"},
        {"point = (1.7, 1.9)", "wrong"},
        {"point = (8/5, 39/20)", "wrong"},
        {"places: 4\npoint = (1.60, 1.95)", "close"},
        {"point = (1.60)", "wrong"},

    };
    for (int i = 0; i < COUNT_OF(cases); i++)
        REQUIRE_TEXT(verdicts(cubic, cases[i][0]), cases[i][1]);
}

TEST(a_tie_may_be_rounded_either_way) {
    REQUIRE_TEXT(verdicts("method: casteljau\npoints: (0) (1)\nt: 1/8\n",
                          "point = 0.12\npoint = 0.13\npoint = 0.125\npoint = 0.14"),
                 "correct correct correct close");
}

TEST(a_small_value_needs_two_significant_digits) {
    REQUIRE_TEXT(verdicts("method: casteljau\npoints: (0) (1)\nt: 1/70\n",
                          "point = 0.01\npoint = 0.014\npoint = 0.02"),
                 "close correct wrong");
}

TEST(a_formula_may_have_any_equal_form) {
    REQUIRE_TEXT(verdicts(cubic, "x(t) = 1 + t(3 + t(9 - 4t))\ny(t) = 15u(1-u)^2 + 21u^2(1-u) + "
                                 "2u^3\nx(t) = 1 + 3t + 9t^2 - 4t^3 + t(t-1)(2t-1)/1000"),
                 "correct correct wrong");
    REQUIRE_TEXT(verdicts("method: lagrange\nx: 1 4\ny: 1/3 1\n",
                          "x(t) = 0.11 + 0.22t\nx(t) = 0.33 + 0.22(t - 1)\nx(t) = 0.1 + 0.2t\nx(t) "
                          "= 0.33 + 0.22t"),
                 "correct correct close wrong");
}

TEST(one_slip_costs_once) {
    const char *answers = "point = (549/343, 752/343)\np_0^1 = (8/7, 5/7)\np_1^1 = (18/7, "
                          "44/7)\np_0^2 = (66/49, 74/49)\np_1^2 = (1, 1)";
    REQUIRE_TEXT(verdicts(cubic, "p_1^1 = (18/7, 44/7)\npoint = (549/343, 752/343)"),
                 "wrong carried");
    REQUIRE_TEXT(verdicts(cubic, "p_1^1 = (18/7, 44/7)\npoint = (1.6, 2.2)"), "wrong carried");
    REQUIRE_TEXT(verdicts(cubic, "p_0^3 = (1, 2)\npoint = (1, 2)"), "wrong carried");
    REQUIRE_TEXT(verdicts(cubic, "point = (1, 2)\npoint = (1, 2)"), "wrong wrong");
    REQUIRE_TEXT(verdicts(cubic, answers), "wrong correct wrong carried wrong");
    REQUIRE_TEXT(marked(cubic, answers).first_wrong->answer.name, "p_1^1");
}

TEST(a_slip_is_carried_through_rounded_cells_and_weights) {
    REQUIRE_TEXT(
        verdicts(cubic, "p_0^1 = (1.14, 0.71)\np_1^1 = (2.57, 6.29)\np_0^2 = (1.34, 1.51)"),
        "correct wrong carried");
    REQUIRE_TEXT(verdicts("method: lagrange\nx: 0 1 2\ny: 1 2 4\nt: 1/2\n",
                          "L_0 = 3/8\nL_1 = 1/4\npoint = 3/8"),
                 "correct wrong carried");
}

TEST(a_homogeneous_cell_takes_either_form) {
    REQUIRE_TEXT(verdicts("method: casteljau\npoints: (0,0) (2,2) (4,0)\nweights: 1 3 1\nt: 1/2\n",
                          "p_0^1 = (3, 3, 2)\np_1^1 = (5/2, 3/2)\np_0^2 = (4, 3)"),
                 "correct correct wrong");
}

TEST(a_closed_polygon_may_start_anywhere) {
    const char *triangle = "method: refine\npoints: (0) (4) (8)\nscheme: chaikin\nends: closed\n";
    REQUIRE_TEXT(verdicts(triangle, "new-points = 1 3 5 7 6 2\nnew-points = 5 7 6 2 1 "
                                    "3\nnew-points = 3 1 5 7 6 2\nnew-points = 1 3"),
                 "correct correct wrong wrong");
}

TEST(an_unreadable_answer_spoils_no_other) {
    Marking marking = marked(cubic, "p_0^1 = (8/7, 5/\npoint = (1.60, 1.95)");
    REQUIRE(!marking.marks.at[0].readable && marking.marks.at[1].verdict == VERDICT_CORRECT);
    REQUIRE_PART(marking_as_text(&marking, false, CHARSET_ASCII, 100),
                 "problem.txt:4: this '(' is never closed");
}

TEST(the_right_value_stays_hidden_until_it_is_asked_for) {
    Marking marking = marked(cubic, "p_1^1 = (18/7, 44/7)\npoint = (0, 0)");
    const char *hidden = marking_as_text(&marking, false, CHARSET_ASCII, 100);
    REQUIRE(!strstr(hidden, "37/7") && !strstr(hidden, "343"));
    REQUIRE_PART(hidden, "The first step that went wrong is p_1^1 (line 4).");
    REQUIRE_PART(marking_as_text(&marking, true, CHARSET_ASCII, 100), "(18/7, 37/7)");
}

TEST(a_mistake_is_named_only_when_it_reproduces_the_answer) {
    static const char spline[] = "method: spline\npoints: (1,0) (2,5) (6,7) (9,2)\nt: 2/5\n";
    static const char pyramid[] = "method: subdivide\nvertices: (0,0,0) (8,0,0) (8,8,0) (0,8,0) "
                                  "(4,4,8)\nfaces: 0 1 4; 1 2 4; 2 3 4; 3 0 4\nscheme: loop\n";
    static const char *const cases[][3] = {
        {cubic, "point = (7.665, 3.726)", "swapped-t"},
        {cubic, "point = (7.665, 3.736)", NULL},
        {cubic, "p_0^1 = (13/7, 30/7)", "swapped-t"},
        {cubic, "p_0^1 = (18/7, 37/7)", "index-off-by-one"},
        {cubic, "point = (333/343, 32/49)", "missing-binomial"},
        {cubic, "d1 = (87/49, 199/49)", "missing-degree-factor"},
        {cubic, "weights: 1 5 2 1\npoint = (9/13, 668/793)", "unweighted-points"},
        {cubic, "weights: 1 5 2 1\npoint = (1521/343, 422/49)", "no-division"},
        {spline, "point = (98/125, 263/125)", "other-ends"},
        {pyramid, "v_0 = (9/4, 9/4, 3/2)", "interior-rule-on-boundary"},
        {pyramid, "v_4 = (4, 4, 5)", "other-beta"},
        {"method: hermite\nx: 0 2\ny: 0 0\ntangents: 8 0\nt: 1\n", "point = 1",
         "missing-interval-factor"},
        {"method: transform\npoints: (1,0)\napply: translate 2 0; rotate 90\n",
         "new-points = (2, 1)", "transform-order"},
        {"method: split\npoints: (0) (4) (16)\nt: 1/2\n", "right = 16 10 6", "reversed"},
        {"method: basis\ndegree: 2\nknots: 0 1 2 3 4\nt: 3/2\n", "basis = 1/2 1/2 0",
         "order-for-degree"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Mark mark = marked(cases[i][0], cases[i][1]).marks.at[0];
        REQUIRE(mark.verdict == VERDICT_WRONG);
        REQUIRE_TEXT(mark.mistake ? mark.mistake->id : "", cases[i][2] ? cases[i][2] : "");
    }
    Marking marking = marked(spline, "point = (98/125, 263/125)");
    REQUIRE_PART(marking_as_text(&marking, false, CHARSET_ASCII, 200), "but here it is natural");
    REQUIRE_PART(marking_as_text(&marking, false, CHARSET_ASCII, 200),
                 "splinetutor learn cubic-splines");
}
