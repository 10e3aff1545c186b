# SPDX-License-Identifier: GPL-2.0-only
"""The pages on one display, for as long as it stays plugged in."""

import contextlib
from collections.abc import Callable
from typing import Optional

from ..display import Display
from ..errors import Error, NoDisplay
from ..keys import BOARD_KEYS, Keys
from . import template
from .clock import NEVER, Moment
from .config import Config
from .light import Light
from .painter import Painter
from .rotation import Rotation
from .values import Values

# How often to look for keys that could not be opened
KEYS_RETRY_SECONDS = 10
FULL_LIGHT = 255


class Presenter:
    def __init__(self, lcd: Display, config: Config, now: Moment,
                 log_keys: Callable[[str], None]) -> None:
        self.lcd = lcd
        self._config = config
        self._log_keys = log_keys
        self._light = Light(lcd)
        self._keys: Optional[Keys] = None
        self._keys_due = -NEVER
        self._last_key = now.monotonic
        self._lay_out(now)
        self._wake_light()

    def _lay_out(self, now: Moment) -> None:
        self._size = self.lcd.get("size")
        self._painter = Painter(self.lcd, self.lcd.columns, self.lcd.rows)
        self._rotation = Rotation(self._config, self._painter.height, now)

    def _wake_light(self) -> bool:
        return self._light.restore(
            FULL_LIGHT if self._config.light_seconds else 0)

    def _open_keys(self, now: Moment) -> None:
        self._keys_due = now.monotonic + KEYS_RETRY_SECONDS
        try:
            self._keys = self.lcd.keys(self._config.keys)
        except Error as error:
            # Most boards have no keys.
            if self._config.keys != BOARD_KEYS or \
                    not isinstance(error, NoDisplay):
                self._log_keys(str(error))

    def _read_keys(self, now: Moment) -> None:
        if not self._keys and self._config.keys and \
                now.monotonic >= self._keys_due:
            self._open_keys(now)
        try:
            while self._keys and (key := self._keys.wait(0)):
                self._last_key = now.monotonic
                self._rotation.press(key, now, self._wake_light())
        except NoDisplay:
            self._close_keys()

    def _close_keys(self) -> None:
        if self._keys:
            self._keys.close()
        self._keys, self._keys_due = None, -NEVER

    def descriptors(self) -> list[int]:
        """One of these can be read when a key is pressed."""
        return [self._keys.fileno()] if self._keys else []

    def update(self, values: Values, now: Moment) -> float:
        """Returns the latest time for the next call."""
        if self.lcd.get("size") != self._size:
            self._lay_out(now)
        self._read_keys(now)

        start = self._rotation.start
        screen = self._rotation.screen(now)
        if self._rotation.start != start:
            self._painter.forget()

        idle = now.monotonic - self._last_key
        if 0 < self._config.light_seconds <= idle or \
                self._rotation.is_night(now):
            self._light.dim()
        else:
            self._light.restore()

        self._painter.paint(
            [template.render(row, values.text, self._painter.columns)
             for row in (screen.rows if screen else [])],
            screen and screen.place)
        self._rotation.stay(self._painter.scroll_seconds())
        return self._rotation.end

    def close(self, restore_light: bool = True, clear: bool = True) -> None:
        self._close_keys()
        with contextlib.suppress(Error):
            if restore_light:
                self._light.restore()
            # Figures that are no longer updated would mislead.
            if clear:
                self.lcd.clear()
