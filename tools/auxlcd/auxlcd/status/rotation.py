# SPDX-License-Identifier: GPL-2.0-only
"""Which screen to show, and when to show none."""

import datetime
from typing import NamedTuple, Optional

from . import template
from .clock import NEVER, Moment
from .config import Config

STEPS = {"right": 1, "down": 1, "left": -1, "up": -1}
# A screen that was chosen with a key stays for this long.
HOLD_SECONDS = 30


class Screen(NamedTuple):
    """As many of a page's rows as the display has."""

    # The page's index, and that of the first row
    place: tuple[int, int]
    rows: list[template.Row]
    seconds: float


class Rotation:
    def __init__(self, config: Config, height: int, now: Moment) -> None:
        self._config = config
        self._screens = [
            Screen((index, start), page.rows[start:start + height],
                   page.seconds)
            for index, page in enumerate(config.pages)
            for start in range(0, len(page.rows), height)]
        self._held_until = -NEVER
        self._turn(0, now.monotonic)

    def _turn(self, index: int, start: float, hold: float = 0) -> None:
        self._index = index % len(self._screens)
        # The screen is blank until its start.
        self.start = start
        self.end = start + max(self._screens[self._index].seconds, hold)

    def is_night(self, now: Moment) -> bool:
        hours = self._config.blank_between
        return bool(hours and now.monotonic >= self._held_until
                    and hours.includes(datetime.time(*now.local()[3:5])))

    def _is_blank(self, now: Moment) -> bool:
        return now.monotonic < self.start or self.is_night(now)

    def press(self, key: str, now: Moment, woke_light: bool) -> None:
        """A key that wakes the light, or ends a blank, does nothing else."""
        step = 0 if woke_light or self._is_blank(now) else STEPS.get(key, 0)
        self._held_until = now.monotonic + HOLD_SECONDS
        self._turn(self._index + step, now.monotonic, HOLD_SECONDS)

    def stay(self, seconds: float) -> None:
        """Keep the screen for at least so long from its start."""
        self.end = max(self.end, self.start + seconds)

    def screen(self, now: Moment) -> Optional[Screen]:
        if now.monotonic >= self.end:
            is_last = self._index == len(self._screens) - 1
            pause = self._config.blank_seconds if is_last else 0
            self._turn(self._index + 1, now.monotonic + pause)
        return None if self._is_blank(now) else self._screens[self._index]
