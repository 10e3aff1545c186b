# SPDX-License-Identifier: GPL-2.0-only
"""The command line. Text that starts with a dash stays text, and in order."""

import argparse
import codecs
import contextlib
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple, Optional

from .. import __version__
from ..basic import FIELD_INDEX
from ..devices.base import DAY
from ..display import MENU_SECONDS, Display
from . import commands
from .commands import Options

OPTION = re.compile("--?[A-Za-z]")
# Hides a word from argparse. No argument can have this character.
ESCAPE = "\0"


def number(text: str, low: float, high: float, what: str) -> float:
    from .. import numbers

    text = text.removeprefix(ESCAPE)
    try:
        return numbers.parse(text, f"invalid value {text!r}; give {what}", low,
                             high)
    except ValueError as error:
        raise argparse.ArgumentTypeError(error) from None


def as_percent(text: str) -> float:
    return number(text.strip().removesuffix("%"), 0, 100,
                  "a percentage from 0 to 100")


def as_seconds(text: str) -> float:
    return number(text, 0, DAY, "a number of seconds, up to a day")


def as_level(text: str) -> int:
    word = {"on": "255", "off": "0"}.get(text.lower(), text)
    return int(number(word, 0, 255, "on, off or a level from 0 to 255"))


def as_count(text: str) -> int:
    return int(number(text, 1, 1e9, "a count of 1 or more"))


def as_port(text: str) -> int:
    return int(number(text, 1, 65535, "a port from 1 to 65535"))


def as_address(text: str) -> int:
    """Without 0x, 27 could be hex or decimal."""
    if not re.fullmatch("0x[0-7][0-9a-f]", text.lower()):
        raise argparse.ArgumentTypeError(
            f"invalid address {text!r}; give it in hex, as in 0x27")
    return int(text, 16)


def as_pins(text: str) -> list[int]:
    pins = [int(number(word, 0, 27, "a GPIO number from 0 to 27"))
            for word in text.split(",")]
    if len(set(pins)) != len(pins) or len(pins) not in (6, 7, 10, 11):
        raise argparse.ArgumentTypeError(
            f"invalid pins {text!r}; list RS, E, four or eight data lines and "
            "optionally the backlight, with no duplicates")
    return pins


def as_charset(text: str) -> Optional[str]:
    if text.lower() == "rom":
        return None
    with contextlib.suppress(LookupError, ValueError):
        if len(b"a\xc3\xa9\xb0".decode(text, "replace")) == 4 and \
                b"a".decode(text) == "a":
            name = codecs.lookup(text).name
            return "latin-1" if name == "iso8859-1" else name
    raise argparse.ArgumentTypeError(
        f"invalid character set {text!r}; give rom, or one that has a byte "
        "for each character, such as cp1251")


Add = Callable[..., object]


def add_align(add: Add, default: str = "left") -> None:
    add("-a", "--align", choices=FIELD_INDEX, default=default,
        help=f"default: {default}")


def of_print(add: Add) -> None:
    add_align(add)
    add("text", nargs="*", help="default: standard input")
    add("-p", "--page", type=as_seconds, metavar="SECONDS",
        help="show a long text one screen at a time, for this long each")


def of_row(add: Add) -> None:
    add_align(add)
    add("row", type=int, help="0 is the top row, and -1 the bottom row")
    add("text", nargs="*", help="up to three fields: LEFT, LEFT RIGHT, or "
        "LEFT CENTRE RIGHT (default: each line of standard input)")


def of_bar(add: Add) -> None:
    add("row", type=int, help="0 is the top row, and -1 the bottom row")
    add("percent", type=as_percent, help="0 to 100")
    add("-l", "--label", default="", help="text before the bar")
    add("-f", "--figure", action="store_true",
        help="show the percentage after the bar")


def of_big(add: Add) -> None:
    add_align(add, "center")
    add("text", nargs="+", help="a number, such as 21.5°C or 12:30")
    add("-r", "--row", type=int, default=0,
        help="the top row of the digits (default: 0)")
    add("--height", type=int, choices=(2, 4),
        help="the height in rows (default: 4 if that fits, or else 2)")


def of_notice(add: Add) -> None:
    add_align(add)
    add("text", nargs="*",
        help="an empty text ends the notice (default: standard input)")
    add("-s", "--seconds", type=as_seconds,
        help="how long to show it; 0 means until the next notice (default: "
             "the display's notice_ms, usually 3 seconds)")


def of_light(add: Add) -> None:
    add("level", nargs="?", type=as_level,
        help="on, off, or 0 to 255 (default: print the level)")
    add("-i", "--idle", type=as_seconds, metavar="SECONDS",
        help="turn the light on now and at any data on standard input, and "
             "off after this long with none")


def of_glyph(add: Add) -> None:
    add("number", type=int, choices=range(8), metavar="number", help="0 to 7")
    add("file", nargs="?", default="-", help="default: standard input")
    add("-n", "--name", help="the glyph to use, if the file has several")
    add("--free", action="store_true",
        help="delete the glyph, which frees its CGRAM slot")


def of_program(add: Add) -> None:
    add("program")
    add("arguments", nargs=argparse.REMAINDER)


def of_legacy(add: Add) -> None:
    add("--address", type=as_address,
        help="the script's I2C address (default: the display's)")
    add("--pins", type=as_pins, metavar="RS,E,D4,D5,D6,D7[,LIGHT]",
        help="the script's GPIO numbers (default: the display's)")
    add("--light-active-low", action="store_true",
        help="the script drives the light's pin low for on")
    of_program(add)


def of_serial(add: Add) -> None:
    add("--link", type=Path, metavar="PATH",
        help="make a symbolic link to the port; {port} in the arguments is "
             "replaced by the port's own path")
    add("--latin1", action="store_true",
        help="read the text as Latin-1, not as codes of the panel's ROM")
    of_program(add)


def of_lcdproc(add: Add) -> None:
    add("--port", type=as_port,
        help="the TCP port on the loopback address (default: 13666)")
    add("--charset", type=as_charset, default="latin-1",
        help="the clients' character set, such as cp1251, or rom for the "
             "codes of the panel's ROM (default: latin-1)")


def add_keys(add: Add) -> None:
    add("-k", "--keys", metavar="DEVICES",
        help="input devices by name or path, separated by commas (default: "
             "$AUXLCD_KEYS, or else the board's keys)")


def of_keys(add: Add) -> None:
    add_keys(add)
    add("-n", "--count", type=as_count, help="exit after this many lines")
    add("-s", "--seconds", type=as_seconds,
        help="exit with status 3 after this long with no key")
    add("--all", action="store_true", help="print holds and releases too")


def of_choose(add: Add) -> None:
    add_keys(add)
    add("text", nargs="*", metavar="item",
        help="default: each line of standard input")
    add("-t", "--title", default="", help="text above the items")
    add("-s", "--seconds", type=as_seconds, default=MENU_SECONDS,
        help="exit with status 3 after this long with no key; 0 means never "
             f"(default: {MENU_SECONDS})")


def of_status(add: Add) -> None:
    add("-f", "--file", type=Path,
        help="the pages file (default: /etc/auxlcd-status.conf, or else the "
             "built-in pages)")
    add("--check", action="store_true", help="check the pages file, and exit")
    add("--values", action="store_true",
        help="print each value, and why it cannot be read if it shows as ?")
    add("--example", action="store_true",
        help="print the built-in pages file")


def on_display(action: Callable[[Display, Options], None]
               ) -> Callable[[Options], None]:
    return lambda options: action(Display(options.display), options)


class Command(NamedTuple):
    summary: str
    action: Callable[[Options], None]
    add_arguments: Callable[[Add], None] = lambda add: None
    takes_text: bool = False


COMMANDS = {
    "print": Command("fill the screen with word-wrapped text",
                     on_display(commands.do_print), of_print, True),
    "row": Command("set one row", commands.do_row, of_row, True),
    "bar": Command("show a bar on one row",
                   on_display(commands.do_bar), of_bar),
    "big": Command("show big digits",
                   on_display(commands.do_big), of_big, True),
    "notice": Command("show a message over the screen for a while",
                      on_display(commands.do_notice), of_notice, True),
    "light": Command("set or print the backlight's level",
                     on_display(commands.do_light), of_light),
    "glyph": Command("define a glyph (a custom character)",
                     on_display(commands.do_glyph), of_glyph),
    "run": Command("run a program with the display as its terminal",
                   on_display(commands.do_run), of_program),
    "claim": Command("run a program with the status pages paused",
                     on_display(commands.do_claim), of_program),
    "keys": Command("print each key that is pressed",
                    on_display(commands.do_keys), of_keys),
    "choose": Command("show a menu, and print the item that is chosen",
                      on_display(commands.do_choose), of_choose, True),
    "legacy": Command("run a Python script that drives the panel itself",
                      commands.do_legacy, of_legacy),
    "serial": Command("run a program that drives a Matrix Orbital display",
                      commands.do_serial, of_serial),
    "lcdproc": Command("run LCDproc's server on the display",
                       commands.do_lcdproc, of_lcdproc),
    "status": Command("show status pages that rotate",
                      commands.do_status, of_status),
    "clear": Command("blank the screen", on_display(commands.do_clear)),
    "list": Command("list the displays", commands.do_list),
}


class Formatter(argparse.HelpFormatter):
    """argparse would import shutil to find the width, which is slow."""

    def __init__(self, prog: str) -> None:
        super().__init__(prog, width=78)


class Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(formatter_class=Formatter, **options)


def make_parser(names: list[str]) -> argparse.ArgumentParser:
    """A parser for only the named commands, as each one slows start-up."""
    def add_display(to: argparse.ArgumentParser, default: object) -> None:
        to.add_argument("-d", "--display", default=default,
                        help="the display's number or label (default: "
                             "$AUXLCD, or else the first); virtual:20x4 "
                             "needs no driver")

    parser = Parser(
        prog="auxlcd",
        description="Show text, bars and status pages on a character LCD.",
        epilog='For more, see "auxlcd COMMAND --help" and "man auxlcd".')
    add_display(parser, None)
    parser.add_argument("--version", action="version",
                        version=f"auxlcd {__version__}")
    subparsers = parser.add_subparsers(metavar="COMMAND", required=True)
    for name in names:
        command = COMMANDS[name]
        sub = subparsers.add_parser(name, help=command.summary,
                                    description=command.summary)
        sub.set_defaults(action=command.action)
        add_display(sub, argparse.SUPPRESS)
        command.add_arguments(sub.add_argument)
    return parser


def command_index(arguments: list[str]) -> int:
    """Where the command is, if only the display's name comes before it."""
    first = "".join(arguments[:1])
    if first in ("-d", "--display"):
        return 2
    return 1 if first.startswith(("-d", "--display=")) else 0


def is_dashed(word: str) -> bool:
    """Whether it is like -3°C, -> or ---, which argparse takes for options"""
    return word.startswith("-") and not (
        word in ("-", "--") or word[1:].isdigit() or OPTION.match(word))


def escape_text(words: list[str]) -> list[str]:
    """The first -- ends the options, unless it is the last word of a text.

    argparse would drop each further one, and take options after it.
    """
    if "--" not in words:
        return words
    end = words.index("--")
    if end == len(words) - 1:
        return words[:end] + [ESCAPE]
    return words[:end] + [
        ESCAPE + word if word == "--" or OPTION.match(word) else word
        for word in words[end + 1:]]


def unescape_text(words: list[str]) -> list[str]:
    if words == [ESCAPE]:
        return []
    return ["--" if word == ESCAPE else word.removeprefix(ESCAPE)
            for word in words]


def parse(arguments: list[str]) -> Options:
    start = command_index(arguments) + 1
    name = "".join(arguments[start - 1:start])
    if name not in COMMANDS:
        return make_parser(list(COMMANDS)).parse_args(arguments)
    parser = make_parser([name])
    head, words = arguments[:start], arguments[start:]
    if COMMANDS[name].takes_text:
        words = escape_text(words)
    words = [ESCAPE + word if is_dashed(word) else word for word in words]

    if COMMANDS[name].takes_text:
        options, rest = parser.parse_known_args(head + words)
        if unknown := list(filter(OPTION.match, rest)):
            parser.error(f"unknown option {unknown[0]}; if it is text, put -- "
                         "before the text")
        # argparse returns the words that follow an option as unparsed.
        options.text += rest
    else:
        options = parser.parse_args(head + words)
    if "program" in options:
        # argparse drops a "--" that comes right after the program's name.
        before = words[:len(words) - len(options.arguments)]
        if before[-2:] == [options.program, "--"]:
            options.arguments.insert(0, "--")
    for key, value in vars(options).items():
        if key in ("text", "arguments"):
            setattr(options, key, unescape_text(value))
        elif isinstance(value, str):
            setattr(options, key, value.removeprefix(ESCAPE))
    return options
