# SPDX-License-Identifier: GPL-2.0-only
"""A model of the driver's sysfs files, and of the picture that they make."""

import contextlib
import io
import os
import re
import threading
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import ContextManager, NamedTuple, NoReturn, Optional

from ... import glyphs
from ...cells import is_known
from ...errors import Error, NoDisplay
from ...text import MAX_BYTES
from ..base import CURSOR_STYLES, DAY, Device, PrivateFile
from .keys import KeyQueue, VirtualInputs
from .row import Pace, Row, page

MAX_COLUMNS, MAX_ROWS = 80, 25
DAY_MS = 1000 * DAY
# The files that hold a number: its default, and its greatest value
NUMBERS = {
    "backlight": (255, 255),
    "contrast": (216, 255),
    "notice_ms": (3000, DAY_MS),
    "scroll_pause_ms": (1000, DAY_MS),
    "scroll_step_ms": (500, DAY_MS),
}
CONSTANTS = {"controller": "virtual", "encoding": "utf-8", "state": "ok"}
ROW_FILE = re.compile(r"(line|fields)(\d+)")
GLYPH_FILE = re.compile(r"glyph([0-7])")
MOVE = re.compile(rb"\x1b\[(?:(\d+);(\d+))?H")
STYLE = re.compile(r"\x1b\[[0-9;:]*m")


class Picture(NamedTuple):
    rows: list[str]
    lit: bool
    glyphs: list[bytes]
    colour: Optional[tuple[int, ...]]
    # Row, column and style, if it shows
    cursor: Optional[tuple[int, int, str]]


def as_number(text: str, greatest: int) -> int:
    if not 0 <= int(text) <= greatest:
        raise ValueError
    return int(text)


def as_text(text: str) -> str:
    """Rows and notices take colour sequences, and no other escapes."""
    text = STYLE.sub("", text).replace("\r\n", "\n").rstrip("\r\n")
    if re.search("[\b\f\r\x1b]", text) or len(text.encode()) > MAX_BYTES:
        raise ValueError
    return unicodedata.normalize("NFC", text)


class Panel(Device):
    def __init__(self, columns: int, rows: int,
                 clock: Callable[[], float]) -> None:
        self.folder = self.node = Path(f"virtual:{columns}x{rows}")
        self.name = f"{os.getpid()}-{id(self)}"
        self.key_queue = KeyQueue()
        self.on_change: Callable[[], None] = lambda: None
        # A thread of the view reads the picture.
        self.lock = threading.RLock()
        self._clock = clock
        self._open_frames = self._pluggings = 0
        self._resize(columns, rows)
        self._record = PrivateFile()
        self.plug()

    def plug(self) -> None:
        """Start as the driver does when a display appears."""
        self._numbers = {name: value for name, (value, _) in NUMBERS.items()}
        self._glyphs = [bytes(glyphs.ROWS)] * 8
        self._notice, self._notice_end = "", 0.0
        self._colour: Optional[tuple[int, ...]] = None
        self._cursor_place, self._cursor_style = (0, 0), "off"
        self._resize(self._columns, len(self._rows))
        self._lock_file = PrivateFile()
        self.key_queue.grabs = set()
        self._pluggings += 1
        self._is_plugged = True

    def unplug(self) -> None:
        self._is_plugged = False

    def instance(self) -> int:
        return self._pluggings * self._is_plugged

    def _resize(self, columns: int, rows: int) -> None:
        if not (1 <= columns <= MAX_COLUMNS and 1 <= rows <= MAX_ROWS):
            raise ValueError("a virtual display must be from 1x1 to "
                             f"{MAX_COLUMNS}x{MAX_ROWS}, not {columns}x{rows}")
        self._columns = columns
        self._rows = [Row(columns) for _ in range(rows)]

    def _pace(self) -> Pace:
        return Pace(self._numbers["scroll_step_ms"] / 1000,
                    self._numbers["scroll_pause_ms"] / 1000)

    def _advance(self) -> float:
        """Do what the driver's timers would have done. Returns the time."""
        now = self._clock()
        for row in self._rows:
            row.advance(self._pace(), now)
        if now >= self._notice_end:
            self._notice = ""
        return now

    def picture(self) -> Picture:
        with self.lock:
            self._advance()
            rows = [row.cells() for row in self._rows]
            if self._notice:
                rows = page(self._notice, self._columns, len(rows))
            return Picture(
                ["".join(c if is_known(c) else "?" for c in row)
                 for row in rows],
                bool(self._numbers["backlight"] or self._notice),
                list(self._glyphs), self._colour,
                None if self._notice or self._cursor_style == "off" else
                (*self._cursor_place, self._cursor_style))

    def seconds_to_change(self) -> float:
        """The time until the picture changes by itself, or infinity."""
        with self.lock:
            now = self._advance()
            return min(self._notice_end if self._notice else float("inf"),
                       *(row.due(self._pace()) for row in self._rows)) - now

    def _files(self) -> dict[str, str]:
        return {**CONSTANTS,
                **{name: str(value) for name, value in self._numbers.items()},
                "columns": str(self._columns), "rows": str(len(self._rows)),
                "size": f"{self._columns}x{len(self._rows)}",
                "notice": self._notice, "timed_notice": ""}

    def has(self, name: str) -> bool:
        if row := ROW_FILE.fullmatch(name):
            return int(row[2]) < len(self._rows)
        return bool(GLYPH_FILE.fullmatch(name)) or name in self._files()

    def _check(self, name: str) -> None:
        if not self._is_plugged:
            raise NoDisplay(f"{self.node} has been removed")
        if not self.has(name):
            raise Error(f"a virtual display has no file {name!r}")

    def read(self, name: str) -> str:
        with self.lock:
            self._check(name)
            self._advance()
            if row := ROW_FILE.fullmatch(name):
                return self._rows[int(row[2])].read()
            if glyph := GLYPH_FILE.fullmatch(name):
                return self._glyphs[int(glyph[1])].hex()
            return self._files()[name]

    def write(self, name: str, data: bytes) -> None:
        with self.frame():
            self._check(name)
            try:
                self._store(name, data.decode(errors="replace"),
                            self._advance())
            except ValueError:
                raise ValueError(f"{self.folder}/{name} does not take "
                                 f"{data!r}") from None

    def _store(self, name: str, text: str, now: float) -> None:
        if row := ROW_FILE.fullmatch(name):
            text = as_text(text)
            fields = text.split("\t") if row[1] == "fields" else \
                [text.replace("\t", " ")]
            if "\n" in text or len(fields) > 3:
                raise ValueError
            self._rows[int(row[2])].write(text, fields, now)
        elif glyph := GLYPH_FILE.fullmatch(name):
            self._glyphs[int(glyph[1])] = \
                glyphs.parse(text) if text.strip() else bytes(glyphs.ROWS)
        elif name == "notice":
            self._show_notice(text, self._numbers["notice_ms"], now)
        elif name == "timed_notice":
            ms, text = re.split("[ \n]", text + "\n", maxsplit=1)
            self._show_notice(text, as_number(ms, DAY_MS), now)
        elif name == "size":
            columns, rows = map(int, text.split("x"))
            self._resize(columns, rows)
        elif name in NUMBERS:
            self._numbers[name] = as_number(text, NUMBERS[name][1])
            if name.startswith("scroll_"):
                for each in self._rows:
                    each.restart_timer(now)
        elif text != CONSTANTS.get(name):
            raise ValueError

    def _show_notice(self, text: str, ms: int, now: float) -> None:
        self._notice = as_text(text)
        self._notice_end = now + ms / 1000 if ms else float("inf")

    @contextlib.contextmanager
    def frame(self) -> Iterator[None]:
        with self.lock:
            self._open_frames += 1
            try:
                yield
            finally:
                self._open_frames -= 1
            if not self._open_frames:
                self.on_change()

    def control(self, sequence: bytes) -> None:
        """Handle only the sequences that a Display sends."""
        with self.frame():
            self._check("state")
            if move := MOVE.match(sequence):
                self._cursor_place = (int(move[1] or 1) - 1,
                                      int(move[2] or 1) - 1)
            for style, ending in CURSOR_STYLES.items():
                if sequence.endswith(ending):
                    self._cursor_style = style

    def open_lock_file(self) -> io.FileIO:
        self._check("state")
        return self._lock_file.open()

    def open_record(self) -> io.FileIO:
        return self._record.open()

    def read_colour(self) -> list[int]:
        return list(self._colour or (255, 255, 255))

    def write_colour(self, levels: Sequence[int]) -> None:
        with self.frame():
            self._colour = tuple(levels)

    def _no_node(self) -> NoReturn:
        raise Error("a virtual display has no device node, so it cannot take "
                    'escape sequences or be a terminal; for those, run '
                    '"make demo" in the source tree')

    def open(self) -> io.FileIO:
        self._no_node()

    def stream(self) -> ContextManager[Callable[[bytes], None]]:
        self._no_node()

    def inputs(self) -> VirtualInputs:
        return VirtualInputs(self.key_queue, self.instance, self._clock)
