"""Usage: geomop_trivial.py COUNT. Prints the seconds that GeoMop's mlmc takes for two levels."""

import importlib
import sys
import time
from typing import Any

import numpy as np


def peer(path: str) -> Any:
    """The package has no type annotations that a checker could use."""
    module, name = path.rsplit(".", 1)
    return getattr(importlib.import_module("mlmc." + module), name)


QUANTITIES = [
    peer("quantity.quantity_spec.QuantitySpec")("value", "", (1, 1), [0], ["0"])
]


class Trivial:
    def level_instance(self, fine: list[float], coarse: list[float]) -> Any:
        return peer("level_simulation.LevelSimulation")(
            config_dict={"fine": fine[0], "coarse": coarse[0]}
        )

    @staticmethod
    def result_format() -> Any:
        return QUANTITIES

    @staticmethod
    def calculate(config: dict[str, float], seed: int) -> Any:
        return np.array([seed % 1000 * config["fine"]]), np.array(
            [seed % 1000 * config["coarse"]]
        )


def main(count: int) -> None:
    storage = peer("sample_storage.Memory")()
    sampler = peer("sampler.Sampler")(
        storage, peer("sampling_pool.ProcessPool")(2), Trivial(), [[0.9], [1.0]]
    )
    begun = time.perf_counter()
    sampler.set_initial_n_samples([count, count])
    sampler.schedule_samples()
    sampler.ask_sampling_pool_for_samples(sleep=0.05)
    seconds = time.perf_counter() - begun
    if list(storage.get_n_collected()) != [count, count]:
        sys.exit(f"collected {storage.get_n_collected()} samples")
    print(seconds)


if __name__ == "__main__":
    main(int(sys.argv[1]))
