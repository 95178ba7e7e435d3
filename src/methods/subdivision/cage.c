#include "methods/subdivision/cage.h"

#include "base/file.h"
#include "base/names.h"
#include "geometry/solids.h"
#include "problem/decode.h"
#include "problem/meshfile.h"

#include <string.h>

Place cage_place(const Task *task) {
    return given(task, given(task, "mesh")->present ? "mesh" : "faces")->place;
}

static bool typed_soup(const Task *task, Soup *soup) {
    const Given *faces = given(task, "faces"), *vertices = given(task, "vertices");
    if (!faces->present || !vertices->present)
        return FAIL(task->error, task->place,
                    "%s needs a mesh (a file, or a name such as cube), or both vertices and faces",
                    task->solution->method);
    if (vertices->points.at[0].count < 2)
        return REFUSE(task, "vertices", "a mesh's vertices need two or three coordinates");
    if (!faces->points.count)
        return REFUSE(task, "faces", "there are no faces here; write them as 0 1 2; 0 3 1");
    *soup = (Soup){.exact = vertices->points};
    for (int f = 0; f < faces->points.count; f++) {
        Ints face = {0};
        for (int i = 0, index = 0; i < faces->points.at[f].count; i++) {
            if (!num_to_int(faces->points.at[f].at[i], &index) || index < 0 ||
                index >= soup->exact.count)
                return FAIL(task->error, place_of_point(faces->tokens, f),
                            "there is no vertex %s; they are counted from 0 to %d",
                            num_text(faces->points.at[f].at[i]), soup->exact.count - 1);
            PUSH(face, index);
        }
        PUSH(soup->faces, face);
    }
    return true;
}

static bool named_soup(const Task *task, Soup *soup) {
    const Given *mesh = given(task, "mesh");
    const char *name = entry_text(mesh->entry), *path = source_relative(mesh->place.source, name);
    const Source *source = mesh->entry->contents;
    if (!source && solid_make(name, soup))
        return true;
    if (!source && !strpbrk(name, "./") && !file_exists(path) && !string_is(path, "-"))
        return REFUSE(task, "mesh", "there is no file or built-in mesh %s%s", quoted(name),
                      name_advice(name, solid_names(), "built in are"));
    return (source || source_load(path, LIMIT_MESH_BYTES, mesh->place, &source, task->error)) &&
           meshfile_read(source, soup, task->error);
}

bool take_cage(const Task *task, Mesh *mesh) {
    Soup soup;
    int turned = 0;
    if (!at_most_one_of(task, "mesh", "vertices") || !at_most_one_of(task, "mesh", "faces") ||
        !(given(task, "mesh")->present ? named_soup(task, &soup) : typed_soup(task, &soup)) ||
        !mesh_link(&soup, cage_place(task), mesh, &turned, task->error))
        return false;
    if (turned)
        solution_note(task->solution, "%s wound against the others, and turned round.",
                      turned == 1 ? "1 face was" : format("%d faces were", turned));
    task->picture->panels[PANEL_MAIN] = panel_for(mesh->exact.count ? mesh->exact.at[0].count : 3);
    task->picture->panels[PANEL_MAIN].y_up = soup.y_up;
    solution_given(task->solution, "vertices", value_vertices(COPY(Mesh, mesh, 1)));
    solution_given(task->solution, "faces", value_faces(COPY(Mesh, mesh, 1)));
    return true;
}
