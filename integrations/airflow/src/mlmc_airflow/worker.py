"""The task behind a pool of kind airflow: one DAG run is one `mlmc worker`."""

import hashlib
import hmac
import os
import re
import subprocess
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from airflow.sdk import BaseOperator, Connection, Context
from airflow.sdk.log import mask_secret

# Anyone who may trigger the DAG writes its conf, and a launcher such as ssh hands its arguments to a shell.
_CONF = {
    "coordinator": r"https://([A-Za-z0-9.-]+|\[[0-9A-Fa-f:]+\]):[0-9]{1,5}",
    "uid": r"[A-Za-z0-9-]{1,64}",
    "pool": r"[a-z0-9][a-z0-9-]{0,31}",
    "level": r"[0-9]{1,2}",
    "slots": r"[1-9][0-9]{0,6}",
}


def run_secret(worker_key: str, uid: str) -> str:
    """What the run's coordinator derives from the same key, so that no secret travels in a conf."""
    return hmac.new(worker_key.strip().encode(), f"mlmc run {uid}".encode(), hashlib.sha256).hexdigest()


class MLMCWorkerOperator(BaseOperator):
    """Computes samples for the coordinator that the DAG run's conf names, until it is retired.

    :param command: What starts `mlmc` where the capacity is. It must pass on standard input, which carries the secret.
        `{slots}`, `{level}` and `{pool}` are replaced, as in `["srun", "--cpus-per-task={slots}", "mlmc"]`.
    :param conn_id: The connection whose password is the `workerKey` of the run's Secret.
    """

    def __init__(self, *, command: Sequence[str] = ("mlmc",), conn_id: str = "mlmc_workers", **kwargs: Any) -> None:
        super().__init__(**kwargs)
        if isinstance(command, str) or not command:
            raise ValueError("command: must be a list of words")
        self.command = list(command)
        self.conn_id = conn_id
        self._process: subprocess.Popen[str] | None = None

    def execute(self, context: Context) -> None:
        conf = _checked(context["dag_run"].conf or {})
        key = Connection.get(self.conn_id).password
        if not key:
            raise ValueError(f"the connection {self.conn_id} needs the worker key as its password")
        secret = run_secret(key, conf["uid"])
        mask_secret(secret)
        command = [re.sub(r"\{(slots|level|pool)\}", lambda name: conf[name[1]], word) for word in self.command]
        options = [f"--{name}={conf[name]}" for name in ("coordinator", "pool", "level", "slots")]
        self._run([*command, "worker", *options, "--secret-file=-"], secret)

    def on_kill(self) -> None:
        """The worker then hands in what it has finished."""
        if self._process is not None:
            self._process.terminate()

    def _run(self, command: list[str], secret: str) -> None:
        self.log.info("Running %s", " ".join(command))
        # The worker runs a user's model, which has no business with Airflow's settings and connections.
        environment = {name: value for name, value in os.environ.items() if not name.lstrip("_").startswith("AIRFLOW")}
        line = ""
        with subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            env=environment,
            text=True,
            errors="replace",
        ) as process:
            self._process = process
            assert process.stdin is not None and process.stdout is not None
            # A launcher that fails at once has closed its input, and says why in its output.
            with suppress(BrokenPipeError), process.stdin:
                process.stdin.write(secret)
            try:
                for line in process.stdout:
                    self.log.info("%s", line.rstrip())
            except BaseException:
                process.terminate()
                raise
        if process.returncode != 0:
            raise RuntimeError(f"the worker ended with code {process.returncode}: {line.strip()}")


def _checked(conf: Mapping[str, Any]) -> dict[str, str]:
    values = {name: str(conf.get(name, "")) for name in _CONF}
    for name, pattern in _CONF.items():
        if not re.fullmatch(pattern, values[name]):
            raise ValueError(f"conf.{name}: is missing or malformed; the mlmc operator triggers this DAG")
    return values
