import json
import sys
from pathlib import Path
from types import SimpleNamespace
from typing import Any, cast

import pytest
from airflow.sdk import Context

from mlmc_airflow.worker import MLMCWorkerOperator

KEY = "0123456789abcdef0123456789abcdef"
# printf 'mlmc run first' | openssl dgst -sha256 -hmac KEY
SECRET = "ff76c8d6c78250e4c1763019991be723ab88ae4a8632e5b2bb681b74679da346"
CONF = {"coordinator": "https://localhost:7443", "uid": "first", "pool": "hpc", "level": 2, "slots": 16}
RECORD = "import json, os, sys; json.dump([sys.argv[2:], sys.stdin.read(), dict(os.environ)], open(sys.argv[1], 'w'))"


@pytest.fixture(autouse=True)
def connection(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("AIRFLOW_CONN_MLMC_WORKERS", json.dumps({"conn_type": "generic", "password": KEY + "\n"}))


def work(command: list[str], conf: dict[str, Any]) -> None:
    context = cast(Context, {"dag_run": SimpleNamespace(conf=conf)})
    MLMCWorkerOperator(task_id="work", command=command).execute(context)


def test_the_secret_travels_on_standard_input_alone(tmp_path: Path) -> None:
    seen = tmp_path / "seen"
    work([sys.executable, "-c", RECORD, str(seen), "--cpus={slots}"], CONF)
    arguments, given, environment = json.loads(seen.read_text())
    assert " ".join(arguments) == (
        "--cpus=16 worker --coordinator=https://localhost:7443 --pool=hpc --level=2 --slots=16 --secret-file=-"
    )
    assert given == SECRET
    assert not any(KEY in value or SECRET in value for value in environment.values())


def test_a_failure_gives_the_last_line() -> None:
    with pytest.raises(RuntimeError, match="code 1: no such partition"):
        work([sys.executable, "-c", "raise SystemExit('no such partition')"], CONF)


@pytest.mark.parametrize(
    ("field", "value"),
    [("coordinator", "http://localhost:7070"), ("pool", "a; b"), ("slots", 0), ("level", None), ("uid", "a\n")],
)
def test_a_bad_conf_starts_nothing(tmp_path: Path, field: str, value: object) -> None:
    with pytest.raises(ValueError, match=f"conf.{field}"):
        work([sys.executable, "-c", RECORD, str(tmp_path / "seen")], {**CONF, field: value})
    assert not (tmp_path / "seen").exists()
