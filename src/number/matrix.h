/* Small dense matrices, as lists of rows. */
#pragma once

#include "number/vec.h"

Points matrix_identity(int size);
Points matrix_product(Points a, Points b);
Vec matrix_apply(Points matrix, Vec column);

/* Gauss-Jordan elimination on the first `columns` columns. Returns the pivots' columns, one for
 * each of the leading rows; the rows below are zero there. */
Ints matrix_reduce(Points *rows, int columns);
/* The matrix must have one. */
Points matrix_inverse(Points matrix);
/* det(tI - matrix), in rising powers. */
Vec matrix_characteristic(Points matrix);
