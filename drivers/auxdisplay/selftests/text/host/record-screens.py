# SPDX-License-Identifier: GPL-2.0-only
"""record-screens.py DIR: record terminal programs, and what a terminal shows.

A recording is DIR/SIZE/KIND-TERM-PROGRAM. Each screen in it is a line with a
length and the glass to expect, and then that many bytes. The kinds:

pty         as the program wrote it to a pty of the display's size
piped       as it wrote it to a pipe, as it would to /dev/lcd

SEED and SCREENS in the environment choose the random screens.
"""

import fcntl
import json
import os
import pathlib
import re
import select
import signal
import struct
import subprocess
import sys
import tempfile
import termios
import time

from emulator import Emulator

HERE = pathlib.Path(__file__).resolve().parent
SIZES = [(16, 2), (20, 4), (40, 4)]
OTHER_TERMS = ["xterm-256color", "linux", "tmux-256color", "vt100"]
SEED = os.environ.get("SEED", "1")
SCREENS = int(os.environ.get("SCREENS", "40"))
TIMEOUT_S = 300

UP, DOWN = b"A", b"B"
# Application cursor keys, as pyte numbers that mode
DECCKM = 1 << 5
UNFINISHED = re.compile(rb"(\033([()]|\[[0-?]*)?|[\xc0-\xff][\x80-\xbf]?)\Z")
# What the ROM A00 has for these characters, in the notation of glass()
ON_GLASS = str.maketrans({"°": "<df>", "ä": "<e1>", "─": "-", "│": "|",
                          **dict.fromkeys("┌┐└┘├┤┬┴┼", "+")})
LINE_DRAWING = str.maketrans("qxlkmj", "─│┌┐└┘")


class Session:
    """A running program, and the screens that it has drawn."""

    def __init__(self, term, size, piped, command, lang="C.UTF-8"):
        columns, rows = size
        self.name = f"{command} on {term} at {columns}x{rows}"
        self.deadline = time.monotonic() + TIMEOUT_S
        self.screens = []
        self.unused = b""
        self.emulator = Emulator(columns, rows)
        self.keyboard, tty = os.openpty()
        env = {"PATH": "/usr/bin:/bin", "TERM": term, "LC_ALL": lang,
               "TERMINFO": "terminfo", "HOME": os.getcwd()}
        if piped:
            # The tty is then the user's own, of another size.
            env.update(COLUMNS=str(columns), LINES=str(rows))
            columns, rows = 80, 24
            self.output, stdout = os.pipe()
        else:
            self.output, stdout = os.dup(self.keyboard), os.dup(tty)
        fcntl.ioctl(tty, termios.TIOCSWINSZ,
                    struct.pack("4H", rows, columns, 0, 0))
        self.process = subprocess.Popen(command, env=env, stdin=tty,
                                        stdout=stdout, stderr=tty,
                                        start_new_session=True)
        os.close(tty)
        os.close(stdout)

    def __enter__(self):
        return self

    def __exit__(self, *error):
        os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        os.close(self.keyboard)
        os.close(self.output)

    def fail(self, reason):
        sys.exit(f"error: {self.name} {reason}: {self.emulator.rows()}")

    def read(self):
        left = self.deadline - time.monotonic()
        if left < 0 or not select.select([self.output], [], [], left)[0]:
            self.fail("did not draw the expected screen")
        try:
            return os.read(self.output, 4096) or self.fail("ended")
        except OSError:
            self.fail("ended")

    def press(self, key):
        """Send an arrow key, in the mode that the program has asked for."""
        application = DECCKM in self.emulator.screen.mode
        os.write(self.keyboard, (b"\033O" if application else b"\033[") + key)

    def until(self, pattern):
        """Record a screen as soon as the terminal shows the pattern."""
        data = b""
        while (not data or UNFINISHED.search(data) or
               not re.search(pattern, "\n".join(self.emulator.rows()))):
            chunk = self.read()
            self.emulator.feed(chunk)
            data += chunk
        self.screens.append((data, self.emulator.rows()))

    def until_mark(self):
        """Record a screen of curses-random.py, if it is what curses meant."""
        while self.unused.count(b"\0") < 2:
            self.unused += self.read()
        data, meant, self.unused = self.unused.split(b"\0", 2)
        self.emulator.feed(data)
        meant = [row.translate(LINE_DRAWING) for row in json.loads(meant)]
        if meant != self.emulator.rows():
            self.fail(f"meant {meant}, but {data} shows")
        self.screens.append((data, meant))


def watch(term, size, piped):
    frames = ["disk 42% of 8G\nload 0.15\nup 3 days\n21°C, 1",
              "disk 43% of 8G\nload 1.25\nup 3 days\n22°C, 2",
              "full\n\nup 4 days       3\n-",
              "disk 9% of 16G\nload 0.05 ======\nup\n19°C, 4"]
    patterns = ["0.15", "1.25", "full +\n +$", "={6}"]
    if size[1] > 2:
        patterns = ["C, 1", "C, 2", "\n- +$", "C, 4"]

    def show(frame):
        pathlib.Path("next").write_text(frame, encoding="utf-8")
        os.rename("next", "frame")

    show(frames[0])
    with Session(term, size, piped,
                 ["watch", "-t", "-n", "0.1", "cat frame"]) as session:
        for frame, pattern in zip(frames, patterns):
            show(frame)
            session.until(pattern)
        return session.screens


def top(term, size, piped):
    command = ["top", "-d", "0.1", "-p", str(os.getpid())]
    with Session(term, size, piped, command) as session:
        # From its second screen on, top skips the rows that have not changed.
        for _ in range(3):
            session.until("PID USER")
        return session.screens


def menu(term, size, piped):
    command = [sys.executable, HERE / "curses-menu.py"]
    items = ["Network", "Disk", "Temperature", "Backlight", "Volume"]
    with Session(term, size, piped, command) as session:
        session.until("> Network *\n  Disk 42% of 8")
        for key, order in (DOWN, items[1:]), (UP, items[-2::-1]):
            for item in order:
                session.press(key)
                session.until("> " + item)
        return session.screens


def dialog(term, size, piped):
    screens = []
    for box, pattern in ("--infobox", "┘"), ("--yesno", "< No  >"):
        command = ["dialog", "--no-shadow", box, "Backup done", "0", "0"]
        with Session(term, size, piped, command) as session:
            session.until(pattern)
            screens += session.screens
    return screens


def random_screens(term, size, piped, lang):
    command = [sys.executable, HERE / "curses-random.py",
               f"{SEED} {term} {size} {piped} {lang}", str(SCREENS // 2)]
    with Session(term, size, piped, command, lang) as session:
        for _ in range(SCREENS // 2):
            session.until_mark()
        return session.screens


def random_ascii(*args):
    return random_screens(*args, "C")


def random_utf8(*args):
    return random_screens(*args, "C.UTF-8")


def save(path, screens):
    with path.open("wb") as file:
        for data, rows in screens:
            glass = "|".join(row.rstrip() for row in rows).translate(ON_GLASS)
            file.write(f"{len(data)} {glass}\n".encode("ascii") + data)


def record(folder, size, program):
    name = program.__name__
    for kind in "pty", "piped":
        save(folder / f"{kind}-auxlcd-{name}",
             program("auxlcd", size, kind == "piped"))
    # top does not use curses, and needs the newline mode of TERM=auxlcd.
    for term in OTHER_TERMS if program is not top else ():
        save(folder / f"pty-{term}-{name}", program(term, size, False))


def main():
    target = pathlib.Path(sys.argv[1]).resolve()
    entry = pathlib.Path("scripts/install/system/auxlcd.terminfo").resolve()
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        subprocess.run(["tic", "-x", "-o", "terminfo", entry], check=True)
        for size in SIZES:
            folder = target / "{}x{}".format(*size)
            folder.mkdir(parents=True, exist_ok=True)
            for program in watch, top, menu, dialog, random_ascii, random_utf8:
                record(folder, size, program)


main()
