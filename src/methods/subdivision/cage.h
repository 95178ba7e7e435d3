/* Reading the control mesh: built in, from a file, or typed as vertices and faces. */
#pragma once

#include "methods/givens.h"

#define CAGE_GIVENS                                                                                \
    {"mesh", GIVEN_TEXT,                                                                           \
     .help = "an OBJ or OFF file, or a built-in mesh: tetrahedron, cube, octahedron"},             \
        {"vertices", GIVEN_POINTS, .help = "in place of mesh, with faces"}, {                      \
        "faces", GIVEN_ROWS, .help = "each a list of vertex numbers, counted from 0: 0 1 2; 0 3 1" \
    }

/* Also says, in the picture's panel, which way is up. */
bool take_cage(const Task *task, Mesh *mesh);

/* Where an error about the mesh as a whole belongs. */
Place cage_place(const Task *task);
