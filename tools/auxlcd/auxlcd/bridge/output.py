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
from .frame import GLYPH_ROWS, GLYPHS, NO_CURSOR, Frame

# Codes 8 to 15 are the glyphs again. No file can carry ESC, which is blank in
# the usual ROM.
ROM_CODES = bytes.maketrans(bytes(range(8, 16)) + b"\x1b",
                            bytes(range(GLYPHS)) + b" ")
LATIN1 = {**dict.fromkeys(range(GLYPHS, 0x20), " "),
          **dict.fromkeys(range(0x80, 0xa0), "?"),
          0x7e: "→", 0x7f: "←", 0xad: "-", 0xff: "█"}
# In UTF-8, the driver takes any other byte for the ROM's code of that number.
NOT_ROM_CODES = re.compile(rb"[\\{|}~]|[\xc2-\xf4][\x80-\xbf]")


class Output:
    def __init__(self, lcd: Display, is_latin1: bool) -> None:
        self.lcd = lcd
        self._is_latin1 = is_latin1
        self._is_virtual = lcd.get("controller") == "virtual"
        self._shown = Frame((), b"", NO_CURSOR, None)
        # The glyphs that the frames have put in CGRAM
        self._defined: dict[int, bytes] = {}
        # The user's settings, which restore() puts back
        self._saved = {name: lcd.get(name) for name in
                       ("backlight", "contrast",
                        *(f"glyph{slot}" for slot in range(GLYPHS)))
                       if lcd.device.has(name)}

    def _set(self, name: str, data: bytes) -> None:
        # The driver saves the value for when the panel answers again.
        with contextlib.suppress(BusLost):
            self.lcd.device.write(name, data)

    def _encode(self, codes: bytes) -> tuple[bytes, list[str]]:
        """A row's bytes, and the encodings in which they mean its cells"""
        if self._is_latin1:
            text = codes.decode("latin-1").translate(LATIN1)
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
            if (before := self.lcd.get("encoding")) not in encodings:
                undo.callback(self._set, "encoding", before.encode())
                self._set("encoding", encodings[0].encode())
            self._set(f"line{number}", data)

    def _glyphs_in_use(self, frame: Frame) -> dict[int, bytes]:
        codes = set(b"".join(frame.rows))
        limit = GLYPHS if self._is_latin1 else 2 * GLYPHS
        return {slot: frame.glyphs[slot * GLYPH_ROWS:][:GLYPH_ROWS]
                for slot in (code % GLYPHS for code in codes if code < limit)}

    def _restore_glyph(self, slot: int) -> None:
        """Free a slot that was blank, so it can hold an accented letter."""
        saved = self._saved[f"glyph{slot}"]
        self._set(f"glyph{slot}", saved.encode() if int(saved, 16) else b"")
        del self._defined[slot]

    def _show_cells(self, frame: Frame) -> None:
        glyphs = self._glyphs_in_use(frame)
        for slot, rows in glyphs.items():
            if self._defined.get(slot) != rows:
                self._defined[slot] = rows
                self._set(f"glyph{slot}", rows.hex().encode())
        for number, codes in enumerate(frame.rows[:self.lcd.rows]):
            if self._shown.rows[number:number + 1] != (codes,):
                self._write_row(number, codes)
        for slot in self._defined.keys() - glyphs:
            self._restore_glyph(slot)

    def _show_level(self, name: str, level: Optional[int]) -> None:
        if level is not None and name in self._saved:
            self._set(name, b"%d" % level)

    def show(self, frame: Frame) -> None:
        if frame == self._shown:
            return
        with self.lcd.device.frame():
            self._show_cells(frame)
            if frame.cursor != self._shown.cursor:
                # Another program may have the node, or have changed the size.
                with contextlib.suppress(BusLost, Busy, ValueError):
                    self.lcd.cursor(*frame.cursor)
            if frame.light != self._shown.light and frame.light is not None:
                # The program's full light is the user's level.
                full = int(self._saved.get("backlight", 0)) or 255
                self._show_level("backlight", -(-frame.light * full // 255))
            if frame.contrast != self._shown.contrast:
                self._show_level("contrast", frame.contrast)
        self._shown = frame

    def restore(self) -> None:
        """Blank the screen, and put the user's settings back."""
        with contextlib.suppress(Error), self.lcd.device.frame():
            blank = tuple(b" " * len(row) for row in self._shown.rows)
            self.show(self._shown._replace(rows=blank, cursor=NO_CURSOR))
            for slot in list(self._defined):
                self._restore_glyph(slot)
            for name, level in (("backlight", self._shown.light),
                                ("contrast", self._shown.contrast)):
                if level is not None and name in self._saved:
                    self._set(name, self._saved[name].encode())
