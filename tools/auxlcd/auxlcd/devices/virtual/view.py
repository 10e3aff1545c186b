# SPDX-License-Identifier: GPL-2.0-only
"""Showing a virtual display on standard output."""

import atexit
import contextlib
import os
import sys
import threading
from typing import Optional, TextIO

from .panel import Panel, Picture

LIT, DARK, PLAIN = "\x1b[97;44m", "\x1b[37;40m", "\x1b[m"
# The attributes that start and end each style of cursor
CURSORS = {"underline": ("4", "24"), "blink": ("5;7", "25;27"),
           "both": ("4;5;7", "24;25;27")}
# A part of big digits, which a terminal would draw two columns wide
NARROW = {"〓": "═"}
# A braille pattern's bit for each of four rows, in its left and right column
BRAILLE_BITS = ((0x01, 0x08), (0x02, 0x10), (0x04, 0x20), (0x40, 0x80))


def braille(glyph: bytes) -> str:
    """A terminal's nearest thing to a glyph of 5x8 dots."""
    code = 0x2800
    for index, (left, right) in enumerate(BRAILLE_BITS):
        dots = glyph[2 * index] | glyph[2 * index + 1]
        code |= left * bool(dots & 0b11100) | right * bool(dots & 0b00111)
    return chr(code)


def printable(picture: Picture) -> list[str]:
    table = {code: braille(picture.glyphs[code % 8]) if code < 16 else " "
             for code in (*range(32), 127)}
    return [row.translate(table) for row in picture.rows]


def background(picture: Picture) -> str:
    if os.environ.get("NO_COLOR"):
        return ""
    if picture.lit and picture.colour:
        return "\x1b[30;48;2;{};{};{}m".format(*picture.colour)
    return LIT if picture.lit else DARK


def framed(picture: Picture) -> list[str]:
    """The terminal's lines"""
    def cell(character: str, y: int, x: int) -> str:
        character = NARROW.get(character, character)
        # An emoji takes two of the terminal's columns.
        after = f"\x1b[{x + 3}G" if character >= "\u2000" else ""
        if picture.cursor and picture.cursor[:2] == (y, x):
            on, off = CURSORS[picture.cursor[2]]
            return f"\x1b[{on}m{character}\x1b[{off}m{after}"
        return character + after

    rule = "─" * len(picture.rows[0])
    rows = [background(picture) + "".join(cell(character, y, x)
                                          for x, character in enumerate(row))
            for y, row in enumerate(printable(picture))]
    return [f"┌{rule}┐", *(f"│{row}{PLAIN}│" for row in rows), f"└{rule}┘"]


def write(stream: TextIO, text: str) -> None:
    encoding = getattr(stream, "encoding", None) or "utf-8"
    stream.write(text.encode(encoding, "replace").decode(encoding))
    stream.flush()


class View:
    """Draws the panel in place on a terminal, or else prints each screen."""

    def __init__(self, panel: Panel, ticks: bool) -> None:
        self._panel = panel
        self._shown: Optional[Picture] = None
        self._changed = threading.Event()
        self._ticker = threading.Thread(target=self._tick, daemon=True)
        self._needs_ticker = ticks
        self._stream: Optional[TextIO] = None
        self._closed = False

    def update(self) -> None:
        """The caller holds the panel's lock."""
        if not self._stream:
            self._stream = sys.stdout
            atexit.register(self._close)
        self._draw()
        self._changed.set()
        if self._needs_ticker and self._panel.seconds_to_change() < 1e9:
            self._needs_ticker = False
            self._ticker.start()

    def _is_live(self) -> bool:
        return bool(self._stream and self._stream.isatty()) and \
            os.environ.get("TERM") != "dumb"

    def _draw(self) -> None:
        picture, shown = self._panel.picture(), self._shown
        if not self._stream or self._stream.closed or picture == shown:
            return
        self._shown = picture
        if self._is_live():
            # The cursor rests on a free line above, for what else is printed.
            lines = framed(picture)
            write(self._stream, "\r\x1b[J\n" + "\n".join(lines)
                  + f"\r\x1b[{len(lines)}A")
        elif not shown or printable(picture) != printable(shown):
            write(self._stream, "\n" * bool(shown) + "".join(
                f"|{row}|\n" for row in printable(picture)))

    def _tick(self) -> None:
        """Show scrolling, and the end of a notice, while the program waits."""
        with contextlib.suppress(OSError, ValueError):
            while True:
                with self._panel.lock:
                    if self._closed:
                        return
                    self._changed.clear()
                    self._draw()
                    seconds = self._panel.seconds_to_change()
                self._changed.wait(min(seconds, threading.TIMEOUT_MAX))

    def _close(self) -> None:
        """Leave the cursor below the last picture."""
        with self._panel.lock, contextlib.suppress(OSError, ValueError):
            self._closed = True
            if self._stream and self._is_live():
                write(self._stream, "\r\x1b[J" + "".join(
                    f"{line}\n" for line in framed(self._panel.picture())))
