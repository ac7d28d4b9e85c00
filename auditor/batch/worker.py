"""A process that audits one file after another, watched so that no file can hang or bring down the batch.

It is a plain subprocess: `concurrent.futures` cannot stop one task, and Dask's workers may not use `multiprocessing`.
"""

import os
import pickle
import subprocess
import sys
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from queue import Empty, SimpleQueue
from tempfile import TemporaryDirectory
from typing import IO

import psutil

from auditor.batch.job import Done, Job
from auditor.model.message import Message, Text

POLL_SECONDS = 0.2
STILL_WORKING = "still working"
_GONE = "gone"
# The batch already has a process on each core.
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "RAYON_NUM_THREADS"), "1")


@dataclass(frozen=True, slots=True)
class Guard:
    seconds: int
    """For a file, counted anew at each page that is finished."""
    megabytes: int
    """For the process and the programs that it starts."""


class _Stopped(Exception):
    def __init__(self, cause: Text, may_be_inherited: bool) -> None:
        self.cause = cause
        self.may_be_inherited = may_be_inherited
        """An earlier file may have left the process bloated or broken."""


class Worker:
    """Starts its process when first needed, and again after a file has ended it."""

    def __init__(self) -> None:
        self._process: _Process | None = None
        self._closed = False
        self._lock = threading.Lock()

    def run(self, job: Job, guard: Guard) -> Done:
        with self._lock:
            if self._closed:
                raise RuntimeError("the worker is closed")
            is_used = self._process is not None
            process = self._process = self._process or _Process()
        try:
            return process.run(job, guard)
        except _Stopped as stopped:
            self._end_process()
            if is_used and stopped.may_be_inherited:
                return self.run(job, guard)
            return Done.failure(stopped.cause, job.settings.lang)

    def close(self) -> None:
        """May be called from another thread, to stop a job at once."""
        self._closed = True
        self._end_process()

    def _end_process(self) -> None:
        with self._lock:
            if self._process:
                self._process.end()
            self._process = None


class _Process:
    def __init__(self) -> None:
        self._scratch = TemporaryDirectory(prefix="auditor-", ignore_cleanup_errors=True)
        self._popen = psutil.Popen(
            # -P: the current folder may be an archive, and what it holds is not to be imported.
            [sys.executable, "-P", "-m", "auditor.batch.child", self._scratch.name],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=None if os.environ.get("AUDITOR_DEBUG") else subprocess.DEVNULL,
            env={**os.environ, **_ONE_THREAD, "TMPDIR": self._scratch.name},
            # Out of the reach of Ctrl-C, which would otherwise pass for a crash on the file in hand.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._answers: SimpleQueue[Done | str] = SimpleQueue()
        threading.Thread(target=self._listen, args=(self._popen.stdout,), daemon=True).start()

    def run(self, job: Job, guard: Guard) -> Done:
        # If the process is gone, the listener says so.
        with suppress(OSError, ValueError):
            pickle.dump(job, self._popen.stdin)
            self._popen.stdin.flush()
        last_heard = time.monotonic()
        while True:
            with suppress(Empty):
                answer = self._answers.get(timeout=POLL_SECONDS)
                if isinstance(answer, Done):
                    return answer
                if answer == _GONE:
                    raise _Stopped(Message("The process that was auditing this file crashed."), True)
                last_heard = time.monotonic()
            self._enforce(guard, time.monotonic() - last_heard)

    def end(self) -> None:
        kill_descendants(self._popen)
        with suppress(psutil.Error):
            self._popen.kill()
        self._popen.wait()
        with suppress(OSError):
            self._popen.stdin.close()
        self._scratch.cleanup()

    def _enforce(self, guard: Guard, silent_seconds: float) -> None:
        if silent_seconds > guard.seconds:
            cause = Message("The audit made no progress for {seconds} s; --timeout allows more.", seconds=guard.seconds)
            raise _Stopped(cause, False)
        if self._resident_bytes() > guard.megabytes * 2**20:
            cause = Message("The audit needed over {most} MB of memory; --memory allows more.", most=guard.megabytes)
            raise _Stopped(cause, True)

    def _resident_bytes(self) -> int:
        total = 0
        with suppress(psutil.Error):
            for process in (self._popen, *self._popen.children(recursive=True)):
                total += process.memory_info().rss
        return total

    def _listen(self, pipe: IO[bytes]) -> None:
        with pipe, suppress(Exception):
            while True:
                self._answers.put(pickle.load(pipe))
        self._answers.put(_GONE)


def kill_descendants(process: psutil.Process) -> None:
    """Tesseract and LibreOffice would outlive the process that started them."""
    with suppress(psutil.Error):
        for descendant in process.children(recursive=True):
            with suppress(psutil.Error):
                descendant.kill()
