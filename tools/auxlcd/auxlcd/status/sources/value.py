# SPDX-License-Identifier: GPL-2.0-only
"""A [value]: one item of a command's or a file's output."""

from typing import NamedTuple

from ..clock import NEVER, Moment
from .format import Format
from .source import NoValue, Source, attempt, first_line


class Item(NamedTuple):
    name: str
    parent: str
    key: str
    format: Format


class ItemSource(Source):
    def __init__(self, item: Item, parent: Source) -> None:
        super().__init__(self._pick, 0)
        self._item = item
        self._parent = parent

    def _pick(self, now: Moment) -> str:
        whole = self._parent.reading
        if whole.items is None:
            raise NoValue(whole)
        text = first_line(whole.items.get(self._item.key))
        return self._item.format.apply(text)

    def poll(self, now: Moment) -> float:
        if self.count != self._parent.count:
            self._record(attempt(self._read, now), now)
            self.count = self._parent.count
        return NEVER

    def known_until(self, now: Moment) -> float:
        return self._parent.known_until(now)
