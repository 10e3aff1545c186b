# SPDX-License-Identifier: GPL-2.0-only
"""A command that keeps running, each of whose lines is the new value."""

import time
from typing import Optional

from ...text import MAX_BYTES
from ..clock import NEVER, Moment
from .command import Command, Shell, exit_problem
from .source import (NO_THREAD, Failure, Job, Reading, Source, Wake, attempt,
                     failed, first_line)

# The pause after each read. It holds back a command that floods the pipe.
READ_PAUSE_SECONDS = 0.1


def last_line(data: bytes) -> tuple[Optional[bytes], bytes]:
    """The last whole line, if any, and the start of the next.

    A carriage return also ends a line, as in a progress report. One at the
    very end is kept, so that a newline after it makes no empty line.
    """
    *lines, rest = data.replace(b"\r\n", b"\n").split(b"\n")
    *overwritten, pending = rest.split(b"\r")
    line = next(filter(None, reversed(overwritten)), None)
    if line and not pending:
        return line, line[:MAX_BYTES] + b"\r"
    if not line and lines:
        line = lines[-1].rpartition(b"\r")[2]
    return line, pending[:MAX_BYTES]


class StreamSource(Source):
    def __init__(self, command: Command, wake: Wake) -> None:
        super().__init__(self._follow, command.seconds)
        self._command = command
        self._wake = wake
        self._shell = Shell(command.script)
        self._job: Optional[Job[Reading]] = None
        # The thread replaces this with each line, and poll() notices that.
        self._latest: Optional[Reading] = None
        self._taken: Optional[Reading] = None
        self._stale_at = NEVER

    def _take_line(self, line: bytes, now: Moment) -> None:
        text = first_line(line)
        self._latest = attempt(lambda now: self._command.format.apply(text),
                               now)
        self._wake()

    def _follow(self, now: Moment) -> str:
        pending = errors = b""
        for output, more_errors in self._shell.run():
            errors = more_errors or errors
            line, pending = last_line(pending + output)
            if output and line is not None:
                self._take_line(line, now)
            time.sleep(READ_PAUSE_SECONDS)
        raise Failure("the command ended with "
                      + exit_problem(self._shell.status, errors))

    def poll(self, now: Moment) -> float:
        if (latest := self._latest) and latest is not self._taken:
            self._taken = latest
            self._record(latest)
            self._stale_at = now.monotonic + self._command.timeout
        if self._job and self._job.done:
            self._record(self._job.result or NO_THREAD)
            self._job, self._latest, self._stale_at = None, None, NEVER
            self._due = now.monotonic + self._seconds
        elif now.monotonic >= self._stale_at:
            self._stale_at = NEVER
            self._record(failed("the command has printed nothing for "
                                f"{self._command.timeout:g} seconds"))
        elif not self._job and self._is_due(now):
            self._job = Job(lambda: attempt(self._read, now),
                            lambda reading: self._wake())
            self._stale_at = now.monotonic + self._command.timeout
        return self._stale_at

    def stop(self) -> None:
        self._shell.close()
