# SPDX-License-Identifier: GPL-2.0-only
"""One display, through its sysfs files."""

import contextlib
import errno
import fcntl
import io
import os
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Literal, Optional, TextIO, Union

from . import glyphs, shapes, text as texts
from .errors import CHECK, BusLost, Error, NoDisplay, explain
from .keys import BOARD_KEYS, Keys, find_keys

MISC = Path("/sys/class/misc")
DAY = 24 * 60 * 60

Align = Literal["left", "center", "centre", "right"]
FIELD_INDEX = {"left": 0, "center": 1, "centre": 1, "right": 2}


def folders() -> dict[int, Path]:
    """The sysfs folder of each of the driver's displays, by number."""
    return dict(sorted((int(path.name[3:] or 0), path)
                       for path in MISC.glob("lcd*")
                       if (path.name[3:] or "0").isdigit()
                       and (path / "columns").exists()))


def label_of(folder: Path) -> Optional[str]:
    try:
        return (folder / "label").read_text("utf-8", "replace").rstrip("\n")
    except OSError:
        return None


def find(name: Union[int, str, None]) -> Path:
    known = folders()
    if not known and (MISC / "lcd").exists():
        raise NoDisplay("/dev/lcd belongs to another driver, such as Linux's "
                        f"hd44780; {CHECK}")
    if not known:
        raise NoDisplay('there is no display; "sudo auxlcd-setup" sets one '
                        f"up, and {CHECK} if it was there before")
    if name is None:
        return known[min(known)]

    name = str(name)
    node = os.path.realpath(name) if name.startswith("/dev/") else None
    for number, folder in known.items():
        if name in (str(number), f"lcd{number}", folder.name) or \
                node in (f"/dev/lcd{number}", f"/dev/{folder.name}"):
            return folder
    for folder in known.values():
        if name == label_of(folder):
            return folder
    choices = ", ".join(f"{number} ({label_of(folder) or 'no label'})"
                        for number, folder in known.items())
    raise NoDisplay(f"there is no display {name!r}; choose from {choices}")


def displays() -> list["Display"]:
    """Every display, in order of number."""
    return [Display(number) for number in folders()]


def field_index(align: str) -> int:
    if align not in FIELD_INDEX:
        raise ValueError(f"align is left, center or right, not {align!r}")
    return FIELD_INDEX[align]


class Display:
    """A display, by its number or label.

    The default is the one that $AUXLCD names, or else the first. Nothing is
    kept open, so there is nothing to close, and programs can share a display.
    Text is never taken as a command: escape sequences are dropped. "\\0" to
    "\\7" show the glyphs.
    """

    def __init__(self, name: Union[int, str, None] = None) -> None:
        if name is None:
            name = os.environ.get("AUXLCD") or None
        self.folder = find(name)
        self.node = Path("/dev", self.folder.name)

    def __repr__(self) -> str:
        return f"Display({self.folder.name!r})"

    @contextlib.contextmanager
    def _explained(self, file: Path) -> Iterator[Path]:
        try:
            yield file
        except OSError as error:
            raise explain(error, self.folder, file) from error

    def _write(self, name: str, data: bytes) -> None:
        # sysfs takes a value in one write, and the file must not be created.
        with self._explained(self.folder / name) as file:
            descriptor = os.open(file, os.O_WRONLY)
            try:
                os.write(descriptor, data + b"\n")
            except OSError as error:
                if error.errno not in (errno.EINVAL, errno.ERANGE):
                    raise
                raise ValueError(f"{file} does not take {data!r}") from None
            finally:
                os.close(descriptor)

    def get(self, name: str) -> str:
        """Read one of the display's sysfs files, such as "state"."""
        with self._explained(self.folder / name) as file:
            return file.read_text("utf-8", "replace").removesuffix("\n")

    def set(self, name: str, value: Union[int, str]) -> None:
        """Write one of them, as in set("scroll_step_ms", 300)."""
        self._write(name, str(value).encode())

    @contextlib.contextmanager
    def _temporarily(self, name: str, value: int) -> Iterator[None]:
        before = self.get(name)
        self.set(name, value)
        try:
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
        return label_of(self.folder)

    @property
    def light(self) -> int:
        """The backlight, from 0 to 255. True and False can be assigned."""
        return int(self.get("backlight"))

    @light.setter
    def light(self, level: int) -> None:
        if not 0 <= level <= 255:
            raise ValueError(f"the light goes from 0 to 255, not {level}")
        self.set("backlight", 255 if level is True else int(level))

    def row(self, number: int, left: object = "", center: object = "",
            right: object = "") -> None:
        """Replace a row; 0 is the top, and -1 the bottom.

        If the fields do not fit, the widest scrolls and the others stand.
        """
        rows = self.rows
        if not -rows <= number < rows:
            raise ValueError(f"there is no row {number}; {self.node} has "
                             f"rows 0 to {rows - 1}")
        fields = [texts.clean(str(field)) for field in (left, center, right)]
        self._write(f"fields{number % rows}",
                    texts.encode("\t".join(texts.limit(fields)),
                                 self.get("encoding")))

    def _fill(self, first: int, rows: Sequence[str], align: Align) -> None:
        fields, index = ["", "", ""], field_index(align)
        lost = None
        for number, row in enumerate(rows, first):
            fields[index] = row
            # The driver keeps each row for when the panel answers again.
            try:
                self.row(number, *fields)
            except BusLost as error:
                lost = error
        if lost:
            raise lost

    def clear(self) -> None:
        self.print("")

    def print(self, *values: object, align: Align = "left",
              page_seconds: Optional[float] = None) -> None:
        """Fill the screen with the values, wrapped at words.

        Two dots mark a text that does not fit. With page_seconds, it is shown
        a screen at a time instead, and the call returns at the last.
        """
        if page_seconds is not None and not 0 <= page_seconds <= DAY:
            raise ValueError("a page lasts from 0 seconds to a day")
        columns, height = self.columns, self.rows
        rows = texts.wrap(" ".join(map(str, values)), columns) or [""]
        if page_seconds is None:
            rows = texts.fit(rows, columns, height)
        rows += [""] * (-len(rows) % height)
        for start in range(0, len(rows), height):
            if start and page_seconds:
                time.sleep(page_seconds)
            self._fill(0, rows[start:start + height], align)

    def bar(self, number: int, percent: float, label: str = "",
            figure: bool = False) -> None:
        """Show a bar on a row, after the label and before the figure.

        The bar is left out if they leave it no room.
        """
        label = texts.clean(label)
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
        room = self.rows - row
        height = height or (4 if room >= 4 else 2)
        rows = shapes.big(texts.clean(str(text)), height, self.columns)
        if row < 0 or height > room:
            raise ValueError(f"{self.node} has no {height} rows from row "
                             f"{row} on")
        if self.get("encoding") != "utf-8":
            raise Error('big digits need UTF-8: "echo utf-8 '
                        f'>{self.folder}/encoding"')
        self._fill(row, rows, align)

    def notice(self, text: object, seconds: Optional[float] = None,
               align: Align = "left") -> None:
        """Cover the screen for a while, with the light on; returns at once.

        The default time is the display's notice_ms, and 0 is until the next
        notice. An empty text ends a notice.
        """
        if seconds is not None and not 0 <= seconds <= DAY:
            raise ValueError("a notice lasts from 0 seconds to a day")
        columns, halves = self.columns, field_index(align)
        rows = texts.fit(texts.wrap(str(text), columns), columns, self.rows)
        rows = [" " * ((columns - texts.width(row)) * halves // 2) + row
                for row in rows]
        data = texts.encode(texts.limit(["\n".join(rows)])[0],
                            self.get("encoding"))

        if seconds is None:
            self._write("notice", data)
            return

        ms = max(round(seconds * 1000), 1) if seconds else 0
        if (self.folder / "timed_notice").exists():
            self._write("timed_notice", b"%d\n%s" % (ms, data))
            return

        # Until the reboot after an upgrade, the driver may lack that file.
        with contextlib.ExitStack() as stack:
            # Without the lock, two programs could restore each other's time.
            with self._explained(self.folder / "notice_ms") as file:
                fcntl.flock(stack.enter_context(file.open()), fcntl.LOCK_EX)
            stack.enter_context(self._temporarily("notice_ms", ms))
            self._write("notice", data)

    def glyph(self, number: int, pattern: Optional[glyphs.Pattern]) -> str:
        """Define glyph 0 to 7, and return the character that shows it.

        The pattern is eight numbers, eight strings such as ".*.*.", or a text
        in any usual notation. None gives the CGRAM slot back to the driver.
        """
        if not 0 <= number <= 7:
            raise ValueError(f"the glyphs are 0 to 7, not {number}")
        name = f"glyph{number}"
        if isinstance(pattern, str) and pattern.strip() and \
                len(pattern) <= texts.MAX_BYTES:
            # The driver reads some notations itself, and refuses the others.
            with contextlib.suppress(ValueError):
                self.set(name, pattern)
                return chr(number)
        self.set(name, "" if pattern is None else glyphs.parse(pattern).hex())
        return chr(number)

    def keys(self, name: str = BOARD_KEYS) -> Keys:
        """The board's keys, or the input device of that name or path."""
        node = name if name.startswith("/") else find_keys(name, self.folder)
        if not node:
            raise NoDisplay(f"there is no input device named {name!r}")
        return Keys(node)

    def open(self) -> TextIO:
        """The device node, for escape sequences. Each write goes out at once.

        While it is open, other programs can write only rows and notices.
        """
        encoding = {"raw": "latin-1"}.get(name := self.get("encoding"), name)
        with self._explained(self.node):
            raw = io.FileIO(os.open(self.node, os.O_WRONLY), "w")
        return io.TextIOWrapper(raw, encoding, "replace", write_through=True)

    def run(self, command: Sequence[str]) -> int:
        """Run a program with the display as its terminal, and wait for it.

        Returns its exit status as subprocess does.
        """
        from . import terminal

        with self.open() as node, self._temporarily("autoscroll", 1):
            def show(data: bytes) -> None:
                with self._explained(self.node):
                    while data:
                        data = data[os.write(node.fileno(), data):]

            return terminal.run(command, self.columns, self.rows, show)
