# SPDX-License-Identifier: GPL-2.0-only
"""Filling a screen's rows with values, bars, graphs and big digits."""

import contextlib
from typing import Optional, Union

from ... import shapes
from ...text import cells, width
from ..pages import template
from ..pages.template import Row, Value
from ..sources.values import Values
from .screens import Screen

Fields = list[str]

CGRAM_SLOTS = 8
# Every ROM has the full block, and nearly every one the degree sign.
IN_ROM = "█°"
# The most slots that big digits of each height take
BIG_SLOTS = {2: 4, 4: 3}
# A graph's cells from low to high, by the slots that they take
GRAPH_LEVELS = {7: "▁▂▃▄▅▆▇█", 3: "_▂▄▆█", 1: "_▄█", 0: "_█"}


def share(number: float, low: float, high: float) -> float:
    """From 0 at low to 1 at high"""
    return min(max((number - low) / (high - low), 0), 1) if high > low else 0


class Renderer:
    def __init__(self, screen: Screen, values: Values, columns: int) -> None:
        self._screen = screen
        self._values = values
        self._columns = columns

    def _bar(self, value: Value, columns: int) -> str:
        number = self._values.number(value)
        if number is None:
            return "?".ljust(columns)[:columns]
        low, high = self._values.limits(value)
        return shapes.bar(
            100 * share(number, low or 0, 100 if high is None else high),
            columns)

    def _free_slots(self) -> int:
        """The CGRAM slots that the rest of the screen leaves for graphs. The
        count does not depend on the digits, so that a graph keeps its look as
        they change."""
        parts = [part for row in self._screen.rows for field in row
                 for part in field]
        kinds = [part.shape for part in parts if isinstance(part, Value)]
        text = cells("".join(self._text(part) for part in parts
                             if isinstance(part, str)
                             or part.shape in ("", "big")))
        letters = {c for c in text if not c.isascii() and c not in IN_ROM}
        big = BIG_SLOTS.get(self._screen.big_height, 0) * ("big" in kinds)
        return CGRAM_SLOTS - len(letters) - min(kinds.count("bar"), 4) - big

    def _graph(self, value: Value, columns: int) -> str:
        """The newest reading is at the right; one that failed is a gap."""
        history = self._values.history(value, columns)
        numbers = [number for number in history if number is not None]
        low, high = self._values.limits(value)
        bottom = min(numbers, default=0) if low is None else low
        top = max(numbers, default=0) if high is None else high
        free = max(self._free_slots(), 0)
        levels = next(levels for slots, levels in GRAPH_LEVELS.items()
                      if slots <= free)

        def cell(number: Optional[float]) -> str:
            if number is None:
                return " "
            return levels[round(share(number, bottom, top)
                                * (len(levels) - 1))]

        return "".join(map(cell, history)).rjust(columns)

    def _text(self, part: Union[str, Value], columns: int = 0) -> str:
        if isinstance(part, str):
            return part
        if part.shape == "bar":
            return self._bar(part, columns)
        if part.shape == "graph":
            return self._graph(part, columns) if columns else ""
        return self._values.text(part)

    def _lines(self, part: Union[str, Value], height: int,
               columns: int) -> list[str]:
        """A part's lines. Anything but big digits goes on the lowest line."""
        text = self._text(part, columns)
        if isinstance(part, Value) and part.shape == "big" and height > 1:
            with contextlib.suppress(ValueError):
                return shapes.big(text, height, self._columns)
        return [" " * width(text)] * (height - 1) + [text]

    def _fill(self, row: Row, height: int, columns: int) -> list[Fields]:
        fields = [[self._lines(part, height, columns) for part in field]
                  for field in row]
        return [["".join(lines[y] for lines in field) for field in fields]
                for y in range(height)]

    def _row(self, row: Row, height: int) -> list[Fields]:
        """Bars and graphs share the room that the text leaves."""
        lines = self._fill(row, height, 0)
        used = sum(map(width, lines[-1]))
        if height > 1 and used > self._columns:
            # Big digits cannot scroll, so they become ordinary ones.
            return [["", "", ""]] * (height - 1) + self._row(row, 1)
        elastic = sum(value.shape in ("bar", "graph")
                      for value in template.values(row))
        if not elastic:
            return lines
        room = self._columns - used - (sum(map(bool, row)) - 1)
        return self._fill(row, height, max(room, 0) // elastic)

    def rows(self) -> list[Fields]:
        return [fields for row in self._screen.rows for fields in self._row(
            row, self._screen.big_height if template.is_big(row) else 1)]
