# SPDX-License-Identifier: GPL-2.0-only
"""A page's row, such as "Mem | {bar memory} | {memory}"."""

import re
from collections.abc import Callable
from typing import NamedTuple, Union

from .. import shapes
from ..text import clean, width

TOKEN = re.compile(r"\\([\\|{}#;])|\{([^{}]*)\}|(.)")
VALUE = re.compile(r"\s*(bar\s+)?([\w-]+)\s*(?::(.*))?", re.IGNORECASE)
FIGURE = re.compile(r"(?:(?<!\w)-)?(?:\d+(?:[.,]\d+)?|(?<![\w.])\.\d+)")


class Value(NamedTuple):
    name: str
    argument: str
    is_bar: bool


Field = list[Union[str, Value]]
# Left, centre and right
Row = list[Field]


def parse_value(text: str) -> Value:
    match = VALUE.fullmatch(text)
    if not match:
        raise ValueError(f"{{{text}}} is not a value such as {{host}}")
    return Value(match[2].lower(), (match[3] or "").strip(), bool(match[1]))


def parse(text: str) -> Row:
    fields: Row = [[]]
    for match in TOKEN.finditer(text):
        escaped, value, plain = match.groups()
        if plain == "|":
            fields.append([])
        elif plain in ("{", "}"):
            raise ValueError(f"a {plain} has no partner; write \\{plain} to "
                             "show one")
        elif value is not None:
            fields[-1].append(parse_value(value))
        else:
            fields[-1].append(escaped or clean(plain))
    if len(fields) > 3:
        raise ValueError("a row has at most three fields; write \\| to show "
                         "a |")

    for field in fields:
        for end in (0, -1):
            while field and field[end] == " ":
                field.pop(end)
    if len(fields) == 2:
        fields.insert(1, [])
    return fields + [[]] * (3 - len(fields))


def values(row: Row) -> list[Value]:
    return [part for field in row for part in field if isinstance(part, Value)]


def bar(text: str, columns: int) -> str:
    """A bar for the first number in a value, as a percentage."""
    figure = FIGURE.search(text)
    if not figure:
        return "?".ljust(columns)[:columns]
    return shapes.bar(float(figure[0].replace(",", ".")), columns)


def render(row: Row, look_up: Callable[[Value], str],
           columns: int) -> list[str]:
    """The three fields. Bars share the room that the text leaves."""
    found = {value: look_up(value) for value in values(row)}

    def fill(bar_columns: int) -> list[str]:
        return ["".join(part if isinstance(part, str) else
                        bar(found[part], bar_columns) if part.is_bar else
                        found[part] for part in field) for field in row]

    bars = sum(value.is_bar for value in values(row))
    if not bars:
        return fill(0)
    blanks = sum(map(bool, row)) - 1
    room = columns - blanks - sum(map(width, fill(0)))
    return fill(max(room, 0) // bars)


def spell(row: Row) -> str:
    """The row with all three of its fields."""
    def part_text(part: Union[str, Value]) -> str:
        if isinstance(part, str):
            return "\\" + part if part in ("\\", "|", "{", "}") else part
        argument = f":{part.argument}" if part.argument else ""
        return f"{{{'bar ' * part.is_bar}{part.name}{argument}}}"

    return " | ".join("".join(map(part_text, field)) for field in row).strip()
