# SPDX-License-Identifier: GPL-2.0-only
"""The table of built-in values."""

from collections.abc import Callable
from typing import NamedTuple

from . import network, sensors, storage, system
from .source import Reader


class Builtin(NamedTuple):
    # Takes the text after the colon
    make_reader: Callable[[str], Reader]
    # The pause between reads
    seconds: float
    takes_argument: bool = False
    may_block: bool = False


BUILTINS = {
    "address": Builtin(network.address, 5, True, may_block=True),
    "cpu": Builtin(system.cpu, 2),
    "disk": Builtin(storage.disk, 10, True, may_block=True),
    "host": Builtin(system.host, 10),
    "load": Builtin(system.load, 5),
    "memory": Builtin(system.memory, 5),
    "temperature": Builtin(sensors.temperature, 5, True, may_block=True),
    "time": Builtin(system.clock, 0, True),
    "uptime": Builtin(system.uptime, 5),
}
