# SPDX-License-Identifier: GPL-2.0-only
"""What each command does."""

import argparse
import contextlib
import os
import select
import sys
import time
from collections.abc import Callable
from typing import Optional

from ..basic import FIELD_INDEX
from ..devices import sysfs
from ..display import Display, displays, is_virtual, or_default
from ..errors import BusLost, NoDisplay, NotPermitted
from .streams import MAX_INPUT, STDIN, input_lines, output, read_input, warn

Options = argparse.Namespace

# The exit status when no key has come in time
NO_ANSWER = 3
# How often a command that waits for input looks for a replug
REPLUG_SECONDS = 1


def exit_like(status: int) -> None:
    """Exit with a child's status, or as in a shell, 128 plus its signal."""
    sys.exit(status if status >= 0 else 128 - status)


def do_print(lcd: Display, options: Options) -> None:
    lcd.print(*options.text or [read_input()], align=options.align,
              page_seconds=options.page)


def do_row(options: Options) -> None:
    def show(lcd: Display, line: str) -> None:
        fields = line.split("\t")
        if len(fields) == 1:
            fields = [""] * FIELD_INDEX[options.align] + fields
        elif len(fields) == 2:
            fields.insert(1, "")
        lcd.row(options.row, *fields[:2] + [" ".join(fields[2:])])

    if len(options.text) > 3:
        raise ValueError("a row has at most three fields; put quotes around "
                         "a text that has spaces")
    if options.text:
        show(Display(options.display), "\t".join(options.text))
    else:
        follow_input(options.display, show)


def follow_input(name: Optional[str],
                 show: Callable[[Display, str], None]) -> None:
    """Show each line of standard input, and the last again after a replug.
    Exiting on an error would kill the program that writes to the pipe."""
    from ..finder import Finder

    finder = Finder(name)
    lcd = finder.find()
    instance, last, lost = lcd.device.instance(), None, None
    for line in input_lines(REPLUG_SECONDS):
        last = last if line is None else line
        try:
            is_replaced = lcd.device.instance() != instance
            if is_replaced:
                finder.note_others()
                lcd = finder.find()
            if last is not None and (line is not None or is_replaced):
                show(lcd, last)
                lost = None
            instance = lcd.device.instance()
        except (BusLost, NoDisplay, NotPermitted) as error:
            # After a replug, udev takes a moment to give the permission.
            if isinstance(error, NotPermitted) and not is_replaced:
                raise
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
        output(str(lcd.light))
    elif options.idle is None:
        lcd.light = options.level
    else:
        light_until_idle(lcd, options.level or lcd.light or 255, options.idle)


def light_until_idle(lcd: Display, level: int, seconds: float) -> None:
    """Turn the light on now and at any input, and off when input is idle."""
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
              None if options.free else read_input(options.file),
              options.name)


def pass_display_on(options: Options) -> None:
    if options.display:
        os.environ["AUXLCD"] = options.display


def do_run(lcd: Display, options: Options) -> None:
    pass_display_on(options)
    exit_like(lcd.run([options.program, *options.arguments]))


def do_claim(lcd: Display, options: Options) -> None:
    from .. import children

    pass_display_on(options)
    with lcd.claim():
        exit_like(children.run([options.program, *options.arguments]))


def do_legacy(options: Options) -> None:
    from ..bridge import legacy, wiring

    pins = None
    if numbers := options.pins:
        rs, enable, *data = numbers
        light = data.pop() if len(data) % 4 else None
        pins = wiring.Pins(rs, [enable], data, light=light,
                           light_is_active_low=options.light_active_low)
    if options.light_active_low and not (pins and pins.light is not None):
        raise ValueError("--light-active-low needs --pins, with the light's")
    command = [options.program, *options.arguments]
    exit_like(legacy.run(options.display, command, options.address, pins,
                         warn))


def do_serial(options: Options) -> None:
    from ..bridge import serial
    from ..bridge.matrix_orbital import MatrixOrbital
    from ..finder import Finder

    def make_command(port: str) -> list[str]:
        return [options.program,
                *(word.replace("{port}", port) for word in options.arguments)]

    finder = Finder(options.display)
    lcd = finder.find()
    decoder = MatrixOrbital(lcd.columns, lcd.rows,
                            "latin-1" if options.latin1 else None,
                            form_feed_clears=not options.latin1)
    exit_like(serial.run(finder, lcd, make_command, decoder, options.link,
                         warn))


def do_lcdproc(options: Options) -> None:
    from ..bridge import lcdproc

    exit_like(lcdproc.run(options.display, options.port, options.charset,
                          warn))


def do_keys(lcd: Display, options: Options) -> None:
    count = 0
    with lcd.keys(options.keys) as keys:
        while count != options.count:
            if not (event := keys.event(options.seconds)):
                sys.exit(NO_ANSWER)
            if options.all or event.action == "press":
                output(" ".join(event) if options.all else event.key)
                count += 1


def do_choose(lcd: Display, options: Options) -> None:
    items = options.text or list(filter(str.strip, read_input().splitlines()))
    # A virtual display must not draw into the answer.
    with contextlib.redirect_stdout(sys.stderr):
        choice = lcd.choose(items, options.title, options.seconds or None,
                            options.keys)
    if choice is None:
        sys.exit(NO_ANSWER)
    output(choice)


def do_clear(lcd: Display, options: Options) -> None:
    lcd.clear()


def do_list(options: Options) -> None:
    is_real = not is_virtual(or_default(options.display))
    found = displays() if is_real else []
    away = sysfs.detached() if is_real else {}
    for lcd in found if found or away else [Display(options.display)]:
        state = "hidden by a regular file" if os.path.isfile(lcd.node) \
            else lcd.get("state")
        output("\t".join((str(lcd.node), lcd.get("size"), state,
                          lcd.label or "")))
    for folder in away.values():
        output("\t".join((f"/dev/{folder.name}", "", "detached",
                          sysfs.label_of(folder) or "")))


def do_status(options: Options) -> None:
    from ..status.pages import config
    from ..status import report, service

    if options.example:
        output(config.EXAMPLE.read_text("utf-8").rstrip("\n"))
    elif options.check:
        pages = config.load(options.file)
        output(report.describe(pages))
        for warning in pages.warnings + report.access_warnings(pages) + \
                report.json_warnings(pages):
            warn(f"warning: {warning}")
    elif options.values:
        output(report.values(options.file,
                             options.display or os.environ.get("AUXLCD")))
    else:
        service.run(options.display, options.file, warn)
