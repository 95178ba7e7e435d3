/* A geometry file, taken as a problem of the method that suits it. */
#include "methods/solve.h"

#include "base/names.h"
#include "problem/meshfile.h"

static bool is_among(Entries entries, const char *names) {
    for (int i = 0; i < entries.count; i++)
        if (name_is(entries.at[i].name, names))
            return true;
    return false;
}

static void state(Problem *problem, const Source *source, const char *name, const char *value) {
    Entry entry = entry_new(name, value, source->name);
    entry.place = (Place){source, NULL};
    PUSH(problem->entries, entry);
}

bool problem_of_geometry(const Source *source, Entries overrides, Problem *problem) {
    *problem = (Problem){.name = "1", .title = "", .place = {source, NULL}};
    if (!is_mesh_file(source))
        return false;
    state(problem, source, "method", "subdivide");
    state(problem, source, "mesh", source->name);
    LAST(problem->entries).contents = source;
    state(problem, source, "scheme", "catmull-clark");
    if (!is_among(overrides, "scheme"))
        state(problem, source, "levels", "0");
    return true;
}
