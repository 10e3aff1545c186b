# SPDX-License-Identifier: GPL-2.0-only
"""Finding the driver's displays, and using their sysfs files and nodes."""

import contextlib
import errno
import functools
import io
import os
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Optional, Union

from ..errors import CHECK, Error, NoDisplay, explain
from .base import Device, PrivateFile

if TYPE_CHECKING:
    from ..keys.devices import Inputs

MISC = Path("/sys/class/misc")
DETACHED = Path("/run/auxlcd/detached")
# Only root and the group auxlcd may enter it.
RECORDS = Path("/run/auxlcd/sharing")


def numbered(parent: Path, file: str) -> dict[int, Path]:
    """The folders that are named as a display's node, and have that file"""
    try:
        names = os.listdir(parent)
    except OSError:
        return {}
    return dict(sorted((int(name[3:] or 0), parent / name) for name in names
                       if name[:3] == "lcd" and (name[3:] or "0").isdigit()
                       and (parent / name / file).exists()))


def folders() -> dict[int, Path]:
    """The sysfs folder of each of the driver's displays, by number."""
    return numbered(MISC, "columns")


def label_of(folder: Path) -> Optional[str]:
    try:
        return (folder / "label").read_text("utf-8", "replace").rstrip("\n")
    except OSError:
        return None


def detached() -> dict[int, Path]:
    """The same for those that "auxlcd-setup --detach" has given away. Each
    folder has the display's label, as in sysfs."""
    return numbered(DETACHED, "display.conf")


def pick(name: Union[int, str, None],
         known: dict[int, Path]) -> Optional[Path]:
    if name is None:
        return known[min(known)] if known else None
    name = str(name)
    node = os.path.realpath(name) if name.startswith("/dev/") else None
    for number, folder in known.items():
        if name in (str(number), f"lcd{number}", folder.name) or \
                node in (f"/dev/lcd{number}", f"/dev/{folder.name}"):
            return folder
    return next((folder for folder in known.values()
                 if name == label_of(folder)), None)


def find(name: Union[int, str, None]) -> Path:
    known = folders()
    found = pick(name, detached() | known)
    if found and found.parent == DETACHED:
        raise NoDisplay(f'/dev/{found.name} is detached; "sudo auxlcd-setup '
                        '--restore" takes it back')
    if found:
        return found
    if not known and (MISC / "lcd").exists():
        raise NoDisplay("/dev/lcd belongs to another driver, such as Linux's "
                        f"hd44780; {CHECK}")
    if not known:
        raise NoDisplay('there is no display; "sudo auxlcd-setup" sets one '
                        f"up, and {CHECK} if it was there before. To run "
                        "without one, set AUXLCD=virtual:16x2")
    choices = ", ".join(f"{number} ({label_of(folder) or 'no label'})"
                        for number, folder in known.items())
    raise NoDisplay(f"there is no display {str(name)!r}; choose from "
                    f"{choices}")


@functools.lru_cache(maxsize=None)
def private_record(name: str) -> PrivateFile:
    """For where the folder of records is missing, as in a container"""
    return PrivateFile()


class Driver(Device):
    """One display of the kernel's driver."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.node = Path("/dev", folder.name)
        self.name = folder.name

    @contextlib.contextmanager
    def _explained(self, file: Path) -> Iterator[Path]:
        try:
            yield file
        except OSError as error:
            raise explain(error, self.folder, file) from error

    def has(self, name: str) -> bool:
        return (self.folder / name).exists()

    def read(self, name: str) -> str:
        # The status service reads often, and pathlib would be most of that.
        try:
            with io.FileIO(f"{self.folder}/{name}") as file:
                data = file.readall()
        except OSError as error:
            raise explain(error, self.folder, self.folder / name) from error
        return data.decode(errors="replace").removesuffix("\n")

    def write(self, name: str, data: bytes) -> None:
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

    def control(self, sequence: bytes) -> None:
        with self.stream() as send:
            send(sequence)

    def open(self) -> io.FileIO:
        if os.path.isfile(self.node):
            raise Error(f"{self.node} is a regular file, which hides the "
                        'display; "sudo auxlcd-setup --restore" replaces it')
        with self._explained(self.node):
            return io.FileIO(os.open(self.node, os.O_WRONLY), "w")

    @contextlib.contextmanager
    def stream(self) -> Iterator[Callable[[bytes], None]]:
        def send(data: bytes) -> None:
            with self._explained(self.node):
                while data:
                    data = data[os.write(node.fileno(), data):]

        node = self.open()
        try:
            yield send
        finally:
            # The driver reports a lost bus when the node is closed.
            with self._explained(self.node):
                node.close()

    def inputs(self) -> "Inputs":
        from ..keys.devices import Inputs

        return Inputs(self.folder, self.instance)

    def instance(self) -> int:
        try:
            return os.stat(self.folder).st_ino
        except OSError:
            return 0

    def open_lock_file(self) -> io.FileIO:
        # Until the reboot after an upgrade, the driver may lack timed_notice.
        name = "timed_notice" if self.has("timed_notice") else "notice"
        with self._explained(self.folder / name) as file:
            return io.FileIO(os.open(file, os.O_WRONLY), "w")

    def open_record(self) -> io.FileIO:
        # udev makes the folder. On a system with no udev, root can.
        with contextlib.suppress(OSError):
            RECORDS.mkdir(0o700, parents=True)
        try:
            descriptor = os.open(RECORDS / self.name,
                                 os.O_RDWR | os.O_CREAT | os.O_NOFOLLOW, 0o660)
        except OSError:
            return private_record(self.name).open()
        with contextlib.suppress(PermissionError):
            os.fchmod(descriptor, 0o660)
        return io.FileIO(descriptor, "r+")

    def read_colour(self) -> list[int]:
        from . import colours

        with self._explained(self.folder):
            return colours.read(self.folder)

    def write_colour(self, levels: Sequence[int]) -> None:
        from . import colours

        with self._explained(self.folder):
            colours.write(self.folder, levels)
