#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Write a PNG for the manual to standard output.

picture.py font        the built-in glyphs, each row led by ordinary letters
picture.py roms        the line that tells the ROMs apart, on each of them
picture.py panel       the panel, from the simulator's state on standard input
"""

import struct
import sys
import zlib

from charset import read_font
from panel import Colour, Panel, load_font
from roms import ROMS

# The line in Documentation/text.md. The spaces keep it from being UTF-8.
ROM_TEST = b"\266 \342 \344 \362"


def png(grid: list[list[int]], colours: list[Colour], scale: int) -> bytes:
    """Dots of colours 1 and 2 have a gap in colour 0; the rest are solid."""
    def chunk(kind: bytes, data: bytes) -> bytes:
        return (struct.pack(">I", len(data)) + kind + data
                + struct.pack(">I", zlib.crc32(kind + data)))

    width, height = len(grid[0]) * scale, len(grid) * scale
    lines = b""
    for row in grid:
        gaps = [0 if dot in (1, 2) else dot for dot in row]
        line = b"".join(bytes([dot] * (scale - 1) + [gap])
                        for dot, gap in zip(row, gaps))
        lines += (b"\0" + line) * (scale - 1)
        lines += b"\0" + b"".join(bytes([gap] * scale) for gap in gaps)
    return (b"\x89PNG\r\n\x1a\n"
            + chunk(b"IHDR", struct.pack(">IIBB3x", width, height, 8, 3))
            + chunk(b"PLTE", b"".join(map(bytes, colours)))
            + chunk(b"IDAT", zlib.compress(lines, 9)) + chunk(b"IEND", b""))


def font_sheet() -> bytes:
    glyphs, rom = list(read_font().values()), load_font()
    per_row = 28
    grid = []
    for first in range(0, len(glyphs), per_row):
        cells = [rom[c] for c in "Aae "] + glyphs[first:first + per_row]
        cells += [rom[" "]] * (4 + per_row - len(cells))
        grid += Panel.layout([cells])
    return png(grid, Panel([], b"", -1, 1, 500).colours(), 6)


def rom_sheet() -> bytes:
    font = load_font() | read_font()
    grid = []
    for name, rom in ROMS.items():
        # The driver selects this one, so nobody has to recognise it.
        if name == "us2066-b":
            continue
        label = Panel.layout([[font[c] for c in f"{name:9}"]])
        line = Panel.layout([[font[rom[code]] for code in ROM_TEST]])
        # The label is ink on white, so that nobody looks for it on the panel.
        grid += [[4 if dot == 2 else 3 for dot in left] + right
                 for left, right in zip(label, line)]
        grid.append([3] * len(grid[0]))
    colours = Panel([], b"", -1, 1, 500).colours()
    return png(grid[:-1], colours + [(255, 255, 255), (0, 0, 0)], 6)


def panel_picture() -> bytes:
    panel = Panel.parse(sys.stdin.buffer.read())
    return png(panel.pixels(load_font()), panel.colours(), 7)


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["font"]:
            sys.stdout.buffer.write(font_sheet())
        case ["roms"]:
            sys.stdout.buffer.write(rom_sheet())
        case ["panel"]:
            sys.stdout.buffer.write(panel_picture())
        case _:
            sys.exit(__doc__)
