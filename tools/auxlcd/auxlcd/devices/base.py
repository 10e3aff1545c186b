# SPDX-License-Identifier: GPL-2.0-only
"""What a Display needs of the driver, or of its virtual stand-in.

This is not an interface for programs.
"""

import abc
import contextlib
import io
import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, ContextManager

if TYPE_CHECKING:
    from ..keys.devices import Inputs

DAY = 24 * 60 * 60
# The keys that a virtual display has by default
FIVE_KEYS = ("up", "down", "left", "right", "enter")
# charlcd's sequences for the underline and the blinking cursor
CURSOR_STYLES = {"off": b"\x1b[Lc\x1b[Lb", "underline": b"\x1b[LC\x1b[Lb",
                 "blink": b"\x1b[Lc\x1b[LB", "both": b"\x1b[LC\x1b[LB"}


class PrivateFile:
    """A file with no name. Each opening of it has its own locks."""

    def __init__(self) -> None:
        # conda's Python lacks this call.
        if hasattr(os, "memfd_create"):
            self._descriptor = os.memfd_create("auxlcd")
        else:
            import tempfile

            self._descriptor, path = tempfile.mkstemp()
            os.unlink(path)

    def __del__(self, close: Callable[[int], None] = os.close) -> None:
        close(self._descriptor)

    def open(self) -> io.FileIO:
        return io.FileIO(f"/proc/self/fd/{self._descriptor}", "r+")


class Device(abc.ABC):
    folder: Path
    node: Path
    # Tells it from every other display on the machine
    name: str

    @abc.abstractmethod
    def has(self, name: str) -> bool:
        """Whether the display has that sysfs file."""

    @abc.abstractmethod
    def read(self, name: str) -> str:
        """A sysfs file's text, without its newline."""

    @abc.abstractmethod
    def write(self, name: str, data: bytes) -> None:
        """Raises ValueError if the sysfs file does not take the data."""

    @abc.abstractmethod
    def control(self, sequence: bytes) -> None:
        """Send escape sequences for the cursor to the device node."""

    @abc.abstractmethod
    def open(self) -> io.FileIO:
        """Open the device node."""

    @abc.abstractmethod
    def stream(self) -> ContextManager[Callable[[bytes], None]]:
        """Keep the device node open. Gives a function that writes to it."""

    @abc.abstractmethod
    def inputs(self) -> "Inputs":
        """The input devices, as the display is plugged in now"""

    @abc.abstractmethod
    def instance(self) -> int:
        """A number that each replug changes; 0 while the display is away"""

    @abc.abstractmethod
    def open_lock_file(self) -> io.FileIO:
        """A file of the display that only its writers can open"""

    @abc.abstractmethod
    def open_record(self) -> io.FileIO:
        """A file that outlasts a replug, and every process that opens it"""

    @abc.abstractmethod
    def read_colour(self) -> list[int]:
        """The backlight's red, green and blue, from 0 to 255"""

    @abc.abstractmethod
    def write_colour(self, levels: Sequence[int]) -> None:
        """Set the backlight's red, green and blue, from 0 to 255."""

    def frame(self) -> ContextManager[None]:
        """Group the writes in the block into one screen."""
        return contextlib.nullcontext()
