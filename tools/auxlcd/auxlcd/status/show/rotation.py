# SPDX-License-Identifier: GPL-2.0-only
"""Screens that take turns, of pages that may come and go."""

from collections.abc import Collection
from typing import Optional

from ..clock import NEVER, Moment
from .screens import Screen


class Rotation:
    def __init__(self, pages: list[list[Screen]], pause: float = 0) -> None:
        """pages has each page's screens. The display is blank for pause
        seconds after each round."""
        self._pages = pages
        self._pause = pause
        self._screens: list[Screen] = []
        self.current: Optional[Screen] = None
        # The display is blank until the screen's start.
        self.start, self.end = -NEVER, NEVER
        self.rounds = 0

    def show(self, screen: Optional[Screen], start: float,
             hold: float = 0) -> None:
        self.current, self.start = screen, start
        self.end = start + max(screen.seconds, hold) if screen else NEVER

    def step(self, forward: bool, now: Moment, hold: float = 0) -> None:
        """Go to the next or the previous screen, even if the current one has
        left the rotation."""
        place = self.current[:2] if self.current else (-1, 0)
        if forward:
            screens = [s for s in self._screens if s[:2] > place]
        else:
            screens = [s for s in reversed(self._screens) if s[:2] < place]
        is_new_round = not screens and forward and not hold
        self.rounds += not screens
        screens += self._screens[:1] if forward else self._screens[-1:]
        self.show(screens[0] if screens else None,
                  now.monotonic + (self._pause if is_new_round else 0), hold)

    def stay(self, seconds: float) -> None:
        """Keep the screen for at least this long from its start."""
        self.end = max(self.end, self.start + seconds)

    def is_due(self, indices: Collection[int], now: Moment) -> bool:
        """Whether the screen's turn is over"""
        return not self.current or self.current.page not in indices or \
            now.monotonic >= self.end

    def update(self, indices: Collection[int],
               now: Moment) -> Optional[Screen]:
        """The screen to show, of the pages with those indices."""
        self._screens = [screen for index in sorted(indices)
                         for screen in self._pages[index]]
        if self.is_due(indices, now):
            self.step(True, now)
        return self.current if now.monotonic >= self.start else None
