# SPDX-License-Identifier: GPL-2.0-only
"""Finding a display, and the same one again after a replug."""

import os
from typing import Optional

from .devices import sysfs
from .display import Display, is_virtual, or_default
from .errors import NoDisplay


def present() -> dict[str, int]:
    """The number of each display, by the sysfs path of its parent device."""
    return {os.path.realpath(folder / "device"): number
            for number, folder in sysfs.folders().items()}


class Finder:
    def __init__(self, name: Optional[str]) -> None:
        self.name = name
        self._own: Optional[str] = None
        # The paths of other displays. Ours may come back under a new path, but
        # not under one of these.
        self._others: set[str] = set()

    def note_others(self) -> None:
        """Call when the display has been found, and when it has gone."""
        self._others |= present().keys() - {self._own}

    def find(self) -> Display:
        name = or_default(self.name)
        if name is None and self._own:
            devices = present()
            new = [path for path in devices if path not in self._others]
            if devices and not new:
                raise NoDisplay("the display has been removed; waiting for "
                                "it, and not using another display")
            name = devices.get(self._own, devices[new[0]]) if new else None
        lcd = Display(name)
        if not is_virtual(name):
            self._own = os.path.realpath(lcd.folder / "device")
            self.note_others()
        return lcd
