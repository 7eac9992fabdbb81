"""Times one package on the curves in a folder, for `npm run bench`. Prints milliseconds and answers as JSON."""

import json
import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np


def timed(task: Callable[[], float]) -> dict[str, float]:
    """The least of up to 15 runs, within about ten seconds."""
    times: list[float] = []
    while len(times) < 15 and sum(times) < 10:
        start = time.perf_counter()
        value = task()
        times.append(time.perf_counter() - start)
    return {"ms": 1000 * min(times), "value": value}


def ours() -> dict[str, Callable[[], float]]:
    from linkscope import link, writhe

    return {
        "ribbon": lambda: float(link(*ribbon, method="triples", workers=1)),
        "link": lambda: float(link(*short, workers=1)),
        "linkTriples": lambda: float(link(*short, method="triples", workers=1)),
        "writhe": lambda: float(writhe(knot, workers=1)),
        "writheTriples": lambda: float(writhe(knot, method="triples", workers=1)),
    }


def topoly() -> dict[str, Callable[[], float]]:
    from topoly import Closure, gln, writhe

    # It takes chains, so the first point is repeated.
    a, b, closed_knot = (np.vstack([points, points[:1]]).tolist() for points in (*short, knot))
    return {
        "link": lambda: gln(a, b, precision_output=6),
        "writhe": lambda: writhe(closed_knot, closure=Closure.CLOSED, tries=1, run_parallel=False),
    }


package, path = sys.argv[1:]
ribbon, short, (knot,) = ([np.reshape(points, (-1, 3)) for points in own] for own in json.loads(Path(path).read_text()))
print(json.dumps({name: timed(task) for name, task in (topoly() if package == "topoly" else ours()).items()}))
