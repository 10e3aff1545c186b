# SPDX-License-Identifier: GPL-2.0-only
"""Borrowing the backlight for a while."""

import contextlib
from typing import Optional

from ...display import Display
from ...errors import BusLost
from ...sharing.party import Party

FULL = 255


class Light:
    def __init__(self, lcd: Display, party: Party) -> None:
        self._lcd = lcd
        self._party = party
        self._exists = lcd.device.has("backlight")
        # None at first, since a service that was killed may have borrowed it
        self._wanted: Optional[tuple[int, bool]] = None

    def override(self, most: int, forces: bool) -> None:
        """Hold the light down to a level; if forces, also turn it on."""
        if not self._exists or self._wanted == (most, forces):
            return
        if most == FULL and not forces:
            self._party.give_back("backlight")
        else:
            users = int(self._party.users("backlight"))
            self._party.borrow("backlight",
                               str(min(users or FULL * forces, most)))
        self._wanted = most, forces

    def restore(self) -> bool:
        """End the override. Returns whether the light has become brighter."""
        if not self._exists:
            return False
        before = self._lcd.light
        self.override(FULL, False)
        return self._lcd.light > before

    def turn_on(self) -> bool:
        """End any override and turn the light on. Returns whether it was
        off."""
        woke = self.restore()
        if self._exists and not self._lcd.light:
            with contextlib.suppress(BusLost):
                self._lcd.light = FULL
            return True
        return woke
