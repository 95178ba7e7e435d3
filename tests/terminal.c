#include "support/program.h"

#include <string.h>

TEST(the_cubic_is_stepped_both_ways) {
    terminal_start(80, 24, "splinetutor step " CUBIC);
    REQUIRE(!strstr(screen_with("step 0/6"), "(1/2, 1/2)"));
    const char *screen = press("Space Right l Space", "step 4/6");
    REQUIRE_PART(screen, "p₀ (0, 0) [(1/2, 1/2)] ▸(9/8, 1)      ·");
    REQUIRE_PART(screen, "p₀² = (1 − t)·p₀¹ + t·p₁¹ = 3/4·(1/2, 1/2) + 1/4·(3, 5/2) = (9/8, 1)");
    REQUIRE(strstr(screen, "◆") && strstr(screen, "■"));
    REQUIRE_PART(press("Space Space", "step 6/6"), "▸(29/16, 23/16)");
    REQUIRE(!strstr(press("Left h", "step 4/6"), "29/16"));
    press("End", "point = (29/16, 23/16)");
    press("Home", "step 0/6");
    press("q", "ended 0");
}

TEST(a_mask_is_drawn_with_its_weights) {
    terminal_start(80, 24, "splinetutor step subdivide --mesh octahedron --scheme loop");
    screen_with("step 0/18");
    REQUIRE_PART(press("Space", "Edge mask"), "│ 3/8⠤⠤⠤⠤⠤⠤◆⠤⠤⠤⠤⠤⠤3/8 │");
    REQUIRE_PART(press("End Left", "Vertex mask"), "31/256");
}

TEST(a_lesson_is_opened_from_the_menu_and_marks_an_answer) {
    terminal_start(80, 24, "splinetutor");
    screen_with("The de Casteljau triangle");
    press("Enter", "page 1/");
    press("n n n", "What is p₁¹?");
    press("'(6, 6)' Enter", "Not yet. Hint:");
    press("C-u '(10, 2)' Enter", "Correct.");
    press("q", "lesson 1/");
    press("q", "ended 0");
}
