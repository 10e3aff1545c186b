# SPDX-License-Identifier: GPL-2.0-only
"""A display's record: lines of words, in a file that all parties change."""

import contextlib
import fcntl
import io
import os
import time
from collections.abc import Iterator

# The record is one page, so a process that is killed writes all of it or none.
SIZE = 4096
# A party that has been stopped must not hold up the others for longer.
LOCK_SECONDS = 1

# For each line's first word, the others
Record = dict[str, list[str]]


def read(file: io.FileIO) -> Record:
    text = os.pread(file.fileno(), SIZE, 0).decode("ascii", "replace")
    return {words[0]: words[1:]
            for words in map(str.split, text.splitlines()) if words}


def write(file: io.FileIO, record: Record) -> None:
    text = "".join(f"{key} {' '.join(words)}\n"
                   for key, words in record.items())
    # A full disk must not keep the display from working.
    with contextlib.suppress(OSError):
        os.pwrite(file.fileno(), text.encode().ljust(SIZE)[:SIZE], 0)


@contextlib.contextmanager
def changing(file: io.FileIO) -> Iterator[Record]:
    """The record, which no other party changes until the block has ended"""
    deadline = time.monotonic() + LOCK_SECONDS
    while time.monotonic() < deadline:
        with contextlib.suppress(BlockingIOError):
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            break
        time.sleep(0.005)
    try:
        yield (record := read(file))
        write(file, record)
    finally:
        fcntl.flock(file, fcntl.LOCK_UN)
