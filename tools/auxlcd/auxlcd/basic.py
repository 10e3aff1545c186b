# SPDX-License-Identifier: GPL-2.0-only
"""The calls that show things on a display, whether real or virtual."""

import contextlib
import fcntl
import io
import time
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Literal, Optional, TextIO, Union

from . import text as texts
from .devices.base import CURSOR_STYLES, DAY, Device
from .errors import BusLost, Error, NoDisplay

if TYPE_CHECKING:
    from .glyphs import Pattern

HOME = b"\x1b[H"

Align = Literal["left", "center", "centre", "right"]
CursorStyle = Literal["off", "underline", "blink", "both"]
FIELD_INDEX = {"left": 0, "center": 1, "centre": 1, "right": 2}


def as_level(level: int, what: str) -> int:
    if not 0 <= level <= 255:
        raise ValueError(f"{what} must be from 0 to 255, not {level}")
    return 255 if level is True else int(level)


def field_index(align: str) -> int:
    if align not in FIELD_INDEX:
        raise ValueError(f"align must be left, center or right, not {align!r}")
    return FIELD_INDEX[align]


class BasicDisplay:
    """A Display, less its keys and menus, and its sharing with others"""

    def _attach(self, device: Device) -> None:
        self.device = device
        self.folder, self.node = device.folder, device.node

    def __repr__(self) -> str:
        return f"Display({self.folder.name!r})"

    def get(self, name: str) -> str:
        """Read one of the display's sysfs files, such as "state"."""
        return self.device.read(name)

    def set(self, name: str, value: Union[int, str]) -> None:
        """Write a sysfs file, as in set("scroll_step_ms", 300)."""
        self.device.write(name, str(value).encode())

    @contextlib.contextmanager
    def _temporarily(self, name: str, value: int) -> Iterator[None]:
        before = self.get(name)
        try:
            self.set(name, value)
            yield
        finally:
            with contextlib.suppress(NoDisplay):
                self.set(name, before)

    @property
    def columns(self) -> int:
        return int(self.get("columns"))

    @property
    def rows(self) -> int:
        return int(self.get("rows"))

    @property
    def label(self) -> Optional[str]:
        return self.get("label") if self.device.has("label") else None

    @property
    def light(self) -> int:
        """The backlight, from 0 to 255. True and False can be assigned."""
        return int(self.get("backlight"))

    @light.setter
    def light(self, level: int) -> None:
        self.set("backlight", as_level(level, "the light"))

    backlight = light

    @property
    def contrast(self) -> int:
        """From 0 to 255; higher is darker."""
        return int(self.get("contrast"))

    @contrast.setter
    def contrast(self, level: int) -> None:
        self.set("contrast", as_level(level, "the contrast"))

    @property
    def colour(self) -> tuple[int, ...]:
        """An RGB backlight's red, green and blue, from 0 to 255."""
        return tuple(self.device.read_colour())

    @colour.setter
    def colour(self, levels: Sequence[int]) -> None:
        if isinstance(levels, str) or len(levels) != 3:
            raise ValueError("a colour needs three levels: red, green, blue")
        self.device.write_colour([as_level(n, "a colour") for n in levels])

    color = colour

    def cursor(self, row: int = 0, column: int = 0,
               style: CursorStyle = "underline") -> None:
        """Move the cursor, and set its style. row() does not move it."""
        columns = self.columns
        if not -columns <= column < columns:
            raise ValueError(f"there is no column {column}; {self.node} has "
                             f"columns 0 to {columns - 1}")
        if style not in CURSOR_STYLES:
            raise ValueError(f"invalid cursor style {style!r}; choose from "
                             f"{', '.join(CURSOR_STYLES)}")
        place = b"\x1b[%d;%dH" % (self._row_index(row) + 1,
                                  column % columns + 1)
        self._set_cursor(place + CURSOR_STYLES[style])

    def _set_cursor(self, sequence: bytes) -> None:
        self.device.control(sequence)

    def _row_index(self, number: int) -> int:
        rows = self.rows
        if not -rows <= number < rows:
            raise ValueError(f"there is no row {number}; {self.node} has "
                             f"rows 0 to {rows - 1}")
        return number % rows

    def row(self, number: int, left: object = "", center: object = "",
            right: object = "") -> None:
        """Replace a row; 0 is the top, and -1 the bottom.

        If the fields do not fit, the widest scrolls and the others stay put.
        """
        fields = [texts.clean(str(field)) for field in (left, center, right)]
        self.device.write(f"fields{self._row_index(number)}",
                          texts.encode("\t".join(texts.limit(fields)),
                                       self.get("encoding")))

    def _fill(self, first: int, rows: Sequence[str], align: Align) -> None:
        fields, index = ["", "", ""], field_index(align)
        lost = None
        with self.device.frame():
            for number, row in enumerate(rows, first):
                fields[index] = row
                # The driver saves each row for when the panel answers again.
                try:
                    self.row(number, *fields)
                except BusLost as error:
                    lost = error
        if lost:
            raise lost

    def clear(self) -> None:
        """Blank the screen, and move the cursor to the top left."""
        with self.device.frame():
            # The node may be another program's, or be missing in a container.
            with contextlib.suppress(Error):
                self.device.control(HOME)
            self.print("")

    def print(self, *values: object, align: Align = "left",
              page_seconds: Optional[float] = None) -> None:
        """Fill the screen with the values, wrapped at words.

        Two dots mark a text that does not fit. With page_seconds, it is shown
        a screen at a time instead, and the call returns at the last screen.
        """
        if page_seconds is not None and not 0 <= page_seconds <= DAY:
            raise ValueError(f"page_seconds must be from 0 to {DAY}")
        columns, height = self.columns, self.rows
        rows = texts.wrap(" ".join(map(str, values)), columns) or [""]
        if page_seconds is None:
            rows = texts.fit(rows, columns, height)
        rows += [""] * (-len(rows) % height)
        for start in range(0, len(rows), height):
            if start and page_seconds:
                time.sleep(page_seconds)
            self._fill(0, rows[start:start + height], align)

    def bar(self, number: int, percent: Union[float, str], label: str = "",
            figure: bool = False) -> None:
        """Show a bar on a row, after the label.

        With figure=True, the percentage follows the bar. The bar is left out
        if the label and the percentage leave it no room.
        """
        from . import shapes

        label, percent = texts.clean(str(label)), shapes.percentage(percent)
        value = f"{percent:3.0f}%" if figure else ""
        room = self.columns - sum(texts.width(field) + 1
                                  for field in (label, value) if field)
        self.row(number, label, shapes.bar(percent, max(room, 0)),
                 value if room > 0 else value.lstrip())

    def big(self, text: object, row: int = 0, height: Optional[int] = None,
            align: Align = "center") -> None:
        """Show a number such as "21.5°C" or "12:30" in big digits.

        They start at row, and are 4 rows high if there is room, or else 2.
        """
        from . import shapes

        row = self._row_index(row)
        room = self.rows - row
        height = height or (4 if room >= 4 else 2)
        rows = shapes.big(texts.clean(str(text)), height, self.columns)
        if height > room:
            raise ValueError(f"big digits need {height} rows, but {self.node} "
                             f"has only {room} from row {row} down")
        if self.get("encoding") != "utf-8":
            raise Error('big digits need UTF-8; run "echo utf-8 '
                        f'>{self.folder}/encoding"')
        self._fill(row, rows, align)

    def notice(self, text: object, seconds: Optional[float] = None,
               align: Align = "left") -> None:
        """Cover the screen for a while, with the light on; returns at once.

        The default time is the display's notice_ms, and 0 is until the next
        notice. An empty text ends a notice.
        """
        if seconds is not None and not 0 <= seconds <= DAY:
            raise ValueError(f"seconds must be from 0 to {DAY}")
        columns, halves = self.columns, field_index(align)
        rows = texts.fit(texts.wrap(str(text), columns), columns, self.rows)
        rows = [" " * ((columns - texts.width(row)) * halves // 2) + row
                for row in rows]
        data = texts.encode(texts.limit(["\n".join(rows)])[0],
                            self.get("encoding"))

        if seconds is None:
            self.device.write("notice", data)
            return

        ms = max(round(seconds * 1000), 1) if seconds else 0
        if self.device.has("timed_notice"):
            self.device.write("timed_notice", b"%d\n%s" % (ms, data))
            return

        # Until the reboot after an upgrade, the driver may lack that file.
        # Without the lock, two programs could restore each other's time.
        with (self.folder / "notice_ms").open() as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            with self._temporarily("notice_ms", ms):
                self.device.write("notice", data)

    def glyph(self, number: int, pattern: Optional["Pattern"],
              name: Optional[str] = None) -> str:
        """Define glyph 0 to 7, and return the character that shows it.

        The pattern is eight numbers, eight strings such as ".*.*.", or a text
        in any usual notation; name picks from a text that has several glyphs.
        None gives the CGRAM slot back to the driver.
        """
        from . import glyphs

        if not 0 <= number <= 7:
            raise ValueError(f"invalid glyph number {number}; use 0 to 7")
        file = f"glyph{number}"
        if isinstance(pattern, str) and pattern.strip() and not name and \
                len(pattern) <= texts.MAX_BYTES:
            # The driver reads some notations itself, and refuses the others.
            with contextlib.suppress(ValueError):
                self.set(file, pattern)
                return chr(number)
        self.set(file,
                 "" if pattern is None else glyphs.parse(pattern, name).hex())
        return chr(number)

    def open(self) -> TextIO:
        """Open the device node, for escape sequences. Writes are unbuffered.

        While it is open, other programs can write only rows and notices.
        """
        encoding = {"raw": "latin-1"}.get(name := self.get("encoding"), name)
        return io.TextIOWrapper(self.device.open(), encoding, "replace",
                                write_through=True)
