"""A status as one line of a task's log."""

from collections.abc import Callable
from typing import Any

_ESTIMATES_SHOWN = 3


class Progress:
    """Logs a status whenever it reads differently from the last."""

    def __init__(self, log: Callable[[str], object]) -> None:
        self._log = log
        self._last = ""

    def show(self, status: dict[str, Any] | None) -> None:
        if status is not None and (line := describe(status)) != self._last:
            self._last = line
            self._log(line)


def describe(status: dict[str, Any]) -> str:
    parts = [f"{status.get('phase')} ({status.get('reason')})"]
    progress = status.get("progress")
    if progress is not None:
        parts.append(f"{progress} runs" if isinstance(progress, str) else f"{progress:.0%}")
    for estimate in status.get("estimates", [])[:_ESTIMATES_SHOWN]:
        error = estimate.get("rmse", estimate.get("standardError"))
        if "mean" in estimate and error is not None:
            parts.append(f"{estimate['name']} = {estimate['mean']:.6g} +- {error:.2g}")
    if status.get("message"):
        parts.append(status["message"])
    return ", ".join(parts)
