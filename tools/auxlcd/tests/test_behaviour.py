# SPDX-License-Identifier: GPL-2.0-only
"""The tests that the driver must pass too, on a virtual display."""

import unittest
from pathlib import Path
from unittest import mock

import auxlcd
from auxlcd.devices import virtual
from auxlcd.keys import events
from behaviour import Behaviour
from conftest import text_of


class TestVirtual(Behaviour, unittest.TestCase):
    EXAMPLES = Path(__file__).parents[1] / "examples"

    def setUp(self):
        virtual.named_panel.cache_clear()
        for patch in (mock.patch.dict("os.environ", AUXLCD="virtual:16x2"),
                      mock.patch.object(events, "SCAN_SECONDS", 0.02)):
            patch.start()
            self.addCleanup(patch.stop)
        self.lcd = auxlcd.Display()
        self.lcd.device.on_change = lambda: None
        self.press = self.lcd.press
        self.unplug, self.plug = self.lcd.device.unplug, self.lcd.device.plug

    def screen(self):
        return text_of(self.lcd)

    def has_cursor(self):
        return bool(self.lcd.shown_cursor)
