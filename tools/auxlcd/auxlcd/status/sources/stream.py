# SPDX-License-Identifier: GPL-2.0-only
"""A command that keeps running, each of whose lines is the new value."""

import time
from typing import Optional

from ..clock import NEVER, Moment
from . import items
from .command import Command
from .format import Interpreter
from .items import MAX_BYTES, Items
from .shell import Shell, exit_problem
from .source import (NO_THREAD, WAITING, Failure, Job, Reading, Source, Wake,
                     attempt, failed, first_line)

# The pause after each read. It holds back a command that floods the pipe.
READ_PAUSE_SECONDS = 0.1
# A blank line that comes this soon after a text only ends that text.
BLANK_SECONDS = 0.5
# This runs for years, so it looks less often for a shell that has exited.
POLL_SECONDS = 2
MAX_KEYS = 1000
EMPTY = Reading("")


def split_lines(data: bytes) -> tuple[list[bytes], bytes]:
    """The whole lines, and the start of the next.

    A carriage return also ends a line, as in a progress report. One at the
    very end is kept, so that a newline after it makes no empty line.
    """
    *ended, rest = data.split(b"\n")
    lines = [line.rstrip(b"\r").rpartition(b"\r")[2] for line in ended]
    *overwritten, pending = rest.split(b"\r")
    if line := next(filter(None, reversed(overwritten)), None):
        return lines + [line], pending[:MAX_BYTES] or line[:MAX_BYTES] + b"\r"
    return lines, pending[:MAX_BYTES]


class Collector:
    """A stream's keys. Each JSON document replaces them all, and a line with
    a key replaces only that one."""

    def __init__(self) -> None:
        self._tree: dict[str, items.Node] = {}
        # The lines so far of an unfinished document, and its open brackets
        self._document, self._depth = "", 0

    def _last_document(self, lines: list[str]) -> Optional[str]:
        document = None
        for line in lines:
            # A document that was cut short must not swallow the next.
            if line[:1] == "{" and not self._document.rstrip().endswith(
                    (",", "[", ":")) or len(self._document) > MAX_BYTES:
                self._document, self._depth = "", 0
            if self._document or line.strip() in ("{", "[") or \
                    items.is_json(line):
                self._document += line + "\n"
                self._depth += items.depth(line)
                if self._depth <= 0:
                    document = self._document
                    self._document, self._depth = "", 0
        return document

    def feed(self, lines: list[str]) -> Optional[Items]:
        """None while a document is not complete"""
        if document := self._last_document(lines):
            self._tree = {}
            return items.from_json(document)
        if self._document:
            return None
        for line in lines:
            if (found := items.from_lines(line)).problem:
                return found
            for key, node in found.tree.items():
                self._tree.pop(key, None)
                self._tree[key] = first_line(str(node))
                if len(self._tree) > MAX_KEYS:
                    del self._tree[next(iter(self._tree))]
        return Items(dict(self._tree))


class StreamSource(Source):
    def __init__(self, command: Command, wake: Wake,
                 has_items: bool = False) -> None:
        super().__init__(self._follow, command.seconds)
        self._command = command
        self._wake = wake
        self._shell = Shell(command.script, POLL_SECONDS)
        self._interpreter = Interpreter(command.format, has_items)
        self._job: Optional[Job[Reading]] = None
        # The thread replaces this with each line, and poll() notices that.
        self._latest: Optional[Reading] = None
        self._taken: Optional[Reading] = None
        self._stale_at = self._empty_at = NEVER
        self._is_restarting = False

    def _take(self, lines: list[bytes], keys: Collector) -> bool:
        """Returns whether any of the lines has a text."""
        texts = [line.decode(errors="surrogateescape") for line in lines
                 if line.strip()]
        found = keys.feed(texts) if self._interpreter.has_items else None
        if texts and (found or not self._interpreter.has_items):
            self._latest = self._interpreter.read(texts[-1], found)
            self._wake()
        return bool(texts)

    def _follow(self, now: Moment) -> str:
        pending = errors = b""
        keys, text_at = Collector(), -NEVER
        for output, more_errors in self._shell.run():
            errors = more_errors or errors
            lines, pending = split_lines(pending + output)
            if output and self._take(lines, keys):
                text_at = time.monotonic()
            elif output and lines and \
                    time.monotonic() > text_at + BLANK_SECONDS:
                self._latest = self._interpreter.read("")._replace(items=None)
                self._wake()
            time.sleep(READ_PAUSE_SECONDS)
        raise Failure("the command ended with "
                      + exit_problem(self._shell.status, errors))

    def _start(self, now: Moment) -> None:
        self._job = Job(lambda: attempt(self._read, now),
                        lambda reading: self._wake())
        self._stale_at = now.monotonic + self._command.timeout
        # No line is the usual state of a value that expires. If the command
        # has failed before, it must first show that it keeps running.
        if self._command.expire != NEVER:
            self._empty_at = now.monotonic + (self._seconds * bool(self.count))

    def _fail(self, reading: Reading, now: Moment) -> None:
        self._record(reading, now)
        self._stale_at = self._empty_at = NEVER

    def poll(self, now: Moment) -> float:
        if (latest := self._latest) and latest is not self._taken:
            self._taken = latest
            self._record(latest, now)
            self._stale_at = now.monotonic + self._command.timeout
            self._empty_at = now.monotonic + self._command.expire

        if self._job and self._job.done:
            self._fail(self.reading if self._is_restarting
                       else self._job.result or NO_THREAD, now)
            self._job, self._latest, self._is_restarting = None, None, False
            self._due = now.monotonic + self._seconds
        elif now.monotonic >= self._stale_at:
            self._fail(failed("the command has printed nothing for "
                              f"{self._command.timeout:g} seconds"), now)
            if self._command.restart:
                self._is_restarting = True
                self._shell.kill()
        elif not self._job and self._is_due(now):
            self._start(now)

        if now.monotonic >= self._empty_at:
            self._record(EMPTY, now)
            self._empty_at = NEVER
        return min(self._stale_at, self._empty_at)

    def known_until(self, now: Moment) -> float:
        return now.monotonic

    def hint(self) -> str:
        if self.reading == WAITING and "|" in self._command.script:
            return ("a program after a | may be buffering its output; try "
                    "jq --unbuffered, grep --line-buffered or stdbuf -oL")
        return self._interpreter.hint

    def stop(self) -> None:
        self._shell.close()
