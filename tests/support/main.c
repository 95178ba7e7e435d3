#include "support/test.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>

enum { SECONDS_A_TEST = 240 }; /* only there to end a hang */

static SRunner *runner;

void register_test(const char *file, const TTest *test) {
    static const char *latest_file;
    static TCase *tests;
    if (!runner)
        runner = srunner_create(NULL);
    if (!string_is(file, latest_file)) {
        const char *name = strrchr(file, '/') + 1;
        name = string_part(name, strlen(name) - strlen(".c"));
        Suite *suite = suite_create(name);
        tests = tcase_create(name);
        tcase_set_timeout(tests, SECONDS_A_TEST);
        suite_add_tcase(suite, tests);
        srunner_add_suite(runner, suite);
        latest_file = file;
    }
    tcase_add_test(tests, test);
}

int main(void) {
    setlocale(LC_CTYPE, "C.UTF-8");
    setenv("LC_ALL", "C.UTF-8", 1);
    check_set_max_msg_size(1 << 16);
    srunner_run_all(runner, CK_ENV);
    bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return !passed;
}
