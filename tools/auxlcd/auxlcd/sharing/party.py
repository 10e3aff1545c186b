# SPDX-License-Identifier: GPL-2.0-only
"""One party's share of a display: its claims, and the settings it borrows.

The record has a line for each setting that is borrowed: its name, the user's
value, and the values that a party has given it. A setting with any other
value has been changed by the user since, and is left alone. Further lines:

    instance N      which plugging-in of the display those values belong to
    claimed         the screen has been claimed, and not yet given back
    left            the last claimer has left a picture for the user to see
    cursor HEX      the escape sequence for the user's own cursor
"""

import contextlib
import os
import time
from collections.abc import Iterator

from ..devices.base import CURSOR_STYLES, Device
from ..errors import BusLost, Error
from . import record as records
from .locks import Locks, Use
from .record import Record

# How long a program waits for the service to release the screen or the keys
HANDOVER_SECONDS = 2
GLYPHS = [f"glyph{slot}" for slot in range(8)]
SETTINGS = ["backlight", "contrast", "encoding", *GLYPHS]
ANY_VALUE = "*"


def wait_for_service(locks: Locks, use: Use) -> None:
    locks.wake_service()
    deadline = time.monotonic() + HANDOVER_SECONDS
    while locks.is_held(use) and time.monotonic() < deadline:
        time.sleep(0.01)


class Party:
    def __init__(self, device: Device) -> None:
        self.locks = Locks(device)
        self._device = device
        self._instance = device.instance()
        self._leaves_picture = False

    def close(self) -> None:
        self.locks.close()

    def is_replaced(self) -> bool:
        """Whether the display has been unplugged, even if it is back."""
        return self._device.instance() != self._instance

    @contextlib.contextmanager
    def _record(self) -> Iterator[Record]:
        with records.changing(self.locks.record_file) as record:
            instance = [str(self._device.instance())]
            if record.get("instance") != instance:
                # These values were reset by a replug, and not by the user.
                for name in filter(record.get, SETTINGS):
                    record[name][1:] = [ANY_VALUE]
                if "claimed" not in record:
                    record.pop("cursor", None)
            record["instance"] = instance
            yield record

    def _write(self, name: str, value: str) -> None:
        # A free slot reads as zeros, and an empty write frees it. The driver
        # keeps any value for when the panel answers again.
        with contextlib.suppress(BusLost, ValueError):
            self._device.write(name, b"" if name in GLYPHS and
                               not value.strip("0") else value.encode())

    def _users(self, record: Record, name: str, present: str) -> str:
        users, *own = record.get(name) or [present]
        # A claimer's new level may be the user's choice, but darkness is not.
        is_darkened = "claimed" in record and \
            (name, present) == ("backlight", "0")
        return users if is_darkened or {present, ANY_VALUE} & set(own) \
            else present

    def users(self, name: str) -> str:
        """The user's own value of a setting"""
        with self._record() as record:
            return self._users(record, name, self._device.read(name))

    def borrow(self, name: str, value: str) -> None:
        """Change a setting until it is given back."""
        with self._record() as record:
            present = self._device.read(name)
            users = self._users(record, name, present)
            # This process may be killed on either side of the write.
            record[name] = [users, present, value]
            records.write(self.locks.record_file, record)
            self._write(name, value)
            record[name] = [users, ANY_VALUE if name in GLYPHS else value]

    def _give_back(self, record: Record, name: str) -> None:
        if name in record and self._device.has(name):
            present = self._device.read(name)
            if (users := self._users(record, name, present)) != present:
                self._write(name, users)
        record.pop(name, None)

    def give_back(self, name: str) -> None:
        with self._record() as record:
            self._give_back(record, name)

    def note_cursor(self, sequence: bytes) -> None:
        """A cursor that is set outside any claim comes back after one."""
        with self._record() as record:
            if not self.locks.is_held(Use.SCREEN_CLAIMED):
                record["cursor"] = [sequence.hex()]

    def _give_all_back(self, record: Record) -> None:
        # This fails if the display is away, and the record is then kept.
        self._device.read("state")
        for name in SETTINGS:
            self._give_back(record, name)
        if "claimed" in record:
            # Another program may have the device node.
            with contextlib.suppress(Error, ValueError):
                self._device.control(bytes.fromhex("".join(
                    record.get("cursor", []))) or CURSOR_STYLES["off"])
        record.pop("claimed", None)
        record.pop("left", None)

    def _begin_claim(self, record: Record) -> None:
        for name in filter(self._device.has, ["backlight", *GLYPHS]):
            if name not in record:
                record[name] = [self._device.read(name)] + \
                    [ANY_VALUE] * (name in GLYPHS)
        record["claimed"] = []

    def _end_claim(self, record: Record) -> None:
        has_pages = self.locks.is_held(Use.SERVICE_RUNS)
        if self._leaves_picture and has_pages:
            record["left"] = []
            return
        if self._leaves_picture:
            for name in [*SETTINGS, "claimed"]:
                record.pop(name, None)
        elif not has_pages:
            # Text that stays on the screen still needs its glyphs.
            text = "".join(self._device.read(f"line{row}") for row in
                           range(int(self._device.read("rows"))))
            for slot in filter(lambda slot: chr(slot) in text, range(8)):
                record.pop(GLYPHS[slot], None)
        self._give_all_back(record)

    def expect_claim(self) -> None:
        """For the service: a claimer of an earlier release notes nothing."""
        with self._record() as record:
            self._begin_claim(record)

    def has_picture_left(self) -> bool:
        return "left" in records.read(self.locks.record_file)

    def tidy_up(self) -> None:
        """For the service: finish what the claimers have not."""
        with self._record() as record:
            if "claimed" in record and \
                    not self.locks.is_held(Use.SCREEN_CLAIMED):
                self._give_all_back(record)

    def leave_picture(self) -> None:
        """At the end of the claim, all that it shows is to stay."""
        self._leaves_picture = True

    @contextlib.contextmanager
    def _holding(self, use: Use, rival: Use) -> Iterator[None]:
        owner = os.getpid()
        try:
            self.locks.hold(use)
            wait_for_service(self.locks, rival)
            yield
        finally:
            # A forked child shares the lock, and must leave it alone.
            if os.getpid() == owner:
                self.locks.hold(use, False)
                self.locks.wake_service()

    def claim_keys(self) -> "contextlib.AbstractContextManager[None]":
        return self._holding(Use.KEYS_CLAIMED, Use.SERVICE_HAS_KEYS)

    @contextlib.contextmanager
    def claim_screen(self) -> Iterator[None]:
        """The last claimer to go gives the user's settings back. If it was
        killed, the service or the next claimer does."""
        owner = os.getpid()
        with self._holding(Use.SCREEN_CLAIMED, Use.SERVICE_HAS_SCREEN):
            with self._record() as record:
                if not self.locks.is_held(Use.SCREEN_CLAIMED):
                    self._give_all_back(record)
                self._begin_claim(record)
            try:
                yield
            finally:
                if os.getpid() == owner:
                    self._release_screen()

    def _release_screen(self) -> None:
        with contextlib.suppress(Error), self._record() as record:
            self.locks.hold(Use.SCREEN_CLAIMED, False)
            if not self.locks.is_held(Use.SCREEN_CLAIMED):
                self._end_claim(record)
