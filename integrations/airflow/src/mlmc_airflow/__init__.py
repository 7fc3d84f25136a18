"""The Airflow provider: `operators.MLMCRunOperator` submits a run, and `worker.MLMCWorkerOperator` serves one."""


def get_provider_info() -> dict[str, str]:
    return {
        "package-name": "mlmc-airflow",
        "name": "MLMC",
        "description": "Multilevel Monte Carlo runs on Kubernetes.",
    }
