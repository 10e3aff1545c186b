# SPDX-License-Identifier: GPL-2.0-only
"""What --check and --values print."""

import contextlib
import grp
import os
import pwd
import re
from pathlib import Path
from typing import Optional

from .clock import NEVER, Moment, use_locale
from .pages import config, template
from .pages.config import Config
from .sleeper import Sleeper
from .sources.files import File
from .sources.source import Reading
from .sources.values import Values

SERVICE_USER = "auxlcd"
# Time for the two readings that a rate needs, and for a stream's first line
FIRST_READ_SECONDS = 4
# The unit's RuntimeDirectory=
RUNTIME_DIRECTORY = Path("/run/auxlcd-status")
ABSOLUTE_PATH = re.compile(r"""(?<![\w/:.~$}])/[^\s'"`;|&<>()]+""")
HOME = re.compile(r"(?<![^\s'\"=])~/|\$HOME\b|\$\{HOME\}")


def describe_own(own: config.Own) -> str:
    settings = zip(config.FORMAT_KEYS, own.format)
    shown = "".join(f", {key} {value!r}" for key, value in settings
                    if value not in (None, ""))
    if isinstance(own, File):
        return f"file {own.name}, every {own.seconds:g} s{shown}: {own.path}"
    if own.follow:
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
                     + (f", when {page.when}" if page.when else ""))
        lines += ["    " + template.spell(row) for row in page.rows]
    lines += map(describe_own, pages.own)
    lines.append(f"display {pages.display or 'first'}, keys "
                 f"{pages.keys or 'off'}, light_seconds "
                 f"{pages.light_seconds:g}")
    if pages.rows:
        lines.append(f"rows {pages.rows[0]}-{pages.rows[-1]}")
    if pages.blank_seconds or pages.blank_between:
        lines.append(f"blank_seconds {pages.blank_seconds:g}, "
                     f"blank_between {pages.blank_between or 'off'}")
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


def table(readings: dict[str, Reading]) -> str:
    width = min(max(map(len, readings), default=0), 30)
    return "\n".join(
        f"{name:{width}}  {text}" + (f"  ({problem})" if problem else "")
        for name, (text, problem) in readings.items())


class Publisher:
    """Under systemd, saves the service's readings in a file for --values."""

    def __init__(self) -> None:
        self._enabled = \
            os.environ.get("RUNTIME_DIRECTORY") == str(RUNTIME_DIRECTORY)
        self._readings: Optional[dict[str, Reading]] = None

    def publish(self, values: Values) -> None:
        if not self._enabled or self._readings == values.readings():
            return
        self._readings = values.readings()
        with contextlib.suppress(OSError):
            new = RUNTIME_DIRECTORY / "values.new"
            new.write_text(table(self._readings), "utf-8", "replace")
            new.replace(RUNTIME_DIRECTORY / "values")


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


def values(path: Optional[Path]) -> str:
    """The running service's readings, unless another file is asked for."""
    if not path:
        with contextlib.suppress(FileNotFoundError):
            return "# As the running service reads them\n" + \
                (RUNTIME_DIRECTORY / "values").read_text("utf-8")
    return (f"# Read as user {os.getuid()}; the service, whose user is "
            f"{SERVICE_USER}, may have fewer rights\n"
            + table(read_once(config.load(path))))
