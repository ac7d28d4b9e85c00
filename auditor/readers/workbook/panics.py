"""A panic in a Rust library is no `Exception`, and would pass every handler on its way up."""

from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def panics_as(error_type: type[Exception]) -> Iterator[None]:
    try:
        yield
    except BaseException as error:
        # Each library has a class of its own by this name, which cannot be imported.
        if type(error).__name__ == "PanicException":
            raise error_type(str(error)) from error
        raise
