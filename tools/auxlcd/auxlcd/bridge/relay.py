# SPDX-License-Identifier: GPL-2.0-only
"""The loop between a program's bytes and the display, across replugs."""

import contextlib
import os
import select
import subprocess
import time
from collections.abc import Callable, Iterator
from typing import Optional

from ..display import Display
from ..errors import BusLost, Error, NoDisplay
from ..finder import Finder
from ..keys.events import KeyEvent, Keys
from ..sharing.party import Party
from .frame import Decoder, Frame
from .output import Output, scaled_light

CHUNK = 1 << 16
# Nothing marks the end of a frame, so bytes are gathered for this long.
GATHER_SECONDS = 0.02
# After a clear, the old picture stays until the program has been quiet for
# QUIET_SECONDS, or at most for REDRAW_SECONDS. That avoids flicker.
QUIET_SECONDS, REDRAW_SECONDS = 0.07, 0.4
# How often to check that the display and a silent program are still there
POLL_SECONDS = 1
# How often to look for another program's text
REPAINT_SECONDS = 2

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
        self._party: Optional[Party] = None
        self._lcd = lcd
        self._has_input = self._has_failed = False
        self._repaint_at = self._input_at = 0.0
        # For a script that has only switched the light: the user's level, and
        # the script's
        self._switched: Optional[tuple[int, int]] = None
        # A script claims the display only once it shows something.
        if on_key:
            self._attach(lcd)

    def _attach(self, lcd: Display) -> None:
        """The earlier claim ends only now, so that it lasts through a
        replug."""
        with contextlib.ExitStack() as stack:
            party = stack.enter_context(contextlib.closing(Party(lcd.device)))
            stack.enter_context(party.claim_screen())
            self._output = Output(lcd, party, self._decoder.charset)
            self._held.close()
            self._held, self._party = stack.pop_all(), party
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
        if self._keys:
            self._keys.close()
        self._output = self._keys = None
        self._finder.note_others()

    @contextlib.contextmanager
    def _outlasting_the_display(self) -> Iterator[None]:
        try:
            yield
        # A row that a resize has just removed gives ValueError.
        except (Error, ValueError) as error:
            if not self._has_failed:
                self._log(error)
            self._has_failed = True
            if self._output:
                self._detach()

    def _switch_light(self, frame: Frame) -> None:
        """Until a script shows anything, its light is as the user's own
        setting. From then on it is borrowed."""
        if frame.light is None or not self._lcd.device.has("backlight"):
            return
        users, last = self._switched or (self._lcd.light, None)
        with contextlib.suppress(BusLost):
            if frame.rows and self._switched:
                self._switched, self._lcd.light = None, users
            elif not frame.rows and frame.light != last:
                self._switched = users, frame.light
                self._lcd.light = scaled_light(frame.light, users)

    def _show(self) -> None:
        self._decoder.was_cleared = False
        frame = self._decoder.frame()
        with self._outlasting_the_display():
            if not self._party:
                self._switch_light(frame)
            elif self._output and self._party.is_replaced():
                self._detach()
            if not self._output and frame.rows:
                self._attach(self._finder.find())
            if self._output and self._has_input:
                self._output.show(frame)
                self._has_failed = False
                if time.monotonic() >= self._repaint_at:
                    self._repaint_at = time.monotonic() + REPAINT_SECONDS
                    self._output.repaint()

    def _pass_keys(self) -> None:
        with self._outlasting_the_display():
            while self._keys and self._on_key and \
                    (event := self._keys.event(0)):
                self._on_key(event, self._keys.available())

    def _read(self, source: int) -> None:
        with contextlib.suppress(BlockingIOError):
            self._decoder.feed(os.read(source, CHUNK))
            self._has_input, self._input_at = True, time.monotonic()

    def _gather(self, source: int) -> None:
        time.sleep(GATHER_SECONDS)
        self._read(source)
        end = time.monotonic() + REDRAW_SECONDS
        while self._decoder.was_cleared and time.monotonic() < end and \
                select.select([source], [], [], QUIET_SECONDS)[0]:
            time.sleep(GATHER_SECONDS)
            self._read(source)

    def run(self, source: int, child: "subprocess.Popen[bytes]",
            on_step: Callable[[], None] = lambda: None) -> int:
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
                elif time.monotonic() >= self._input_at + POLL_SECONDS:
                    self._decoder.note_silence()
                on_step()
                self._pass_keys()
                self._show()
        self._read(source)
        self._show()
        return child.returncode

    def close(self, keep_picture: bool) -> None:
        if self._output and self._party and not self._party.is_replaced():
            if keep_picture:
                self._party.leave_picture()
            else:
                self._output.blank()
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
