"""The worker's process: pickled jobs come in on standard input, and their results go out on standard output."""

import os
import pickle
import shutil
import sys
import threading
from contextlib import suppress
from queue import SimpleQueue
from typing import IO

import psutil

from auditor.batch.job import Done, Job, audit_job
from auditor.batch.worker import STILL_WORKING, kill_descendants


def serve(scratch: str) -> None:
    requests, answers = _take_over_pipes()
    jobs: SimpleQueue[Job] = SimpleQueue()
    threading.Thread(target=_receive, args=(requests, jobs, scratch), daemon=True).start()
    lock = threading.Lock()

    def send(answer: Done | str) -> None:
        with lock:
            pickle.dump(answer, answers)
            answers.flush()

    while True:
        send(audit_job(jobs.get(), lambda done, total: send(STILL_WORKING)))


def _take_over_pipes() -> tuple[IO[bytes], IO[bytes]]:
    """Keeps them from libraries that print, and from the programs that they start."""
    pipes = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    return pipes


def _receive(requests: IO[bytes], jobs: SimpleQueue[Job], scratch: str) -> None:
    """The pipe closes when the batch is killed, and neither this process nor its temporary files may outlive it."""
    with suppress(Exception):
        while True:
            jobs.put(pickle.load(requests))
    kill_descendants(psutil.Process())
    shutil.rmtree(scratch, ignore_errors=True)
    os._exit(1)


if __name__ == "__main__":
    serve(sys.argv[1])
