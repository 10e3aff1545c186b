# SPDX-License-Identifier: GPL-2.0-only
"""The syntax of a page's row, such as "Mem | {bar memory} | {memory}"."""

import itertools
import re
from typing import NamedTuple, Union

from ...text import clean

TOKEN = re.compile(r"\\([\\|{}#;])|\{([^{}]*)\}|(.)")
VALUE = re.compile(r"\s*(?:(bar|big|graph)\s+)?([\w-]+)\s*(?::(.*))?",
                   re.IGNORECASE)


class Value(NamedTuple):
    name: str
    argument: str = ""
    # "bar", "big" or "graph"; empty for text
    shape: str = ""

    def __str__(self) -> str:
        words = f"{self.shape} {self.name}".lstrip()
        return f"{{{words}:{self.argument}}}" if self.argument else \
            f"{{{words}}}"


Field = list[Union[str, Value]]
# Left, centre and right
Row = list[Field]


def parse_value(text: str) -> Value:
    match = VALUE.fullmatch(text)
    if not match:
        raise ValueError(f"invalid value {{{text}}}; write a name in the "
                         "braces, as in {host}")
    return Value(match[2].lower(), (match[3] or "").strip(),
                 (match[1] or "").lower())


def parse(text: str) -> Row:
    fields: Row = [[]]
    for match in TOKEN.finditer(text):
        escaped, value, plain = match.groups()
        if plain == "|":
            fields.append([])
        elif plain in ("{", "}"):
            raise ValueError(f"unmatched {plain}; write \\{plain} to show one")
        elif value is not None:
            fields[-1].append(parse_value(value))
        else:
            fields[-1].append(escaped or plain)
    if len(fields) > 3:
        raise ValueError("a row has at most three fields; write \\| to show "
                         "a |")
    if len(fields) == 2:
        fields.insert(1, [])
    return [tidy(field) for field in fields] + [[]] * (3 - len(fields))


def tidy(parts: Field) -> Field:
    """Join its characters into clean texts, and drop blanks at its ends."""
    field: Field = []
    for is_text, run in itertools.groupby(parts, lambda p: isinstance(p, str)):
        field += [clean("".join(map(str, run)))] if is_text else run
    if field and isinstance(field[0], str):
        field[0] = field[0].lstrip(" ")
    if field and isinstance(field[-1], str):
        field[-1] = field[-1].rstrip(" ")
    return [part for part in field if part]


def values(row: Row) -> list[Value]:
    return [part for field in row for part in field if isinstance(part, Value)]


def is_big(row: Row) -> bool:
    return any(value.shape == "big" for value in values(row))


def spell(row: Row) -> str:
    """The row with all three of its fields."""
    def part_text(part: Union[str, Value]) -> str:
        if isinstance(part, str):
            return re.sub(r"[\\|{}]|^[#;]", r"\\\g<0>", part)
        return str(part)

    return " | ".join("".join(map(part_text, field)) for field in row).strip()
