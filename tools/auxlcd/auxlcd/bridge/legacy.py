# SPDX-License-Identifier: GPL-2.0-only
"""The command "auxlcd legacy".

The script finds the modules in standins/ before the real ones. They send what
is meant for the display through a FIFO, and pass everything else on.
"""

import json
import os
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Optional

from .. import children
from ..errors import Error
from ..finder import Finder
from . import wiring
from .hd44780 import Geometry, Hd44780
from .relay import Relay
from .standins._auxlcd_wire import VARIABLE

STANDINS = Path(__file__).with_name("standins")
# How long a program may send nothing before the user is told
SILENT_SECONDS = 2
DETACH = '"sudo auxlcd-setup --detach" gives the hardware to any program'


class Watchdog:
    """Says once that a program has sent nothing."""

    def __init__(self, decoder: Hd44780,
                 log: Callable[[object], None]) -> None:
        self._decoder = decoder
        self._log = log
        self._due: Optional[float] = time.monotonic() + SILENT_SECONDS

    def check(self, has_ended: bool = False) -> None:
        if self._due is None or not has_ended and time.monotonic() < self._due:
            return
        self._due, frame = None, self._decoder.frame()
        pins = ", ".join(map(str, sorted(self._decoder.other_pins)))
        if frame.rows or frame.light is not None and not pins:
            return
        cause = f"It has set up GPIO {pins}; if its display is there, give " \
            "--pins" if pins else "legacy helps only Python scripts that " \
            "use smbus, smbus2 or RPi.GPIO"
        self._log("received nothing from the program"
                  f"{'' if has_ended else ' so far'}. {cause}. {DETACH}")


def run(display: Optional[str], command: Sequence[str], address: Optional[int],
        pins: Optional[wiring.Pins], log: Callable[[object], None]) -> int:
    """address and pins are the script's, if they are not the display's."""
    lcd = (finder := Finder(display)).find()
    # Fail now if this user may not write to the display.
    lcd.device.open_lock_file().close()
    bus, own_address = wiring.i2c_place(lcd) or (None, None)
    if not pins and (board := wiring.other_board(lcd)):
        log(f"warning: {lcd.node} has the type {board}, but legacy takes only "
            f"scripts for the usual PCF8574 backpack. {DETACH}")
    if address is not None and address != own_address:
        bus = None
    address, pins = address or own_address, pins or wiring.pins(lcd)
    if address is None and not pins:
        raise Error(f"{lcd.node} is on neither I2C nor GPIO lines; give the "
                    f"script's wiring with --address or --pins. {DETACH}")
    decoder = Hd44780(
        Geometry(lcd.columns, lcd.rows, "split" in lcd.get("size")),
        is_8_bit=bool(pins and len(pins.data) == 8))

    with tempfile.TemporaryDirectory(prefix="auxlcd-") as folder:
        os.mkfifo(fifo := f"{folder}/fifo")
        paths = filter(None, (str(STANDINS), os.environ.get("PYTHONPATH")))
        environment = dict(os.environ, PYTHONPATH=os.pathsep.join(paths))
        environment[VARIABLE] = json.dumps({
            "fifo": fifo, "bus": bus, "address": address,
            "pins": pins and pins._asdict()})

        # With the FIFO open for writing too, reads never see end-of-file.
        with open(os.open(fifo, os.O_RDWR | os.O_NONBLOCK), "rb", 0) as source:
            relay, status = Relay(finder, lcd, decoder, log), None
            watchdog = Watchdog(decoder, log)
            try:
                with children.started(command, env=environment) as child:
                    status = relay.run(source.fileno(), child, watchdog.check)
                watchdog.check(has_ended=True)
            finally:
                # A script that exits normally may mean its text to stay.
                relay.close(keep_picture=status == 0)
    return status
