"""What 'splinetutor solve' prints for the cubic example, worked out with SymPy."""
import sympy

t, at = sympy.Symbol("t"), sympy.Rational(1, 4)
column = [sympy.Matrix(point) for point in ((0, 0), (2, 2), (6, 4), (8, 2))]
while len(column) > 1:
    column = [((1 - t) * a + t * b).expand() for a, b in zip(column, column[1:])]
    print([tuple(point.subs(t, at)) for point in column])
curve = column[0]
d1, d2 = curve.diff(t), curve.diff(t, 2)
curvature = (d1[0] * d2[1] - d1[1] * d2[0]) / d1.norm() ** 3
print(tuple(d1.subs(t, at)), tuple(d2.subs(t, at)), curvature.subs(t, at).evalf(6))
print([sympy.factor(coordinate) for coordinate in curve])
print(sympy.Integral(sympy.sqrt(d1.dot(d1)), (t, 0, 1)).evalf(6))
