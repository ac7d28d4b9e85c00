"""The shipped weights against the data that they come from."""

from collections import Counter

import numpy as np
import pytest

from auditor import catalogue
from auditor.model.errors import AuditError
from auditor.names import stored
from benchmarks.evaluation.tally import share
from training.digest import digest_of
from training.examples import example_of, labelled_documents
from training.measuring import measure
from training.phrases import faults_of

MODELS = ("names", "parts", "subjects")
RETRAIN = "run `python -m training`"


@pytest.fixture(scope="module")
def documents():
    return labelled_documents()


def test_the_weights_were_trained_on_todays_documents(documents):
    assert {stored.load(name).digest for name in MODELS} == {digest_of(documents)}, RETRAIN


def test_every_built_in_quantity_was_trained_on():
    assert set(stored.load("names").labels) == set(catalogue.load().quantities), RETRAIN


def test_the_weights_fit_todays_features(documents):
    rules = catalogue.load()
    counts = measure([example_of(each, rules) for each in documents[::25]], rules, None, None)
    assert share(counts, "right name first") > 0.95, RETRAIN
    assert share(counts, "right part") > 0.85, RETRAIN


def test_the_documents_are_well_labelled_and_cover_every_quantity(documents):
    quantities = catalogue.load().quantities
    rows = [row for document in documents for row in document.rows]
    assert [fault for row in rows for fault in faults_of(row, quantities)] == []
    counts = Counter(label.quantity for row in rows for label in row.labels)
    assert [key for key in quantities if counts[key] < 10] == []
    assert 3 * counts["none"] >= counts.total() >= 20_000


def test_the_priors_know_every_built_in_rule():
    known = {label.partition(":")[0] for label in stored.load("priors").labels}
    assert [key for key, rule in catalogue.load().rules.items() if key not in known] == [], f"{RETRAIN} arithmetic"


def test_the_weights_stay_small():
    assert sum((stored.FOLDER / f"{name}.npz").stat().st_size for name in MODELS) <= 5_000_000
    assert sum(path.stat().st_size for path in stored.FOLDER.iterdir()) <= 10_000_000


def test_stored_weights_come_back_within_their_rounding():
    large, small = np.random.default_rng(0).normal(size=(500, 60)), np.array([0.5, -2.0])
    data = stored.to_bytes({"large": large, "small": small}, ["a"], "digest")
    back = stored.from_bytes(data)
    assert np.abs(back.weights["large"] - large).max() < np.abs(large).max() / 200
    assert (back.weights["small"].tolist(), back.labels, back.digest) == ([0.5, -2.0], ("a",), "digest")
    assert data == stored.to_bytes({"small": small, "large": large}, ["a"], "digest")


def test_a_damaged_file_of_weights_is_named(tmp_path, monkeypatch):
    (tmp_path / "other.npz").write_bytes(b"PK\x03\x04 cut short")
    monkeypatch.setattr(stored, "FOLDER", tmp_path)
    with pytest.raises(AuditError, match=r"other\.npz"):
        stored.load("other")
