"""What the scalar and the vectorised form share."""

from __future__ import annotations

import json
import os
from typing import Any, Callable, Dict, NamedTuple, Tuple

MESSAGE_LENGTH = 1400
HEADLINE_LENGTH = 400


class CannotRunError(BaseException):
    """No sample can be computed. It passes through a model's own `except Exception`."""


class BadResultError(Exception):
    """The function returned something else than the manifest's outputs."""


class Request(NamedTuple):
    level: int
    size: int
    values: int
    seeds: bytes
    inputs: bytes


Evaluate = Callable[[Request], Tuple[bytes, Dict[int, str]]]


class Study:
    """The part of the manifest that the bridge needs."""

    def __init__(self, path: str) -> None:
        with open(path, encoding="utf-8") as file:
            study = json.load(file)
        self.function: str = study["function"]
        self.vectorised: bool = study["vectorised"]
        self.coupled: bool = study["coupled"]
        self.outputs: list[str] = study["outputs"]
        self.levels: list[dict[str, Any]] = study["levels"]
        self.inputs: list[tuple[str, int, int, bool]] = study["inputs"]
        self.width = sum(size for _, _, size, _ in self.inputs)

    def coarse_parameters(self, level: int) -> dict[str, Any] | None:
        return dict(self.levels[level - 1]) if level > 0 else None

    def arrange(self, result: Any, wanted: int, split: Callable[[Any], list[Any] | None]) -> list[Any]:
        """The wanted values of a result, the fine level's first. `split` gives a sequence's items, or None."""
        values = self._flatten(result, split)
        spare_coarse_half = self.coupled and len(values) == 2 * len(self.outputs)
        if len(values) != wanted and not spare_coarse_half:
            raise BadResultError(f"expected {wanted} value(s), but the function returned {len(values)}")
        return values[:wanted]

    def _flatten(self, result: Any, split: Callable[[Any], list[Any] | None]) -> list[Any]:
        if isinstance(result, dict):
            missing = [name for name in self.outputs if name not in result]
            if missing:
                raise BadResultError(f"the function returned no {missing[0]!r}, only {list(result)}")
            by_name = [self._flatten(result[name], split) for name in self.outputs]
            if len({len(halves) for halves in by_name}) > 1:
                raise BadResultError("the function returned more values for one output than for another")
            return [value for half in zip(*by_name) for value in half]
        items = split(result)
        return [result] if items is None else [value for item in items for value in self._flatten(item, split)]


def explain(error: BaseException) -> str:
    """The exception in one line, then its traceback without the bridge's own frames."""
    import traceback  # slow to import, and most runs never need it

    if isinstance(error, BadResultError):
        return str(error)[:HEADLINE_LENGTH]
    frames = error.__traceback__
    while frames and frames.tb_frame.f_code.co_filename.startswith(os.path.dirname(__file__)):
        frames = frames.tb_next
    headline = f"{type(error).__name__}: {error}"[:HEADLINE_LENGTH]
    text = "".join(traceback.format_exception(type(error), error, frames)).replace(os.getcwd() + os.sep, "")
    return f"{headline}\n{text[len(headline) - MESSAGE_LENGTH :]}" if frames else headline
