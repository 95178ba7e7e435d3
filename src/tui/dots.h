/* A scene in braille dots, two across and four down to a character, or in ASCII strokes. */
#pragma once

#include "tui/canvas.h"

enum { DOTS_ACROSS = 2, DOTS_DOWN = 4 };

typedef struct {
    Device device; /* first, so that measuring can find the rest */
    Canvas *canvas;
    Area area;
} Dots;

Dots dots_of(Canvas *canvas, Area area);
void dots_draw(const Dots *dots, const Scene *scene);
