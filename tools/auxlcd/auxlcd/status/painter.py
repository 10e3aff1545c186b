# SPDX-License-Identifier: GPL-2.0-only
"""Writing screens to a display, only as far as they change."""

from ..display import Display
from ..errors import BusLost
from ..layout import arrange

Fields = list[str]
EMPTY: Fields = ["", "", ""]
# A screen stays for its longest row to scroll to the end, but at most so long.
MAX_SCROLL_SECONDS = 60
END_PAUSE_SECONDS = 1.5


class Painter:
    def __init__(self, lcd: Display, columns: int, height: int) -> None:
        self._lcd = lcd
        self.columns, self.height = columns, height
        self._shown: dict[int, Fields] = {}
        # Says which screen that is
        self._place: object = None
        self._steps = 0

    def forget(self) -> None:
        """Write each row again, as another program may have used it."""
        self._shown.clear()

    def _write(self, number: int, fields: Fields, is_new: bool) -> None:
        layout = arrange(fields, self.columns)
        self._steps = max(self._steps, layout.steps_to_end)
        # The driver would take a text of the old length for an edit, and go on
        # scrolling from where it is. A row that stands ends the old one.
        if is_new and layout.moving:
            self._lcd.row(number, layout.at(0))
        self._lcd.row(number, *fields)
        self._shown[number] = fields

    def paint(self, rows: list[Fields], place: object) -> None:
        is_new, self._place = place != self._place, place
        if is_new:
            self.forget()
            self._steps = 0
        lost = None
        with self._lcd.device.frame():
            for number in range(self.height):
                fields = rows[number] if number < len(rows) else EMPTY
                try:
                    if self._shown.get(number) != fields:
                        self._write(number, fields, is_new)
                except BusLost as error:
                    lost = error
        if lost:
            raise lost

    def scroll_seconds(self) -> float:
        """How long this screen needs to show all of its text."""
        if not self._steps:
            return 0
        ms = int(self._lcd.get("scroll_pause_ms")) + \
            self._steps * int(self._lcd.get("scroll_step_ms"))
        return min(ms / 1000 + END_PAUSE_SECONDS, MAX_SCROLL_SECONDS)
