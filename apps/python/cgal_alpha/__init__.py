"""Exact alpha complexes, barcodes, shapes and unions of balls, of points at rest or in motion.

Alpha, weights and filtration values are SQUARED radii.
"""

try:
    from ._engine import __version__
except ImportError as error:
    _PACKAGES = {"libtbb": "libtbb12", "libgmpxx": "libgmpxx4ldbl", "libgmp": "libgmp10", "libmpfr": "libmpfr6"}
    _PACKAGES |= {"libtbbmalloc": "libtbbmalloc2", "liblzf": "liblzf1", "libz": "zlib1g", "libstdc++": "libstdc++6"}
    _PACKAGES |= {"libGeographicLib": "libgeographiclib23"}
    if _package := _PACKAGES.get(str(error).partition(".so")[0].rpartition("/")[2]):
        raise ImportError(f"{error}. On Debian, run: apt-get install {_package}", name=__name__) from None
    raise

from ._complexes import Complex, Cycle, Cycles, alpha_complex, cycles, persistence
from ._files import read
from ._inputs import PointSet
from ._motion import History, kinetic
from ._shapes import Shape, Union, Void, alpha_shape, union_of_balls

__all__ = ["alpha_complex", "alpha_shape", "cycles", "kinetic", "persistence", "read", "union_of_balls"]
__all__ += ["Complex", "Cycle", "Cycles", "History", "PointSet", "Shape", "Union", "Void", "__version__"]
