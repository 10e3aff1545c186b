# SPDX-License-Identifier: GPL-2.0-only
"""The main loop. It outlasts the display, its keys and a bad pages file.

Each step takes the time, collects what threads have read, and updates the
display. It waits for nothing but the display's own bus.
"""

import contextlib
import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import Optional

from ..display import is_virtual, or_default
from ..errors import BusLost, Error
from ..finder import Finder
from .clock import Moment, use_locale
from .pages import config
from .pages.config import Config
from .report import Publisher
from .show.alerts import Alerts
from .show.session import Session
from .sleeper import Sleeper
from .sources.source import Wake
from .sources.values import Values
from .watch import Watch

Log = Callable[[object], None]

# The first screen waits this long for its values, to avoid flicker.
FIRST_READ_SECONDS = 0.5
MISTAKE_SECONDS = 10
# This appears at shutdown. The unit is ordered to stop after that.
NOLOGIN = Path("/run/nologin")


class Service:
    def __init__(self, display: Optional[str], path: Optional[Path],
                 log: Log, wake: Wake, now: Moment) -> None:
        self._display = display
        self._log = log
        self._wake = wake
        self._logged: dict[str, str] = {}
        self._mistake = ""
        self._session: Optional[Session] = None
        self._publisher = Publisher()
        self._alerts = Alerts()
        self._watch = Watch(path, wake)
        try:
            pages = config.load(path)
        except ValueError as error:
            # Nobody sees a service fail, so that shows its mistake instead.
            if path and not self._publisher.folder:
                raise
            self._note_mistake(error)
            pages = config.load(config.EXAMPLE)
        self._finder = Finder(display or pages.display)
        self._use(pages, now)

    def _log_change(self, subject: str, message: str) -> None:
        if message and self._logged.get(subject) != message:
            self._log(message)
        self._logged[subject] = message

    def _note_mistake(self, error: ValueError) -> None:
        self._log(error)
        line = re.search(r", (line \d+): ", str(error))
        self._mistake = f"Config error\n{line[1] if line else 'see --check'}"

    def _use(self, pages: Config, now: Moment) -> None:
        for warning in pages.warnings:
            self._log(f"warning: {warning}")
        self._config = pages
        self.values = Values(pages, self._wake, self._log)
        self._alerts.use(pages)
        self._first_read_end = now.monotonic + FIRST_READ_SECONDS

    def _reload(self, pages: Config, now: Moment) -> None:
        name = self._display or pages.display
        is_other = name != self._finder.name
        self._release(restore_light=is_other,
                      clear=is_other or pages.rows != self._config.rows)
        if is_other:
            self._finder = Finder(name)
        self.values.close()
        self._use(pages, now)

    def _release(self, restore_light: bool = True, clear: bool = True) -> None:
        if self._session:
            # Another display may have taken its number.
            is_own = not self._session.party.is_replaced()
            self._session.close(restore_light and is_own, clear and is_own)
            self._finder.note_others()
        self._session = None

    def _present(self, now: Moment) -> float:
        if self._session and self._session.party.is_replaced():
            self._release()
        if not self._session:
            self._session = Session(
                self._finder.find(), self._config, self.values, self._alerts,
                lambda message: self._log_change("keys", message))
        deadline = self._session.update(now)
        if self._mistake:
            self._session.lcd.notice(self._mistake, MISTAKE_SECONDS)
            self._mistake = ""
        return deadline

    def step(self, now: Moment) -> float:
        """Returns the latest time for the next step."""
        outcome = self._watch.poll(now)
        if isinstance(outcome, Config):
            self._reload(outcome, now)
        elif outcome:
            # A file with a mistake leaves the pages as they were.
            self._note_mistake(outcome)

        # Step as the second changes, for a clock.
        deadline = min(self.values.poll(now), now.monotonic + 1 - now.wall % 1)
        self._alerts.update(self.values, now)
        self._publisher.publish(
            self.values, self._session.lcd.node if self._session else None)
        if now.monotonic < self._first_read_end and \
                not self.values.is_complete():
            return min(deadline, self._first_read_end)

        try:
            deadline = min(deadline, self._present(now))
            self._log_change("display", "")
        # A row that a resize has just removed gives ValueError.
        except (Error, ValueError, OSError) as error:
            self._log_change("display", str(error))
            if not isinstance(error, BusLost):
                self._release(clear=False)
        return deadline

    def descriptors(self) -> list[int]:
        """A step is also due when one of these can be read."""
        return self._session.descriptors() if self._session else []

    def close(self) -> None:
        self.values.close()
        # A light that is off stays off at shutdown.
        self._release(restore_light=not os.path.exists(NOLOGIN))


def run(display: Optional[str], path: Optional[Path], log: Log) -> None:
    """Show the pages until a signal ends the process."""
    use_locale()
    if is_virtual(or_default(display)):
        # A virtual display cannot appear later, so a wrong name is an error.
        Finder(display).find()
    sleeper = Sleeper()
    service = Service(display, path, log, sleeper.wake, Moment.now())
    with contextlib.closing(sleeper), contextlib.closing(service):
        while True:
            deadline = service.step(Moment.now())
            sleeper.sleep(deadline - Moment.now().monotonic,
                          service.descriptors())
