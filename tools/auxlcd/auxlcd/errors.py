# SPDX-License-Identifier: GPL-2.0-only
"""The package's exceptions. Each message says what to do about it."""

import errno
import os
from pathlib import Path

CHECK = '"sudo auxlcd-setup --check" looks for the cause'


class Error(Exception):
    """The display cannot do what was asked."""


class NoDisplay(Error):
    """There is no such display, or it has been removed."""


class NotPermitted(Error):
    """This user may not use the display."""


class Busy(Error):
    """Another program has the display's device node or its keys open."""


class BusLost(Error):
    """The panel does not answer. The driver shows the text once it does."""


def permission_cure() -> str:
    import grp
    import pwd

    try:
        group = grp.getgrnam("auxlcd")
        user = pwd.getpwuid(os.getuid()).pw_name
    except KeyError:
        return "run as root, or in the group that owns the display's files"
    if group.gr_gid in (os.getgid(), *os.getgroups()):
        return f"udev has not given the group auxlcd access to it; {CHECK}"
    if user in group.gr_mem:
        return f"{user} has joined the group auxlcd, but must log in again"
    return (f'{user} is not in the group auxlcd; run "sudo usermod -aG '
            f'auxlcd {user}", and log in again')


def explain(error: OSError, folder: Path, file: Path) -> Error:
    """The exception for an error on a file of the display in folder."""
    node = f"/dev/{folder.name}"
    if error.errno in (errno.EACCES, errno.EPERM):
        return NotPermitted(f"cannot use {file}: {permission_cure()}")
    if error.errno == errno.EROFS:
        return NotPermitted(f"{file} is read-only; in a container, mount "
                            f"{folder.resolve()} for writing")
    if error.errno == errno.EBUSY:
        return Busy(f'another program keeps {node} open; "sudo fuser -v '
                    f'{node}" names it. Rows and notices still work')
    try:
        state = (folder / "state").read_text().strip()
    except OSError:
        return NoDisplay(f"{node} has been removed; {CHECK}")

    if error.errno == errno.ENOENT:
        if file.name == "backlight":
            return Error(f"{node} has no backlight that software controls")
        if file.name == "contrast":
            return Error(f"{node} has no contrast that software controls; "
                         "turn its potentiometer")
        if file.parent != folder:
            return NoDisplay(f"there is no {node}; a container needs that "
                             "device passed to it")
        return Error(f"there is no {file}; if the driver has been upgraded, "
                     "reboot to load the new one")
    if state != "ok":
        return BusLost(f"{node} does not answer ({state}); check its power "
                       "and wires. The driver keeps retrying")
    return Error(f"{file}: {error.strerror}")
