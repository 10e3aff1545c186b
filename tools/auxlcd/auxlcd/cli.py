# SPDX-License-Identifier: GPL-2.0-only
"""The auxlcd command. See auxlcd(1)."""

import argparse
import contextlib
import os
import re
import select
import signal
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Optional

from . import __version__, text as texts
from .display import DAY, FIELD_INDEX, Display, displays
from .errors import BusLost, Error

Options = argparse.Namespace

STDIN = 0
# More input than this could never be shown, and a glyph is far smaller.
MAX_INPUT = 1 << 20
LINE_END = re.compile(b"[\r\n]")


def warn(message: object) -> None:
    print(f"auxlcd: {message}", file=sys.stderr)


def number(text: str, low: float, high: float, what: str) -> float:
    with contextlib.suppress(ValueError):
        value = float(text.replace(",", "."))
        if low <= value <= high:
            return value
    raise argparse.ArgumentTypeError(f"{text!r} is not {what}")


def as_percent(text: str) -> float:
    return number(text.strip().removesuffix("%"), 0, 100,
                  "a percentage from 0 to 100")


def as_seconds(text: str) -> float:
    return number(text, 0, DAY, "a number of seconds, up to a day")


def as_level(text: str) -> int:
    word = {"on": "255", "off": "0"}.get(text.lower(), text)
    return int(number(word, 0, 255, "on, off or a level from 0 to 255"))


def read_input(name: str = "-") -> str:
    with open(STDIN if name == "-" else name, "rb") as file:
        data = file.read(MAX_INPUT + 1)
    if len(data) > MAX_INPUT:
        warn("only the first MiB of the input is used")
    return texts.decode(data[:MAX_INPUT], "replace")


def input_lines() -> Iterator[str]:
    """Lines as they arrive. Of those that come together, only the last with
    any text, so that the display never falls behind a fast writer."""
    pending, previous = b"", b"\n"
    while chunk := os.read(STDIN, MAX_INPUT):
        # An empty line blanks the row, but not the end of a CR LF pair.
        blank = not pending and previous == b"\n" and b"\n" in chunk
        previous = chunk[-1:]
        *lines, pending = LINE_END.split(pending + chunk)
        pending = pending[:4 * texts.MAX_BYTES]
        lines = [line for line in lines if line.strip()]
        if lines or blank:
            yield lines[-1].decode(errors="replace") if lines else ""
        # A progress line may start with its CR, and so stay unfinished.
        if pending and not select.select([STDIN], [], [], 0.1)[0]:
            yield pending.decode(errors="ignore")
    if pending.strip():
        yield pending.decode(errors="replace")


def do_print(lcd: Display, options: Options) -> None:
    lcd.print(*options.text or [read_input()], align=options.align,
              page_seconds=options.page)


def do_row(lcd: Display, options: Options) -> None:
    def show(fields: list[str]) -> None:
        if len(fields) == 1:
            fields = [""] * FIELD_INDEX[options.align] + fields
        elif len(fields) == 2:
            fields.insert(1, "")
        lcd.row(options.row, *fields[:2] + [" ".join(fields[2:])])

    if len(options.fields) > 3:
        raise ValueError("a row has at most three fields; put quotes around "
                         "a text that has spaces")
    if options.fields:
        show("\t".join(options.fields).split("\t"))
        return
    lost = None
    for line in input_lines():
        try:
            show(line.split("\t"))
            lost = None
        except BusLost as error:
            # Ending here would end the program that writes to the pipe.
            if not lost:
                warn(error)
            lost = error
    if lost:
        sys.exit(1)


def do_bar(lcd: Display, options: Options) -> None:
    lcd.bar(options.row, options.percent, options.label, options.figure)


def do_big(lcd: Display, options: Options) -> None:
    lcd.big(" ".join(options.text), options.row, options.height, options.align)


def do_notice(lcd: Display, options: Options) -> None:
    lcd.notice(" ".join(options.text) if options.text else read_input(),
               options.seconds, options.align)


def do_light(lcd: Display, options: Options) -> None:
    if options.idle is None and options.level is None:
        print(lcd.light)
    elif options.idle is None:
        lcd.light = options.level
    else:
        light_until_idle(lcd, options.level or lcd.light or 255, options.idle)


def light_until_idle(lcd: Display, level: int, seconds: float) -> None:
    """The start is an event, and so is any input."""
    def switch(level: int) -> None:
        with contextlib.suppress(BusLost):
            lcd.light = level

    while True:
        switch(level)
        deadline = time.monotonic() + seconds
        if not select.select([STDIN], [], [], seconds)[0]:
            switch(0)
        if not os.read(STDIN, MAX_INPUT):
            time.sleep(max(0, deadline - time.monotonic()))
            switch(0)
            return


def do_glyph(lcd: Display, options: Options) -> None:
    lcd.glyph(options.number,
              None if options.free else read_input(options.file))


def do_run(lcd: Display, options: Options) -> None:
    status = lcd.run([options.program, *options.arguments])
    sys.exit(status if status >= 0 else 128 - status)


def do_clear(lcd: Display, options: Options) -> None:
    lcd.clear()


def do_list(options: Options) -> None:
    for lcd in displays() or [Display()]:
        print(lcd.node, lcd.get("size"), lcd.get("state"), lcd.label or "",
              sep="\t")


def do_status(options: Options) -> None:
    from .status import config, service

    if options.example:
        sys.stdout.buffer.write(config.EXAMPLE.read_bytes())
    elif options.check:
        pages = config.load(options.file)
        sys.stdout.buffer.write(f"{config.describe(pages)}\n".encode())
    else:
        service.Service(options.display, options.file, warn).run()


def on_display(action: Callable[[Display, Options], None]
               ) -> Callable[[Options], None]:
    return lambda options: action(Display(options.display), options)


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="auxlcd", description="Show things on a character LCD.",
        epilog='"auxlcd COMMAND --help" and "man auxlcd" say more.')
    commands = parser.add_subparsers(metavar="COMMAND", required=True)

    def add_display(to: argparse.ArgumentParser, default: object) -> None:
        to.add_argument("-d", "--display", default=default,
                        help="its number or label (default: the first)")

    def command(name: str, action: Callable[[Options], None], summary: str,
                align: str = "") -> Callable[..., object]:
        sub = commands.add_parser(name, help=summary, description=summary)
        sub.set_defaults(action=action)
        add_display(sub, argparse.SUPPRESS)
        if align:
            sub.add_argument("-a", "--align", choices=FIELD_INDEX,
                             default=align)
        # A value such as -3°C is no option.
        setattr(sub, "_negative_number_matcher", re.compile(r"-\.?\d"))
        return sub.add_argument

    add_display(parser, None)
    parser.add_argument("--version", action="version",
                        version=f"auxlcd {__version__}")

    add = command("print", on_display(do_print),
                  "fill the screen, wrapped at words", "left")
    add("text", nargs="*", help="default: standard input")
    add("-p", "--page", type=as_seconds, metavar="SECONDS",
        help="show a long text a screen at a time")

    add = command("row", on_display(do_row), "set one row", "left")
    add("row", type=int, help="0 is the top")
    add("fields", nargs="*", metavar="text",
        help="left; left and right; or left, centre and right "
             "(default: each line of standard input)")

    add = command("bar", on_display(do_bar), "show a bar on one row")
    add("row", type=int, help="0 is the top")
    add("percent", type=as_percent)
    add("-l", "--label", default="", help="text before the bar")
    add("-f", "--figure", action="store_true", help="the percentage after it")

    add = command("big", on_display(do_big), "show big digits", "center")
    add("text", nargs="+", help="such as 21.5°C or 12:30")
    add("-r", "--row", type=int, default=0, help="the top one")
    add("--height", type=int, choices=(2, 4), help="default: 4 if it fits")

    add = command("notice", on_display(do_notice),
                  "cover the screen for a while", "left")
    add("text", nargs="*", help="'' ends a notice (default: standard input)")
    add("-s", "--seconds", type=as_seconds, help="0 is until the next notice")

    add = command("light", on_display(do_light), "set or print the backlight")
    add("level", nargs="?", type=as_level, help="on, off, or 0 to 255")
    add("-i", "--idle", type=as_seconds, metavar="SECONDS",
        help="turn it off when standard input has been silent for so long")

    add = command("glyph", on_display(do_glyph), "define a glyph")
    add("number", type=int, choices=range(8), metavar="number", help="0 to 7")
    add("file", nargs="?", default="-", help="default: standard input")
    add("--free", action="store_true", help="give its CGRAM slot back")

    add = command("run", on_display(do_run),
                  "run a program with the display as its terminal")
    add("program")
    add("arguments", nargs=argparse.REMAINDER)

    add = command("status", do_status, "show status pages that rotate")
    add("-f", "--file", type=Path,
        help="the pages (default: /etc/auxlcd-status.conf, if it exists)")
    add("--check", action="store_true", help="only check that file")
    add("--example", action="store_true", help="print the built-in one")

    command("clear", on_display(do_clear), "blank the screen")
    command("list", do_list, "list the displays")
    return parser


def parse(arguments: Optional[Sequence[str]]) -> Options:
    parser = make_parser()
    options, rest = parser.parse_known_args(arguments)
    # Before Python 3.12, argparse leaves over words that follow an option.
    words = getattr(options, "fields", getattr(options, "text", None))
    if rest and (words is None or
                 any(re.match(r"--?[a-z]", word) for word in rest)):
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    if words is not None:
        words += rest[rest[:1] == ["--"]:]
    return options


def main(arguments: Optional[Sequence[str]] = None) -> int:
    options = parse(arguments)
    # Unwind, so that settings are restored and commands are stopped.
    for signum in (signal.SIGTERM, signal.SIGHUP):
        if signal.getsignal(signum) != signal.SIG_IGN:
            signal.signal(signum, lambda signum, _: sys.exit(128 + signum))
    try:
        options.action(options)
    except Error as error:
        warn(error)
        return 1
    except ValueError as error:
        warn(error)
        return 2
    except OSError as error:
        warn(f"{error.filename or 'standard input'}: {error.strerror}")
        return 2
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    return 0
