/* How a picture is looked at, and on what. */
#pragma once

#include "trace/solution.h"

typedef enum { CHOICE_USUAL, CHOICE_SHOW, CHOICE_HIDE } Choice;
typedef enum { UP_USUAL, UP_X, UP_Y, UP_Z } UpAxis;

/* Zeroed, it is the view that suits the picture. */
typedef struct {
    Choice layers[LAYER_COUNT];
    UpAxis up;
    bool aimed;                /* the two angles below are the user's choice */
    double azimuth, elevation; /* of the eye, in degrees */
    bool perspective;
} View;

typedef struct {
    double width, height;
} Size;

typedef enum { TEXT_LABEL, TEXT_SMALL } TextSize;

/* Lengths are in the device's own units, which are square. y runs downwards. */
typedef struct Device {
    Size size;
    Size grain;  /* labels are placed on a grid this fine */
    double unit; /* the radius of a marker */
    bool coarse; /* a terminal: fewer details, and labels may cover lines */
    Size (*measure)(const struct Device *device, const char *math, TextSize size);
} Device;

static inline bool view_shows(const View *view, Layer layer, bool usually) {
    return view->layers[layer] == CHOICE_USUAL ? usually : view->layers[layer] == CHOICE_SHOW;
}

/* "labels|names": the spellings by which a user names the layer. */
const char *layer_names(Layer layer);
