# SPDX-License-Identifier: GPL-2.0-only
"""Linux's input devices: finding them, and reading buttons and encoders.

python-evdev only names the rarer keys. Importing it doubles the memory that
the status service needs.
"""

import abc
import contextlib
import errno
import fcntl
import fnmatch
import glob
import os
import selectors
import struct
import time
from collections.abc import Callable
from pathlib import Path
from typing import Literal, Optional

from ..errors import Busy, NoDisplay, NotPermitted

CLASS = Path("/sys/class/input")
NODES = Path("/dev/input")

# struct input_event, and struct input_absinfo
EVENT = struct.Struct("llHHi")
AXIS = struct.Struct("6i")
EV_SYN, EV_KEY, EV_REL, EV_ABS = range(4)
SYN_DROPPED = 3
AUTOREPEAT = 2
KEY_COUNT = 0x300
EVIOCGRAB = 0x40044590
# An encoder reports one step at a time. A far greater change is no turn.
MAX_STEPS = 10

NAMES = {1: "esc", 28: "enter", 57: "space", 96: "kpenter", 103: "up",
         105: "left", 106: "right", 108: "down", 352: "ok", 353: "select"}

Action = Literal["press", "hold", "release"]
# What has happened to a key. None stands for all keys.
Change = tuple[Optional[str], Action]


def key_name(code: int) -> str:
    if code in NAMES:
        return NAMES[code]
    try:
        from evdev import ecodes
    except ImportError:
        return str(code)
    names = ecodes.keys.get(code, str(code))
    name: str = names if isinstance(names, str) else names[-1]
    return name.removeprefix("KEY_").lower()


def is_of_another_display(event: Path, display: Optional[Path]) -> bool:
    parent = (event / "device/device").resolve()
    return bool(display and (parent / "misc").exists()
                and parent != (display / "device").resolve())


def find(names: str, display: Optional[Path]) -> list[str]:
    """The device nodes for a comma-separated list of names and paths.

    Each may have wildcards. display is the sysfs folder of the keys' display.
    """
    patterns = [names, *(name.strip() for name in names.split(","))]
    nodes = [os.path.realpath(path) for pattern in patterns
             if pattern.startswith("/") for path in sorted(glob.glob(pattern))]
    for event in sorted(CLASS.glob("event*")):
        with contextlib.suppress(OSError):
            name = (event / "device/name").read_text("utf-8", "replace")
            name = " ".join(name.split())
            if any(name == pattern or fnmatch.fnmatchcase(name, pattern)
                   for pattern in patterns) and \
                    not is_of_another_display(event, display):
                nodes.append(str(NODES / event.name))
    return list(dict.fromkeys(nodes))


class Input(abc.ABC):
    """A grabbed input device: no other program or console gets its events."""

    keys: set[str]

    @abc.abstractmethod
    def read(self) -> list[Change]:
        """Raises OSError once the device has been removed."""

    @abc.abstractmethod
    def fileno(self) -> int: ...

    @abc.abstractmethod
    def close(self) -> None: ...


class EventDevice(Input):
    def __init__(self, node: str) -> None:
        try:
            self._descriptor = os.open(node, os.O_RDONLY | os.O_NONBLOCK)
        except PermissionError:
            raise NotPermitted(f'cannot read {node}; run "sudo usermod -aG '
                               'input $USER", and log in again') from None
        except OSError as error:
            raise NoDisplay(f"{node}: {error.strerror}") from error
        try:
            fcntl.ioctl(self._descriptor, EVIOCGRAB, 1)
            self.keys = {NAMES.get(code, str(code))
                         for code in self._capabilities(EV_KEY)}
            self._axes = {code: self._axis(code)
                          for code in self._capabilities(EV_ABS)}
            if self._axes or self._capabilities(EV_REL):
                self.keys |= {"left", "right"}
        except OSError as error:
            self.close()
            if error.errno == errno.EBUSY:
                raise Busy(f'another program has the keys; "sudo fuser -v '
                           f'{node}" names it') from None
            raise NoDisplay(f"{node} is not an input device") from error

    def _query(self, number: int, size: int) -> bytes:
        """An ioctl that reads: _IOC(_IOC_READ, 'E', number, size)"""
        request = 2 << 30 | size << 16 | ord("E") << 8 | number
        return fcntl.ioctl(self._descriptor, request, bytes(size))

    def _capabilities(self, kind: int) -> list[int]:
        bits = int.from_bytes(self._query(0x20 + kind, KEY_COUNT // 8),
                              "little")
        return [code for code in range(KEY_COUNT) if bits >> code & 1]

    def _axis(self, code: int) -> tuple[int, int]:
        """An axis's position, and its number of steps per revolution."""
        position, low, high, *_ = AXIS.unpack(
            self._query(0x40 + code, AXIS.size))
        return position, max(high - low, 1)

    def _steps(self, code: int, position: int) -> int:
        """The steps since the last event, by the shorter way round, as the
        position may roll over."""
        last, count = self._axes.get(code, (position, 1))
        self._axes[code] = position, count
        return min(position - last, position - last + count,
                   position - last - count, key=abs)

    def read(self) -> list[Change]:
        """A turn is a press of "right" or "left"."""
        # One event at a time, so that select() shows whether more are waiting
        try:
            event = os.read(self._descriptor, EVENT.size)
        except BlockingIOError:
            return []
        _, _, kind, code, value = EVENT.unpack(event)
        if kind == EV_KEY and value != AUTOREPEAT:
            return [(key_name(code), "press" if value else "release")]
        if (kind, code) == (EV_SYN, SYN_DROPPED):
            return [(None, "release")]
        if kind not in (EV_REL, EV_ABS):
            return []
        steps: int = value if kind == EV_REL else self._steps(code, value)
        key = "right" if steps > 0 else "left"
        step: list[Change] = [(key, "press"), (key, "release")]
        return step * min(abs(steps), MAX_STEPS)

    def fileno(self) -> int:
        return self._descriptor

    def close(self) -> None:
        os.close(self._descriptor)


class Inputs:
    """The machine's input devices, for a display as it is plugged in now"""

    def __init__(self, display: Optional[Path] = None,
                 instance: Callable[[], int] = lambda: 1) -> None:
        self._display = display
        self._instance, self._first = instance, instance()

    def check_display(self) -> None:
        if not self._first or self._instance() != self._first:
            raise NoDisplay("the keys' display has been removed")

    def stamp(self) -> int:
        """It changes when a device comes or goes."""
        with contextlib.suppress(OSError):
            return os.stat(NODES).st_mtime_ns
        return 0

    def find(self, names: str) -> list[str]:
        return find(names, self._display)

    def open(self, node: str) -> Input:
        return EventDevice(node)

    def time(self) -> float:
        return time.monotonic()

    def wait(self, selector: selectors.BaseSelector,
             seconds: float) -> list[str]:
        """The nodes that can be read"""
        return [source.data for source, _ in selector.select(seconds)]
