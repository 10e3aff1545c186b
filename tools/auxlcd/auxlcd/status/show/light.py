# SPDX-License-Identifier: GPL-2.0-only
"""Switching the backlight for a while, and back to the user's level."""

import contextlib
from typing import Optional

from ...display import Display
from ...errors import BusLost

FULL = 255


class Light:
    def __init__(self, lcd: Display) -> None:
        self._lcd = lcd
        self._exists = lcd.device.has("backlight")
        # During an override: the user's saved level, and the service's level
        self._users: Optional[int] = None
        self._own = 0
        self._wanted = FULL, False

    def _set(self, level: int) -> None:
        # The driver saves the level for when the panel answers again.
        with contextlib.suppress(BusLost):
            self._lcd.light = level

    def override(self, most: int, forces: bool) -> None:
        """Hold the light down to a level; if forces, also turn it on."""
        if most == FULL and not forces:
            self.restore()
        if not self._exists or self._wanted == (most, forces):
            return
        self._wanted = most, forces
        if (level := self._lcd.light) != self._own or self._users is None:
            self._users = level
        self._own = min(self._users or FULL * forces, most)
        self._set(self._own)

    def restore(self) -> bool:
        """End the override, unless someone else has set the light since.
        Returns whether the light has come on."""
        level, self._users, self._wanted = self._users, None, (FULL, False)
        if level is None or self._lcd.light != self._own:
            return False
        self._set(level)
        return level > self._own

    def turn_on(self) -> bool:
        """End any override and turn the light on. Returns whether it was
        off."""
        woke = self.restore()
        if self._exists and not self._lcd.light:
            self._set(FULL)
            return True
        return woke
