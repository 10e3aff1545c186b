# SPDX-License-Identifier: GPL-2.0-only
"""The command "auxlcd serial": a pty that acts as a Matrix Orbital display."""

import contextlib
import os
import tty
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, Optional

from .. import children
from ..display import Display
from ..finder import Finder
from ..keys.events import KeyEvent
from ..keys.meaning import ARROWS, PressLength
from .matrix_orbital import MatrixOrbital
from .relay import Relay

# The byte that each key sends, with LCDd's name for it
KEYS = {"up": ("A", "Up"), "down": ("B", "Down"), "left": ("C", "Left"),
        "right": ("D", "Right"), "enter": ("E", "Enter"),
        "esc": ("F", "Escape")}
# LCDd's menus need Up and Down, which an encoder lacks.
ENCODER = {"left": "up", "right": "down"}


class Keypad:
    """Any key but an arrow or Esc is Enter, or Esc if it is held."""

    def __init__(self, send: Callable[[bytes], object]) -> None:
        self._send = send
        self._length = PressLength()

    def _meaning(self, event: KeyEvent, available: set[str]) -> Optional[str]:
        if event.key in ARROWS and event.action != "release":
            return event.key if "up" in available else \
                ENCODER.get(event.key, event.key)
        if event.key in ARROWS or event.key == "esc":
            return "esc" if event == ("esc", "press") else None
        if not (length := self._length.of(event)):
            return None
        return "esc" if length == "long" else "enter"

    def __call__(self, event: KeyEvent, available: set[str]) -> None:
        # Keys are dropped if the program never reads them.
        with contextlib.suppress(BlockingIOError):
            if key := self._meaning(event, available):
                self._send(KEYS[key][0].encode())


@contextlib.contextmanager
def pseudo_terminal(link: Optional[Path]) -> Iterator[tuple[int, str]]:
    """Open a pty, and yield its master and the name of its slave. The slave
    stays open in this process too."""
    master, slave = children.open_pty()
    with contextlib.ExitStack() as stack:
        stack.callback(os.close, master)
        stack.callback(os.close, slave)
        tty.setraw(slave)
        os.set_blocking(master, False)
        if link:
            # An earlier run that was killed may have left its link.
            if link.is_symlink() and os.readlink(link).startswith("/dev/pts/"):
                link.unlink()
            link.symlink_to(os.ttyname(slave))
            stack.callback(link.unlink, missing_ok=True)
        yield master, os.ttyname(slave)


def run(finder: Finder, lcd: Display,
        make_command: Callable[[str], Sequence[str]], decoder: MatrixOrbital,
        link: Optional[Path], log: Callable[[object], None],
        **options: Any) -> int:
    """make_command takes the name of the port. The options are Popen's."""
    with pseudo_terminal(link) as (master, port):
        relay = Relay(finder, lcd, decoder, log,
                      Keypad(lambda key: os.write(master, key)))
        try:
            with children.started(
                    make_command(port), env=dict(os.environ, AUXLCD_PORT=port),
                    preexec_fn=children.end_with_parent(), **options) as child:
                return relay.run(master, child)
        finally:
            relay.close(keep_picture=False)
