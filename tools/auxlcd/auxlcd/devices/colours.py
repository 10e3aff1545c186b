# SPDX-License-Identifier: GPL-2.0-only
"""An RGB backlight's colours, which are LED class devices."""

from collections.abc import Sequence
from pathlib import Path

from ..errors import Error, NotPermitted, permission_cure

LEDS = Path("/sys/class/leds")


def leds(folder: Path) -> list[list[Path]]:
    """The red, green and blue LEDs: the display's, or another driver's."""
    found = []
    for colour in ("red", "green", "blue"):
        pattern = f"*:{colour}:backlight*"
        found.append(list(folder.glob(f"device/leds/{pattern}")) or [
            led for led in LEDS.glob(f"*auxlcd:{colour}:backlight*")
            if not (led / "device/misc").exists()])
    if not all(found):
        raise Error(f"/dev/{folder.name} has no RGB backlight")
    return found


def number(file: Path) -> int:
    return int(file.read_text())


def read(folder: Path) -> list[int]:
    return [round(255 * number(led / "brightness")
                  / number(led / "max_brightness"))
            for led, *_ in leds(folder)]


def write(folder: Path, levels: Sequence[int]) -> None:
    for group, level in zip(leds(folder), levels):
        for led in group:
            value = round(level * number(led / "max_brightness") / 255)
            try:
                (led / "brightness").write_text(str(value))
            except PermissionError:
                raise NotPermitted(f"cannot use {led}: {permission_cure()}") \
                    from None
