# SPDX-License-Identifier: GPL-2.0-only
"""The simulated panel, and the auxlcd command as a user runs it."""

import contextlib
import json
import os
import signal
import sys
import tempfile
import time
import traceback
import unittest
from pathlib import Path

from auxlcd import cli
# Imported once here, and not by each fork
from auxlcd.status import service  # noqa: F401

SIM = Path("/sys/kernel/debug/sim0")
LCD = Path("/sys/class/misc/lcd")
BUS = max(Path("/sys/bus/i2c/devices").glob("i2c-*"))
PLATFORM = Path("/sys/bus/platform/drivers/auxlcd")
CELLS = json.loads(Path(__file__).with_name("cells.json").read_text())
MEMBER, OTHER, NEWCOMER = 1000, 1001, 1002
AUXLCD, INPUT = 101, 102
ENTER, RIGHT, DOWN, UP, LEFT = 1, 2, 4, 8, 16
RECORDS = Path("/run/auxlcd/sharing")
PAGES = Path("/etc/auxlcd-status.conf")
LETTERS = "[page a]\nrows = a\n[page b]\nrows = b\n[page c]\nrows = c\n"
BOARDS = {"us2066": "i2c=us2066", "two-enables": "",
          "pcf8574": "levels=0x1fff", "rgb-plate": "i2c=mcp23017",
          "st7032": "i2c=st7032", "wires": "",
          "overlay": "levels=0x1fff address=0x3f"}
# Those of them that a device tree describes
NODES = ["two-enables", "wires", "overlay"]


def sim(words):
    (SIM / "control").write_text(words)


def state():
    return dict(line.split() for line in (SIM / "state").read_text()
                .splitlines())


def glass():
    """The rows, joined by |. A glyph that is not in the font is <its rows>."""
    now = state()

    def cell(code, cgram):
        dots = cgram[code % 8 * 16:][:16] if code < 16 else f"{code:x}"
        return CELLS.get(dots, f"<{dots}>")

    def row(name):
        second = name in ("row2", "row3") and "cgram2" in now
        cgram = now["cgram2" if second else "cgram"]
        return "".join(cell(code, cgram) for code in bytes.fromhex(now[name]))

    return "|".join(row(name).rstrip() for name in now if name[:3] == "row")


def lit():
    return state()["light"] != "0"


def plug(board="pcf8574", size="16x2"):
    columns, rows = size.split("x")
    sim(f"reset {BOARDS[board]} columns={columns} rows={rows}")
    if board in NODES:
        (PLATFORM / "bind").write_text(board)
    else:
        (BUS / "new_device").write_text(f"auxlcd-{board} 0x27")
    (LCD / "size").write_text(size)
    # As udev does
    RECORDS.mkdir(parents=True, exist_ok=True)
    os.chown(RECORDS, 0, AUXLCD)
    RECORDS.chmod(0o2770)
    for file in [Path("/dev/lcd"), *LCD.iterdir(),
                 *LCD.glob("device/leds/*/brightness")]:
        if not file.is_dir() and file.stat().st_mode & 0o200:
            os.chown(file, 0, AUXLCD)
            file.chmod(file.stat().st_mode | 0o060)
    give_keys_to_the_group()


def give_keys_to_the_group():
    for file in Path("/dev/input").glob("event*"):
        os.chown(file, 0, INPUT)
        file.chmod(0o660)


def press(key, seconds=0.3):
    """One of the plate's buttons"""
    for buttons in (key, 0):
        sim(f"buttons={buttons}")
        time.sleep(seconds)


def unplug():
    for node in NODES:
        if (PLATFORM / node).exists():
            (PLATFORM / "unbind").write_text(node)
    if LCD.exists() and (BUS / f"{BUS.name[4:]}-0027").exists():
        (BUS / "delete_device").write_text("0x27")


class Process:
    """The command. A fork saves starting Python again, which is slow here."""

    def __init__(self, *arguments, user=MEMBER, without=()):
        self.output = tempfile.TemporaryFile()
        reader, self.input = os.pipe()
        self.pid = os.fork()
        if not self.pid:
            os.close(self.input)
            os.dup2(reader, 0)
            os.dup2(self.output.fileno(), 1)
            os.dup2(self.output.fileno(), 2)
            os.setgroups([AUXLCD, INPUT] if user == MEMBER else [])
            os.setgid(100)
            os.setuid(user)
            sys.modules.update(dict.fromkeys(without))
            self.main(arguments)
        os.close(reader)

    @staticmethod
    def main(arguments):
        status = 99
        try:
            status = cli.main([str(word) for word in arguments])
        except SystemExit as error:
            status = error.code
        except BaseException:
            traceback.print_exc()
        sys.stdout.flush()
        os._exit(status)

    def send(self, text):
        os.write(self.input, text.encode() if isinstance(text, str) else text)

    def said(self):
        return os.pread(self.output.fileno(), 1 << 16, 0).decode()

    def finish(self, signum=None):
        """End its input, or signal it, and return its exit status."""
        if signum:
            os.kill(self.pid, signum)
        os.close(self.input)
        status = os.waitpid(self.pid, 0)[1]
        self.pid = None
        return os.waitstatus_to_exitcode(status)


class Case(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        self.replug()

    def tearDown(self):
        violations = state()["violations"]
        sim("unplugged=0")
        unplug()
        (RECORDS / "lcd").unlink(missing_ok=True)
        self.assertEqual(violations, "0")

    def replug(self, *arguments):
        unplug()
        plug(*arguments)

    def start(self, *arguments, **options):
        def stop():
            with contextlib.suppress(TypeError):
                process.finish(signal.SIGKILL)
            process.output.close()

        process = Process(*arguments, **options)
        self.addCleanup(stop)
        return process

    def status(self, pages=None, **options):
        if pages:
            PAGES.write_text(pages, "utf-8")
            self.addCleanup(PAGES.unlink, missing_ok=True)
        return self.start("status", **options)

    def auxlcd(self, *arguments, input="", status=0, **options):
        """Run it to its end, and return what it printed."""
        process = self.start(*arguments, **options)
        with contextlib.suppress(BrokenPipeError):
            process.send(input)
        self.assertEqual(process.finish(), status, process.said())
        return process.said()

    def shows(self, expected, *arguments, **options):
        self.assertEqual(self.auxlcd(*arguments, **options), "")
        self.assertEqual(glass(), expected)

    def soon(self, pattern, seconds=3):
        """Wait until the whole screen matches."""
        deadline = time.monotonic() + seconds
        while time.monotonic() < deadline:
            with contextlib.suppress(AssertionError):
                return self.assertRegex(glass(), f"^{pattern}$")
            time.sleep(0.2)
        self.assertRegex(glass(), f"^{pattern}$")
