"""Jobs on a Dask cluster. Files go out and reports come back as bytes, so no disk is shared."""

import threading
import uuid
from queue import SimpleQueue
from typing import Any

from auditor.batch.job import Done, Job, program_identity
from auditor.batch.runners import take
from auditor.batch.worker import Guard, Worker
from auditor.model.errors import AuditError
from auditor.model.message import Language, Message

WAIT_SECONDS = 30

_of_this_thread = threading.local()


def run_guarded(job: Job, guard: Guard) -> Done:
    """Runs on a Dask worker. The audit has its own process there too, so a bad file fails as it does locally."""
    if not hasattr(_of_this_thread, "worker"):
        _of_this_thread.worker, _of_this_thread.program = Worker(), program_identity()
    if _of_this_thread.program != job.settings.program:
        raise AuditError(
            Message(
                "A worker has version {theirs} of the program, and this machine has {ours}: install the same on all.",
                theirs=_of_this_thread.program,
                ours=job.settings.program,
            )
        )
    worker: Worker = _of_this_thread.worker
    return worker.run(job, guard)


class ClusterRunner:
    def __init__(self, address: str, guard: Guard, lang: Language) -> None:
        self._address, self._guard, self._lang = address, guard, lang
        self._client = _connect(address)
        self._under_way: dict[Any, str] = {}
        self._finished: SimpleQueue[Any] = SimpleQueue()

    def room(self) -> int:
        """Asked anew each time, since workers come and go."""
        try:
            return 2 * max(1, int(sum(self._client.nthreads().values())))
        except Exception as error:
            raise self._lost(error) from error

    def submit(self, job: Job) -> None:
        import dask.config

        # A file inside its task is sent again if a worker dies; a scattered one would be lost with it.
        with dask.config.set({"distributed.admin.large-graph-warning-threshold": "10GB"}):
            try:
                future = self._client.submit(run_guarded, job, self._guard, key=f"audit-{uuid.uuid4().hex}")
            except Exception as error:
                raise self._lost(error) from error
        self._under_way[future] = job.key
        future.add_done_callback(self._finished.put)

    def next_done(self) -> tuple[str, Done]:
        from distributed import KilledWorker

        future = take(self._finished)
        key = self._under_way.pop(future)
        try:
            return key, future.result()
        except KilledWorker:
            return key, Done.failure(Message("Every worker that took this file died."), self._lang)
        except AuditError:
            raise
        except Exception as error:
            raise self._lost(error) from error
        finally:
            future.release()

    def close(self) -> None:
        self._client.close()

    def _lost(self, error: Exception) -> AuditError:
        return AuditError(
            Message(
                "The cluster at {address} failed ({cause}). Run the same command again to go on from here.",
                address=self._address,
                cause=" ".join(str(error).split())[:200],
            )
        )


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError as error:
        raise AuditError(Message("--scheduler needs Dask: run “auditor doctor” to see how to install it.")) from error
    try:
        client: Any = Client(address, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise AuditError(Message("No Dask scheduler answers at {address}.", address=address)) from error
    try:
        client.wait_for_workers(1, timeout=WAIT_SECONDS)
    except TimeoutError as error:
        client.close()
        raise AuditError(Message("The Dask scheduler at {address} has no workers.", address=address)) from error
    return client
