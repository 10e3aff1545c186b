# SPDX-License-Identifier: GPL-2.0-only
"""The built-in values that the kernel gives without blocking."""

import os
import time
from pathlib import Path

from ..clock import Moment
from .source import Reader

PROC = Path("/proc")


def host(argument: str) -> Reader:
    return lambda now: os.uname().nodename


def clock(pattern: str) -> Reader:
    return lambda now: time.strftime(pattern or "%H:%M", now.local())


def load(argument: str) -> Reader:
    def read(now: Moment) -> str:
        average = float((PROC / "loadavg").read_text().split()[0])
        return f"{average:.2f}" if average < 9.995 else f"{average:.0f}"

    return read


def uptime(argument: str) -> Reader:
    def read(now: Moment) -> str:
        minutes = int(float((PROC / "uptime").read_text().split()[0])) // 60
        days, hours = divmod(minutes // 60, 24)
        return f"{days}d {hours}h" if days else f"{hours}h {minutes % 60}m"

    return read


def memory(argument: str) -> Reader:
    def read(now: Moment) -> str:
        words = (PROC / "meminfo").read_text().split()
        total, available = (int(words[words.index(name) + 1])
                            for name in ("MemTotal:", "MemAvailable:"))
        return f"{100 * (total - available) / total:.0f}%"

    return read


def cpu(argument: str) -> Reader:
    """The use since the last read; at first, since boot."""
    last_total = last_idle = 0

    def read(now: Moment) -> str:
        nonlocal last_total, last_idle
        with (PROC / "stat").open() as file:
            # The fields after the eighth are parts of the first two.
            ticks = [int(word) for word in file.readline().split()[1:9]]
        total, idle = sum(ticks) - last_total, sum(ticks[3:5]) - last_idle
        last_total, last_idle = last_total + total, last_idle + idle
        return f"{min(max(100 * (total - idle) / (total or 1), 0), 100):.0f}%"

    return read
