# SPDX-License-Identifier: GPL-2.0-only
"""Parsing a glyph in the common notations."""

import re
from collections.abc import Iterable
from typing import Optional, Union

ROWS = 8
COLUMNS = 5
LIT = "*#Xx@Oo1█■●"
DARK = " ._-0·□○"

Pattern = Union[str, Iterable[Union[int, str]]]

QUOTED = re.compile(r'''"([^"\n]*)"|'([^'\n]*)\'''')
# A quoted row is matched first, as it may have a # or // of its own.
COMMENT = re.compile(rf"(?P<row>(?:{QUOTED.pattern}),?)(?:[ \t]*#.*)?"
                     r"|(?s:/\*.*?\*/)|//.*"
                     r"|(?:^|[ \t])#[ \t][^#\n]*[A-Za-z]{2}.*", re.MULTILINE)
# Innermost brackets
GROUP = re.compile(r"[\[{(]([^][{}()]*)[]})]")
# What stands before a glyph: heart =, "heart":, byte heart[8] =, heart: |
HEADING = re.compile(r'''([\w-]+)["']?(?:\[\w*\])?(?: PROGMEM)? *[:=]''')
HEADING_LINE = re.compile(r"\s*(?:- +)?[A-Za-z_][\w -]*\s*[:=]\s*\|?\s*")
# A key with a value of its own, such as ESPHome's "position: 0"
KEY_LINE = re.compile(r'''\s*(?:- +)?[A-Za-z_]\w*: +["']?[\w-]+["']?\s*''')
NAME_KEY = re.compile(r'''\b(?:name|position)["']? *: *["']?([\w-]+)''')
PAIR = re.compile("[0-9a-f]{2}", re.IGNORECASE)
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
    """The rows of one glyph that is written as text."""
    lines = text.splitlines()
    quoted = [match[1] or match[2] or "" for match in QUOTED.finditer(text)]
    if len(quoted) > 1:
        return quoted
    items = [line.strip() for line in lines if line.strip()]
    if all(re.match(r"- +\w", item) for item in items):
        return [item[1:].strip() for item in items]

    text = re.split(r"[]});]", re.split(r"[\[{(=:]", text)[-1])[0]
    digits = "".join(text.split())
    if len(digits) == 2 * ROWS and len(PAIR.findall(digits)) == ROWS:
        return from_pairs(PAIR.findall(digits), len(text.split()) == ROWS)
    if "," in text or "0x" in text.lower():
        rows = text.replace(",", " ").split()
        if all(map(PAIR.fullmatch, rows)) and not "".join(rows).isdigit():
            return [f"0x{row}" for row in rows]
        return rows
    if len(items) == 1:
        return text.split()
    return split_picture(lines)


def from_pairs(pairs: list[str], separate: bool) -> list[str]:
    """Pairs of digits are hex, unless only decimal fits five dots."""
    if separate and all(pair.isdigit() and int(pair) < 0x20 for pair in pairs
                        ) and any(int(pair, 16) >= 0x20 for pair in pairs):
        return [str(int(pair)) for pair in pairs]
    return [f"0x{pair}" for pair in pairs]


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


def find_in_brackets(text: str) -> list[tuple[str, list[str]]]:
    """Find glyphs in brackets. An array's size or a call's arguments are in
    brackets too, but have too few items to match."""
    found, end = [], 0
    for group in GROUP.finditer(text):
        if max(group[1].count(","), len(group[1].split())) >= ROWS - 3 \
                and ":" not in group[1]:
            names = HEADING.findall(text[end:group.start()][-200:]) or [""]
            found.append((names[-1], split(group[1])))
            end = group.end()
    return found


def find_under_headings(text: str) -> list[tuple[str, list[str]]]:
    blocks: list[tuple[str, list[str]]] = [("", [])]
    for line in text.splitlines():
        if HEADING_LINE.fullmatch(line):
            blocks.append((line.strip(" \t-:=|"), []))
        elif line.strip() != "---" and not KEY_LINE.fullmatch(line):
            blocks[-1][1].append(line + "\n")
    return [(name, split("".join(lines))) for name, lines in blocks
            if "".join(lines).strip()]


def choose(text: str, name: Optional[str]) -> list[str]:
    """The rows of the text's only glyph, or of the one with that name."""
    text = COMMENT.sub(lambda match: match["row"] or "",
                       text.replace("\r\n", "\n"))
    found = find_in_brackets(text) or find_under_headings(text) or [("", [])]
    if len(found) == 1 and name is None:
        return found[0][1]

    numbers = [str(number) for number in range(len(found))]
    names = next(names for names in (NAME_KEY.findall(text),
                                     [name for name, _ in found], numbers)
                 if len(set(names)) == len(names) == len(found) and all(names))
    if name not in names:
        raise ValueError("choose a glyph by one of these names: "
                         f"{', '.join(names)}")
    return found[names.index(name)][1]


def parse(pattern: Pattern, name: Optional[str] = None) -> bytes:
    """A glyph's eight rows. The last, where the cursor goes, is optional."""
    rows = list(choose(pattern, name) if isinstance(pattern, str) else pattern)
    if len(rows) not in (ROWS - 1, ROWS):
        raise ValueError(f"a glyph needs {ROWS - 1} or {ROWS} rows, not "
                         f"{len(rows)}")
    # "00" and "01" can only be pictures, and "10" and "11" also be numbers.
    numbers = [row for row in rows
               if isinstance(row, str) and row.isdigit() and len(row) == 2]
    if {bool(NUMBER.fullmatch(row)) for row in numbers} == {True, False}:
        raise ValueError("these rows could be hex or decimal; write each "
                         "with 0x, or without leading zeros")
    return bytes(map(from_row, rows)).ljust(ROWS, b"\0")
