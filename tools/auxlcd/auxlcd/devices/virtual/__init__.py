# SPDX-License-Identifier: GPL-2.0-only
"""The model of the driver that a VirtualDisplay uses."""

import functools
import re
import time
from collections.abc import Callable

from ...errors import NoDisplay
from .panel import Panel
from .view import View


def make_panel(columns: int, rows: int, show: bool,
               clock: Callable[[], float]) -> Panel:
    panel = Panel(columns, rows, clock)
    if show:
        panel.on_change = View(panel, ticks=clock is time.monotonic).update
    return panel


@functools.lru_cache(maxsize=None)
def named_panel(name: str) -> Panel:
    """A process has one panel for each name, as with a real display."""
    size = re.fullmatch(r"virtual:(\d{1,3})[x×](\d{1,3})", name.lower())
    if not size:
        raise NoDisplay(f"invalid display {name!r}; give a size, as in "
                        "virtual:20x4")
    return make_panel(int(size[1]), int(size[2]), True, time.monotonic)
