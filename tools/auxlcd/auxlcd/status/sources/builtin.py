# SPDX-License-Identifier: GPL-2.0-only
"""The table of built-in values."""

from collections.abc import Callable
from typing import NamedTuple

from . import network, sensors, storage, system, traffic, units
from .source import Reader, SlowSource, Source, Wake

TIMEOUT_SECONDS = 5

# Makes a source from the text after the colon
Maker = Callable[[str, Wake], Source]


class Builtin(NamedTuple):
    source: Maker
    takes_argument: bool = False
    counts_bytes: bool = False


def quick(reader: Callable[[str], Reader], seconds: float) -> Maker:
    return lambda argument, wake: Source(reader(argument), seconds)


def slow(reader: Callable[[str], Reader], seconds: float) -> Maker:
    """For a reader that may block, and so needs a thread"""
    return lambda argument, wake: SlowSource(reader(argument), seconds,
                                             TIMEOUT_SECONDS, wake)


BUILTINS = {
    "address": Builtin(slow(network.address, 5), True),
    "cpu": Builtin(quick(system.cpu, 2)),
    "disk": Builtin(slow(storage.disk, 10), True),
    "failed_units": Builtin(units.Failed),
    "free": Builtin(slow(storage.free, 10), True, counts_bytes=True),
    "host": Builtin(quick(system.host, 10)),
    "load": Builtin(quick(system.load, 5)),
    "memory": Builtin(quick(system.memory, 5)),
    "raid": Builtin(slow(storage.raid, 30)),
    "rx": Builtin(slow(traffic.received, 2), True, counts_bytes=True),
    "service": Builtin(units.state, True),
    "signal": Builtin(slow(traffic.signal, 5), True),
    "temperature": Builtin(slow(sensors.temperature, 5), True),
    "time": Builtin(quick(system.clock, 0), True),
    "tx": Builtin(slow(traffic.sent, 2), True, counts_bytes=True),
    "undervoltage": Builtin(slow(sensors.undervoltage, 2)),
    "uptime": Builtin(quick(system.uptime, 5)),
}
