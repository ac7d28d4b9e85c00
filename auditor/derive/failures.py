"""A fault in the program stops the work on one figure, which is then reported, and the audit goes on."""

from collections.abc import Iterator
from contextlib import contextmanager


class Failures(dict[int, str]):
    """The first error met on each figure."""

    @contextmanager
    def on(self, target: int) -> Iterator[None]:
        try:
            yield
        except MemoryError:
            raise
        except Exception as error:
            self.setdefault(target, repr(error))
