#include "geometry/solids.h"

#include "base/names.h"

#include <stdlib.h>

/* Rows of whole numbers, parted by semicolons. */
static Faces rows_of(const char *text) {
    Faces rows = {0};
    Strings parts = string_split(text, ';');
    for (int i = 0; i < parts.count; i++) {
        Ints row = {0};
        char *end = NULL;
        for (const char *at = parts.at[i]; *at; at = end)
            PUSH(row, (int)strtol(at, &end, 10));
        PUSH(rows, row);
    }
    return rows;
}

static Soup listed(const char *vertices, const char *faces) {
    Soup soup = {.faces = rows_of(faces)};
    Faces rows = rows_of(vertices);
    for (int i = 0; i < rows.count; i++) {
        const int *xyz = rows.at[i].at;
        PUSH(soup.exact, VEC(num_int(xyz[0]), num_int(xyz[1]), num_int(xyz[2])));
    }
    return soup;
}

static Soup tetrahedron(void) {
    return listed("1 1 1; 1 -1 -1; -1 1 -1; -1 -1 1", "0 1 2; 0 3 1; 0 2 3; 1 3 2");
}

static Soup cube(void) {
    return listed("-1 -1 -1; -1 -1 1; -1 1 -1; -1 1 1; 1 -1 -1; 1 -1 1; 1 1 -1; 1 1 1",
                  "0 1 3 2; 4 6 7 5; 0 4 5 1; 2 3 7 6; 0 2 6 4; 1 5 7 3");
}

static Soup octahedron(void) {
    return listed("1 0 0; 0 1 0; -1 0 0; 0 -1 0; 0 0 1; 0 0 -1",
                  "0 1 4; 1 2 4; 2 3 4; 3 0 4; 1 0 5; 2 1 5; 3 2 5; 0 3 5");
}

static const struct {
    const char *name;
    Soup (*make)(void);
} solids[] = {
    {"tetrahedron", tetrahedron},
    {"cube", cube},
    {"octahedron", octahedron},
};

Strings solid_names(void) {
    Strings names = {0};
    for (int i = 0; i < COUNT_OF(solids); i++)
        PUSH(names, solids[i].name);
    return names;
}

bool solid_make(const char *name, Soup *soup) {
    for (int i = 0; i < COUNT_OF(solids); i++)
        if (name_is(name, solids[i].name)) {
            *soup = solids[i].make();
            return true;
        }
    return false;
}
