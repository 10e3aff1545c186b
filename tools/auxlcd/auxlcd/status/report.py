# SPDX-License-Identifier: GPL-2.0-only
"""What --check and --values print."""

import contextlib
import grp
import os
import pwd
import re
from pathlib import Path
from typing import Optional, Union

from ..display import Display
from ..errors import Error
from ..text import clean
from .clock import NEVER, Moment, use_locale
from .pages import config, template
from .pages.config import Config
from .sleeper import Sleeper
from .pages.definitions import Own
from .sources.files import File
from .sources.format import JSON_HINT
from .sources.source import Reading
from .sources.value import Item
from .sources.values import Values

SERVICE_USER = "auxlcd"
# Time for the two readings that a rate needs, and for a stream's first line
FIRST_READ_SECONDS = 4
# The first unit's RuntimeDirectory=. Each other unit's has -NAME added.
RUNTIME_DIRECTORY = Path("/run/auxlcd-status")
HEADING = "# As the running service reads them"
ABSOLUTE_PATH = re.compile(r"""(?<![\w/:.~$}])/[^\s'"`;|&<>()]+""")
HOME = re.compile(r"(?<![^\s'\"=])~/|\$HOME\b|\$\{HOME\}")


def describe_own(own: Union[Own, Item]) -> str:
    settings = zip(config.FORMAT_KEYS, own.format)
    shown = "".join(f", {key} {value!r}" for key, value in settings
                    if value not in (None, ""))
    if isinstance(own, Item):
        return f"value {own.name}, from {own.parent}{shown}: {own.key}"
    if isinstance(own, File):
        return f"file {own.name}, every {own.seconds:g} s{shown}: {own.path}"
    if own.follow:
        shown += f", expire {own.expire:g}" if own.expire != NEVER else ""
        shown += f", restart after {own.timeout:g} s" if own.restart else ""
        return (f"command {own.name}, followed, started again after "
                f"{own.seconds:g} s{shown}: {own.script}")
    return (f"command {own.name}, every {own.seconds:g} s, for at most "
            f"{own.timeout:g} s{shown}: {own.script}")


def describe(pages: Config) -> str:
    """A summary of the pages file as it was parsed, for --check"""
    lines = []
    for page in pages.pages:
        lines.append(f"page {page.name}, {page.seconds:g} s a screen"
                     + (", an alert" if page.alert else "")
                     + (f", after {page.after:g} s" if page.after else "")
                     + (f", when {page.when}" if page.when else ""))
        lines += ["    " + template.spell(row) for row in page.rows]
    lines += map(describe_own, pages.own)
    lines += map(describe_own, pages.items)
    lines.append(f"display {pages.display or 'first'}, keys "
                 f"{pages.keys or 'off'}, light_seconds "
                 f"{pages.light_seconds:g}")
    if pages.rows:
        lines.append(f"rows {pages.rows[0]}-{pages.rows[-1]}")
    if pages.blank_seconds or pages.blank_between:
        lines.append(f"blank_seconds {pages.blank_seconds:g}, "
                     f"blank_between {pages.blank_between or 'off'}")
    if pages.dim_between:
        lines.append(f"dim_between {pages.dim_between}, "
                     f"dim_light {pages.dim_light}")
    return "\n".join(lines)


def closed_folder(path: str) -> Optional[Path]:
    """The first folder on the way that the service's user cannot enter."""
    uid, groups = -1, []
    with contextlib.suppress(KeyError):
        user = pwd.getpwnam(SERVICE_USER)
        uid, groups = user.pw_uid, [user.pw_gid] + [
            group.gr_gid for group in grp.getgrall()
            if SERVICE_USER in group.gr_mem]
    with contextlib.suppress(OSError, ValueError):
        for folder in reversed(Path(path).parents):
            stat = folder.stat()
            shift = 6 if stat.st_uid == uid else 3 * (stat.st_gid in groups)
            if not stat.st_mode >> shift & 1:
                return folder
    return None


def access_warnings(pages: Config) -> list[str]:
    """Warnings about paths that work for the user, but may not work in the
    service."""
    uses = {own.name: own.path if isinstance(own, File) else own.script
            for own in pages.own}
    warnings = [f"{{{name}}}: in the service, ~ and $HOME are not your home "
                "folder; write the whole path"
                for name, script in uses.items() if HOME.search(script)]
    uses |= {f"{value.name}:{value.argument}": value.argument
             for value in pages.values() if value.name in ("disk", "free")}
    for name, text in uses.items():
        for folder in filter(None, dict.fromkeys(
                map(closed_folder, ABSOLUTE_PATH.findall(text)))):
            warnings.append(f"{{{name}}}: the service runs as the user "
                            f"{SERVICE_USER}, who may not enter {folder}")
    return warnings


def json_warnings(pages: Config) -> list[str]:
    """Read the commands and files whose first number is taken, since that is
    rarely the one meant if their line is JSON."""
    parents = {item.parent for item in pages.items}
    own = [each for each in pages.own
           if each.format.takes_number and each.name not in parents]
    readings = read_once(pages._replace(own=own, items=[], pages=[]))
    return [f"{name}: {JSON_HINT}" for name, reading in readings.items()
            if JSON_HINT in reading.problem]


def table(readings: dict[str, Reading]) -> str:
    width = min(max(map(len, readings), default=0), 30)
    lines = []
    for name, (text, problem, items) in readings.items():
        lines.append(f"{name:{width}}  {text}"
                     + (f"  ({problem})" if problem else ""))
        lines += [f"    key = {clean(key[:200])}" for key in items.keys()] \
            if items else []
    return "\n".join(lines)


class Publisher:
    """Under systemd, saves the service's readings in a file for --values."""

    def __init__(self) -> None:
        folder = os.environ.get("RUNTIME_DIRECTORY", "")
        self.folder = Path(folder) \
            if folder.startswith(str(RUNTIME_DIRECTORY)) else None
        self._published: object = None

    def publish(self, values: Values, node: Optional[Path]) -> None:
        state = values, values.version, node
        if not self.folder or state == self._published:
            return
        self._published = state
        with contextlib.suppress(OSError):
            new = self.folder / "values.new"
            new.write_text(f"{HEADING} for {node or 'no display'}\n"
                           + table(values.readings()), "utf-8", "replace")
            new.replace(self.folder / "values")


def read_once(pages: Config) -> dict[str, Reading]:
    use_locale()
    with contextlib.closing(Sleeper()) as sleeper, contextlib.closing(
            Values(pages, sleeper.wake, lambda message: None)) as sources:
        end = Moment.now().monotonic + FIRST_READ_SECONDS
        while True:
            deadline = sources.poll(now := Moment.now())
            # A stream may be silent for long, but has no deadline.
            if sources.is_complete() or \
                    now.monotonic >= end and deadline == NEVER:
                return sources.readings()
            sleeper.sleep(min(deadline - now.monotonic, 1))


def published(display: Optional[str]) -> Optional[str]:
    """The readings of that display's service, or else of the first unit's"""
    if not display:
        with contextlib.suppress(FileNotFoundError):
            return (RUNTIME_DIRECTORY / "values").read_text("utf-8")
        return None
    node = Display(display).node
    for folder in RUNTIME_DIRECTORY.parent.glob(f"{RUNTIME_DIRECTORY.name}*"):
        with contextlib.suppress(FileNotFoundError):
            text = (folder / "values").read_text("utf-8")
            if text.startswith(f"{HEADING} for {node}\n"):
                return text
    if node.is_absolute() and published(None):
        raise Error(f"no service shows pages on {node}; give --file")
    return None


def values(path: Optional[Path], display: Optional[str]) -> str:
    """The running service's readings, unless another file is asked for."""
    if not path and (text := published(display)):
        return text
    return (f"# Read as user {os.getuid()}; the service, whose user is "
            f"{SERVICE_USER}, may have fewer rights\n"
            + table(read_once(config.load(path))))
