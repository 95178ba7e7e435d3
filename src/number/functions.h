/* Roots, powers and the elementary functions. Each is exact where its value is rational:
 * sqrt(9/4), 8^(2/3), cos(pi/3). Outside its domain each is undefined. */
#pragma once

#include "number/num.h"

Num num_pi(void);
Num num_radians(Num degrees);
Num num_sqrt(Num x);
Num num_raise(Num base, Num exponent);
Num num_sin(Num x);
Num num_cos(Num x);
Num num_tan(Num x);
Num num_atan(Num x);
Num num_exp(Num x);
Num num_log(Num x);
