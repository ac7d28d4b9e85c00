"""Where jobs run. This machine's cores are here; a Dask cluster is in cluster.py."""

from concurrent.futures import Future, ThreadPoolExecutor
from queue import Empty, SimpleQueue
from typing import Protocol, TypeVar

from auditor.batch.job import Done, Job
from auditor.batch.worker import POLL_SECONDS, Guard, Worker

T = TypeVar("T")


class Runner(Protocol):
    def room(self) -> int:
        """How many jobs to have under way: enough to keep every worker busy, few enough to hold in memory."""

    def submit(self, job: Job) -> None: ...

    def next_done(self) -> tuple[str, Done]:
        """Waits for any job, and gives its key and its result."""

    def close(self) -> None:
        """Stops whatever is under way."""


class LocalRunner:
    def __init__(self, workers: int, guard: Guard) -> None:
        self._guard = guard
        self._workers = [Worker() for _ in range(workers)]
        self._idle: SimpleQueue[Worker] = SimpleQueue()
        for worker in self._workers:
            self._idle.put(worker)
        self._threads = ThreadPoolExecutor(workers)
        self._finished: SimpleQueue[Future[tuple[str, Done]]] = SimpleQueue()

    def room(self) -> int:
        return 2 * len(self._workers)

    def submit(self, job: Job) -> None:
        self._threads.submit(self._run, job).add_done_callback(self._finished.put)

    def next_done(self) -> tuple[str, Done]:
        return take(self._finished).result()

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for worker in self._workers:
            worker.close()
        self._threads.shutdown()

    def _run(self, job: Job) -> tuple[str, Done]:
        worker = self._idle.get()
        try:
            return job.key, worker.run(job, self._guard)
        finally:
            self._idle.put(worker)


def take(queue: SimpleQueue[T]) -> T:
    """Waits in short spells, since on Windows Ctrl-C does not break a wait."""
    while True:
        try:
            return queue.get(timeout=POLL_SECONDS)
        except Empty:
            continue
