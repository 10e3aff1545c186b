# SPDX-License-Identifier: GPL-2.0-only
"""An INI file's sections, with the number of each line.

The syntax is configparser's. That library gives no line numbers for values,
and takes quadratic time to refuse a file that is not INI at all.
"""

import contextlib
import re
from collections.abc import Iterator
from typing import NamedTuple, Optional

from ... import numbers
from ...devices.base import DAY

TITLE = re.compile(r"\[(.+)\]")

YES, NO = ("yes", "on", "true", "1"), ("no", "off", "false", "0")


class Line(NamedTuple):
    number: int
    text: str


@contextlib.contextmanager
def at(number: int) -> Iterator[None]:
    """Prefix any ValueError in the block with the line number."""
    try:
        yield
    except ValueError as error:
        raise ValueError(f"line {number}: {error}") from None


class Section:
    def __init__(self, title: str, number: int) -> None:
        self.title = title
        self.line = number
        self.kind, _, self.name = " ".join(title.lower().split()).partition(
            " ")
        # For each key, the rest of its line and the indented lines below
        self.items: dict[str, list[Line]] = {}

    def line_of(self, key: str) -> int:
        return self.items[key][0].number if key in self.items else self.line

    def lines(self, key: str) -> list[Line]:
        """A setting's non-empty lines. It is an error if there are none."""
        lines = [line for line in self.items.get(key, []) if line.text]
        with at(self.line):
            if not lines:
                raise ValueError(f'[{self.title}] needs "{key} ="')
        return lines

    def text(self, key: str) -> str:
        return "\n".join(line.text for line in self.items.get(key, [])).strip()

    def word(self, key: str, default: str = "") -> str:
        """A short value, without its quotes and any comment."""
        value = re.sub(r"\s[#;].*|^[#;]\s.*", "", self.text(key)).strip()
        return " ".join(value.strip("\"'").split()) or default

    def seconds(self, key: str, default: float, least: float) -> float:
        word = self.word(key, str(default))
        with at(self.line_of(key)):
            return numbers.parse(
                word.removesuffix("s"), f"{key} must be a number of seconds "
                f"from {least:g} to {DAY}, not {word!r}", least, DAY)

    def number(self, key: str) -> Optional[float]:
        word = self.word(key)
        with at(self.line_of(key)):
            return numbers.parse(word, f"{key} must be a number such as -2.5, "
                                 f"not {word!r}") if word else None

    def switch(self, key: str) -> bool:
        word = self.word(key, "no").lower()
        with at(self.line_of(key)):
            if word not in YES + NO:
                raise ValueError(f"{key} must be yes or no, not {word!r}")
        return word in YES


def add_item(section: Section, line: Line) -> list[Line]:
    key, equals, value = line.text.partition("=")
    key = key.rstrip().lower()
    if not key or not equals:
        raise ValueError('expected "key = value"; indent each row')
    if key in section.items:
        raise ValueError(f"duplicate setting {key}")
    section.items[key] = [Line(line.number, value.strip())]
    return section.items[key]


def read(text: str) -> list[Section]:
    sections: list[Section] = []
    titles = set()
    # The value that an indented line would continue, and its key's indent
    value: list[Line] = []
    key_indent = 0

    for number, raw in enumerate(re.split(r"\r\n|\r|\n", text), 1):
        line, indent = Line(number, raw.strip()), len(raw) - len(raw.lstrip())
        if line.text.startswith(("#", ";")) or not (line.text or value):
            continue
        if value and (indent > key_indent or not line.text):
            value.append(line)
            continue
        key_indent = indent
        with at(number):
            if title := TITLE.match(line.text):
                if title[1] in titles:
                    raise ValueError(f"duplicate section [{title[1]}]")
                titles.add(title[1])
                sections.append(Section(title[1], number))
                value = []
            elif sections:
                value = add_item(sections[-1], line)
            else:
                raise ValueError("the file must start with a section such as "
                                 "[settings]")
    return sections
