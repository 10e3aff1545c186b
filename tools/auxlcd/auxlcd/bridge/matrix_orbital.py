# SPDX-License-Identifier: GPL-2.0-only
"""Decoding the serial protocol of Matrix Orbital's displays."""

from typing import Optional

from .frame import CURSOR_STYLES, GLYPH_ROWS, GLYPHS, NO_CURSOR, Decoder, Frame

PREFIX = b"\xfe"
FORM_FEED = b"\f"
MOVE, HOME, LEFT, RIGHT, CLEAR = b"GHLMX"
DEFINE_GLYPH, CONTRAST, LIGHT_ON, LIGHT_OFF = b"NPBF"
LIGHT_LEVEL = 0x99
# For each pair of commands: what the first turns on, and the second off
SWITCHES = {"underline": b"JK", "blink": b"ST", "wrap": b"CD", "scroll": b"QR"}
SWITCHING = {code: (name, code == codes[0])
             for name, codes in SWITCHES.items() for code in codes}
# The number of argument bytes, for commands that have any. Commands not named
# above are ignored; so are queries, since LCDd would take a late reply for a
# key.
ARGUMENTS = {MOVE: 2, DEFINE_GLYPH: 1 + GLYPH_ROWS, CONTRAST: 1, LIGHT_ON: 1,
             LIGHT_LEVEL: 1, 0x55: 1, 0x59: 1, 0x7e: 1, 0x91: 1, 0x98: 1}


class MatrixOrbital(Decoder):
    def __init__(self, columns: int, rows: int, charset: Optional[str],
                 form_feed_clears: bool = False) -> None:
        self.charset = charset
        self._form_feed_clears = form_feed_clears
        self._columns = columns
        self._rows = [bytearray(b" " * columns) for _ in range(rows)]
        self._x = self._y = 0
        self._glyphs = bytearray(GLYPHS * GLYPH_ROWS)
        self._on = {name: name == "wrap" for name in SWITCHES}
        self._level = 255
        self._light: Optional[int] = None
        self._first_contrast: Optional[int] = None
        self._contrast: Optional[int] = None
        self._pending = b""

    def feed(self, data: bytes) -> None:
        data, start = self._pending + data, 0
        while (prefix := data.find(PREFIX, start)) >= 0:
            if prefix > start:
                self._print(data[start:prefix])
            start = prefix
            if prefix + 1 == len(data):
                break
            end = prefix + 2 + ARGUMENTS.get(data[prefix + 1], 0)
            if end > len(data):
                break
            self._execute(data[prefix + 1], data[prefix + 2:end])
            start = end
        else:
            self._print(data[start:])
            start = len(data)
        self._pending = data[start:]

    def note_silence(self) -> None:
        """Drop half a command, which would take a new frame for its rest."""
        self._pending = b""

    def _print(self, text: bytes) -> None:
        # lcd4linux clears with a form feed. LCDd passes on those of clients.
        if FORM_FEED in text and self._form_feed_clears:
            self._execute(CLEAR, b"")
            text = text.rpartition(FORM_FEED)[2]
        while text and self._make_room():
            part = text[:self._columns - self._x]
            self._rows[self._y][self._x:self._x + len(part)] = part
            self._x, text = self._x + len(part), text[len(part):]

    def _make_room(self) -> bool:
        """Wrap and scroll. Returns whether the cursor is then on a cell."""
        if self._x == self._columns and self._on["wrap"] and \
                0 <= self._y < len(self._rows):
            self._x = 0
            if self._y == len(self._rows) - 1 and self._on["scroll"]:
                self._rows = self._rows[1:] + [bytearray(b" " * self._columns)]
            else:
                self._y = (self._y + 1) % len(self._rows)
        return self._is_on_a_cell()

    def _is_on_a_cell(self) -> bool:
        return 0 <= self._x < self._columns and 0 <= self._y < len(self._rows)

    def _execute(self, code: int, arguments: bytes) -> None:
        if code == MOVE:
            self._x, self._y = arguments[0] - 1, arguments[1] - 1
        elif code == DEFINE_GLYPH:
            start = arguments[0] % GLYPHS * GLYPH_ROWS
            self._glyphs[start:start + GLYPH_ROWS] = \
                bytes(row & 0x1f for row in arguments[1:])
        elif code in SWITCHING:
            name, self._on[name] = SWITCHING[code]
        elif code == LIGHT_LEVEL:
            self._light = self._level = arguments[0]
        elif code in (LIGHT_ON, LIGHT_OFF):
            self._light = (self._level or 255) if code == LIGHT_ON else 0
        elif code == CONTRAST:
            self._set_contrast(arguments[0])
        elif code in (LEFT, RIGHT):
            self._x = min(max(self._x + (1 if code == RIGHT else -1), 0),
                          self._columns)
        elif code in (HOME, CLEAR):
            self._x = self._y = 0
        if code == CLEAR:
            self._rows = [bytearray(b" " * self._columns) for _ in self._rows]
            self.was_cleared = True

    def _set_contrast(self, level: int) -> None:
        """Ignore the first level, which is the program's default and must not
        replace the user's. Later changes come from its menu."""
        if self._first_contrast is None:
            self._first_contrast = level
        if level != self._first_contrast or self._contrast is not None:
            self._contrast = level

    def frame(self) -> Frame:
        style = CURSOR_STYLES[self._on["underline"], self._on["blink"]]
        shows = style != "off" and self._is_on_a_cell()
        return Frame(tuple(map(bytes, self._rows)), bytes(self._glyphs),
                     (self._y, self._x, style) if shows else NO_CURSOR,
                     self._light, self._contrast)
