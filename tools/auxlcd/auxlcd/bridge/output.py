# SPDX-License-Identifier: GPL-2.0-only
"""Showing frames on a display, by writing only what has changed.

Cells go to the driver's row files, which take no commands at all.
"""

import contextlib
import re
from typing import Optional

from ..characters import ROM_A00
from ..display import Display
from ..errors import BusLost, Busy, Error
from ..sharing.party import Party
from .frame import GLYPH_ROWS, GLYPHS, NO_CURSOR, Frame

# Codes 8 to 15 are the glyphs again. No file can carry ESC, which is blank in
# the usual ROM.
ROM_CODES = bytes.maketrans(bytes(range(8, 16)) + b"\x1b",
                            bytes(range(GLYPHS)) + b" ")
ASCII = {**dict.fromkeys(range(GLYPHS, 0x20), " "),
         **dict.fromkeys(range(0x80, 0xa0), "?"),
         0x7e: "→", 0x7f: "←", 0xad: "-"}
LATIN1 = {**ASCII, 0xff: "█"}
# 0xff with no letter of the upper half beside it
FULL_BLOCKS = re.compile(rb"(?<![\xc0-\xfe])\xff(?![\xc0-\xfe])")
# In UTF-8, the driver takes any other byte for the ROM's code of that number.
NOT_ROM_CODES = re.compile(rb"[\\{|}~]|[\xc2-\xf4][\x80-\xbf]")


def scaled_light(level: int, users: int) -> int:
    """The program's full light is the user's level."""
    return -(-level * (users or 255) // 255)


def decode(codes: bytes, charset: str) -> str:
    if charset == "latin-1":
        return codes.decode(charset).translate(LATIN1)
    # LCDd draws bars with 0xff, which in CP1251 is also a letter.
    parts = FULL_BLOCKS.split(codes)
    return "█".join(part.decode(charset, "replace")
                    for part in parts).translate(ASCII)


class Output:
    def __init__(self, lcd: Display, party: Party,
                 charset: Optional[str]) -> None:
        self.lcd = lcd
        self._party = party
        self._charset = charset
        self._is_virtual = lcd.get("controller") == "virtual"
        self._shown = Frame((), b"", NO_CURSOR, None)
        # The glyphs that the frames have put in CGRAM
        self._defined: dict[int, bytes] = {}
        # What each row read as once it had been written
        self._read_back: dict[int, str] = {}
        self._overwritten: set[int] = set()

    def _encode(self, codes: bytes) -> tuple[bytes, list[str]]:
        """A row's bytes, and the encodings in which they mean its cells"""
        if self._charset:
            text = decode(codes, self._charset)
        elif self._is_virtual:
            text = "".join(ROM_A00[c] for c in codes.translate(ROM_CODES))
        else:
            codes = codes.translate(ROM_CODES)
            return codes, ["raw"] + ["utf-8"] * (
                not NOT_ROM_CODES.search(codes))
        return text.encode(), ["utf-8"]

    def _write_row(self, number: int, codes: bytes) -> None:
        """Change the encoding only for the write itself, as other programs'
        notices need the user's."""
        data, encodings = self._encode(codes[:self.lcd.columns])
        with contextlib.ExitStack() as undo:
            if self.lcd.get("encoding") not in encodings:
                undo.callback(self._party.give_back, "encoding")
                self._party.borrow("encoding", encodings[0])
            # The driver saves the row for when the panel answers again.
            with contextlib.suppress(BusLost):
                self.lcd.device.write(f"line{number}", data)
        self._read_back[number] = self.lcd.get(f"line{number}")

    def _glyphs_in_use(self, frame: Frame) -> dict[int, bytes]:
        codes = set(b"".join(frame.rows))
        limit = GLYPHS if self._charset else 2 * GLYPHS
        return {slot: frame.glyphs[slot * GLYPH_ROWS:][:GLYPH_ROWS]
                for slot in (code % GLYPHS for code in codes if code < limit)}

    def _show_cells(self, frame: Frame) -> None:
        glyphs = self._glyphs_in_use(frame)
        for slot, rows in glyphs.items():
            if self._defined.get(slot) != rows:
                self._defined[slot] = rows
                with contextlib.suppress(BusLost):
                    self.lcd.set(f"glyph{slot}", rows.hex())
        for number, codes in enumerate(frame.rows[:self.lcd.rows]):
            if self._shown.rows[number:number + 1] != (codes,):
                self._write_row(number, codes)
        # A slot that the user left free can then hold an accented letter.
        for slot in self._defined.keys() - glyphs:
            name = f"glyph{slot}"
            self._party.borrow(name, self._party.users(name))
            del self._defined[slot]

    def _show_levels(self, frame: Frame) -> None:
        has = self.lcd.device.has
        if frame.light not in (None, self._shown.light) and has("backlight"):
            self._party.borrow("backlight", str(scaled_light(
                frame.light or 0, int(self._party.users("backlight")))))
        if frame.contrast not in (None, self._shown.contrast) and \
                has("contrast"):
            self._party.borrow("contrast", str(frame.contrast))

    def show(self, frame: Frame) -> None:
        if frame == self._shown:
            return
        with self.lcd.device.frame():
            self._show_cells(frame)
            if frame.cursor != self._shown.cursor:
                # Another program may have the node, or have changed the size.
                with contextlib.suppress(BusLost, Busy, ValueError):
                    self.lcd.cursor(*frame.cursor)
            self._show_levels(frame)
        self._shown = frame

    def repaint(self) -> None:
        """Replace another program's text that the last call has seen too."""
        overwritten = {number for number, text in self._read_back.items()
                       if self.lcd.get(f"line{number}") != text}
        for number in overwritten & self._overwritten:
            self._write_row(number, self._shown.rows[number])
        self._overwritten = overwritten - self._overwritten

    def blank(self) -> None:
        with contextlib.suppress(Error):
            rows = tuple(b" " * len(row) for row in self._shown.rows)
            self.show(self._shown._replace(rows=rows, cursor=NO_CURSOR))
