# SPDX-License-Identifier: GPL-2.0-only
"""Writing screens to the service's rows, and noticing others' text there."""

from ...display import Display
from ...errors import BusLost
from ...layout import arrange, write_from_start
from .rows import Fields

EMPTY: Fields = ["", "", ""]
# A screen stays until its longest row has scrolled to the end, up to a limit.
MAX_SCROLL_SECONDS = 60
END_PAUSE_SECONDS = 1.5


class Writer:
    def __init__(self, lcd: Display, numbers: range) -> None:
        """numbers are the rows that the service may use."""
        self._lcd = lcd
        self.numbers = numbers
        self.columns = lcd.columns
        # What the service has written, and what the row last read as
        self._written: dict[int, Fields] = {}
        self._seen: dict[int, str] = {}
        # Identifies the screen that was last painted
        self._place: object = None
        self._steps = 0

    def has_foreign_text(self) -> bool:
        """Whether another program has written since the last call."""
        changed = False
        for number in list(self._seen):
            text = self._lcd.get(f"line{number}")
            if text != self._seen[number]:
                self._seen[number], changed = text, True
                self._written.pop(number, None)
        return changed

    def _write(self, number: int, fields: Fields) -> None:
        self._steps = max(self._steps,
                          arrange(fields, self.columns).steps_to_end)
        self._seen.pop(number, None)
        if self._written.pop(number, None):
            self._lcd.row(number, *fields)
        else:
            write_from_start(self._lcd, number, fields)
        self._written[number] = fields
        self._seen[number] = self._lcd.get(f"line{number}")

    def paint(self, rows: list[Fields], place: object) -> None:
        if place != self._place:
            self._written.clear()
            self._place, self._steps = place, 0
        lost = None
        with self._lcd.device.frame():
            for number, fields in zip(self.numbers,
                                      rows + [EMPTY] * len(self.numbers)):
                try:
                    if self._written.get(number) != fields:
                        self._write(number, fields)
                except BusLost as error:
                    lost = error
        if lost:
            raise lost

    def withdraw(self) -> None:
        """Blank the rows that still have the service's text, as figures that
        are no longer updated would mislead."""
        self.has_foreign_text()
        written, self._written, self._seen = self._written, {}, {}
        with self._lcd.device.frame():
            for number in written:
                self._lcd.row(number)

    def scroll_seconds(self) -> float:
        """How long this screen needs to show all of its text."""
        if not self._steps:
            return 0
        ms = int(self._lcd.get("scroll_pause_ms")) + \
            self._steps * int(self._lcd.get("scroll_step_ms"))
        return min(ms / 1000 + END_PAUSE_SECONDS, MAX_SCROLL_SECONDS)
