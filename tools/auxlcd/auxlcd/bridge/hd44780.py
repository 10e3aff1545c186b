# SPDX-License-Identifier: GPL-2.0-only
"""A model of the HD44780, which is fed with what a script puts on its pins."""

from typing import NamedTuple, Optional

from .frame import (CURSOR_STYLES, GLYPH_ROWS, GLYPHS, NO_CURSOR, Cursor,
                    Decoder, Frame)
from .standins._auxlcd_wire import LIGHT, OTHER_PIN, READ, RS, SECOND_ENABLE

DDRAM_CELLS = 80
LINE_CELLS = 40
SECOND_LINE = 0x40
CGRAM_BYTES = GLYPHS * GLYPH_ROWS
# Each instruction is known by its highest bit.
(CLEAR, HOME, ENTRY_MODE, DISPLAY_CONTROL, SHIFT, FUNCTION_SET, SET_CGRAM,
 SET_DDRAM) = range(1, 9)


class Geometry(NamedTuple):
    columns: int
    rows: int
    # One row that is wired as two halves
    split: bool = False


class Controller:
    def __init__(self, is_8_bit: bool) -> None:
        """Start in the state that an earlier run of the script left."""
        self.cgram = bytearray(CGRAM_BYTES)
        self.was_cleared = False
        self._ddram = bytearray(b" " * 0x80)
        self._is_8_bit = is_8_bit
        self._high_nibble: Optional[int] = None
        self._two_lines = self._is_on = True
        self._underline = self._blink = False
        self._address, self._in_cgram = 0, False
        self._step, self._shifts_on_entry = 1, False
        self._shift = 0

    def strobe(self, flags: int, lines: int) -> None:
        """Handle a falling edge of E. lines has DB0 to DB7."""
        if not self._is_8_bit:
            high, self._high_nibble = self._high_nibble, None
            if high is None:
                self._high_nibble = lines & 0xf0
                return
            lines = high | lines >> 4
        if flags & READ:
            if flags & RS:
                self._move(self._step)
        elif flags & RS:
            self._write(lines)
        else:
            self._execute(lines)

    def _move(self, step: int) -> None:
        if self._in_cgram:
            self._address = (self._address + step) % CGRAM_BYTES
            return
        ends = [(0, DDRAM_CELLS - 1)] if not self._two_lines else \
            [(0, SECOND_LINE + LINE_CELLS - 1), (SECOND_LINE, LINE_CELLS - 1)]
        # The address after each line's last cell is the next line's first.
        jumps = {last: first for first, last in ends} if step > 0 else \
            dict(ends)
        self._address = jumps.get(self._address, (self._address + step) % 0x80)

    def _write(self, code: int) -> None:
        if self._in_cgram:
            self.cgram[self._address] = code & 0x1f
        else:
            self._ddram[self._address] = code
            self._shift += self._step * self._shifts_on_entry
        self._move(self._step)

    def _execute(self, code: int) -> None:
        instruction = code.bit_length()
        if instruction == CLEAR:
            self._ddram[:] = b" " * len(self._ddram)
            self._step, self.was_cleared = 1, True
        if instruction in (CLEAR, HOME):
            self._address, self._in_cgram, self._shift = 0, False, 0
        elif instruction == ENTRY_MODE:
            self._step = 1 if code & 0x02 else -1
            self._shifts_on_entry = bool(code & 0x01)
        elif instruction == DISPLAY_CONTROL:
            self._is_on = bool(code & 0x04)
            self._underline, self._blink = bool(code & 0x02), bool(code & 0x01)
        elif instruction == SHIFT and code & 0x08:
            self._shift += -1 if code & 0x04 else 1
        elif instruction == SHIFT:
            self._move(1 if code & 0x04 else -1)
        elif instruction == FUNCTION_SET:
            self._is_8_bit = bool(code & 0x10)
            self._two_lines = bool(code & 0x08)
        elif instruction == SET_CGRAM:
            self._address, self._in_cgram = code & 0x3f, True
        elif instruction == SET_DDRAM:
            self._address, self._in_cgram = code & 0x7f, False

    def _address_at(self, line: int, x: int) -> Optional[int]:
        if not self._is_on or line and not self._two_lines:
            return None
        cells = LINE_CELLS if self._two_lines else DDRAM_CELLS
        return line * SECOND_LINE + (x + self._shift) % cells

    def cell(self, line: int, x: int) -> tuple[int, tuple[bool, bool]]:
        """A cell's code, and whether it has each of the two cursors"""
        address = self._address_at(line, x)
        here = address == self._address and not self._in_cgram
        return (ord(" ") if address is None else self._ddram[address],
                (here and self._underline, here and self._blink))


class Hd44780(Decoder):
    """Decodes the records that the stand-in modules send."""

    def __init__(self, geometry: Geometry, is_8_bit: bool = False) -> None:
        self._geometry = geometry
        self._controllers = [Controller(is_8_bit), Controller(is_8_bit)]
        self._light: Optional[int] = None
        self._pending = b""
        self._has_strobed = False
        # The GPIOs that the script has set up, and that are not the display's
        self.other_pins: set[int] = set()

    def feed(self, data: bytes) -> None:
        data = self._pending + data
        for flags, value in zip(data[::2], data[1::2]):
            if flags & LIGHT:
                self._light = value
                continue
            if flags & OTHER_PIN:
                self.other_pins.add(value)
                continue
            self._has_strobed = True
            controller = self._controllers[bool(flags & SECOND_ENABLE)]
            controller.strobe(flags, value)
            self.was_cleared |= controller.was_cleared
            controller.was_cleared = False
        self._pending = data[len(data) - len(data) % 2:]

    def _place(self, y: int, x: int) -> tuple[Controller, int, int]:
        """Which controller has a cell, on which line and where on it"""
        columns, rows, split = self._geometry
        if split:
            return (self._controllers[0], *divmod(x, columns // 2))
        if columns * rows > DDRAM_CELLS:
            return self._controllers[y // 2], y % 2, x
        return self._controllers[0], y % 2, x + y // 2 * columns

    def frame(self) -> Frame:
        if not self._has_strobed:
            return Frame((), b"", NO_CURSOR, self._light)
        rows = []
        cursor: Cursor = NO_CURSOR
        for y in range(self._geometry.rows):
            codes = bytearray()
            for x in range(self._geometry.columns):
                controller, line, position = self._place(y, x)
                code, cursors = controller.cell(line, position)
                codes.append(code)
                if any(cursors):
                    cursor = y, x, CURSOR_STYLES[cursors]
            rows.append(bytes(codes))
        # The driver has one set of glyphs for both controllers of a 40x4.
        glyphs = bytes(map(int.__or__, *(c.cgram for c in self._controllers)))
        return Frame(tuple(rows), glyphs, cursor, self._light)
