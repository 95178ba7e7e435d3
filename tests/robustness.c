/* Hostile input and unfriendly surroundings. */
#include "support/program.h"

#include <string.h>

static void require_no_control_character(const char *text) {
    while (*text) {
        Rune rune = rune_next(&text);
        REQUIRE_ELSE(rune == '\n' || (rune >= ' ' && (rune < 0x7F || rune > 0x9F)), "U+%04X",
                     (unsigned)rune);
    }
}

TEST(control_characters_never_reach_the_terminal) {
    static const char bad[] = "a\033[2J\a\b\xC2\x9Bz";
    static const char *const files[] = {
        "T@\n[@]\nmethod: casteljau\npoints: (0) (1)\nt: 1/2\ntext: @\nask: point\npoint = @\n",
        "method: @\n", "method: casteljau\n@: 1\n", "method: casteljau\npoints: @.csv\n",
        "# @\n\n## @\n\n@ `@` $@$ &#27;\n\n    @\n"};
    static const char *const commands[] = {"solve ./f",
                                           "solve ./f --format markdown",
                                           "solve ./f --format latex",
                                           "solve ./f --format json",
                                           "check ./f",
                                           "grade ./f ./f",
                                           "grade ./f ./f --format csv | sed 's/\\r$//'",
                                           "learn ./f --plain",
                                           "lessons ./f"};
    for (int f = 0; f < COUNT_OF(files); f++) {
        write_test_file("template", files[f]);
        REQUIRE(shell("sed 's/@/%s/g' template >f", bad).status == 0);
        for (int i = 0; i < COUNT_OF(commands); i++) {
            Run run = shell("splinetutor %s", commands[i]);
            REQUIRE(run.status <= 2 && (*run.out || *run.err));
            require_no_control_character(format("%s%s", run.out, run.err));
        }
    }
}

TEST(past_a_limit_comes_a_refusal_that_says_so) {
    static const char *const problems[] = {
        "casteljau --points \"$(seq 102 | sed 's/.*/(&)/')\"",
        "casteljau --points '(0) (1)' --t 1e999999999",
        "casteljau --points '(0) (1)' --t 9^9^9",
        "casteljau --points '(0) (1)' --t 0.$(seq -s '' 1000)",
        "casteljau --points '(0) (1)' --t \"$(yes '(' | head -n 200)1$(yes ')' | head -n 200)\"",
        "bernstein --degree 1000000",
        "refine --points '(0) (1) (2)' --scheme chaikin --levels 99",
        "subdivide --mesh cube --scheme catmull-clark --levels 15",
        "lagrange --points many.csv",
        "huge.txt"};
    REQUIRE(shell("seq 60000 >many.csv && yes | head -c 17M >huge.txt").status == 0);
    for (int i = 0; i < COUNT_OF(problems); i++) {
        Run run = shell("splinetutor solve %s", problems[i]);
        REQUIRE_ELSE(run.status == 2 && strstr(run.err, "limit"), "%s: %s", problems[i], run.err);
    }
}

TEST(a_closed_pipe_ends_it_quietly) {
    static const char *const surroundings[] = {"", "trap '' PIPE;"};
    for (int i = 0; i < COUNT_OF(surroundings); i++) {
        Run run =
            shell("%s splinetutor solve bernstein --degree 40 --t 1/7 --format json | head -c 1",
                  surroundings[i]);
        REQUIRE_TEXT(run.out, "{");
        REQUIRE_TEXT(run.err, "");
    }
}

TEST(output_that_cannot_be_written_is_an_error) {
    Run run = shell("splinetutor solve " CUBIC " >/dev/full");
    REQUIRE(run.status == 2);
    REQUIRE_PART(run.err, "cannot write the output");
}
