"""Models for mlmc to call. Run as `workloads.py FORM TERMS COUNT`, it loops over the same work without mlmc."""

import random
import sys
from typing import Any

BATCH = 4096


def series(x: Any, terms: int) -> Any:
    total = 0.0
    for _ in range(terms):
        total = total * x + 1.0
    return total


def evaluate(sample: Any) -> Any:
    return series(sample.inputs["x"], sample.parameters["terms"])


def trivial(sample: Any) -> Any:
    return sample.seed % 1000 * sample.parameters["scale"]


def plain_loop(form: str, terms: int, count: int) -> Any:
    if form == "scalar":
        return sum(series(random.random(), terms) for _ in range(count))
    import numpy as np

    generator = np.random.default_rng(0)
    return sum(
        series(generator.random(BATCH), terms).sum() for _ in range(count // BATCH)
    )


if __name__ == "__main__":
    print(plain_loop(sys.argv[1], int(sys.argv[2]), int(sys.argv[3])))
