"""The benchmark's inputs, each from a fixed seed."""

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import ConvexHull

Points = NDArray[np.float64]

RINGS_ALPHA = 0.0009
CELLS_RADIUS = 0.75


def cube(n: int, d: int) -> Points:
    return np.random.default_rng(1).random((n, d))


def terrain(n: int) -> Points:
    """An aerial scan of hills over the unit square. A fifth of the returns come from plants above the ground."""
    random = np.random.default_rng(1)
    x, y = random.random((2, n))
    ground = 0.05 * np.sin(7 * x) * np.cos(5 * y) + 0.01 * np.sin(41 * x + 29 * y)
    return np.column_stack([x, y, ground + (random.random(n) < 0.2) * random.exponential(3 * n**-0.5, n)])


def with_weights(points: Points, radius: float) -> Points:
    """Adds a column of uniform weights, for radii up to this one."""
    return np.column_stack([points, np.random.default_rng(2).random(len(points)) * radius**2])


def weighted_cube(n: int, d: int, spacings: float = 0.5) -> Points:
    """The radii go up to a multiple of the mean spacing."""
    return with_weights(cube(n, d), spacings * n ** (-1 / d))


def ball(n: int, d: int) -> Points:
    generator = np.random.default_rng(3)
    directions = generator.normal(size=(n, d))
    return np.asarray(directions * generator.random((n, 1)) ** (1 / d) / np.linalg.norm(directions, axis=1)[:, None])


def grid(side: int, d: int) -> Points:
    return np.indices((side,) * d, dtype=np.float64).reshape(d, -1).T


def rings(n: int) -> Points:
    u, v = np.random.default_rng(4).random((2, n // 2)) * 2 * np.pi
    return np.vstack(
        [np.column_stack([np.cos(u), np.sin(u), 0 * u]), np.column_stack([1 + np.cos(v), 0 * v, np.sin(v)])]
    )


def skew(n: int) -> Points:
    t = np.linspace(-1, 1, n // 2)
    return np.vstack([np.column_stack([t, 0 * t, 0 * t]), np.column_stack([0 * t, t, 0 * t + 1])])


def moment_curve(n: int) -> Points:
    t = np.sort(np.random.default_rng(5).random(n))
    return np.column_stack([t, t**2, t**3])


def torus(n: int, d: int) -> Points:
    """The flat torus in R^4, turned at random into R^d, with noise."""
    generator = np.random.default_rng(6)
    u, v = generator.random((2, n)) * 2 * np.pi
    frame = np.linalg.qr(generator.normal(size=(d, 4)))[0]
    flat = np.column_stack([np.cos(u), np.sin(u), np.cos(v), np.sin(v)])
    return np.asarray(flat @ frame.T + generator.normal(scale=0.01, size=(n, d)))


def torus_surface(n: int) -> Points:
    u, v = np.random.default_rng(8).random((2, n)) * 2 * np.pi
    return np.column_stack([(1 + np.cos(v) / 2) * np.cos(u), (1 + np.cos(v) / 2) * np.sin(u), np.sin(v) / 2])


def turned(points: Points) -> Points:
    return np.asarray(points @ np.linalg.qr(np.random.default_rng(10).normal(size=(3, 3)))[0])


def sphere(n: int) -> Points:
    directions = np.random.default_rng(11).normal(size=(n, 3))
    return np.asarray(directions / np.linalg.norm(directions, axis=1)[:, None])


def donut(n: int) -> Points:
    u, v = np.random.default_rng(12).random((2, n)) * 2 * np.pi
    return np.column_stack([(2 + 0.8 * np.cos(v)) * np.cos(u), (2 + 0.8 * np.cos(v)) * np.sin(u), 0.8 * np.sin(v)])


def tilted(n: int) -> Points:
    return turned(np.pad(cube(n, 2), [(0, 0), (0, 1)]))


def box(n: int) -> Points:
    points, faces = cube(n, 3), np.random.default_rng(13).integers(6, size=n)
    points[np.arange(n), faces % 3] = faces // 3
    return turned(points)


def lorenz(n: int) -> Points:
    points = np.ones((n, 3))
    for i in range(1, n):
        x, y, z = points[i - 1]
        points[i] = points[i - 1] + 0.005 * np.array([10 * (y - x), x * (28 - z) - y, x * y - 8 / 3 * z])
    return points


def delay(n: int) -> Points:
    """A delay embedding of a periodic signal: a closed curve, with a quadratic triangulation."""
    t = 0.0731 * np.arange(n)[:, None] + np.arange(3)
    return np.asarray(np.sin(t) + np.sin(2 * t) / 2)


def noisy_sine(n: int, d: int) -> Points:
    """A delay embedding with a window of d samples."""
    signal = np.sin(0.3 * np.arange(n + d - 1)) + np.random.default_rng(14).normal(scale=0.1, size=n + d - 1)
    return np.lib.stride_tricks.sliding_window_view(signal, d)


def fcc(n: int, side: int = 0) -> Points:
    """A crystal of copper, from a grid with so many steps along a side."""
    points = grid(side or int(np.ceil((2 * n) ** (1 / 3))), 3)
    return np.asarray(points[points.sum(axis=1) % 2 == 0][:n] * 1.8075)


def cylinder(n: int) -> Points:
    u, z = cube(n, 2).T
    return turned(np.column_stack([np.cos(2 * np.pi * u), np.sin(2 * np.pi * u), 3 * z]))


def dome(n: int) -> Points:
    """Half a sphere on its floor, as a scanner gives it: in metres, to the millimetre."""
    points = 12 * sphere(n)
    points[:, 2] = np.maximum(points[:, 2], 0)
    points += [500_000, 4_000_000, 110]
    return points.round(3)


def roof(n: int) -> Points:
    """Two slopes with a crease, in the metres of a map."""
    x, y = 20 * cube(n, 2).T
    return np.column_stack([500_000 + x, 4_000_000 + y, 110 - 0.7 * np.abs(x - 10)])


def knot(n: int) -> Points:
    t = 2 * np.pi * cube(n, 1)[:, 0]
    return np.column_stack([np.sin(t) + 2 * np.sin(2 * t), np.cos(t) - 2 * np.cos(2 * t), -np.sin(3 * t)])


def polytope(n: int) -> Points:
    """Vertices of the convex hull of points in a ball."""
    points = ball(n * n // 4, 3)
    return np.asarray(np.random.default_rng(9).choice(points[ConvexHull(points).vertices], n, replace=False))


def torus_alpha(n: int) -> float:
    return 0.03 * 2000 / n


def film(frames: Points) -> Points:
    """Rows of id, t, x, y, z, frame by frame."""
    times, ids = np.indices(frames.shape[:2]).reshape(2, -1)
    return np.column_stack([ids, times, frames.reshape(-1, 3)])


def cells(n: int, bends: int, on_grid: bool = False) -> Points:
    generator = np.random.default_rng(7)
    start = grid(int(np.ceil(n ** (1 / 3))), 3)[:n] if on_grid else generator.random((n, 3)) * n ** (1 / 3)
    steps = generator.uniform(-0.25, 0.25, (bends, n, 3))
    frames = np.concatenate([start[None], start + np.cumsum(steps, axis=0)])
    return film(frames)


def sheet(n: int, bends: int) -> Points:
    return cells(n, bends) * [1, 1, 3, 3, 0]


def confined(n: int, bends: int, density: float) -> Points:
    """Cells that bounce off the walls of a cube, so that they stay together for any time."""
    side = (n / density) ** (1 / 3)
    return film(np.abs((cells(n, bends)[:, 2:] + side) % (2 * side) - side).reshape(-1, n, 3))


def on_sphere(n: int, bends: int) -> Points:
    directions = sphere(n) + np.cumsum(np.random.default_rng(15).normal(scale=0.07, size=(bends + 1, n, 3)), axis=0)
    return film(3 * directions / np.linalg.norm(directions, axis=2)[..., None])


def on_tilted_plane(n: int, bends: int) -> Points:
    tracks = sheet(n, bends)
    return np.column_stack([tracks[:, :2], turned(tracks[:, 2:])])


def on_integers(n: int, bends: int) -> Points:
    generator = np.random.default_rng(16)
    start = generator.integers(0, round(1.2 * n ** (1 / 3)), (n, 3))
    return film((start + np.cumsum(generator.integers(-1, 2, (bends + 1, n, 3)), axis=0)).astype(np.float64))


def spinning_grid(side: int, bends: int) -> Points:
    x, y, z = grid(side, 3).T
    turns = [(np.cos(angle), np.sin(angle)) for angle in 0.1 * np.arange(bends + 1)]
    return film(np.array([np.column_stack([c * x - s * y, s * x + c * y, z]) for c, s in turns]))


def with_radii(tracks: Points, least: float, most: float) -> Points:
    """Adds a radius for each point, which wavers by a twentieth from frame to frame."""
    generator = np.random.default_rng(8)
    ids = tracks[:, 0].astype(int)
    radii = generator.uniform(least, most, ids.max() + 1)[ids] * generator.uniform(0.95, 1.05, len(ids))
    return np.column_stack([tracks, radii])


def with_lifetimes(tracks: Points, frames: int) -> Points:
    """Breaks each track every so many frames, as a tracker that loses cells does."""
    ids, times = tracks[:, 0], tracks[:, 1]
    return np.column_stack([ids + (ids.max() + 1) * ((times + ids) // frames), tracks[:, 1:]])
