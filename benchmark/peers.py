"""Times one Python peer on one core: peers.py PEER FILE [ARGUMENT...]. Prints a JSON object."""

import json
import os
import resource
import sys
import time
from collections.abc import Callable

import numpy as np
from workloads import Points

# A peer imports what it needs, and returns the work to be timed, which returns the size of its result.
Work = Callable[[], int]


def gudhi_alpha(points: Points, alpha: str = "inf", precision: str = "fast") -> Work:
    """GUDHI's sort of the filtration is not counted, although ours is."""
    import gudhi

    kept = []

    def work() -> int:
        kept.append(gudhi.AlphaComplex(points=points, precision=precision))
        kept.append(kept[0].create_simplex_tree(max_alpha_square=float(alpha)))
        return int(kept[1].num_vertices())

    return work


def gudhi_barcode(points: Points) -> Work:
    import gudhi

    kept = []

    def work() -> int:
        kept.append(gudhi.AlphaComplex(points=points, precision="fast"))
        kept.append(kept[0].create_simplex_tree())
        kept[1].compute_persistence(2)
        return int(kept[1].num_vertices())

    return work


def geoph_barcode(points: Points) -> Work:
    """Of another filtration of the same triangulation: by the longest edge."""
    import geoph

    return lambda: len(geoph.delaunayRipsPersistenceDiagram(points))


def hxt_cells(points: Points) -> Work:
    import gmsh

    gmsh.initialize()
    for option, value in {"General.Terminal": 0, "General.NumThreads": 1, "Mesh.Algorithm3D": 10}.items():
        gmsh.option.setNumber(option, value)
    return lambda: len(gmsh.algorithm.tetrahedralize(points.ravel())[0]) // 4


def shull_cells(points: Points) -> Work:
    import shull

    return lambda: len(shull.Delaunay(points).simplices)


def diode_alpha(points: Points) -> Work:
    """By way of arrays, which is the faster of diode's two interfaces. They are not sorted, although ours are."""
    import diode

    return lambda: sum(map(len, diode.fill_alpha_shapes_arrays(points)[1]))


def oineus_barcode(points: Points, way: str) -> Work:
    import oineus

    return lambda: len(oineus.compute_diagrams_alpha(points, dualize=way == "cohomology").in_dimension(0))


def spanning_tree(points: Points) -> Work:
    """Its lengths are in plain floating point."""
    import quitefastmst

    return lambda: len(quitefastmst.mst_euclid(points)[0])


def rhomboid_bifiltration(points: Points, order: str) -> Work:
    """Osang's code, for the bars of degree 1."""
    from multipers.filtrations import RhomboidBifiltration

    return lambda: len(RhomboidBifiltration(points, int(order), 1))


def diode_periodic_barcode(points: Points) -> Work:
    """In the unit cube."""
    import diode
    import gudhi

    kept = []

    def work() -> int:
        kept.append(gudhi.SimplexTree())
        for vertices, values in zip(*diode.fill_periodic_alpha_shapes_arrays(points), strict=True):
            kept[0].insert_batch(vertices.T, values)
        kept[0].compute_persistence(2, persistence_dim_max=True)
        return int(kept[0].num_simplices())

    return work


def collapsed_rips(points: Points, alpha: str) -> Work:
    """The barcode to degree 1. Edges are up to twice the radius long."""
    import gudhi

    def work() -> int:
        tree = gudhi.RipsComplex(points=points, max_edge_length=2 * float(alpha) ** 0.5).create_simplex_tree(1)
        tree.collapse_edges()
        tree.expansion(2)
        tree.compute_persistence(2)
        return int(tree.num_simplices())

    return work


def alphashape_outline(points: Points, radius: str) -> Work:
    import alphashape

    return lambda: int(alphashape.alphashape(points, 1 / float(radius)).length)


def our_outline(points: Points, radius: str, way: str) -> Work:
    """It ends in a geometry of shapely, as alphashape's does, by to_shapely() unless another way is named."""
    import cgal_alpha
    import shapely.geometry

    convert = {"": cgal_alpha.Shape.to_shapely, "__geo_interface__": shapely.geometry.shape}[way]
    return lambda: int(convert(cgal_alpha.alpha_shape(points, alpha=float(radius) ** 2, threads=1)).length)


PEERS: dict[str, Callable[..., Work]] = {
    "outline": our_outline,
    "alphashape": alphashape_outline,
    "rips": collapsed_rips,
    "gudhi": gudhi_alpha,
    "gudhi-barcode": gudhi_barcode,
    "geoph": geoph_barcode,
    "hxt": hxt_cells,
    "shull": shull_cells,
    "diode": diode_alpha,
    "oineus": oineus_barcode,
    "spanning-tree": spanning_tree,
    "multipers": rhomboid_bifiltration,
    "diode-periodic-barcode": diode_periodic_barcode,
}


def main() -> None:
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    work = PEERS[sys.argv[1]](np.loadtxt(sys.argv[2]), *sys.argv[3:])
    baseline = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    start = time.perf_counter()
    size = work()
    print(
        json.dumps({"seconds": time.perf_counter() - start, "baseline_megabytes": baseline, "size": size}), flush=True
    )


if __name__ == "__main__":
    main()
