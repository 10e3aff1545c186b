# SPDX-License-Identifier: GPL-2.0-only
"""The command "auxlcd lcdproc": LCDproc's own server, set up for a display."""

import contextlib
import errno
import glob
import os
import pwd
import re
import shutil
import socket
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, Optional

from ..display import Display, is_virtual, or_default
from ..errors import Error, NoDisplay
from ..finder import Finder
from . import serial
from .matrix_orbital import MatrixOrbital

LOOPBACK, PORT = "127.0.0.1", 13666
DRIVERS = ["/usr/lib/*/lcdproc", "/usr/lib*/lcdproc", "/usr/local/lib/lcdproc"]
USERS_FILE = Path("/etc/LCDd.conf")
# The settings of that file's [server] that say nothing about the hardware
PREFERENCES = re.compile(
    r"\s*(Hello|GoodBye|WaitTime|AutoRotate|ServerScreen|Backlight|Heartbeat"
    r"|TitleSpeed)\s*=", re.IGNORECASE)


def find_server() -> tuple[str, str]:
    """The path of LCDd, and the folder of its drivers"""
    path = os.pathsep.join((*os.get_exec_path(), "/usr/sbin"))
    program = shutil.which("LCDd", path=path)
    drivers = [file for folder in DRIVERS
               for file in glob.glob(f"{folder}/MtxOrb.so")]
    if not program or not drivers:
        raise Error('LCDd is not installed; run "sudo apt install lcdproc", '
                    'and then "sudo systemctl disable --now lcdproc"')
    return program, os.path.dirname(drivers[0])


def check_port(port: int) -> None:
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((LOOPBACK, port))
        except OSError as error:
            if error.errno != errno.EADDRINUSE:
                raise Error(f"cannot listen on {LOOPBACK}, port {port}: "
                            f"{error.strerror}") from error
            raise Error(f"port {port} is in use, probably by the LCDd that "
                        "Debian starts, which cannot use this display; run "
                        '"sudo systemctl disable --now lcdproc"') from None


def users_settings() -> list[str]:
    lines, section = [], ""
    with contextlib.suppress(OSError):
        for line in USERS_FILE.read_text("latin-1").splitlines():
            if line.lstrip().startswith("["):
                section = line.strip().lower()
            elif section.startswith("[server]") and PREFERENCES.match(line):
                lines.append(line)
    return lines


def settings(lcd: Display, drivers: str, device: str, port: int) -> str:
    contrast = lcd.contrast if lcd.device.has("contrast") else 128
    return "\n".join([
        "[server]", f'DriverPath="{drivers}/"', "Driver=MtxOrb",
        f"Bind={LOOPBACK}", f"Port={port}", "Foreground=yes",
        "ReportToSyslog=no", "ToggleRotateKey=Enter", "PrevScreenKey=Left",
        "NextScreenKey=Right", "ScrollUpKey=Up", "ScrollDownKey=Down",
        *users_settings(),
        "[menu]", "MenuKey=Escape",
        *(f"{key}Key={key}" for key in ("Enter", "Up", "Down", "Left",
                                        "Right")),
        "[MtxOrb]", f"Device={device}", f"Size={lcd.columns}x{lcd.rows}",
        "Type=lcd", "hasAdjustableBacklight=yes", "Brightness=1000",
        "OffBrightness=0", f"Contrast={round(contrast * 1000 / 255)}",
        *(f"KeyMap_{byte}={name}" for byte, name in serial.KEYS.values()), ""])


def wait_for(finder: Finder, log: Callable[[object], None]) -> Display:
    said = False
    while True:
        try:
            return finder.find()
        except NoDisplay as error:
            if is_virtual(or_default(finder.name)):
                raise
            if not said:
                log(error)
            said = True
            time.sleep(1)


def without_root(port: int) -> dict[str, Any]:
    """Popen's options to start LCDd as nobody. If it gave up root itself, the
    kernel would no longer end it with this process."""
    with contextlib.suppress(KeyError):
        if os.getuid() == 0 and port >= 1024:
            user = pwd.getpwnam("nobody")
            return {"user": user.pw_uid, "group": user.pw_gid,
                    "extra_groups": []}
    return {}


def run(display: Optional[str], port: Optional[int], charset: Optional[str],
        log: Callable[[object], None]) -> int:
    program, drivers = find_server()
    check_port(tcp_port := port or PORT)
    lcd = wait_for(finder := Finder(display), log)

    options = without_root(tcp_port)
    with tempfile.NamedTemporaryFile("w", encoding="latin-1",
                                     prefix="auxlcd-", suffix=".conf") as file:
        def make_command(device: str) -> list[str]:
            file.write(settings(lcd, drivers, device, tcp_port))
            file.flush()
            for path in (file.name, device) if options else ():
                os.chown(path, options["user"], -1)
            return [program, "-c", file.name]

        return serial.run(finder, lcd, make_command,
                          MatrixOrbital(lcd.columns, lcd.rows, charset), None,
                          log, **options)
