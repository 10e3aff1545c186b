# SPDX-License-Identifier: GPL-2.0-only
"""The main loop. It outlasts the display, its keys and a bad pages file."""

import contextlib
import time
from collections.abc import Callable
from pathlib import Path
from typing import Optional

from ..display import Display
from ..errors import BusLost, Error, NoDisplay
from ..keys import BOARD_KEYS, Keys
from . import config
from .rotation import Rotation
from .values import Values

# How often to look for keys that could not be opened
KEYS_RETRY_SECONDS = 10


def inode(lcd: Display) -> int:
    """A replug changes it, even one that is over between two updates."""
    try:
        return lcd.folder.stat().st_ino
    except OSError:
        return 0


class Service:
    def __init__(self, display: Optional[str], path: Optional[Path],
                 log: Callable[[object], None]) -> None:
        self._name = display
        self._path = path
        self._log = log
        self._logged: dict[str, str] = {}
        self._stamp = self._file_stamp()
        self._mistake = ""
        try:
            self._config = config.load(path)
        except ValueError as error:
            if path:
                raise
            self._note_mistake(error)
            self._config = config.load(config.EXAMPLE)
        self._values = Values(self._config.commands, log)
        self._lcd: Optional[Display] = None
        self._inode = 0
        self._rotation: Optional[Rotation] = None
        self._keys: Optional[Keys] = None
        self._keys_due = 0.0

    def _log_change(self, subject: str, message: str) -> None:
        if message and self._logged.get(subject) != message:
            self._log(message)
        self._logged[subject] = message

    def _note_mistake(self, error: ValueError) -> None:
        self._log(error)
        self._mistake = "Bad pages: see status --check"

    def _file_stamp(self) -> object:
        try:
            stat = (self._path or config.SYSTEM_FILE).stat()
        except OSError:
            return None
        return stat.st_ino, stat.st_ctime_ns, stat.st_size

    def _reload(self) -> None:
        """A file with a mistake leaves the pages as they were."""
        stamp = self._file_stamp()
        if stamp == self._stamp:
            return
        self._stamp = stamp
        try:
            self._config = config.load(self._path)
        except ValueError as error:
            self._note_mistake(error)
            return
        self._values.close()
        self._values = Values(self._config.commands, self._log)
        with contextlib.suppress(Error):
            if self._rotation:
                self._rotation.restore_light()
        self._detach()

    def _detach(self) -> None:
        self._close_keys()
        self._lcd = self._rotation = None

    def _close_keys(self) -> None:
        if self._keys:
            self._keys.close()
        self._keys, self._keys_due = None, 0

    def _open_keys(self, lcd: Display) -> None:
        if self._keys or not self._config.keys or \
                time.monotonic() < self._keys_due:
            return
        self._keys_due = time.monotonic() + KEYS_RETRY_SECONDS
        try:
            self._keys = lcd.keys(self._config.keys)
        except Error as error:
            # Most boards have no keys.
            if self._config.keys != BOARD_KEYS or \
                    not isinstance(error, NoDisplay):
                self._log_change("keys", str(error))

    def _wait(self, seconds: float, rotation: Rotation) -> None:
        if not self._keys:
            time.sleep(seconds)
        elif key := self._keys.wait(seconds):
            rotation.press(key)

    def _step(self) -> None:
        if self._lcd and self._inode != inode(self._lcd):
            self._detach()
        if not self._lcd or not self._rotation:
            self._lcd = Display(self._name or self._config.display)
            self._inode = inode(self._lcd)
            self._rotation = Rotation(self._lcd, self._config, self._values)
        self._open_keys(self._lcd)
        seconds = self._rotation.update()
        if self._mistake:
            self._lcd.notice(self._mistake, 10)
            self._mistake = ""
        # Wake as the second changes, for a clock.
        self._wait(min(seconds, 1 - time.time() % 1), self._rotation)

    def run(self) -> None:
        """Until a signal ends the process."""
        try:
            while True:
                self._reload()
                try:
                    self._step()
                    self._log_change("display", "")
                # A row that a resize has just removed gives ValueError.
                except (Error, ValueError) as error:
                    self._log_change("display", str(error))
                    if not isinstance(error, BusLost):
                        self._detach()
                    time.sleep(1)
        except KeyboardInterrupt:
            # Not on SIGTERM: a light that is off stays off at shutdown.
            if self._rotation:
                self._rotation.restore_light()
            raise
        finally:
            self._values.close()
            # Figures that are no longer updated would mislead.
            with contextlib.suppress(Error):
                if self._lcd:
                    self._lcd.clear()
