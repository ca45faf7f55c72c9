"""Times the fastest of some calls of the module on one thread: time_module.py FUNCTION FILE CALLS [KEYWORDS]."""

import json
import resource
import sys
import time

import cgal_alpha
import numpy as np


def main() -> None:
    name, path, calls = sys.argv[1:4]
    function, keywords = getattr(cgal_alpha, name), json.loads(sys.argv[4]) if sys.argv[4:] else {}
    baseline = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    points = cgal_alpha.read(path, tracks=True) if name == "kinetic" else np.load(path)
    seconds = []
    for _ in range(int(calls)):
        start = time.perf_counter()
        result = function(points, threads=1, **keywords)
        seconds.append(time.perf_counter() - start)
        del result
    print(json.dumps({"seconds": min(seconds), "baseline_megabytes": baseline}))


if __name__ == "__main__":
    main()
