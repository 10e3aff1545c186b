#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Pass a guest's console through, and draw the simulator states in it.

The panel's ROM is drawn with the public-domain 6x10 font of X11, and its
Japanese characters from japanese.txt.
"""

import argparse
import os
import re
import subprocess
import sys
from dataclasses import dataclass

from charset import read_font
from roms import A00

FONT = "/usr/share/fonts/X11/misc/6x10.pcf.gz"
QUADRANTS = " ▗▖▄▝▐▞▟▘▚▌▙▀▜▛█"
STATE = re.compile(b"\x1e(.*?)\x1f", re.DOTALL)

Font = dict[str, list[int]]
Colour = tuple[int, ...]


def load_font() -> Font:
    """Eight rows of five dots for each character."""
    bdf = subprocess.check_output(["pcf2bdf", FONT], text=True)
    font = {}
    for code, bitmap in re.findall(
            r"ENCODING (\d+).*?BITMAP(.*?)ENDCHAR", bdf, re.DOTALL):
        rows = [int(row, 16) >> 3 for row in bitmap.split()]
        font[chr(int(code))] = rows[2:] if rows[9] else rows[1:9]
    # That font's beta is too tall for a cell.
    return font | {"β": read_font()["β"]} | read_font("japanese.txt")


def character(code: int) -> str:
    """What ROM A00 has at a code, as far as the font can draw it."""
    return A00.get(code, "?")


@dataclass
class Panel:
    """One state of the simulator."""

    rows: list[bytes]
    cgram: bytes
    cursor: int
    light: float
    v0_mv: int

    @classmethod
    def parse(cls, state: bytes) -> "Panel":
        fields = dict(line.split() for line in state.decode().splitlines())
        rows = [bytes.fromhex(value) for key, value in fields.items()
                if key.startswith("row")]
        return cls(rows, bytes.fromhex(fields["cgram"]), int(fields["cursor"]),
                   int(fields["light"]) / 1e6, int(fields["v0"]))

    def dots(self, font: Font, x: int, y: int) -> list[int]:
        code = self.rows[y][x]
        if code < 0x10:
            rows = list(self.cgram[code % 8 * 8:][:8])
        else:
            rows = list(font.get(character(code), font["?"]))
        if self.cursor == y * len(self.rows[y]) + x:
            rows[7] = 0x1F
        return rows

    @staticmethod
    def layout(cells: list[list[list[int]]]) -> list[list[int]]:
        """0 between cells, 1 for a clear dot and 2 for a dark one."""
        grid = [[0] * (6 * len(cells[0]) + 4) for _ in range(10 * len(cells))]
        for y, row in enumerate(cells):
            for x, cell in enumerate(row):
                for line, bits in enumerate(cell):
                    grid[10 * y + 1 + line][6 * x + 2:6 * x + 7] = [
                        1 + (bits >> bit & 1) for bit in range(4, -1, -1)]
        return grid

    def pixels(self, font: Font) -> list[list[int]]:
        return self.layout([[self.dots(font, x, y) for x in range(len(row))]
                            for y, row in enumerate(self.rows)])

    def text(self, row: bytes) -> str:
        """A row as text; a glyph that is not a built-in one is a shade."""
        font = read_font()
        names = {bytes(font[c]): c  # small Latin letters win a tie
                 for c in sorted(reversed(font), key=str.islower)}
        return "".join(character(code) if code >= 0x10 else
                       names.get(self.cgram[code % 8 * 8:][:8], "▒")
                       for code in row)

    def colours(self) -> list[Colour]:
        """A colour for each value of pixels()."""
        glow = 0.3 + 0.7 * self.light ** 0.45
        ink = min(1.0, 0.12 + max(0, self.v0_mv - 500) / 1200)
        return [tuple(round(part * glow * shade) for part in (160, 210, 50))
                for shade in (1.0, 0.93, ink)]

    def draw(self, font: Font, colour: bool) -> list[str]:
        """Lines for a terminal, with the text and the levels beside them."""
        grid = [[dot // 2 for dot in line] for line in self.pixels(font)]
        lines = ["".join(QUADRANTS[8 * top[x] + 4 * top[x + 1]
                                   + 2 * low[x] + low[x + 1]]
                         for x in range(0, len(top), 2))
                 for top, low in zip(grid[::2], grid[1::2])]
        frame = "|{}|"
        if colour:
            back, _, ink = (";".join(map(str, c)) for c in self.colours())
            frame = f"\033[48;2;{back}m\033[38;2;{ink}m{{}}\033[m"
        notes = [f"[{self.text(row)}]" for row in self.rows]
        notes += [f"light {self.light:.0%}, V0 {self.v0_mv / 1000:.2f} V"]
        notes += [""] * len(lines)
        return [f"{frame.format(line)} {note}".rstrip()
                for line, note in zip(lines, notes)]


def live(font: Font) -> None:
    """Keep the panel at the top of the terminal, and the console below."""
    # QEMU makes the terminal that we inherited non-blocking.
    with open("/dev/tty", "wb", buffering=0) as terminal:
        pending = picture = b""
        try:
            while chunk := os.read(0, 4096):
                pending += chunk
                for state in STATE.findall(pending):
                    try:
                        lines = Panel.parse(state).draw(font, True)
                    except (KeyError, ValueError):
                        continue  # the user's own output came in between
                    if not picture:
                        terminal.write(b"\033[2J\033[%dr\033[?6h"
                                       % (len(lines) + 2))
                    picture = "\033[K\r\n".join(lines + [""]).encode()
                text, mark, rest = STATE.sub(b"", pending).partition(b"\x1e")
                pending = mark + rest
                terminal.write(text)
                if picture:
                    terminal.write(b"\0337\033[?6l%s\0338" % picture)
        finally:
            terminal.write(b"\033[?6l\033[r\033[999H\r\n")


def replay(font: Font) -> None:
    """Print the commands in a console log, each with the panel after it."""
    parts = STATE.split(sys.stdin.buffer.read())
    for text, state in zip(parts[::2], parts[1::2]):
        commands = re.findall("^# .*", text.decode(), re.MULTILINE)
        panel = Panel.parse(state)
        print(*commands, *panel.draw(font, sys.stdout.isatty()), "", sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--live", action="store_true",
                        help="redraw in place as the states arrive")
    options = parser.parse_args()
    if options.live:
        live(load_font())
    else:
        replay(load_font())


if __name__ == "__main__":
    main()
