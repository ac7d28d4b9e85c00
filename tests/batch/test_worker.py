from contextlib import closing

import pytest

from auditor.batch.job import Job, Settings
from auditor.batch.worker import Guard, Worker

AMPLE = Guard(seconds=120, megabytes=4096)


@pytest.fixture
def run(watcher):
    """Gives jobs to one worker, which has already audited a file."""
    with closing(Worker()) as worker:

        def run(how, guard=AMPLE):
            job = Job("key", how, f"{how}\nQ = 2 x 3 = 6".encode(), Settings("en", None, None, (), ""))
            return worker.run(job, guard).record

        assert run("first").cause == ""
        yield run


def test_a_hang_ends_the_process_and_what_it_started(run, watcher):
    assert "no progress for 2 s" in run("hang", Guard(2, 4096)).cause
    watcher.wait_for_end_of(watcher.pid_of("hang"))
    watcher.wait_for_end_of(watcher.pid_of("helper"))
    assert run("next").cause == ""


def test_a_long_file_that_makes_progress_is_no_hang(run):
    assert run("slow pages", Guard(2, 4096)).cause == ""


def test_a_file_that_needs_too_much_memory(run):
    assert "over 400 MB" in run("swell", Guard(120, 400)).cause
    assert run("next").cause == ""


def test_a_file_is_not_blamed_for_a_process_that_another_left_broken(run, watcher):
    assert run("crash after another file").cause == ""
    assert watcher.names().count("crash after another file") == 2


def test_a_library_that_prints_disturbs_nothing(run, watcher):
    assert run("chatter").cause == ""
    assert watcher.pid_of("chatter") == watcher.pid_of("first")
