"""Prices an option on the cluster, and passes the estimate on."""

from typing import Any

from airflow.sdk import DAG, task

from mlmc_airflow.operators import MLMCRunOperator

MANIFEST = """
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata: {name: european-call}
spec:
  model:
    builtin: {name: gbm, parameters: {payoff: european}}
  target: {rmse: {{ params.rmse }} }
"""


@task
def publish(estimates: Any) -> float:
    price: float = estimates["value"]["mean"]
    return price


with DAG("mlmc_example", schedule=None, params={"namespace": "default", "rmse": 0.01}, tags={"mlmc"}):
    study = MLMCRunOperator(task_id="study", manifest=MANIFEST, namespace="{{ params.namespace }}", retries=2)
    publish(study.output)
