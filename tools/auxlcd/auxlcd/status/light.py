# SPDX-License-Identifier: GPL-2.0-only
"""Turning the backlight off for a while, and back to the user's level."""

import contextlib
from typing import Optional

from ..display import Display
from ..errors import BusLost


class Light:
    def __init__(self, lcd: Display) -> None:
        self._lcd = lcd
        self._exists = lcd.device.has("backlight")
        # The level to go back to, while the service keeps the light off
        self._saved: Optional[int] = None

    def _set(self, level: int) -> None:
        # The driver keeps the level for when the panel answers again.
        with contextlib.suppress(BusLost):
            self._lcd.light = level

    def dim(self) -> None:
        if self._exists and self._saved is None:
            self._saved = self._lcd.light
            self._set(0)

    def restore(self, fallback: int = 0) -> bool:
        """Undo dim(), unless someone else has turned the light on since.

        fallback is the level for a light that was off anyway. Returns whether
        the light has come on.
        """
        level, self._saved = self._saved or fallback, None
        if not self._exists or not level or self._lcd.light:
            return False
        self._set(level)
        return True
