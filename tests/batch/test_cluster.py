import json
import os
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import dask
import psutil
import pytest

from auditor.batch.cluster import run_guarded
from auditor.batch.job import Job, Settings
from auditor.batch.worker import Guard
from auditor.model.errors import AuditError

LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


@pytest.fixture
def cluster(tmp_path, watcher):
    """A real scheduler and two worker processes, in a folder from which the inputs' paths lead nowhere."""
    elsewhere = tmp_path / "elsewhere"
    elsewhere.mkdir()
    announced = elsewhere / "scheduler.json"
    with ExitStack() as stack:

        def start(*arguments):
            process = subprocess.Popen(
                [sys.executable, "-m", "dask", *arguments, *LOOPBACK, "--scheduler-file", announced],
                cwd=elsewhere,
                env={**os.environ, "TMPDIR": str(elsewhere)},
                stderr=subprocess.DEVNULL,
            )
            stack.enter_context(process)
            stack.callback(process.kill)
            return process

        scheduler = start("scheduler", "--port", "0")
        workers = [start("worker", "--nthreads", "1", "--no-nanny") for _ in range(2)]
        watcher.wait_until(lambda: announced.exists() and announced.read_bytes().strip().endswith(b"}"))
        yield json.loads(announced.read_bytes())["address"], scheduler, workers


def outputs(folder):
    """Less the index and the workbook, whose bytes hold an order of arrival and a time."""
    paths = (path for path in folder.rglob("*") if path.suffix in (".html", ".json", ".csv"))
    return {path.relative_to(folder): path.read_bytes() for path in paths}


def test_with_a_worker_killed_midway_the_results_equal_a_local_run(
    command, cluster, watcher, write_memorial, write_misbehaving, samples, tmp_path
):
    address, _, workers = cluster
    for number in range(1, 7):
        write_memorial(f"in/{number}.txt", 100 * number, volume=48)
    write_misbehaving("in/held.txt", "wait")
    write_misbehaving("in/crash.txt", "crash")
    (tmp_path / "in/sample.xlsx").write_bytes((samples / "cacimba-do-vento-faulty.xlsx").read_bytes())
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine/rules.toml").write_bytes(b"format = 1 # These travel with each job.\n")
    batch = ("batch", "in", "--rules", "mine", "-o")

    def kill_the_worker_of_the_held_file():
        try:
            parents = {parent.pid for parent in psutil.Process(watcher.pid_of("held.txt")).parents()}
            (victim,) = (worker for worker in workers if worker.pid in parents)
            victim.kill()
            victim.wait()
        finally:
            watcher.go_on()

    with ThreadPoolExecutor() as threads:
        killing = threads.submit(kill_the_worker_of_the_held_file)
        remote = command(*batch, "remote", "--scheduler", address)
        killing.result()
    assert watcher.names().count("held.txt") == 2

    assert remote.code == command(*batch, "local").code == 2
    assert len(outputs(tmp_path / "local")) == 3 + 2 * 8
    assert outputs(tmp_path / "remote") == outputs(tmp_path / "local")


def test_a_lost_scheduler_is_told(command, cluster, watcher, write_misbehaving):
    address, scheduler, _ = cluster
    write_misbehaving("in/held.txt", "wait")
    with ThreadPoolExecutor() as threads:
        threads.submit(lambda: watcher.pid_of("held.txt") and scheduler.kill())
        ran = command("batch", "in", "-o", "out", "--scheduler", address)
    assert (ran.code, "Repita o mesmo comando" in ran.err) == (2, True)


def test_an_address_where_no_scheduler_answers(command, write_memorial):
    with socket.socket() as unheard, dask.config.set({"distributed.comm.timeouts.connect": "0.3s"}):
        unheard.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{unheard.getsockname()[1]}"
        ran = command("batch", write_memorial("a.txt"), "-o", "out", "--scheduler", address)
    assert (ran.code, ran.err) == (2, f"Nenhum escalonador Dask responde em {address}.\n")


def test_a_worker_of_another_version_is_refused():
    with pytest.raises(AuditError, match="instale a mesma em todos"):
        run_guarded(Job("key", "a.txt", b"", Settings("pt", None, None, (), "0.0.0 (other)")), Guard(1, 1))
