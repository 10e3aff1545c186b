# SPDX-License-Identifier: GPL-2.0-only
"""A board's keys, read through python-evdev."""

import select
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Optional

from .errors import Error, NoDisplay, NotPermitted

INPUT = Path("/sys/class/input")
# The name of the input device, from the driver or an earlier release's overlay
BOARD_KEYS = "auxlcd-keys"
PRESSED = 1


def find_keys(name: str, display: Path) -> Optional[str]:
    """The node of the input device with that name, unless it is part of
    another display than the one whose sysfs folder is given."""
    own = (display / "device").resolve()
    nodes = []
    for event in sorted(INPUT.glob("event*")):
        try:
            if (event / "device/name").read_text().strip() != name:
                continue
        except OSError:
            continue
        parent = (event / "device/device").resolve()
        if parent == own:
            return f"/dev/input/{event.name}"
        if not (parent / "misc").exists():
            nodes.append(f"/dev/input/{event.name}")
    return nodes[0] if nodes else None


class Keys:
    """Key presses, by Linux's names: "up", "down", "left", "right", "enter".

    Iterate over it, or call wait(). It also works with select() and "with".
    """

    def __init__(self, node: str) -> None:
        try:
            import evdev
        except ImportError:
            raise Error('keys need python-evdev: "sudo apt install '
                        'python3-evdev"') from None
        self._codes = evdev.ecodes
        try:
            self._device = evdev.InputDevice(node)
        except PermissionError:
            raise NotPermitted(f'cannot read {node}; run "sudo usermod -aG '
                               'input $USER", and log in again') from None
        except OSError as error:
            raise NoDisplay(f"{node}: {error.strerror}") from error

    def wait(self, seconds: Optional[float] = None) -> Optional[str]:
        """The next key that is pressed, or None after so many seconds."""
        start = time.monotonic()
        while True:
            left = None
            if seconds is not None:
                left = max(0, start + seconds - time.monotonic())
            if not select.select([self], [], [], left)[0]:
                return None
            try:
                event = self._device.read_one()
            except OSError as error:
                raise NoDisplay("the keys have been removed") from error
            if event and (event.type, event.value) == (self._codes.EV_KEY,
                                                       PRESSED):
                names = self._codes.keys.get(event.code, str(event.code))
                name: str = names if isinstance(names, str) else names[-1]
                return name.removeprefix("KEY_").lower()

    def fileno(self) -> int:
        return int(self._device.fd)

    def close(self) -> None:
        self._device.close()

    def __iter__(self) -> Iterator[str]:
        while key := self.wait():
            yield key

    def __enter__(self) -> "Keys":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
