#include "support/test.h"

#include "lesson/course.h"

static const char sample[] =
    "# A title\n\n## First\n\n```problem\nmethod: casteljau\npoints: (0,0) (4,8)\nt: 1/4\n```\n\n"
    "It is at {{point}}, or {{~point}}: $p_0^1$ and a_b.\n\n```step\nt: 1/2\n```\n\n"
    "```question\ntext: Where?\nask: point\nhint: Halve it.\n```\n";

static const char *fault_in(const char *text) {
    Lesson lesson;
    Error error;
    REQUIRE(!lesson_parse(source_new("own.md", text), "own", &lesson, &error));
    return error_text(&error, CHARSET_ASCII);
}

TEST(a_lesson_takes_its_numbers_from_its_problems) {
    Lesson lesson;
    Error error;
    REQUIRE(lesson_parse(source_new("own.md", sample), "own", &lesson, &error));
    REQUIRE(lesson.pages.count == 2 && lesson.pages.at[0].exhibit == EXHIBIT_STEPS);
    REQUIRE_TEXT(math_for_terminal(lesson.pages.at[0].text.at[0].text, CHARSET_UNICODE),
                 "It is at (1, 2), or (1, 2): p₀¹ and a_b.");
    REQUIRE(
        mark_typed(lesson.pages.at[1].solved, lesson.pages.at[1].question.answer, "point = (2, 4)")
            .marks.at[0]
            .verdict == VERDICT_CORRECT);
    REQUIRE(mark_typed(lesson.pages.at[1].solved, lesson.pages.at[1].question.answer, "(1, 2)")
                .marks.at[0]
                .verdict == VERDICT_WRONG);
}

TEST(faults_in_a_lesson_are_reported_by_line) {
    REQUIRE_PART(fault_in("# T\n\ntext\n\n```step\nmethod: casteljau\npoints: (0,0) (1,\n```\n"),
                 "own.md:7: this '(' is never closed");
    REQUIRE_PART(fault_in("# T\n\nIt is {{point}}.\n"), "own.md:3: {{point}} needs a problem");
    REQUIRE_PART(fault_in("# T\n\n```question\ntext: Why?\nwrong: So.\n```\n"),
                 "own.md:4: a question needs");
    REQUIRE_PART(fault_in("just words"), "needs a title");
}
