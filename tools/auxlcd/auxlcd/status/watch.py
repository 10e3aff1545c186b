# SPDX-License-Identifier: GPL-2.0-only
"""Reading the pages file again, once a change to it has settled."""

import os
from pathlib import Path
from typing import Optional, Union

from .clock import NEVER, Moment
from .pages import config
from .pages.config import Config
from .sources.source import SLACK_SECONDS, Job, Wake

POLL_SECONDS = 1
# An editor or a copy over the network may save a file in several steps.
SETTLE_SECONDS = 1.5

Outcome = Union[Config, ValueError, None]


class Watch:
    def __init__(self, path: Optional[Path], wake: Wake) -> None:
        self._path = path
        self._wake = wake
        self._loaded = self._seen = self._stamp()
        self._seen_since = 0.0
        self._job: Optional[Job[Outcome]] = None
        self._due = -NEVER

    def _stamp(self) -> object:
        try:
            stat = os.stat(self._path or config.SYSTEM_FILE)
        except OSError:
            return None
        return stat.st_ino, stat.st_ctime_ns, stat.st_size

    def _check(self, now: float) -> Outcome:
        if (stamp := self._stamp()) != self._seen:
            self._seen, self._seen_since = stamp, now
        if stamp == self._loaded or now < self._seen_since + SETTLE_SECONDS:
            return None

        outcome: Outcome
        try:
            outcome = config.load(self._path)
        except ValueError as error:
            outcome = error
        if self._stamp() != stamp:
            return None
        self._loaded = stamp
        return outcome

    def _finished(self, outcome: Outcome) -> None:
        if outcome:
            self._wake()

    def poll(self, now: Moment) -> Outcome:
        """The file's new content or its mistake, once for each change."""
        outcome = None
        if self._job and self._job.done:
            outcome, self._job = self._job.result, None
        if not self._job and now.monotonic >= self._due - SLACK_SECONDS:
            self._due = now.monotonic + POLL_SECONDS
            self._job = Job(lambda: self._check(now.monotonic), self._finished)
        return outcome
