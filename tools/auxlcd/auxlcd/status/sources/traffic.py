# SPDX-License-Identifier: GPL-2.0-only
"""An interface's data rates, and its Wi-Fi signal."""

import contextlib
from pathlib import Path
from typing import Optional

from ...numbers import show_bytes
from ..clock import Moment
from . import network
from .source import WAITING, Failure, NoValue, Reader, Reading

NET = Path("/proc/net")
# Columns of its files, after the interface's name
RECEIVED_BYTES, SENT_BYTES, SIGNAL_LEVEL = 0, 8, 2
INTERFACES = Path("/sys/class/net")
# How long the default interface, that of {address}, is cached
DEFAULT_SECONDS = 10


def table(name: str) -> dict[str, list[str]]:
    """Each interface's row in a file of /proc/net"""
    rows = (line.rpartition(":")
            for line in (NET / name).read_text().splitlines()[2:])
    return {interface.strip(): rest.split() for interface, _, rest in rows}


class Rate:
    """Bytes a second since the last read"""

    def __init__(self, interface: str, column: int) -> None:
        self._wanted = interface
        self._column = column
        self._default, self._default_until = "", 0.0
        # The interface, its count and the time
        self._last: Optional[tuple[str, int, float]] = None

    def _interface(self, now: Moment) -> str:
        if not self._wanted and now.monotonic >= self._default_until:
            best = network.best_address("")
            if not best:
                raise Failure("there is no network")
            self._default = best.link.name
            self._default_until = now.monotonic + DEFAULT_SECONDS
        return self._wanted or self._default

    def __call__(self, now: Moment) -> str:
        last, self._last = self._last, None
        name = self._interface(now)
        if not (row := table("dev").get(name)):
            raise Failure(f"there is no interface {name}")
        count = int(row[self._column])
        self._last = name, count, now.monotonic
        # The count starts again when the interface's driver does.
        if not last or last[0] != name or count < last[1]:
            raise NoValue(WAITING)
        return show_bytes((count - last[1]) / (now.monotonic - last[2]))


def received(interface: str) -> Reader:
    return Rate(interface, RECEIVED_BYTES)


def sent(interface: str) -> Reader:
    return Rate(interface, SENT_BYTES)


def signal_percent(level: float) -> float:
    """From 0 at -100 dBm to 100 at -50 dBm. Some drivers give a percentage,
    and old ones give dBm as an unsigned byte."""
    if 0 < level <= 100:
        return level
    dbm = level - 256 if level > 0 else level
    return min(max(2 * (dbm + 100), 0), 100)


def signal(interface: str) -> Reader:
    def read(now: Moment) -> str:
        with contextlib.suppress(FileNotFoundError):
            for name, row in table("wireless").items():
                level = float(row[SIGNAL_LEVEL])
                # Without a connection, drivers give 0 or -256.
                if interface in ("", name) and level not in (0, -256):
                    return f"{signal_percent(level):.0f}%"
        for radio in INTERFACES.glob("*/phy80211"):
            if interface in ("", radio.parent.name) and \
                    radio.with_name("operstate").read_text() == "up\n":
                raise NoValue(Reading("--", f"{radio.parent.name} is up, but "
                                      f"{NET}/wireless has no signal for it"))
        raise Failure(f"{interface or 'Wi-Fi'} is not connected")

    return read
