# SPDX-License-Identifier: GPL-2.0-only
"""Text, bars and notices on a character LCD, through the auxlcd driver.

    import auxlcd

    lcd = auxlcd.Display()
    lcd.row(0, "Küche", right="21°C")
    lcd.bar(1, 42, label="CPU", figure=True)

With AUXLCD=virtual:16x2 in the environment, that needs no driver.
"""

import importlib
from pathlib import Path
from typing import TYPE_CHECKING

from .display import Display, VirtualDisplay, displays
from .errors import BusLost, Busy, Error, NoDisplay, NotPermitted

__version__ = Path(__file__).with_name("VERSION").read_text().strip()
__all__ = ["BusLost", "Busy", "Display", "Error", "KeyEvent", "Keys",
           "NoDisplay", "NotPermitted", "VirtualDisplay", "displays"]

if TYPE_CHECKING:
    from .keys import KeyEvent, Keys
else:
    def __getattr__(name: str) -> object:
        """Import these on first use, so that the command starts quickly."""
        if name not in ("KeyEvent", "Keys"):
            raise AttributeError(f"module 'auxlcd' has no attribute {name!r}")
        return getattr(importlib.import_module(".keys", __name__), name)
