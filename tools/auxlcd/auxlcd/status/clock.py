# SPDX-License-Identifier: GPL-2.0-only
"""The time. The main loop reads it, and passes it to everything else."""

import contextlib
import locale
import time
from typing import NamedTuple

NEVER = float("inf")


def use_locale() -> None:
    """Name days and months as date(1) does."""
    with contextlib.suppress(locale.Error):
        locale.setlocale(locale.LC_TIME, "")


class Moment(NamedTuple):
    # For intervals
    monotonic: float
    # For the time of day
    wall: float

    @classmethod
    def now(cls) -> "Moment":
        return cls(time.monotonic(), time.time())

    def local(self) -> time.struct_time:
        # The time zone may have been changed.
        time.tzset()
        return time.localtime(self.wall)
