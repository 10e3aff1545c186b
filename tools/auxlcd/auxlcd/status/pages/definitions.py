# SPDX-License-Identifier: GPL-2.0-only
"""The sections that define values: [command], [file] and [value]."""

import re
from typing import Union

from ...text import clean
from ..clock import NEVER
from ..sources.command import Command
from ..sources.files import File
from ..sources.format import Format
from ..sources.value import Item
from .ini import Section, at

# Reading a value takes a thread, and a command takes a process too.
MAX_OWN_VALUES = 256

Own = Union[Command, File]


def read_format(section: Section) -> Format:
    decimals = section.word("decimals")
    with at(section.line_of("decimals")):
        if not re.fullmatch("[0-6]?", decimals):
            raise ValueError(f"decimals must be 0 to 6, not {decimals!r}")
    low, high = section.number("min"), section.number("max")
    with at(section.line_of("max")):
        if high is not None and low is not None and high <= low:
            raise ValueError("max must be above min")
    # Quotes keep a blank before the unit.
    blank = " " if re.match("[\"'] ", section.text("unit")) else ""
    return Format(section.number("scale"), int(decimals) if decimals else None,
                  clean(blank + section.word("unit")), low, high)


def without_nul(section: Section, key: str) -> str:
    with at(section.lines(key)[0].number):
        if "\0" in section.text(key):
            raise ValueError(f'"{key}" must not contain a NUL byte')
    return section.text(key)


def read_command(section: Section) -> Command:
    follow = section.switch("follow")
    timeout = section.seconds("timeout", 10, 0.1)
    if follow and not section.word("timeout"):
        timeout = NEVER
    for key in ("expire", "restart"):
        with at(section.line_of(key)):
            if key in section.items and not follow:
                raise ValueError(f'{key} needs "follow = yes"')
    restart = section.switch("restart")
    with at(section.line_of("restart")):
        if restart and timeout == NEVER:
            raise ValueError('restart needs "timeout ="')
    return Command(section.name, without_nul(section, "run"),
                   section.seconds("seconds", 5 if follow else 60, 1),
                   timeout, follow, read_format(section),
                   section.seconds("expire", 0, 0) or NEVER, restart)


def read_file(section: Section) -> File:
    path = without_nul(section, "path")
    quoted = re.fullmatch(r'''(["'])(.*)\1(\s+[#;].*)?''', path)
    path = quoted[2] if quoted else re.sub(r"\s[#;]\s.*", "", path).rstrip()
    with at(section.line_of("path")):
        if not path.startswith("/"):
            raise ValueError("the path must start with /")
    return File(section.name, path, section.seconds("seconds", 5, 1),
                read_format(section))


def read_item(section: Section, parents: dict[str, Own]) -> Item:
    for key in ("from", "key"):
        section.lines(key)
    parent = section.word("from").lower().strip("{}")
    with at(section.line_of("from")):
        if parent not in parents:
            raise ValueError(f"there is no [command {parent}] or "
                             f"[file {parent}]")
    return Item(section.name, parent, section.word("key"),
                read_format(section))


def read(sections: list[Section],
         warnings: list[str]) -> tuple[list[Own], list[Item]]:
    names = set()
    own: dict[str, Own] = {}
    for section in (s for s in sections if s.kind not in ("settings", "page")):
        with at(section.line):
            if not re.fullmatch(r"[\w-]+", section.name):
                raise ValueError(f"a {section.kind} needs a name of one word")
            if section.name in names:
                raise ValueError(f"duplicate name {section.name}")
        names.add(section.name)
        if section.kind == "value":
            with at(section.line):
                if len(names) - len(own) > MAX_OWN_VALUES:
                    raise ValueError(f"a file may have {MAX_OWN_VALUES} "
                                     "[value] sections at most")
            continue
        if len(own) == MAX_OWN_VALUES:
            warnings.append(f"line {section.line}: only the first "
                            f"{MAX_OWN_VALUES} commands and files are read")
        own[section.name] = read_file(section) if section.kind == "file" \
            else read_command(section)
    return list(own.values()), [read_item(section, own) for section in sections
                                if section.kind == "value"]
