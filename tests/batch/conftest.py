import csv
import os
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

PATIENCE_SECONDS = 120


class Watcher:
    """Sees the audits that worker processes start. See misbehaving/sitecustomize.py."""

    def __init__(self, folder):
        self.folder = folder

    def names(self):
        return sorted(path.name.partition(" ")[2] for path in self.folder.iterdir())

    def pid_of(self, name):
        self.wait_until(lambda: name in self.names())
        return int(next(self.folder.glob(f"* {name}")).name.split()[0])

    def forget(self):
        for path in self.folder.iterdir():
            path.unlink()

    def go_on(self):
        (self.folder.parent / "go on").touch()

    def wait_for_end_of(self, pid):
        def is_gone():
            with suppress(psutil.NoSuchProcess):
                return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
            return True

        self.wait_until(is_gone)

    @staticmethod
    def wait_until(condition):
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not condition():
            assert time.monotonic() < deadline
            time.sleep(0.05)


@pytest.fixture
def watcher(tmp_path, monkeypatch):
    folder = tmp_path / "started"
    folder.mkdir()
    monkeypatch.setenv("AUDITS_STARTED", str(folder))
    monkeypatch.setenv("PYTHONPATH", str(Path(__file__).with_name("misbehaving")), prepend=os.pathsep)
    return Watcher(folder)


@pytest.fixture
def write_misbehaving(write_memorial):
    def write(name, how):
        path = write_memorial(name)
        path.write_bytes(f"{how}\n".encode() + path.read_bytes())

    return write


@pytest.fixture
def summary_of(tmp_path):
    """The rows of a batch's CSV summary, by file."""

    def read(out="out"):
        with (tmp_path / out / "resumo.csv").open(encoding="utf-8-sig", newline="") as file:
            return {row["Arquivo"]: row for row in csv.DictReader(file, delimiter=";")}

    return read
