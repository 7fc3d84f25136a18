from mlmc_airflow.progress import Progress


def test_each_change_is_logged_once() -> None:
    lines: list[str] = []
    progress = Progress(lines.append)
    running = {"phase": "Running", "reason": "Sampling", "progress": 0.25}
    for status in (
        None,
        {**running, "estimates": [{"name": "flux"}]},
        running,
        {**running, "estimates": [{"name": "flux", "mean": 1.0234567, "rmse": 0.00123}]},
        {"phase": "Running", "reason": "RunsInProgress", "progress": "4/6"},
    ):
        progress.show(status)
    assert lines == [
        "Running (Sampling), 25%",
        "Running (Sampling), 25%, flux = 1.02346 +- 0.0012",
        "Running (RunsInProgress), 4/6 runs",
    ]
