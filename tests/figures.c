#include "support/program.h"

#include <string.h>

TEST(a_figure_comes_in_three_formats) {
    REQUIRE(shell("for kind in png pdf svg; do splinetutor draw " CUBIC
                  " -o cubic.$kind || exit 1; done")
                .status == 0);
    REQUIRE(memcmp(read_test_file("cubic.png").bytes + 12, "IHDR\0\0\x04\xB0\0\0\x03\x20", 12) ==
            0);
    REQUIRE_PART(read_test_file("cubic.svg").bytes, "<svg");
    REQUIRE_PART(shell("pdfinfo cubic.pdf").out, "432 x 288 pts");
    REQUIRE_PART(shell("pdftotext cubic.pdf -").out, "p");
}

TEST(a_shaded_mesh_covers_the_middle_of_the_page) {
    for (int levels = 1; levels <= 4; levels += 3) {
        REQUIRE(shell("splinetutor draw subdivide --mesh cube --scheme cc --levels %d -o ball.pdf "
                      "&& pdftoppm -r 20 -singlefile ball.pdf ball",
                      levels)
                    .status == 0);
        const unsigned char *middle = (unsigned char *)read_test_file("ball.ppm").bytes +
                                      strlen("P6\n120 80\n255\n") + 3 * (42 * 120 + 55);
        REQUIRE(middle[0] < 220 && middle[2] > middle[0] + 15);
    }
}

TEST(a_failed_write_leaves_the_older_file) {
    write_test_file("old.pdf", "precious");
    Run run = shell("splinetutor draw casteljau --points '(0,0) (1,' -o old.pdf");
    REQUIRE(run.status == 2);
    REQUIRE_TEXT(read_test_file("old.pdf").bytes, "precious");
    REQUIRE_PART(shell("splinetutor draw " CUBIC " -o nowhere/new.pdf").err,
                 "cannot write 'nowhere/new.pdf'");
    REQUIRE_PART(shell("splinetutor draw " CUBIC " -o new.gif").err,
                 "end its name in .pdf, .png or .svg");
}
