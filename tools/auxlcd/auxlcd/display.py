# SPDX-License-Identifier: GPL-2.0-only
"""The public classes: a display by its name, with its keys and menus."""

import contextlib
import os
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, ContextManager, Optional, TypeVar, Union

from . import text as texts
from .basic import BasicDisplay
from .devices import sysfs
from .devices.base import FIVE_KEYS
from .errors import Error, NotPermitted

if TYPE_CHECKING:
    import weakref

    from .devices.virtual.panel import Panel
    from .keys import Keys
    from .menus import Menu
    from .sharing.party import Party

MENU_SECONDS = 30

Name = Union[int, str, None]
Item = TypeVar("Item")
MenuKeys = Union[str, "Keys", None]

# The keys that this process has opened, by their display
OPEN_KEYS: dict[str, list["weakref.ref[Keys]"]] = {}


def or_default(name: Name) -> Name:
    return os.environ.get("AUXLCD") or None if name is None else name


def is_virtual(name: Name) -> bool:
    return str(name).startswith("virtual:")


def displays() -> list["Display"]:
    """Every display of the driver, in order of number."""
    return [Display(number) for number in sysfs.folders()]


class Display(BasicDisplay):
    """A display, by its number or label, or a name such as "virtual:20x4".

    The default is the one that $AUXLCD names, or else the first. Nothing is
    kept open, so there is nothing to close, and programs can share a display.
    Text is never taken as a command: escape sequences are dropped. "\\0" to
    "\\7" show the glyphs.
    """

    def __new__(cls, name: Name = None, *more: object,
                **options: object) -> "Display":
        if cls is Display and is_virtual(or_default(name)):
            return super().__new__(NamedDisplay)
        return super().__new__(cls)

    def __init__(self, name: Name = None) -> None:
        name = or_default(name)
        if is_virtual(name):
            from .devices.virtual import named_panel

            self._attach(named_panel(str(name)))
        else:
            self._attach(sysfs.Driver(sysfs.find(name)))

    def _party(self) -> "contextlib.closing[Party]":
        from .sharing.party import Party

        return contextlib.closing(Party(self.device))

    def _set_cursor(self, sequence: bytes) -> None:
        super()._set_cursor(sequence)
        # A container may have the node, but not the sysfs files.
        with contextlib.suppress(Error), self._party() as party:
            party.note_cursor(sequence)

    @contextlib.contextmanager
    def claim(self) -> Iterator[None]:
        """In "with lcd.claim():", the status pages leave the screen, the keys
        and the light alone. They come back however the program ends."""
        with self._party() as party, party.claim_screen():
            yield

    def keys(self, name: Optional[str] = None) -> "Keys":
        """Open the board's keys, or those that $AUXLCD_KEYS names.

        name is an input device's name or path, or a comma-separated list of
        them. Until the keys are closed, no other program gets their events.
        """
        import weakref

        from .keys.events import BOARD_KEYS, Keys

        with contextlib.ExitStack() as stack:
            # The group "input" is enough to read keys.
            with contextlib.suppress(NotPermitted):
                party = stack.enter_context(self._party())
                stack.enter_context(party.claim_keys())
            keys = Keys(name or os.environ.get("AUXLCD_KEYS") or BOARD_KEYS,
                        self.device.inputs())
            keys.resources.push(stack.pop_all())
        known = OPEN_KEYS.setdefault(self.device.name, [])
        known[:] = [*filter(lambda each: each(), known), weakref.ref(keys)]
        return keys

    def _menu_keys(self, wanted: MenuKeys) -> ContextManager["Keys"]:
        """A menu shares the keys that its program has open, as a second grab
        would fail."""
        if wanted is not None and not isinstance(wanted, str):
            return contextlib.nullcontext(wanted)
        for reference in reversed(OPEN_KEYS.get(self.device.name, [])):
            if (keys := reference()) and not keys.closed and \
                    wanted in (None, keys.names):
                return contextlib.nullcontext(keys)
        return self.keys(wanted)

    @contextlib.contextmanager
    def _menu(self, title: str, keys: MenuKeys) -> Iterator["Menu"]:
        """Claim and light the display for a menu, and blank it afterwards."""
        from .menus import Menu

        with self._party() as party, party.claim_screen(), \
                self._menu_keys(keys) as opened, \
                contextlib.ExitStack() as undo:
            if self.device.has("backlight") and not self.light:
                undo.callback(party.borrow, "backlight", "0")
                party.borrow("backlight", "255")
            undo.callback(self.print, "")
            yield Menu(self, title, opened)

    def choose(self, items: Iterable[Item], title: str = "",
               seconds: Optional[float] = MENU_SECONDS, keys: MenuKeys = None,
               *, start: int = 0) -> Optional[Item]:
        """Show a menu, and return the item that is chosen with the keys.

        The menu opens at the index start. Returns None for Esc, or if no key
        is pressed within the seconds given.
        """
        from . import menus

        choices = [] if isinstance(items, str) else list(items)
        if not choices:
            raise ValueError("a menu needs a list of items")
        if not -len(choices) <= start < len(choices):
            raise ValueError(f"start must be an item's index, not {start}")
        labels = [texts.clean(str(item)) for item in choices]
        with self._menu(title, keys) as menu:
            index = menus.choose(menu, labels, start % len(choices), seconds)
        return None if index is None else choices[index]

    def confirm(self, question: str, seconds: Optional[float] = MENU_SECONDS,
                keys: MenuKeys = None, *, on_timeout: bool = False) -> bool:
        """Ask a question, and return whether Yes is chosen. The menu starts at
        No. If no key is pressed within the seconds, returns on_timeout."""
        from . import menus

        with self._menu(question, keys) as menu:
            index = menus.choose(menu, ["No", "Yes"], 0, seconds)
        return on_timeout if menu.controls.has_timed_out else index == 1

    def ask_number(self, title: str, low: float = 0, high: float = 100,
                   start: Optional[float] = None, step: float = 1,
                   seconds: Optional[float] = MENU_SECONDS,
                   keys: MenuKeys = None) -> Optional[float]:
        """Return a number that is set with the keys, or None as choose() does.

        It is an int if the limits, the start and the step are all ints.
        """
        from . import menus

        start = low if start is None else start
        if not (low <= start <= high and 0 < step < float("inf")):
            raise ValueError("start must be from low to high, and step must "
                             "be above 0")
        with self._menu(title, keys) as menu:
            number = menus.ask_number(menu, low, high, start, step, seconds)
        is_whole = all(isinstance(n, int) for n in (low, high, start, step))
        return int(number) if number is not None and is_whole else number

    def run(self, command: Sequence[str]) -> int:
        """Run a program with the display as its terminal, and wait for it.

        Returns its exit status as subprocess does.
        """
        from . import terminal

        # A curses program changes autowrap, and does not restore it.
        with self.device.stream() as show, self.claim(), \
                self._temporarily("autowrap", int(self.get("autowrap"))), \
                self._temporarily("autoscroll", 1):
            return terminal.run(command, self.columns, self.rows, show)


class VirtualDisplay(Display):
    """A Display in memory, whose screen a test can read.

    It is drawn live on a terminal, or else each new screen is printed;
    show=False turns both off. clock returns the time in seconds for
    scrolling, notices and keys, so that a test need not wait. keys names the
    keys that the display has.
    """

    device: "Panel"

    def __init__(self, columns: int = 16, rows: int = 2, *, show: bool = True,
                 clock: Callable[[], float] = time.monotonic,
                 keys: Iterable[str] = FIVE_KEYS) -> None:
        from .devices.virtual import make_panel

        self._attach(make_panel(columns, rows, show, clock))
        self.device.key_queue.available = set(keys)

    def __repr__(self) -> str:
        return f"VirtualDisplay({self.columns}, {self.rows})"

    @property
    def screen(self) -> list[str]:
        """Each row as it is now, with one character for each cell."""
        return self.device.picture().rows

    @property
    def lit(self) -> bool:
        """Whether the light is on, as it also is during a notice."""
        return self.device.picture().lit

    @property
    def shown_cursor(self) -> Optional[tuple[int, int, str]]:
        """The cursor's row, column and style; None if it does not show."""
        return self.device.picture().cursor

    def press(self, *keys: str, holds: int = 0) -> None:
        """Press and release keys, such as "down", which then wait to be read.

        holds is the number of "hold" events that each gives.
        """
        self.device.key_queue.press(keys, holds)


class NamedDisplay(VirtualDisplay):
    """What Display("virtual:20x4") returns."""

    def __init__(self, name: object = None) -> None:
        Display.__init__(self, None if name is None else str(name))
