# SPDX-License-Identifier: GPL-2.0-only
"""A user's file, whose first line is a value."""

import glob
import os
import stat
import time
from typing import NamedTuple

from ...text import decode
from ..clock import Moment
from .format import Format, Interpreter
from .items import MAX_BYTES
from .source import Failure, Reading, SlowSource, Wake

# No more of a file than this is read, unless a [value] comes from it.
MAX_FILE_BYTES = 4096
TIMEOUT_SECONDS = 5
REWRITE_SECONDS = 0.2


class File(NamedTuple):
    name: str
    path: str
    seconds: float
    format: Format


def only_match(pattern: str) -> str:
    """A path may have wildcards, as the numbers in sysfs paths change."""
    matches = [] if os.path.exists(pattern) else sorted(glob.glob(pattern))
    if len(matches) > 1:
        raise Failure(f"the path matches both {matches[0]} and {matches[1]}")
    return matches[0] if matches else pattern


def read_start(path: str, size: int) -> bytes:
    # Merely opening a device, such as a watchdog, can have an effect.
    if not stat.S_ISREG(os.stat(path).st_mode):
        raise Failure(f"{path} is not a regular file; for a pipe or a device, "
                      'use a [command] with "follow = yes"')
    with open(path, "rb") as file:
        return file.read(size) or b""


class FileSource(SlowSource):
    def __init__(self, file: File, wake: Wake,
                 has_items: bool = False) -> None:
        super().__init__(self._read_file, file.seconds, TIMEOUT_SECONDS, wake)
        self._path = file.path
        self._interpreter = Interpreter(file.format, has_items)

    def _read_file(self, now: Moment) -> Reading:
        path = only_match(self._path)
        size = MAX_BYTES + 1 if self._interpreter.has_items else MAX_FILE_BYTES
        data = read_start(path, size)
        if not data:
            # A shell's ">" empties the file a moment before it writes.
            time.sleep(REWRITE_SECONDS)
            data = read_start(path, size)
        if len(data) > MAX_BYTES:
            raise Failure(f"{path} is too large for a [value]; the limit is "
                          f"{MAX_BYTES // 1024} KiB")
        return self._interpreter.read(decode(data))

    def hint(self) -> str:
        return self._interpreter.hint
