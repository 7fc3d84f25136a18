"""The DAGs of the cluster tests, beside those that the provider ships."""

from datetime import timedelta

from airflow.providers.standard.operators.empty import EmptyOperator
from airflow.sdk import DAG, Asset
from mlmc_airflow.operators import MLMCRunOperator

ACTIVE = {"is_paused_upon_creation": False}
STUDY = {
    "task_id": "study",
    "manifest": "{{ dag_run.conf.manifest }}",
    "namespace": "{{ dag_run.conf.namespace }}",
    "poll_interval": 1,
}

with DAG("publish", schedule=None, **ACTIVE):
    EmptyOperator(task_id="publish")

with DAG("consume", schedule=[Asset("mlmc://results/study")], **ACTIVE):
    EmptyOperator(task_id="consume")

with DAG("deferred", schedule=None, **ACTIVE):
    MLMCRunOperator(**STUDY)

with DAG("blocking", schedule=None, **ACTIVE):
    MLMCRunOperator(**STUDY, deferrable=False)

with DAG("impatient", schedule=None, **ACTIVE):
    MLMCRunOperator(**STUDY, execution_timeout=timedelta(seconds=20))

with DAG("paused", schedule=None, is_paused_upon_creation=True):
    EmptyOperator(task_id="work")
