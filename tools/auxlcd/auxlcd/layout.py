# SPDX-License-Identifier: GPL-2.0-only
"""Where the driver puts a row's fields, and which of them it scrolls."""

from collections.abc import Sequence
from typing import NamedTuple

from .basic import BasicDisplay
from .text import cells

# Blank cells between the end of a scrolling text and its start
GAP = 3


class Layout(NamedTuple):
    """A row's cells. "moving" scrolls between the fixed left and right."""

    left: str
    moving: str = ""
    room: int = 0
    right: str = ""

    @property
    def period(self) -> int:
        """The steps after which a scrolling row repeats."""
        return len(self.moving) + GAP

    @property
    def steps_to_end(self) -> int:
        return max(len(self.moving) - self.room, 0)

    def at(self, offset: int) -> str:
        """The whole row, after so many steps."""
        loop = (self.moving + " " * GAP + self.moving)[offset:]
        return self.left + loop[:self.room].ljust(self.room) + self.right


def align(left: str, centre: str, right: str, columns: int) -> str:
    """Join three fields that fit. The centre one moves aside to leave a blank
    next to the others."""
    first, last = len(left), columns - len(right) - len(centre)
    if left and first < last:
        first += 1
    if right and first < last:
        last -= 1
    start = min(max((columns - len(centre)) // 2, first), last)
    return (left.ljust(start) + centre).ljust(columns - len(right)) + right


def arrange(fields: Sequence[str], columns: int) -> Layout:
    """Lay out up to three clean fields: left, centre and right."""
    parts = [cells(field) for field in fields]
    if sum(map(len, parts)) <= columns:
        left, centre, right = (parts + ["", ""])[:3]
        return Layout(align(left, centre, right, columns))

    widest = parts.index(max(parts, key=len))
    left = "".join(part if part.endswith(" ") else part + " "
                   for part in parts[:widest] if part)
    right = "".join(part if part.startswith(" ") else " " + part
                    for part in parts[widest + 1:] if part)
    room = columns - len(left) - len(right)
    if room <= 0:
        return Layout("", " ".join(parts), columns)
    return Layout(left, parts[widest], room, right)


def write_from_start(lcd: BasicDisplay, number: int,
                     fields: Sequence[str]) -> None:
    """Write a row so that it scrolls from its start.

    The driver takes a text of the old length for an edit, and scrolls on from
    the old position. Writing a row that fits first ends that scrolling.
    """
    layout = arrange(fields, lcd.columns)
    if layout.moving:
        lcd.row(number, layout.at(0))
    lcd.row(number, *fields)
