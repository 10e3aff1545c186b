# SPDX-License-Identifier: GPL-2.0-only
"""What a decoder makes of a program's bytes."""

import abc
from typing import NamedTuple, Optional

from ..basic import CursorStyle

GLYPHS, GLYPH_ROWS = 8, 8
CURSOR_STYLES: dict[tuple[bool, bool], CursorStyle] = {
    (False, False): "off", (True, False): "underline",
    (False, True): "blink", (True, True): "both"}

Cursor = tuple[int, int, CursorStyle]
NO_CURSOR: Cursor = (0, 0, "off")


class Frame(NamedTuple):
    # A code for each cell: 0 to 7 show the glyphs, and 8 to 15 repeat them.
    # There are no rows until the program has addressed the controller.
    rows: tuple[bytes, ...]
    glyphs: bytes
    cursor: Cursor
    # From 0 to 255; None until the program sets them
    light: Optional[int]
    contrast: Optional[int] = None


class Decoder(abc.ABC):
    # The character set of the codes, unless they are those of the panel's ROM
    charset: Optional[str] = None
    # Set by a clear, after which more text is likely to follow
    was_cleared = False

    @abc.abstractmethod
    def feed(self, data: bytes) -> None:
        """Decode more bytes. A command may be split across calls."""

    def note_silence(self) -> None:
        """The program has sent nothing for a while."""

    @abc.abstractmethod
    def frame(self) -> Frame:
        """The picture so far"""
