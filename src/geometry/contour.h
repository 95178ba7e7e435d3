/* Zeros of polynomials over the unit square, given as nets of Bernstein coefficients. */
#pragma once

#include "geometry/tessellate.h"

typedef LIST(Spots) Polylines;

/* Where a net of one coordinate is 0, as lines of (u, v). Their corners are exact to rounding, but
 * a loop smaller than a cell of the grid may be missed. */
Polylines zero_lines(Net values, int grid);

/* The (u, v) at which both coordinates of a net are 0: exact where they are simple fractions.
 * False if there are more than a finite number can be. `positions` is the patch itself, by which
 * parameters that give the same point are told to be one. */
bool common_zeros(Net values, FloatNet positions, Points *zeros);
