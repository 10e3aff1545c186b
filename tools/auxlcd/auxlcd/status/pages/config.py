# SPDX-License-Identifier: GPL-2.0-only
"""The pages file. Later releases must go on reading format 1.

So a file that once loaded may get a warning, but never an error.
"""

import datetime
import os
import re
from pathlib import Path
from typing import NamedTuple, Optional

from ... import numbers
from ...keys.events import BOARD_KEYS
from ...text import decode
from ..sources.builtin import BUILTINS
from ..sources.value import Item
from . import condition, definitions, ini, template
from .definitions import Own
from .ini import Section, at

SYSTEM_FILE = Path("/etc/auxlcd-status.conf")
EXAMPLE = Path(__file__).with_name("example.conf")
MAX_FILE_BYTES = 1 << 20

# The settings of the first release. On an indented line these are errors;
# later ones give only a warning.
FIRST_KEYS = {
    "settings": ["format", "display", "keys", "seconds", "light_seconds",
                 "blank_seconds", "blank_between"],
    "page": ["rows", "seconds"],
    "command": ["run", "seconds", "timeout"],
}
FORMAT_KEYS = ["scale", "decimals", "unit", "min", "max"]
KEYS = {
    "settings": FIRST_KEYS["settings"] + ["rows", "dim_between", "dim_light"],
    "page": FIRST_KEYS["page"] + ["when", "alert", "after"],
    "command": FIRST_KEYS["command"] + ["follow", "expire", "restart"]
    + FORMAT_KEYS,
    "file": ["path", "seconds"] + FORMAT_KEYS,
    "value": ["from", "key"] + FORMAT_KEYS,
}
TITLE = re.compile(rf"\[\s*({'|'.join(KEYS)})\b[^]]*\]", re.IGNORECASE)


class Page(NamedTuple):
    name: str
    rows: list[template.Row]
    seconds: float
    when: Optional[condition.Condition]
    alert: bool
    # How long the condition must have held
    after: float


class Hours(NamedTuple):
    """A part of each day, which may span midnight."""

    start: datetime.time
    end: datetime.time

    def includes(self, moment: datetime.time) -> bool:
        if self.start <= self.end:
            return self.start <= moment < self.end
        return not self.end <= moment < self.start

    def __str__(self) -> str:
        return f"{self.start:%H:%M}-{self.end:%H:%M}"


class Config(NamedTuple):
    display: Optional[str]
    keys: Optional[str]
    # The display's rows that the pages use, if not all
    rows: Optional[range]
    seconds: float
    light_seconds: float
    blank_seconds: float
    blank_between: Optional[Hours]
    dim_between: Optional[Hours]
    dim_light: int
    pages: list[Page]
    own: list[Own]
    items: list[Item]
    warnings: list[str]

    def values(self) -> list[template.Value]:
        """Every value that the pages name."""
        return [value for page in self.pages for row in page.rows
                for value in template.values(row)] + \
            [page.when.value for page in self.pages if page.when]


def check_keys(section: Section, warnings: list[str]) -> None:
    with at(section.line):
        if section.kind not in KEYS:
            raise ValueError(f"unknown section [{section.title}]; use "
                             "[settings], [page NAME], [command NAME], "
                             "[file NAME] or [value NAME]")
    known = KEYS[section.kind]
    for key, (first, *indented) in section.items.items():
        with at(first.number):
            if key not in known:
                raise ValueError(
                    f"unknown setting {key!r}; choose from {', '.join(known)}"
                    + ("; indent each row" if section.kind == "page" else ""))
        for line in indented:
            word, equals, _ = line.text.partition("=")
            word = word.rstrip() if equals else ""
            with at(line.number):
                if word in FIRST_KEYS.get(section.kind, known):
                    raise ValueError(f'the setting "{word}" must not be '
                                     "indented")
            if word in known or TITLE.fullmatch(line.text):
                warnings.append(f"line {line.number}: {line.text} is indented,"
                                f' so it is part of "{key}"')


def read_hours(section: Section, key: str) -> Optional[Hours]:
    word = section.word(key, "off")
    if word.lower() == "off":
        return None
    clock = r"([01]?\d|2[0-3]|24(?=[:.]00))[:.]([0-5]\d)"
    match = re.fullmatch(f"{clock} ?[-–] ?{clock}", word)
    with at(section.line_of(key)):
        if not match:
            raise ValueError(f"{key} must be two times such as 23:00-07:00, "
                             f"not {word!r}")
        hours = Hours(datetime.time(int(match[1]) % 24, int(match[2])),
                      datetime.time(int(match[3]) % 24, int(match[4])))
        if hours.start == hours.end:
            raise ValueError(f"{key} must start and end at different times")
    return hours


def read_level(section: Section, key: str) -> int:
    word = section.word(key, "0")
    with at(section.line_of(key)):
        return round(numbers.parse(
            word, f"{key} must be from 0 to 255, not {word!r}", 0, 255))


def read_rows(section: Section) -> Optional[range]:
    word = section.word("rows", "all")
    match = re.fullmatch(r"(\d\d?)(?: ?[-–] ?(\d\d?))?", word)
    rows = match and range(int(match[1]), int(match[2] or match[1]) + 1)
    with at(section.line_of("rows")):
        if not rows and word.lower() != "all":
            raise ValueError("rows must be all, a row such as 0, or rows such "
                             f"as 2-3, not {word!r}")
    return rows or None


def check_value(value: template.Value, own: set[str]) -> Optional[str]:
    """Raise ValueError for an invalid value, or return any warning."""
    builtin = None if value.name in own else BUILTINS.get(value.name)
    if not builtin and value.name not in own:
        known = ", ".join(sorted({*own, *BUILTINS}))
        raise ValueError(f"unknown value {{{value.name}}}; choose from "
                         f"{known}")
    if value.argument and not (builtin and builtin.takes_argument):
        return (f"{{{value.name}}} takes nothing after a colon, so "
                f"{value.argument!r} is ignored")
    if builtin and value.name == "temperature" and value.argument == "K":
        raise ValueError("the unit of {temperature} must be C or F")
    if builtin and value.name == "service" and not value.argument:
        raise ValueError("name the systemd unit, as in {service:smbd}")
    if builtin and builtin.counts_bytes and value.shape == "bar":
        raise ValueError(f"{{{value.name}}} has no maximum for a bar; "
                         "use a graph")
    return None


def check_unit(when: condition.Condition) -> None:
    """A limit is not converted, so it must have its built-in value's unit."""
    name, argument, _ = when.value
    unit = when.limit.upper()[-1:] if when.is_numeric else ""
    if unit == "%" and BUILTINS[name].counts_bytes:
        raise ValueError(f"{{{name}}} is in bytes; give a limit such as 5G")
    in_fahrenheit = argument.upper().split()[-1:] == ["F"]
    if name == "temperature" and unit == ("C" if in_fahrenheit else "F"):
        raise ValueError("the limit and the temperature have different units")


def read_page(section: Section, seconds: float, own: set[str],
              warnings: list[str]) -> Page:
    def check(values: list[template.Value], number: int) -> None:
        for value in values:
            if warning := check_value(value, own):
                warnings.append(f"line {number}: {warning}")

    rows, when = [], None
    for line in section.lines("rows"):
        with at(line.number):
            rows.append(template.parse(line.text))
            check(template.values(rows[-1]), line.number)
    with at(section.line_of("when")):
        if "when" in section.items:
            when = condition.parse(section.text("when"))
            check([when.value], section.line_of("when"))
            if when.value.name not in own:
                check_unit(when)
    alert = section.switch("alert")
    with at(section.line_of("alert")):
        if alert and not when:
            raise ValueError('an alert needs "when ="')
    with at(section.line_of("after")):
        if "after" in section.items and not when:
            raise ValueError('after needs "when ="')
    return Page(section.name, rows, section.seconds("seconds", seconds, 0.5),
                when, alert, section.seconds("after", 0, 0))


def built_in_pages(own: set[str]) -> list[Section]:
    """A user's value may have the name "raid", which is newer than their file.
    It must not raise an alert that they did not write."""
    return [section for section in ini.read(EXAMPLE.read_text("utf-8"))
            if section.kind == "page" and section.name not in own & {"raid"}]


def parse(text: str) -> Config:
    warnings: list[str] = []
    sections = ini.read(text)
    settings, *more = [s for s in sections if s.kind == "settings"] or \
        [Section("settings", 1)]
    with at(settings.line_of("format")):
        if settings.word("format", "1") != "1":
            raise ValueError("this release reads only format 1")
    for section in more:
        with at(section.line):
            raise ValueError("duplicate section [settings]")
    for section in sections:
        check_keys(section, warnings)

    own, items = definitions.read(sections, warnings)
    names = {each.name for each in own} | {item.name for item in items}
    seconds = settings.seconds("seconds", 5, 0.5)
    pages = [s for s in sections if s.kind == "page"] or built_in_pages(names)
    keys = settings.word("keys", BOARD_KEYS)
    return Config(settings.word("display") or None,
                  None if keys.lower() == "off" else keys,
                  read_rows(settings), seconds,
                  settings.seconds("light_seconds", 0, 0),
                  settings.seconds("blank_seconds", 0, 0),
                  read_hours(settings, "blank_between"),
                  read_hours(settings, "dim_between"),
                  read_level(settings, "dim_light"),
                  [read_page(s, seconds, names, warnings) for s in pages],
                  own, items, warnings)


def load(path: Optional[Path]) -> Config:
    """Raises ValueError, with the file's name, for whatever is wrong."""
    if not path:
        path = SYSTEM_FILE if os.path.exists(SYSTEM_FILE) else EXAMPLE
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise ValueError(f"{path}: {error.strerror}") from error
    if len(data) > MAX_FILE_BYTES:
        raise ValueError(f"{path}: a pages file must be at most 1 MiB")
    try:
        config = parse(decode(data, strict=True))
    except UnicodeError as error:
        line = data[:getattr(error, "start", 0)].count(b"\n") + 1
        raise ValueError(f"{path}, line {line}: save the file as UTF-8") \
            from None
    except ValueError as error:
        raise ValueError(f"{path}, {error}") from None
    return config._replace(
        warnings=[f"{path}, {warning}" for warning in config.warnings])
