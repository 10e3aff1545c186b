# SPDX-License-Identifier: GPL-2.0-only
"""The keyboard of the terminal that this process runs in."""

import contextlib
import os
import termios
import tty
from collections.abc import Iterator

STDIN = 0


def in_foreground() -> bool:
    try:
        return os.tcgetpgrp(STDIN) == os.getpgrp()
    except OSError:
        return False


@contextlib.contextmanager
def unbuffered() -> Iterator[None]:
    """Pass each key on as it is typed. Ctrl-C still stops this process."""
    saved = termios.tcgetattr(STDIN)
    tty.setcbreak(STDIN, termios.TCSANOW)
    try:
        yield
    finally:
        with contextlib.suppress(termios.error):
            termios.tcsetattr(STDIN, termios.TCSANOW, saved)
