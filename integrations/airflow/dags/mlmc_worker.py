"""Each run of this DAG is one worker of an Airflow pool. Copy it for each site, with an id and a command of its own."""

from airflow.sdk import DAG

from mlmc_airflow.worker import MLMCWorkerOperator

with DAG("mlmc_worker", schedule=None, max_active_runs=256, is_paused_upon_creation=False, tags={"mlmc"}):
    # For Slurm: command=["srun", "--cpus-per-task={slots}", "mlmc"].
    # The operator replaces a worker that fails, if it is still needed, so Airflow should not.
    MLMCWorkerOperator(task_id="work", command=["mlmc"], retries=0)
