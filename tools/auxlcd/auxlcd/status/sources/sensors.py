# SPDX-License-Identifier: GPL-2.0-only
"""Sensors. Only the chosen sensor is read: reading a 1-Wire probe takes
most of a second, and reading a disk's can keep it from spinning down."""

import contextlib
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple, Optional

from ..clock import Moment
from .source import ABSENT, Failure, NoValue, Reader

CLASSES = Path("/sys/class")
PROCESSOR = re.compile("cpu|soc|coretemp|k10temp|zenpower|x86_pkg_temp",
                       re.IGNORECASE)
DISK = "drivetemp"
# How often to look for a sensor again, as its driver may load late
SEARCH_SECONDS = 30


class Sensor(NamedTuple):
    name: str
    file: Path


def in_order(paths: Iterator[Path]) -> list[Path]:
    """Sort by number, with hwmon2 before hwmon10."""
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
    """The processor's sensor, or else the first that is not a disk's."""
    first = None
    for sensor in sensors():
        if PROCESSOR.search(sensor.name):
            return sensor
        if not first and sensor.name != DISK:
            first = sensor
    return first


def names_of(sensor: Sensor) -> list[str]:
    """A sensor's names: chip, label, chip/label, and device (a 1-Wire ID)"""
    names = [sensor.name]
    with contextlib.suppress(OSError):
        channel = sensor.file.name.removesuffix("_input")
        label = sensor.file.with_name(f"{channel}_label").read_text().strip()
        names += [label, f"{sensor.name}/{label}"]
    with contextlib.suppress(OSError):
        names.append(Path(os.readlink(sensor.file.parent / "device")).name)
    return names


def named_sensor(name: str) -> Sensor:
    """The sensor with that name, or the first on the chip with that name."""
    def plain(text: str) -> str:
        return text.lower().replace("_", "-")

    known = {sensor: names_of(sensor) for sensor in sensors()}
    matches = [sensor for sensor, names in known.items()
               if plain(name) in map(plain, names)]
    # A thermal zone is often a hwmon chip too.
    chips = {sensor.file.parent: known[sensor][-1] for sensor in matches
             if sensor.file.parents[1] == matches[0].file.parents[1]}
    if len(chips) > 1:
        raise Failure("several sensors have that name; choose from "
                      f"{', '.join(chips.values())}")
    if not matches:
        choices = dict.fromkeys(n for names in known.values() for n in names)
        raise Failure("no sensor has that name; there are: "
                      f"{', '.join(choices) or 'none'}")
    return matches[0]


def temperature(argument: str) -> Reader:
    """The argument is a sensor's name, C or F, or both."""
    name, _, unit = argument.rpartition(" ")
    if unit.upper() not in ("C", "F"):
        name, unit = argument, "C"
    name = name.strip(" ,")
    sensor: Optional[Sensor] = None
    next_search = 0.0

    def read(now: Moment) -> str:
        nonlocal sensor, next_search
        if now.monotonic >= next_search or sensor and not sensor.file.exists():
            sensor = named_sensor(name) if name else main_sensor()
            next_search = now.monotonic + SEARCH_SECONDS
        if not sensor:
            raise NoValue(ABSENT)
        try:
            degrees = int(sensor.file.read_text()) / 1000
        except OSError:
            # A fallback sensor that fails must not raise an alert.
            if name or PROCESSOR.search(sensor.name):
                raise
            raise NoValue(ABSENT) from None
        if unit.upper() == "F":
            degrees = degrees * 9 / 5 + 32
        return f"{round(degrees)}°{unit.upper()}"

    return read


def undervoltage(argument: str) -> Reader:
    """A Raspberry Pi's alarm for its supply; empty while that is good."""
    alarm: Optional[Path] = None
    next_search = 0.0

    def read(now: Moment) -> str:
        nonlocal alarm, next_search
        if not alarm and now.monotonic >= next_search:
            next_search = now.monotonic + SEARCH_SECONDS
            for file in CLASSES.glob("hwmon/hwmon*/in0_lcrit_alarm"):
                if file.with_name("name").read_text().strip() == "rpi_volt":
                    alarm = file
        if not alarm:
            raise NoValue(ABSENT)
        return "Undervoltage" if int(alarm.read_text()) else ""

    return read
