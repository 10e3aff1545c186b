# SPDX-License-Identifier: GPL-2.0-only
"""Reading a glyph in the notations that the driver's glyphN files refuse."""

import re
from collections.abc import Iterable
from typing import Union

ROWS = 8
COLUMNS = 5
LIT = "*#Xx@Oo1█■●"
DARK = " ._-0·□○"

Pattern = Union[str, Iterable[Union[int, str]]]

COMMENT = re.compile(r"/\*.*\*/|//.*|(^|\s)#\s.*[A-Za-z]{2}.*")
QUOTED = re.compile(r'''"([^"\n]*)"|'([^'\n]*)\'''')
NAME = re.compile(r"\s*[A-Za-z_][\w -]*\s*[:=]\s*\|?\s*")
NUMBER = re.compile(r"0x[0-9a-f]{1,2}|0?b[01]{1,8}|[1-9][0-9]{0,2}|0",
                    re.IGNORECASE)


def from_number(number: int) -> int:
    # The controller ignores the top three bits, and some people set them.
    if not (0 <= number < 0x20 or 0xe0 <= number <= 0xff):
        raise ValueError(f"the row {number:#x} is wider than {COLUMNS} dots")
    return number & 0x1f


def from_picture(row: str) -> int:
    dots = row.rstrip(" ")
    if len(dots) > COLUMNS or dots.strip(LIT + DARK):
        raise ValueError(f"{row!r} is not a row of {COLUMNS} dots, such as "
                         ".*.*. or 0x0a")
    return sum(0x10 >> x for x, dot in enumerate(dots) if dot in LIT)


def from_row(row: Union[int, str]) -> int:
    if isinstance(row, int):
        return from_number(row)
    if NUMBER.fullmatch(row):
        return from_number(int(re.sub("^[bB]", "0b", row), 0))
    return from_picture(row)


def split(text: str) -> list[str]:
    """The rows of a glyph that is written as text."""
    lines = [COMMENT.sub("", line) for line in text.splitlines()
             if line.strip() != "---"]
    lines = [line for line in lines if not NAME.fullmatch(line)]
    text = "\n".join(lines)

    # A quoted string before a colon is a name, as in JSON.
    quoted = [match[1] or match[2] or "" for match in QUOTED.finditer(text)
              if not text[match.end():].lstrip().startswith(":")]
    if len(quoted) > 1:
        return quoted
    items = [line.strip() for line in lines if line.strip()]
    if all(re.match(r"- +\w", item) for item in items):
        return [item[1:].strip() for item in items]
    if "," in text or "0x" in text.lower():
        inside = re.split(r"[]})]", re.split(r"[\[{(=:]", text)[-1])[0]
        return inside.replace(",", " ").split()
    if len(items) == 1:
        return items[0].split()
    return split_picture(lines)


def split_picture(lines: list[str]) -> list[str]:
    # An empty line is a row of a picture that is drawn with spaces, unless
    # the picture has enough rows without it.
    for end in (-1, 0):
        while len(lines) > ROWS and not lines[end].strip():
            lines.pop(end)
    if all(len(line.strip()) == COLUMNS for line in lines if line.strip()) \
            and any(dot in "".join(lines) for dot in DARK.strip()):
        return [line.strip() for line in lines if line.strip()]
    return lines


def parse(pattern: Pattern) -> bytes:
    """A glyph's eight rows. The last, where the cursor goes, is optional."""
    rows = list(split(pattern) if isinstance(pattern, str) else pattern)
    if len(rows) not in (ROWS - 1, ROWS):
        raise ValueError(f"a glyph has {ROWS} rows, and this has {len(rows)}")
    # "00" and "01" can only be pictures, and "10" and "11" also be numbers.
    numbers = [row for row in rows
               if isinstance(row, str) and row.isdigit() and len(row) == 2]
    if {bool(NUMBER.fullmatch(row)) for row in numbers} == {True, False}:
        raise ValueError("these rows could be hex or decimal; write each "
                         "with 0x, or without leading zeros")
    return bytes(map(from_row, rows)).ljust(ROWS, b"\0")
