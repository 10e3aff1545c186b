# SPDX-License-Identifier: GPL-2.0-only
"""Which pages' conditions hold, and the state of each alert."""

from typing import Optional

from ..clock import NEVER, Moment
from ..pages.condition import Condition
from ..pages.config import Config, Page
from ..sources.source import WAITING, Reading
from ..sources.values import Values

# An alert ends when its condition has been false for END_SECONDS, or for
# NEAR_END_SECONDS while the number is near its limit and may cross it again.
END_SECONDS, NEAR_END_SECONDS = 3, 60


def holds(page: Page, when: Condition, values: Values) -> bool:
    """If the value cannot be read, the condition holds for an alert, and for
    a page that shows while a value is out of line."""
    result = when.holds(values.reading(when.value), values.measure(when.value))
    if result is None:
        return page.alert or when.operator not in ("", "=", "contains")
    return result


class State:
    """One page's condition over time"""

    def __init__(self) -> None:
        # The time of the first reading in a row for which it has held
        self._since: Optional[float] = None
        self._last_held = -NEVER
        self.shown_at: Optional[float] = None
        self.is_acknowledged = False
        # The last reading, and whether the condition held for it
        self._reading: Optional[Reading] = None
        self._holds = False

    def update(self, page: Page, when: Condition, values: Values,
               now: Moment) -> None:
        reading = values.reading(when.value)
        if page.alert and reading == WAITING:
            # The pages file has been saved, and its values are read anew.
            return
        if reading is not self._reading:
            self._reading, self._holds = reading, holds(page, when, values)
        if self._holds:
            # Only a reading counts, so that one unlucky sample raises nothing.
            known_until = values.known_until(when.value, now)
            if self._since is None:
                self._since = known_until
            if self.shown_at is None and \
                    known_until >= self._since + page.after:
                self.shown_at = now.monotonic
            self._last_held = now.monotonic
            return

        self._since = None
        if self.shown_at is not None:
            is_near = when.is_near(reading, values.measure(when.value))
            seconds = NEAR_END_SECONDS if is_near else END_SECONDS
            if not page.alert or now.monotonic - self._last_held >= seconds:
                self.shown_at, self.is_acknowledged = None, False


class Alerts:
    """It outlasts a replug and a change to the pages file, so that an alert is
    not new again after those."""

    def __init__(self) -> None:
        self._pages: list[Page] = []
        # By the page's index
        self._states: dict[int, State] = {}
        # The indices of the pages that take ordinary turns
        self.visible: list[int] = []
        # When each unacknowledged alert was raised, by its page's index
        self.urgent: dict[int, float] = {}

    def use(self, config: Config) -> None:
        known = {(self._pages[index].name, self._pages[index].when): state
                 for index, state in self._states.items()}
        self._pages = config.pages
        self._states = {index: known.pop((page.name, page.when), State())
                        for index, page in enumerate(self._pages) if page.when}

    def _sort(self) -> None:
        self.urgent = {
            index: state.shown_at for index, state in self._states.items()
            if state.shown_at is not None and self._pages[index].alert
            and not state.is_acknowledged}
        self.visible = [
            index for index, page in enumerate(self._pages)
            if not page.when or self._states[index].shown_at is not None
            and index not in self.urgent]

    def update(self, values: Values, now: Moment) -> None:
        for index, state in self._states.items():
            if when := self._pages[index].when:
                state.update(self._pages[index], when, values, now)
        self._sort()

    def acknowledge(self, index: int) -> None:
        if index in self.urgent:
            self._states[index].is_acknowledged = True
            self._sort()
