# SPDX-License-Identifier: GPL-2.0-only
"""Bars and big digits, as text made of the driver's built-in glyphs."""

import contextlib
import math
from typing import Union

from . import numbers
from .text import width

DOTS = 5
PARTIAL_CELLS = ["", "▏", "▍", "▌", "▊"]

# In the pictures below, # is a full cell and o a dot. ^ and _ are bars at the
# top and bottom of a cell, and = is both. Commas separate the rows.
TWO_ROWS = {
    "0": "#^#,#_#", "1": "^# ,_#_", "2": "==#,#__", "3": "==#,__#",
    "4": "#_#,  #", "5": "#==,__#", "6": "#==,#_#", "7": "^^#,  #",
    "8": "#=#,#_#", "9": "#=#,__#",
    "+": "+, ", "-": "__,  ", ":": "o,o", ".": " ,o", " ": " , ",
}
FOUR_ROWS = {
    "0": "#^#,# #,# #,#_#", "1": "_# , # , # ,_#_", "2": "^^#,__#,#  ,#__",
    "3": "^^#,__#,  #,__#", "4": "# #,#_#,  #,  #", "5": "#^^,#__,  #,__#",
    "6": "#^^,#__,# #,#_#", "7": "^^#,  #,  #,  #", "8": "#^#,#_#,# #,#_#",
    "9": "#^#,#_#,  #,__#",
    "+": " ,+, , ", "-": "  ,__,  ,  ", ":": " ,o,o, ", ".": " , , ,o",
    " ": " , , , ",
}
PICTURES = {2: TWO_ROWS, 4: FOUR_ROWS}
CELLS = {
    2: str.maketrans("#^_=o", "█\N{UPPER ONE QUARTER BLOCK}▂〓•"),
    4: str.maketrans("#^_o", "█▀▄•"),
}


def percentage(value: Union[float, str]) -> float:
    """A number, also as text such as "42", "53,5" or "42%"."""
    with contextlib.suppress(IndexError, TypeError, ValueError):
        # Of two meanings, only the first can be below 100.
        return numbers.whole(value.strip().removesuffix("%"))[0] \
            if isinstance(value, str) else float(value)
    raise ValueError(f"a bar needs a number, not {value!r}")


def bar(percent: float, columns: int) -> str:
    """A bar that is padded to columns. Only 0 is empty, only 100 full."""
    if math.isnan(percent):
        raise ValueError("a bar needs a number")
    total = DOTS * columns
    dots = int(min(max(percent, 0), 100) * total / 100)
    if percent > 0:
        dots = min(max(dots, 1), total)
    return ("█" * (dots // DOTS) + PARTIAL_CELLS[dots % DOTS]).ljust(columns)


def big(text: str, height: int, columns: int) -> list[str]:
    """Rows of big digits. What follows the number is its unit, kept small."""
    if height not in PICTURES:
        raise ValueError("big digits must be 2 or 4 rows high")
    pictures = PICTURES[height]
    text = text.replace("\N{MINUS SIGN}", "-")
    unit = text.lstrip("".join(pictures) + ",")
    number = text[:len(text) - len(unit)].rstrip().replace(",", ".")
    if not number:
        raise ValueError(f"{text!r} does not start with a number")

    rows = [""] * height
    previous = " "
    for character in number:
        gap = "" if previous in ":. " or character in ":. " else " "
        rows = [row + gap + part
                for row, part in zip(rows, pictures[character].split(","))]
        previous = character

    needed = len(rows[0]) + width(unit)
    if needed > columns:
        raise ValueError(f"{text!r} needs {needed} columns in big digits, "
                         f"but the display has {columns}")
    small = [" " * width(unit)] * (height - 1) + [unit]
    return [row.translate(CELLS[height]) + end
            for row, end in zip(rows, small)]
