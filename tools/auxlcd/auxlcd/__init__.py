# SPDX-License-Identifier: GPL-2.0-only
"""Text, bars and notices on a character LCD, through the auxlcd driver.

    import auxlcd

    lcd = auxlcd.Display()
    lcd.row(0, "Küche", right="21°C")
    lcd.bar(1, 42, label="CPU", figure=True)
"""

from pathlib import Path

from .display import Display, displays
from .errors import BusLost, Busy, Error, NoDisplay, NotPermitted
from .keys import Keys

__version__ = Path(__file__).with_name("VERSION").read_text().strip()
__all__ = ["BusLost", "Busy", "Display", "Error", "Keys", "NoDisplay",
           "NotPermitted", "displays"]
