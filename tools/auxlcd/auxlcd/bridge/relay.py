# SPDX-License-Identifier: GPL-2.0-only
"""The loop between a program's bytes and the display, across replugs."""

import contextlib
import os
import select
import subprocess
import time
from collections.abc import Callable, Iterator
from typing import Optional

from ..claims import Use
from ..display import Display
from ..errors import Error, NoDisplay
from ..finder import Finder
from ..keys.events import KeyEvent, Keys
from .frame import Decoder
from .output import Output

CHUNK = 1 << 16
# Nothing marks the end of a frame, so bytes are gathered for this long.
GATHER_SECONDS = 0.02
# After a clear, the old picture stays until the program has been quiet for
# QUIET_SECONDS, or at most for REDRAW_SECONDS. That avoids flicker.
QUIET_SECONDS, REDRAW_SECONDS = 0.07, 0.4
# How often to check that the display and a silent program are still there
POLL_SECONDS = 1

KeyHandler = Callable[[KeyEvent, set[str]], None]


class Relay:
    def __init__(self, finder: Finder, lcd: Display, decoder: Decoder,
                 log: Callable[[object], None],
                 on_key: Optional[KeyHandler] = None) -> None:
        self._finder = finder
        self._decoder = decoder
        self._log = log
        self._on_key = on_key
        self._held = contextlib.ExitStack()
        self._keys: Optional[Keys] = None
        self._output: Optional[Output] = None
        self._has_input = False
        self._attach(lcd)

    def _attach(self, lcd: Display) -> None:
        with contextlib.ExitStack() as stack:
            stack.enter_context(lcd.claim())
            self._output = Output(lcd, self._decoder.is_latin1)
            self._held = stack.pop_all()
        if not self._on_key:
            return
        try:
            self._keys = self._held.enter_context(lcd.keys())
        except NoDisplay as error:
            # Most boards have no keys.
            if os.environ.get("AUXLCD_KEYS"):
                self._log(error)
        except Error as error:
            self._log(error)

    def _detach(self) -> None:
        self._output = self._keys = None
        self._held.close()
        self._finder.note_others()

    @contextlib.contextmanager
    def _outlasting_the_display(self) -> Iterator[None]:
        try:
            yield
        # A row that a resize has just removed gives ValueError.
        except (Error, ValueError) as error:
            if self._output:
                self._log(error)
                self._detach()

    def _show(self) -> None:
        self._decoder.was_cleared = False
        with self._outlasting_the_display():
            if self._output and self._output.lcd.device.is_replaced():
                self._detach()
            if not self._output:
                self._attach(self._finder.find())
            if self._output and self._has_input:
                self._output.show(self._decoder.frame())

    def _pass_keys(self) -> None:
        with self._outlasting_the_display():
            while self._keys and self._on_key and \
                    (event := self._keys.event(0)):
                self._on_key(event, self._keys.available())

    def _read(self, source: int) -> None:
        with contextlib.suppress(BlockingIOError):
            self._decoder.feed(os.read(source, CHUNK))
            self._has_input = True

    def _gather(self, source: int) -> None:
        time.sleep(GATHER_SECONDS)
        self._read(source)
        end = time.monotonic() + REDRAW_SECONDS
        while self._decoder.was_cleared and time.monotonic() < end and \
                select.select([source], [], [], QUIET_SECONDS)[0]:
            time.sleep(GATHER_SECONDS)
            self._read(source)

    def run(self, source: int, child: "subprocess.Popen[bytes]") -> int:
        """Relay until the program exits, and return its status. source must be
        non-blocking, and never reach end-of-file."""
        with exit_descriptor(child) as exits:
            while child.poll() is None:
                keys = [self._keys] if self._keys else []
                seconds = min([POLL_SECONDS,
                               *(each.seconds_to_hold() for each in keys)])
                ready = select.select([source, *exits, *keys], [], [],
                                      max(seconds, 0))[0]
                if source in ready:
                    self._gather(source)
                self._pass_keys()
                self._show()
        self._read(source)
        self._show()
        return child.returncode

    def close(self, keep_picture: bool) -> None:
        """Release the display. It is always cleared if the status service is
        running."""
        if self._output and not self._output.lcd.device.is_replaced():
            if not keep_picture or has_status_pages(self._output.lcd):
                self._output.restore()
        self._held.close()


@contextlib.contextmanager
def exit_descriptor(child: "subprocess.Popen[bytes]") -> Iterator[list[int]]:
    """A list of the child's pidfd; empty if pidfds are not supported"""
    with contextlib.ExitStack() as stack:
        descriptors = []
        with contextlib.suppress(OSError, AttributeError):
            descriptors.append(os.pidfd_open(child.pid))
            stack.callback(os.close, descriptors[0])
        yield descriptors


def has_status_pages(lcd: Display) -> bool:
    with contextlib.suppress(Error), \
            contextlib.closing(lcd.device.locks()) as locks:
        return locks.is_held(Use.SERVICE_RUNS)
    return False
