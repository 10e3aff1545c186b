# SPDX-License-Identifier: GPL-2.0-only
"""What a Display needs of the driver, or of its virtual stand-in.

This is not an interface for programs.
"""

import abc
import contextlib
import io
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, ContextManager, Optional

if TYPE_CHECKING:
    from ..claims import Locks
    from ..keys.events import Keys

DAY = 24 * 60 * 60
# charlcd's sequences for the underline and the blinking cursor
CURSOR_STYLES = {"off": b"\x1b[Lc\x1b[Lb", "underline": b"\x1b[LC\x1b[Lb",
                 "blink": b"\x1b[Lc\x1b[LB", "both": b"\x1b[LC\x1b[LB"}


class Device(abc.ABC):
    folder: Path
    node: Path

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
    def keys(self, name: Optional[str]) -> "Keys":
        """The display's own keys, or the named input device."""

    @abc.abstractmethod
    def locks(self) -> "Locks":
        """A new set of locks, for one party that shares the display"""

    @abc.abstractmethod
    def read_colour(self) -> list[int]:
        """The backlight's red, green and blue, from 0 to 255"""

    @abc.abstractmethod
    def write_colour(self, levels: Sequence[int]) -> None:
        """Set the backlight's red, green and blue, from 0 to 255."""

    def is_replaced(self) -> bool:
        """Whether the display has been unplugged, even if it is back."""
        return False

    def frame(self) -> ContextManager[None]:
        """Group the writes in the block into one screen."""
        return contextlib.nullcontext()
