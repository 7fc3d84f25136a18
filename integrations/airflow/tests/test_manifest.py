import pytest

from mlmc_airflow.manifest import name_for, read

HEAD = "apiVersion: mlmc.dev/v1alpha1\nkind: MLMCRun\n"


def test_exponents_are_numbers() -> None:
    spec = read(HEAD + "metadata: {name: a}\nspec: {a: 1e-3, b: 2.5e4, c: '1e3', d: 10}")["spec"]
    assert spec == {"a": 0.001, "b": 25000.0, "c": "1e3", "d": 10}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "must hold one"),
        ("study.json", "must hold one"),
        ("a: [", "is not YAML"),
        (HEAD + "---\n" + HEAD, "must hold one"),
        ("apiVersion: v1\nkind: Pod", "must be an MLMCRun"),
        (HEAD + "spec: {}", "metadata.name"),
        (HEAD + "metadata: {name: a}", "spec: is required"),
    ],
)
def test_bad_manifests_are_named(text: str, cause: str) -> None:
    with pytest.raises(ValueError, match=cause):
        read(text)


def test_names_differ_by_dag_run_task_and_index_and_fit_a_label() -> None:
    stem = "x" * 39 + "-long"
    keys = [("d", "r", "t", -1), ("e", "r", "t", -1), ("d", "s", "t", -1), ("d", "r", "u", -1), ("d", "r", "t", 0)]
    names = {name_for(stem, *key) for key in keys}
    assert len(names) == len(keys)
    assert all(len(name) <= 63 and "--" not in name for name in names)


def test_names_outlast_an_upgrade() -> None:
    assert name_for("study", "d", "r", "t", -1) == "study-568367735301"
