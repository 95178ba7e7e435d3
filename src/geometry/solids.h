/* The built-in meshes, with small exact coordinates that are pleasant to work by hand. */
#pragma once

#include "geometry/mesh.h"

Strings solid_names(void);

/* False if there is none of this name. */
bool solid_make(const char *name, Soup *soup);
