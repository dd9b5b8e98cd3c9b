"""Where a command's product goes, and what it must not replace."""

import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from checker.readers.files import READERS
from checker.readers.text import refuse


def protect_designs(path: Path | None, product: str, is_earlier: Callable[[Path], bool]) -> None:
    """A slip of the hand must not cost a design or a schedule. Only an earlier `product` may be replaced."""
    if path and path.suffix.lower() in READERS and path.is_file() and path.stat().st_size and not is_earlier(path):
        raise refuse(path, f"this is no {product} of ours, and the {product} would overwrite it; write to another file")


@contextmanager
def destination(path: Path | None) -> Iterator[BinaryIO]:
    """A file is not touched until its new content is complete."""
    if path is None:
        yield sys.stdout.buffer
        sys.stdout.flush()
        return
    with tempfile.TemporaryFile() as draft:
        yield draft
        draft.seek(0)
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("wb") as file:
                shutil.copyfileobj(draft, file)
        except OSError as error:
            raise refuse(path, f"cannot be written: {error.strerror}") from None
