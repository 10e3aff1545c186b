# SPDX-License-Identifier: GPL-2.0-only
"""The pages file. Later releases must go on reading format 1."""

import configparser
import contextlib
import datetime
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple, Optional

from ..display import DAY
from ..keys import BOARD_KEYS
from ..text import decode
from . import template
from .command import Command
from .figures import FIGURES

SYSTEM_FILE = Path("/etc/auxlcd-status.conf")
EXAMPLE = Path(__file__).with_name("example.conf")
MAX_FILE_BYTES = 1 << 20

KEYS = {
    "settings": ["format", "display", "keys", "seconds", "light_seconds",
                 "blank_seconds", "blank_between"],
    "page": ["rows", "seconds"],
    "command": ["run", "seconds", "timeout"],
}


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


class Section:
    """One section. Its errors name the line that they are about."""

    def __init__(self, lines: list[str], title: str,
                 items: dict[str, str]) -> None:
        self._lines = lines
        self._title = title
        self._items = items
        kind, _, name = " ".join(title.lower().split()).partition(" ")
        self.kind, self.name = kind, name

    @contextlib.contextmanager
    def at(self, start: str = "") -> Iterator[None]:
        """Errors are about the section's first line that starts so."""
        try:
            yield
        except ValueError as error:
            lines = list(enumerate(self._lines, 1))
            number = next((n for n, line in lines
                           if line.strip().startswith(f"[{self._title}]")), 1)
            # A page's first row may stand beside its key.
            pattern = re.compile(rf"\s*(rows\s*=\s*)?{re.escape(start)}",
                                 re.IGNORECASE)
            number = next((n for n, line in lines[number:]
                           if start and pattern.match(line)), number)
            raise ValueError(f"line {number}: {error}") from None

    def check(self) -> None:
        with self.at():
            if self.kind not in KEYS:
                raise ValueError(f"[{self._title}] is not [settings], "
                                 "[page NAME] or [command NAME]")
        for key, value in self._items.items():
            with self.at(key):
                if key not in KEYS[self.kind]:
                    raise ValueError(
                        f"{key!r} is not one of {', '.join(KEYS[self.kind])}"
                        + ("; indent each row" if self.kind == "page" else ""))
            # configparser takes an indented setting as part of the last.
            for line in value.splitlines()[1:]:
                with self.at(line):
                    if re.match(rf"({'|'.join(KEYS[self.kind])})\s*=", line):
                        raise ValueError("only rows may be indented")

    def text(self, key: str) -> str:
        with self.at():
            if not self._items.get(key, "").strip():
                raise ValueError(f'[{self._title}] needs "{key} ="')
        return self._items[key].strip()

    def word(self, key: str, default: str = "") -> str:
        """A short value, less any quotes and comment."""
        value = re.sub(r"\s[#;].*", "", self._items.get(key, "")).strip()
        return " ".join(value.strip("\"'").split()) or default

    def seconds(self, key: str, default: float, least: float) -> float:
        word = self.word(key, str(default))
        match = re.fullmatch(r"(\d+(?:\.\d*|,\d\d?)?) ?s?", word)
        with self.at(key):
            value = float(match[1].replace(",", ".")) if match else -1
            if not least <= value <= DAY:
                raise ValueError(f"{key} must be a number of seconds from "
                                 f"{least:g} to {DAY}, not {word!r}")
        return value

    def hours(self, key: str) -> Optional[Hours]:
        word = self.word(key, "off")
        if word.lower() == "off":
            return None
        clock = r"([01]?\d|2[0-3]|24(?=:00))[:.]([0-5]\d)"
        match = re.fullmatch(f"{clock} ?[-–] ?{clock}", word)
        with self.at(key):
            if not match:
                raise ValueError(f"{key} must be two times such as "
                                 f"23:00-07:00, not {word!r}")
            hours = Hours(datetime.time(int(match[1]) % 24, int(match[2])),
                          datetime.time(int(match[3]) % 24, int(match[4])))
            if hours.start == hours.end:
                raise ValueError(f"{key} must end at another time of day "
                                 "than it starts")
        return hours


def read_sections(text: str) -> list[Section]:
    lines = re.split(r"\r\n|\r|\n", text)
    parser = configparser.ConfigParser(delimiters=["="], interpolation=None,
                                       default_section="")
    try:
        parser.read_file(lines)
    except configparser.MissingSectionHeaderError as error:
        raise ValueError(f"line {error.lineno}: a section such as [settings] "
                         "must come first") from None
    except configparser.ParsingError as error:
        raise ValueError(f'line {error.errors[0][0]}: expected "key = value"'
                         "; indent each row") from None
    except (configparser.DuplicateOptionError,
            configparser.DuplicateSectionError) as error:
        name = getattr(error, "option", f"[{error.section}]")
        raise ValueError(f"line {error.lineno}: {name} comes twice") from None
    return [Section(lines, title, dict(parser[title]))
            for title in parser.sections()]


def read_command(section: Section) -> Command:
    with section.at():
        if not re.fullmatch(r"[\w-]+", section.name):
            raise ValueError("a command needs a name of one word")
    script = section.text("run")
    # Quotes around the whole are the shell's only if they hold a file's name.
    quoted = re.fullmatch(r'"([^"]*)"|\'([^\']*)\'', script)
    if quoted and not os.path.exists(script[1:-1]):
        script = script[1:-1]
    with section.at("run"):
        if "\0" in script:
            raise ValueError("a command cannot have a NUL")
    return Command(section.name, script, section.seconds("seconds", 60, 1),
                   section.seconds("timeout", 10, 0.1))


def read_commands(sections: list[Section]) -> list[Command]:
    commands: dict[str, Command] = {}
    for section in (s for s in sections if s.kind == "command"):
        # configparser takes names in another case as different.
        with section.at():
            if section.name in commands:
                raise ValueError(f"[command {section.name}] comes twice")
        commands[section.name] = read_command(section)
    return list(commands.values())


def read_page(section: Section, seconds: float, commands: set[str]) -> Page:
    rows = []
    for line in filter(None, section.text("rows").split("\n")):
        with section.at(line):
            rows.append(template.parse(line))
            for name, argument, _ in template.values(rows[-1]):
                if name not in commands and name not in FIGURES:
                    known = ", ".join(sorted({*commands, *FIGURES}))
                    raise ValueError(f"{{{name}}} is not one of {known}")
                if name == "temperature" and \
                        argument.upper() not in ("", "C", "F"):
                    raise ValueError("a temperature is in C or F")
    return Page(section.name, rows, section.seconds("seconds", seconds, 0.5))


def parse(text: str) -> Config:
    sections = read_sections(text)
    settings, *more = [s for s in sections if s.kind == "settings"] or \
        [Section([], "settings", {})]
    with settings.at("format"):
        if settings.word("format", "1") != "1":
            raise ValueError("this release reads only format 1")
    for section in more:
        with section.at():
            raise ValueError("[settings] comes twice")
    for section in sections:
        section.check()

    commands = read_commands(sections)
    names = {command.name for command in commands}
    seconds = settings.seconds("seconds", 5, 0.5)
    pages = [s for s in sections if s.kind == "page"] or \
        [s for s in read_sections(EXAMPLE.read_text("utf-8"))
         if s.kind == "page"]
    keys = settings.word("keys", BOARD_KEYS)
    return Config(settings.word("display") or None,
                  None if keys.lower() == "off" else keys,
                  settings.seconds("light_seconds", 0, 0),
                  settings.seconds("blank_seconds", 0, 0),
                  settings.hours("blank_between"),
                  [read_page(page, seconds, names) for page in pages],
                  commands)


def load(path: Optional[Path]) -> Config:
    """Raises ValueError, with the file's name, for whatever is wrong."""
    if not path:
        path = SYSTEM_FILE if SYSTEM_FILE.exists() else EXAMPLE
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
        if len(data) > MAX_FILE_BYTES:
            raise ValueError("the file is too large")
        return parse(decode(data))
    except OSError as error:
        raise ValueError(f"{path}: {error.strerror}") from error
    except UnicodeError as error:
        line = data[:getattr(error, "start", 0)].count(b"\n") + 1
        raise ValueError(f"{path}, line {line}: save the file as UTF-8") \
            from None
    except ValueError as error:
        raise ValueError(f"{path}, {error}") from None


def describe(config: Config) -> str:
    """What was understood, for --check."""
    lines = []
    for page in config.pages:
        lines.append(f"page {page.name}, {page.seconds:g} s a screen")
        lines += ["    " + template.spell(row) for row in page.rows]
    lines += [f"command {command.name}, every {command.seconds:g} s, for at "
              f"most {command.timeout:g} s: {command.script}"
              for command in config.commands]
    lines.append(f"display {config.display or 'first'}, keys "
                 f"{config.keys or 'off'}, light_seconds "
                 f"{config.light_seconds:g}")
    if config.blank_seconds or config.blank_between:
        lines.append(f"blank_seconds {config.blank_seconds:g}, "
                     f"blank_between {config.blank_between or 'off'}")
    return "\n".join(lines)
