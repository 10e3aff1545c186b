# SPDX-License-Identifier: GPL-2.0-only
"""Which screen a display shows, and when it is blank or its light is off."""

import contextlib
import datetime
import time

from ..display import Display
from ..errors import BusLost
from ..text import width
from . import template
from .config import Config
from .values import Values

STEPS = {"right": 1, "down": 1, "left": -1, "up": -1}
# A screen that was chosen with a key stays for this long.
HOLD_SECONDS = 30
# A screen stays for its longest row to scroll to the end, but at most so long.
MAX_SCROLL_SECONDS = 60
END_PAUSE_SECONDS = 1.5
EMPTY_ROW = template.parse("")


class Rotation:
    def __init__(self, lcd: Display, config: Config, values: Values) -> None:
        self._lcd = lcd
        self._config = config
        self._values = values
        self._has_light = (lcd.folder / "backlight").exists()
        self._level = 255
        self._dimmed = False
        self._last_key = time.monotonic()
        self._held_until = 0.0
        self._turn(0)
        if config.light_seconds:
            self.wake()

    def _turn(self, index: int, hold: float = 0) -> None:
        # The display's size may have changed since the last screen.
        height, self._columns = self._lcd.rows, self._lcd.columns
        screens = [(page.rows[start:start + height], page.seconds)
                   for page in self._config.pages
                   for start in range(0, len(page.rows), height)]
        self._index = index % len(screens)
        rows, seconds = screens[self._index]
        self._rows = rows + [EMPTY_ROW] * (height - len(rows))
        self._seconds = max(seconds, hold)
        self._since = time.monotonic()
        # Every row is written again, since another program may have used it.
        self._shown: dict[int, list[str]] = {}

    def _is_blank(self, now: float) -> bool:
        hours = self._config.blank_between
        if hours and hours.includes(datetime.datetime.now().time()):
            return now >= self._held_until
        return now < self._since

    def _allow_for_scrolling(self, fields: list[str]) -> None:
        if sum(map(width, fields)) <= self._columns:
            return
        steps = width(" ".join(filter(None, fields))) - self._columns
        ms = int(self._lcd.get("scroll_pause_ms")) + \
            steps * int(self._lcd.get("scroll_step_ms"))
        self._seconds = max(self._seconds, min(ms / 1000 + END_PAUSE_SECONDS,
                                               MAX_SCROLL_SECONDS))

    def _set_light(self, level: int) -> None:
        with contextlib.suppress(BusLost):
            self._lcd.light = level

    def wake(self) -> bool:
        """Turn the light on, and say whether it was off."""
        self._dimmed = False
        was_off = self._has_light and not self._lcd.light
        if was_off:
            self._set_light(self._level)
        return was_off

    def restore_light(self) -> None:
        if self._dimmed:
            self.wake()

    def press(self, key: str) -> None:
        """A key that wakes the light, or ends a blank, does nothing else."""
        self._last_key = time.monotonic()
        woke = self.wake() or self._is_blank(self._last_key)
        self._held_until = self._last_key + HOLD_SECONDS
        step = 0 if woke else STEPS.get(key, 0)
        self._turn(self._index + step, HOLD_SECONDS)

    def update(self) -> float:
        """Show what has changed. Returns the seconds until the next screen."""
        if time.monotonic() >= self._since + self._seconds:
            self._turn(self._index + 1)
            if self._index == 0:
                self._since += self._config.blank_seconds
        # Read after the turn: a screen is blank until its start has passed.
        now = time.monotonic()
        if self._has_light and not self._dimmed and \
                0 < self._config.light_seconds <= now - self._last_key:
            self._level = self._lcd.light or self._level
            self._set_light(0)
            self._dimmed = True

        blank = self._is_blank(now)
        for number, row in enumerate(self._rows):
            fields = template.render(EMPTY_ROW if blank else row,
                                     self._values.get, self._columns)
            if self._shown.get(number) != fields:
                self._lcd.row(number, *fields)
                self._shown[number] = fields
                self._allow_for_scrolling(fields)
        return max(0, self._since + self._seconds - time.monotonic())
