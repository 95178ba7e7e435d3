"""The cubic construction as one would draw it with matplotlib."""
import sys

import matplotlib

matplotlib.use("Agg")
import matplotlib.pyplot as plt
import numpy as np

points = np.array([[0, 0], [2, 2], [6, 4], [8, 2]], dtype=float)
ts = np.linspace(0, 1, 200)[:, None]
curve = sum(weight * ts**i * (1 - ts) ** (3 - i) * points[i] for i, weight in enumerate((1, 3, 3, 1)))
figure, axes = plt.subplots(figsize=(6, 4))
axes.set_aspect("equal")
axes.plot(*curve.T, "k", linewidth=1.7)
for level in range(4):
    axes.plot(*points.T, "o-", linewidth=0.7, markersize=4)
    for i, point in enumerate(points):
        axes.annotate(rf"$\mathbf{{p}}_{i}^{level}$", point, xytext=(-4, 6), textcoords="offset points")
    points = 0.75 * points[:-1] + 0.25 * points[1:]
figure.savefig(sys.argv[1], dpi=200)
