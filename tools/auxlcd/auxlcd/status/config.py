# SPDX-License-Identifier: GPL-2.0-only
"""The pages file. Later releases must go on reading format 1.

So a file that once loaded may get a warning, but never an error.
"""

import datetime
import os
import re
from pathlib import Path
from typing import NamedTuple, Optional

from ..keys import BOARD_KEYS
from ..text import decode
from . import ini, template
from .builtin import BUILTINS
from .command import Command
from .ini import Section, at

SYSTEM_FILE = Path("/etc/auxlcd-status.conf")
EXAMPLE = Path(__file__).with_name("example.conf")
MAX_FILE_BYTES = 1 << 20
# Each command that is running takes a process, a thread and two pipes.
MAX_COMMANDS = 256

KEYS = {
    "settings": ["format", "display", "keys", "seconds", "light_seconds",
                 "blank_seconds", "blank_between"],
    "page": ["rows", "seconds"],
    "command": ["run", "seconds", "timeout"],
}
TITLE = re.compile(rf"\[\s*({'|'.join(KEYS)})\b[^]]*\]", re.IGNORECASE)


class Page(NamedTuple):
    name: str
    rows: list[template.Row]
    seconds: float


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
    light_seconds: float
    blank_seconds: float
    blank_between: Optional[Hours]
    pages: list[Page]
    commands: list[Command]
    warnings: list[str]

    def values(self) -> list[template.Value]:
        """Each one that the pages name."""
        return [value for page in self.pages for row in page.rows
                for value in template.values(row)]


def check_keys(section: Section, warnings: list[str]) -> None:
    with at(section.number):
        if section.kind not in KEYS:
            raise ValueError(f"[{section.title}] is not [settings], "
                             "[page NAME] or [command NAME]")
    known = KEYS[section.kind]
    for key, (first, *indented) in section.items.items():
        with at(first.number):
            if key not in known:
                raise ValueError(
                    f"{key!r} is not one of {', '.join(known)}"
                    + ("; indent each row" if section.kind == "page" else ""))
        for line in indented:
            with at(line.number):
                if re.match(rf"({'|'.join(known)})\s*=", line.text):
                    raise ValueError("only rows may be indented")
            if TITLE.fullmatch(line.text):
                warnings.append(f"line {line.number}: {line.text} is indented,"
                                f' so it is part of "{key}" and no section')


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
            raise ValueError(f"{key} must end at another time of day than it "
                             "starts")
    return hours


def read_command(section: Section) -> Command:
    with at(section.lines("run")[0].number):
        if "\0" in section.text("run"):
            raise ValueError("a command cannot have a NUL")
    return Command(section.name, section.text("run"),
                   section.seconds("seconds", 60, 1),
                   section.seconds("timeout", 10, 0.1))


def read_commands(sections: list[Section],
                  warnings: list[str]) -> list[Command]:
    commands: dict[str, Command] = {}
    for section in (s for s in sections if s.kind == "command"):
        with at(section.number):
            if not re.fullmatch(r"[\w-]+", section.name):
                raise ValueError("a command needs a name of one word")
            if section.name in commands:
                raise ValueError(f"duplicate name {section.name}")
        if len(commands) == MAX_COMMANDS:
            warnings.append(f"line {section.number}: only the first "
                            f"{MAX_COMMANDS} commands are run")
        commands[section.name] = read_command(section)
    return list(commands.values())


def check_value(value: template.Value, own: set[str]) -> Optional[str]:
    """Returns a warning, if it deserves one."""
    if value.name not in own and value.name not in BUILTINS:
        known = ", ".join(sorted({*own, *BUILTINS}))
        raise ValueError(f"{{{value.name}}} is not one of {known}")
    if value.name == "temperature" and \
            value.argument.upper() not in ("", "C", "F"):
        raise ValueError("a temperature is in C or F")
    if value.argument and (value.name in own
                           or not BUILTINS[value.name].takes_argument):
        return (f"{{{value.name}}} takes nothing after a colon, so "
                f"{value.argument!r} is ignored")
    return None


def read_page(section: Section, seconds: float, own: set[str],
              warnings: list[str]) -> Page:
    rows = []
    for line in section.lines("rows"):
        with at(line.number):
            rows.append(template.parse(line.text))
            for value in template.values(rows[-1]):
                if warning := check_value(value, own):
                    warnings.append(f"line {line.number}: {warning}")
    return Page(section.name, rows, section.seconds("seconds", seconds, 0.5))


def parse(text: str) -> Config:
    warnings: list[str] = []
    sections = ini.read(text)
    settings, *more = [s for s in sections if s.kind == "settings"] or \
        [Section("settings", 1)]
    with at(settings.line_of("format")):
        if settings.word("format", "1") != "1":
            raise ValueError("this release reads only format 1")
    for section in more:
        with at(section.number):
            raise ValueError("duplicate section [settings]")
    for section in sections:
        check_keys(section, warnings)

    commands = read_commands(sections, warnings)
    own = {command.name for command in commands}
    seconds = settings.seconds("seconds", 5, 0.5)
    pages = [s for s in sections if s.kind == "page"] or \
        [s for s in ini.read(EXAMPLE.read_text("utf-8")) if s.kind == "page"]
    keys = settings.word("keys", BOARD_KEYS)
    return Config(settings.word("display") or None,
                  None if keys.lower() == "off" else keys,
                  settings.seconds("light_seconds", 0, 0),
                  settings.seconds("blank_seconds", 0, 0),
                  read_hours(settings, "blank_between"),
                  [read_page(page, seconds, own, warnings) for page in pages],
                  commands, warnings)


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
        raise ValueError(f"{path}: a pages file has at most 1 MiB")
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
