"""Moving points."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from . import _engine
from ._inputs import Floats, Integers, PointSet, doubles, refuse, run, sizes_of


@dataclass(frozen=True, eq=False)
class History:
    """The topology of moving balls. Its numbers are times, and no squared radii."""

    bars: Floats  # rows (degree, birth, death) of the zigzag barcode
    times: Floats  # at which the Betti numbers change
    betti_numbers: Integers  # shape (len(times), 3): components, tunnels and voids from each time on


def kinetic(
    points: ArrayLike | PointSet, weights: ArrayLike | None = None, alpha: float | None = None,
    *, radii: ArrayLike | None = None, times: ArrayLike | None = None, ids: ArrayLike | None = None,
    threads: int | None = None,
) -> History:  # fmt: skip
    """Follows the alpha complex at the SQUARED radius `alpha` exactly, while its points move linearly in 2D or 3D.

    points: frames of shape (f, n, d), whose `times` are 0, 1, ... by default; or a table of shape (m, d), in any
        order, with `times` and `ids` for its rows; or the result of read(path, tracks=True). A track starts at its
        first time, and ends at its last.
    weights, radii: one of these for each position, or for each point of the frames. Then alpha is 0 by default.
    """
    place = points._map_options() if isinstance(points, PointSet) else {}
    if isinstance(points, PointSet):
        if weights is None and radii is None:
            weights, radii = points.weights if points.radii is None else None, points.radii
        times, ids = points.times if times is None else times, points.labels if ids is None else ids
        points = points.points
    rows = doubles("points", points)
    if rows.ndim != 2 + (ids is None) or rows.shape[-1] not in (2, 3) or (ids is not None and times is None):
        raise ValueError(f"points must be frames (f, n, 2 or 3), or rows with times and ids, not {rows.shape}")
    if weights is None and radii is None and alpha is None:
        raise ValueError("moving points need an alpha, weights or radii")
    shape, names = rows.shape[:-1], np.arange(rows.shape[1]) if ids is None else np.asarray(ids)
    if names.shape != shape[-1:]:
        raise ValueError(f"ids must have the shape {shape}, not {names.shape}")
    refuse("ids", names != names, "is NaN")
    is_by_frame = any(given is not None and np.ndim(given) == 2 for given in (weights, radii))
    sizes, kind = sizes_of(weights, radii, shape if is_by_frame else shape[-1:])
    table = np.zeros((*shape, 6))
    table[..., 0] = np.unique(names, return_inverse=True)[1]
    table.T[1] = np.arange(len(rows)) if times is None else doubles("times", times, shape[:1])
    table[..., 2 : 2 + rows.shape[-1]], table[..., 5] = rows, sizes if kind else 0
    table = table.reshape(-1, 6)
    table = table[np.lexsort((table[:, 1], table[:, 0]))]
    for track, time in table[1:][(table[1:, :2] == table[:-1, :2]).all(axis=1)][:1, :2]:
        raise ValueError(f"point {np.unique(names)[int(track)]} appears twice at the time {time}")
    table = np.ascontiguousarray(np.roll(table, -2, axis=1))
    found = run(_engine.kinetic, table, np.empty(0), 3, alpha=alpha or 0, size_kind=kind, threads=threads, **place)
    steps = found["steps"].reshape(-1, 4)
    return History(found["bars"].reshape(-1, 3), steps[:, 0], steps[:, 1:].astype(int))
