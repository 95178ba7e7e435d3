/* The text of an exercise, made from a pattern. Whatever stands in < > is replaced, from the
 * inside out:
 *
 *     <a|b|c>          one of these              <2..5>           a whole number
 *     <t>              a simple fraction, not 1/2  <t 0 4>          a parameter in that range
 *     <polygon 4>      points from left to right   <cloud 6>        scattered points
 *     <pythagorean 5>  a polygon with whole legs   <near (1,2) …>   these points, shaken
 *     <onward 2>       the latest polygon's last leg carried on; <onward 2 -3> is 3 lower
 *     <net 3 4>        rows of points in space     <pyramid 2>      a triangular net of this degree
 *     <vectors 2>, <numbers 3>, <weights 3>        <rising 4>       parameters from 0
 *     <clamped 3 5>    knots, for this degree and this many points */
#pragma once

#include "base/random.h"

/* Choices have dice of their own, so that the numbers can be tried again for the same question. */
const char *pattern_fill(const char *pattern, Random choices, Random *dice);
