# SPDX-License-Identifier: GPL-2.0-only
"""Cutting pages into screens of the display's height."""

from typing import NamedTuple

from ..pages import template
from ..pages.config import Page


class Screen(NamedTuple):
    # The index of the page, and of this screen in it
    page: int
    part: int
    rows: list[template.Row]
    # The lines that a row with big digits takes
    big_height: int
    seconds: float


def cut(index: int, page: Page, height: int) -> list[Screen]:
    """Big digits are four lines high only if the page still fits then."""
    big_rows = sum(map(template.is_big, page.rows))
    big_height = 4 if len(page.rows) + 3 * big_rows <= height else \
        min(height, 2)
    parts: list[list[template.Row]] = []
    room = 0
    for row in page.rows:
        lines = big_height if template.is_big(row) else 1
        if lines > room:
            parts.append([])
            room = height
        parts[-1].append(row)
        room -= lines
    return [Screen(index, part, rows, big_height, page.seconds)
            for part, rows in enumerate(parts)]
