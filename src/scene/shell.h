/* Surfaces as the eye sees them: projected, lit, and drawn into a depth buffer. */
#pragma once

#include "scene/camera.h"

typedef struct {
    const Mesh *mesh;
    Spot *projected;
    Spot *normals; /* in the camera's axes; NULL if each face is shaded flat */
    Camera camera;
    int tint;      /* 0, or a level whose colour it takes */
    bool ruled;    /* isocurves show its form */
    bool stippled; /* in a terminal, where it has too many faces to draw their edges */
    bool unseen;   /* it only hides what is behind it */
} Shell;

typedef LIST(Shell) Shells;

/* `normals` may be NULL; then a mesh of many faces gets the mean of theirs. */
Shell shell_of(const Mesh *mesh, const Spot *normals, const Camera *camera);

/* How brightly a face's corner is lit, from 0 to 1. */
double shell_shade(const Shell *shell, int face, int corner);

/* Where a smooth shell turns away from the eye: pairs of projected spots. */
Spots shell_silhouette(const Shell *shell);

typedef struct {
    float depth, shade;
    int shell; /* counted from 1; 0 where there is none */
    int face;
} Pixel;

typedef struct {
    int width, height;
    double scale; /* pixels to a device unit */
    Pixel *pixels;
} Raster;

Raster raster_of(Shells shells, Size size, double scale);

/* Whether a surface lies in front of this projected spot. An empty raster hides nothing. */
bool raster_hides(const Raster *raster, Spot spot);

typedef struct {
    const Shell *shell;
    int face;
    double depth;
} Facet;

typedef LIST(Facet) Facets;

/* The faces of which something may show, the farthest first. */
Facets visible_facets(Shells shells, const Raster *raster);
