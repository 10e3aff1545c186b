# SPDX-License-Identifier: GPL-2.0-only
"""Temperatures. Only the chosen sensor is read: reading a 1-Wire probe takes
most of a second, and reading a disk's can keep it from spinning down."""

import contextlib
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple, Optional

from .clock import Moment
from .source import Reader

CLASSES = Path("/sys/class")
PROCESSOR = re.compile("cpu|soc|coretemp|k10temp|zenpower|x86_pkg_temp",
                       re.IGNORECASE)
DISK = "drivetemp"


class Sensor(NamedTuple):
    name: str
    file: Path


def in_order(paths: Iterator[Path]) -> list[Path]:
    """With hwmon2 before hwmon10"""
    return sorted(paths, key=lambda path: (len(path.name), path.name))


def sensors() -> Iterator[Sensor]:
    for zone in in_order(CLASSES.glob("thermal/thermal_zone*")):
        with contextlib.suppress(OSError):
            yield Sensor((zone / "type").read_text().strip(), zone / "temp")
    for chip in in_order(CLASSES.glob("hwmon/hwmon*")):
        with contextlib.suppress(OSError):
            name = (chip / "name").read_text().strip()
            for file in in_order(chip.glob("temp*_input")):
                yield Sensor(name, file)


def main_sensor() -> Optional[Sensor]:
    """The processor's, or else the first that is not a disk's."""
    first = None
    for sensor in sensors():
        if PROCESSOR.search(sensor.name):
            return sensor
        if not first and sensor.name != DISK:
            first = sensor
    return first


def temperature(unit: str) -> Reader:
    unit = unit.upper() or "C"

    def read(now: Moment) -> str:
        sensor = main_sensor()
        if not sensor:
            return "--"
        degrees = int(sensor.file.read_text()) / 1000
        if unit == "F":
            degrees = degrees * 9 / 5 + 32
        return f"{round(degrees)}°{unit}"

    return read
