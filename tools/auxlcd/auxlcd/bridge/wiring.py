# SPDX-License-Identifier: GPL-2.0-only
"""Where a display is wired, and so what a script would write to."""

import contextlib
import re
import struct
from pathlib import Path
from typing import NamedTuple, Optional

from ..display import Display

# A GPIO in the device tree: its chip, its line and its flags
GPIO = struct.Struct(">3I")
ACTIVE_LOW = 1
I2C = Path("/sys/bus/i2c/devices")
USUAL_BACKPACK = re.compile("pc[fa]857|lcm1602|ws0010")


class Pins(NamedTuple):
    """A display's pins, as GPIO numbers"""

    rs: int
    enable: list[int]
    # DB4 to DB7, or DB0 to DB7
    data: list[int]
    rw: Optional[int] = None
    light: Optional[int] = None
    light_is_active_low: bool = False


def i2c_place(lcd: Display) -> Optional[tuple[int, int]]:
    """The bus and the address. An overlay's display links to its client."""
    device = lcd.folder / "device"
    for path in (device, *device.glob("supplier:i2c:*")):
        match = re.search(r"(?:^|:)(\d+)-00([0-9a-f]{2})(?:$|--)",
                          path.resolve().name)
        if match:
            return int(match[1]), int(match[2], 16)
    return None


def other_board(lcd: Display) -> Optional[str]:
    """What kind of I2C display it is, unless it is the usual backpack"""
    if not (place := i2c_place(lcd)):
        return None
    name = (I2C / f"{place[0]}-{place[1]:04x}/name").read_text().strip()
    if name == "i2c-port":
        # An overlay's node says what is on the port.
        node = lcd.folder / "device/of_node"
        if (node / "rs-pin").exists():
            return None
        for file in ("compatible", "backpack"):
            with contextlib.suppress(FileNotFoundError):
                first = (node / file).read_text().split("\0")[0]
                name = first.rpartition(",")[2]
    name = name.removeprefix("auxlcd-")
    return None if USUAL_BACKPACK.search(name) else name


def gpios(node: Path, name: str) -> list[tuple[int, int]]:
    """The line and the flags of each GPIO in the property NAME-gpios"""
    with contextlib.suppress(OSError, struct.error):
        return [(line, flags) for _, line, flags in
                GPIO.iter_unpack((node / f"{name}-gpios").read_bytes())]
    return []


def pins(lcd: Display) -> Optional[Pins]:
    node = lcd.folder / "device/of_node"
    rs, enable, data, rw = ([line for line, _ in gpios(node, name)]
                            for name in ("rs", "enable", "data", "rw"))
    if not (rs and enable and data):
        return None
    light, flags = next(iter(gpios(node, "backlight")), (None, 0))
    return Pins(rs[0], enable, data, rw[0] if rw else None, light,
                bool(flags & ACTIVE_LOW))
