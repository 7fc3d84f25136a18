import os
import tempfile

# Importing Airflow writes to its home.
_home = tempfile.TemporaryDirectory()
os.environ["AIRFLOW_HOME"] = _home.name
