# SPDX-License-Identifier: GPL-2.0-only
"""Running a program on a pseudo-terminal of the display's size."""

import contextlib
import fcntl
import os
import select
import struct
import subprocess
import termios
from collections.abc import Callable, Sequence
from pathlib import Path

from .children import open_pty, spawn
from .stdin import STDIN, in_foreground, unbuffered

CHUNK = 4096
# Full reset, which also drops a half-sent sequence and any scrolling region
RESET = b"\x1bc"
# Curses programs end by showing the cursor, as a shell's prompt needs it.
HIDE_CURSOR = b"\x1b[?25l"
# How often to check that a silent program is still running, in seconds
POLL = 0.5
TERMINFO = ["/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo"]


def terminal_type() -> str:
    """A container may lack the driver's own terminfo entry."""
    folders = [os.environ.get("TERMINFO", ""), *TERMINFO]
    found = any(Path(folder, "a/auxlcd").exists() for folder in folders)
    return "auxlcd" if found else "linux"


def start(command: Sequence[str], columns: int, rows: int,
          slave: int) -> "subprocess.Popen[bytes]":
    fcntl.ioctl(slave, termios.TIOCSWINSZ,
                struct.pack("4H", rows, columns, 0, 0))
    environment = dict(os.environ, TERM=terminal_type(), LINES=str(rows),
                       COLUMNS=str(columns))
    return spawn(
        command, env=environment, stdout=slave, stderr=slave,
        # A pipe or a file stays the program's input.
        stdin=slave if os.isatty(STDIN) else None, start_new_session=True,
        preexec_fn=lambda: fcntl.ioctl(slave, termios.TIOCSCTTY, 0))


def copy(master: int, sources: list[int], child: "subprocess.Popen[bytes]",
         show: Callable[[bytes], None]) -> None:
    """Copy output and keys until the program has ended and all of its output
    is shown."""
    while True:
        ended = child.poll() is not None
        ready = select.select(sources, [], [], 0 if ended else POLL)[0]
        if master in ready:
            try:
                data = os.read(master, CHUNK)
            except OSError:
                # EIO: no process has the terminal open any more.
                return
            show(data)
        elif ended:
            return
        if STDIN in ready:
            keys = os.read(STDIN, CHUNK)
            if not keys:
                sources.remove(STDIN)
            # Keys are dropped if the program never reads them.
            with contextlib.suppress(BlockingIOError):
                os.write(master, keys)


def run(command: Sequence[str], columns: int, rows: int,
        show: Callable[[bytes], None]) -> int:
    """Pass the program's output to show(), and return its exit status."""
    if isinstance(command, str) or not command:
        raise ValueError("the command must be a list of a program and its "
                         "arguments")
    master, slave = open_pty()
    # Closing the master hangs up on a program that is still running.
    with open(master, "rb", 0), contextlib.ExitStack() as stack:
        with open(slave, "rb", 0):
            child = start(command, columns, rows, slave)
        os.set_blocking(master, False)
        sources = [master]
        if in_foreground():
            stack.enter_context(unbuffered())
            sources.append(STDIN)
        show(RESET)
        stack.callback(show, HIDE_CURSOR)
        copy(master, sources, child, show)
        child.wait()
    return child.returncode
