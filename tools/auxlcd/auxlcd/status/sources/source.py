# SPDX-License-Identifier: GPL-2.0-only
"""Reading a value periodically, without ever blocking the main loop."""

import collections
import threading
from collections.abc import Callable
from typing import Generic, NamedTuple, Optional, TypeVar, Union

from ...text import GLYPH_CODES, MAX_BYTES, clean
from ..clock import NEVER, Moment
from .items import Items

Result = TypeVar("Result")
# Wakes the main loop. Any thread may call it.
Wake = Callable[[], None]

# The loop runs once a second. A read that is due within this time is done
# early, rather than nearly a second late.
SLACK_SECONDS = 0.25
# The number of readings saved for a graph, which shows one in each cell
HISTORY = 80


class Reading(NamedTuple):
    text: str
    # Why there is no value
    problem: str = ""
    # The whole output by its keys, if a [value] needs that
    items: Optional[Items] = None

    @property
    def is_absent(self) -> bool:
        """Whether the value is awaited, or the machine has no such thing"""
        return bool(self.problem) and self.text != "?"


Reader = Callable[[Moment], Union[str, Reading]]

WAITING = Reading("..", "not read yet")
ABSENT = Reading("--", "not available on this machine")
NO_THREAD = Reading("?", "there is no memory for a thread to read it")


class Failure(Exception):
    """A value cannot be read. The message says why."""


class NoValue(Exception):
    """There is nothing to show, and that is no fault."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading


def failed(problem: str) -> Reading:
    return Reading("?", problem)


def attempt(read: Reader, now: Moment) -> Reading:
    try:
        result = read(now)
        return result if isinstance(result, Reading) else \
            Reading(clean(result))
    except NoValue as error:
        return error.reading
    except OSError as error:
        name = f"{error.filename}: " if error.filename else ""
        return failed(f"{name}{error.strerror or error}")
    # Whatever goes wrong must spoil only this value.
    except Exception as error:
        return failed(str(error) or repr(error))


def first_line(output: Union[bytes, str]) -> str:
    """The first non-blank line, without escape sequences or control codes."""
    if isinstance(output, bytes):
        output = output.decode(errors="surrogateescape")
    for line in output.replace("\r", "\n").split("\n"):
        text = clean(line[:MAX_BYTES])
        if text := GLYPH_CODES.sub("", text).replace("\ufeff", "").strip():
            return text
    return ""


class Job(Generic[Result]):
    """One call in a thread. If it hangs, the process can still exit."""

    def __init__(self, function: Callable[[], Result],
                 finished: Callable[[Optional[Result]], None]) -> None:
        self.result: Optional[Result] = None
        self.done = False

        def call() -> None:
            try:
                self.result = function()
            finally:
                self.done = True
                finished(self.result)

        try:
            threading.Thread(target=call, daemon=True).start()
        except RuntimeError:
            # The system is out of threads or memory, and there is no result.
            self.done = True


class Source:
    """A value that never blocks, and so is read in the main loop."""

    def __init__(self, read: Reader, seconds: float) -> None:
        self.reading = WAITING
        self.history: collections.deque[str] = \
            collections.deque(maxlen=HISTORY)
        # Counts the readings, also those that repeat the last
        self.count = 0
        self._read_at = -NEVER
        self._read = read
        self._seconds = seconds
        self._due = -NEVER

    def _record(self, reading: Reading, now: Moment) -> None:
        self.reading, self._read_at = reading, now.monotonic
        self.history.append(reading.text)
        self.count += 1

    def known_until(self, now: Moment) -> float:
        """The last time at which the reading is known to have been true"""
        return self._read_at

    def hint(self) -> str:
        """Advice for --values"""
        return ""

    def _is_due(self, now: Moment) -> bool:
        return now.monotonic >= self._due - SLACK_SECONDS

    def poll(self, now: Moment) -> float:
        """Update the reading. Returns the latest time for the next call."""
        if self._is_due(now):
            self._record(attempt(self._read, now), now)
            self._due = now.monotonic + self._seconds
        return NEVER

    def stop(self) -> None:
        """Stop any process that the source has started."""


class SlowSource(Source):
    """A value that is read in a thread; one at a time, even if that hangs."""

    def __init__(self, read: Reader, seconds: float, timeout: float,
                 wake: Wake) -> None:
        super().__init__(read, seconds)
        self._timeout = timeout
        self._wake = wake
        self._job: Optional[Job[Reading]] = None
        # NEVER once the job has timed out
        self._deadline = NEVER
        # The last time at which the job had not finished
        self._job_seen = 0.0

    def _finished(self, reading: Optional[Reading]) -> None:
        """Wake the loop only if the reading has changed."""
        if reading != self.reading:
            self._wake()

    def known_until(self, now: Moment) -> float:
        hangs = self._job and self._deadline == NEVER
        return now.monotonic if hangs else self._read_at

    def _give_up(self) -> str:
        """End a read that takes too long, if possible. Returns the problem."""
        return f"no answer within {self._timeout:g} seconds"

    def poll(self, now: Moment) -> float:
        if self._job and self._job.done:
            if self._deadline != NEVER:
                self._record(self._job.result or NO_THREAD, now)
            self._due = self._job_seen + self._seconds
            self._job, self._deadline = None, NEVER

        self._job_seen = now.monotonic
        if now.monotonic >= self._deadline:
            self._record(failed(self._give_up()), now)
            self._deadline = NEVER
        elif not self._job and self._is_due(now):
            self._job = Job(lambda: attempt(self._read, now), self._finished)
            self._deadline = now.monotonic + self._timeout
        return self._deadline
