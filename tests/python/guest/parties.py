# SPDX-License-Identifier: GPL-2.0-only
"""The virtual display's behaviour tests, and parties that are killed."""

import os
import random
import signal
import subprocess
import time
from pathlib import Path

import auxlcd
import rig
from behaviour import GLYPH, Behaviour
from rig import LCD, LETTERS, OTHER, PAGES, Case, glass, state

ALWAYS_NIGHT = "[settings]\nblank_between = 00:00-23:59\n" + LETTERS
DISTURB = (f"cd {LCD}; echo 0 >backlight; echo 0101010101010101 >glyph3; "
           "printf '\\033[LC' >/dev/lcd; read x")


class Driver(Behaviour, Case):
    EXAMPLES = Path("/usr/share/auxlcd/examples")

    def setUp(self):
        self.replug("rgb-plate")
        self.lcd = auxlcd.Display()

    def screen(self):
        return glass()

    def has_cursor(self):
        return state()["cursors"] != "0"

    def press(self, key):
        rig.press(getattr(rig, key.upper()))

    def unplug(self):
        rig.unplug()

    def plug(self):
        rig.plug("rgb-plate")


class Parties(Case):
    def random_order(self, seed):
        def claim():
            claimers.append(self.start(*choice.choice([
                ("claim", "sh", "-c", DISTURB),
                ("serial", "sh", "-c", r"printf '\376F' >$AUXLCD_PORT; read x")
            ])))

        def end():
            if claimers:
                claimer = claimers.pop(choice.randrange(len(claimers)))
                if not (signum := choice.choice([None, signal.SIGKILL])):
                    claimer.send("\n")
                claimer.finish(signum)

        def kill_service():
            services.pop().finish(signal.SIGKILL)
            services.append(self.start("status"))

        def replug():
            if claimers:
                self.replug()

        def save():
            PAGES.write_text(choice.choice([ALWAYS_NIGHT, LETTERS]))

        self.replug()
        lcd, choice, claimers = auxlcd.Display(), random.Random(seed), []
        lcd.light = 60
        lcd.set("glyph3", GLYPH)
        services = [self.status(ALWAYS_NIGHT)]
        for _ in range(12):
            choice.choice([claim, claim, end, kill_service, replug, save])()
            time.sleep(1.5)
        while claimers:
            end()
        time.sleep(2)
        services[0].finish(signal.SIGTERM)
        self.assertEqual((lcd.light, lcd.get("glyph3"), state()["cursors"]),
                         (60, GLYPH, "0"), seed)

    def test_random_orders(self):
        first = int(os.environ.get("SEED", 0))
        for seed in range(first, first + 3):
            self.random_order(seed)

    def test_only_writers_can_reach_the_record(self):
        self.auxlcd("claim", "true")
        self.assertNotEqual(0, subprocess.call(
            ["cat", rig.RECORDS / "lcd"], user=OTHER, group=100,
            stderr=subprocess.DEVNULL))

    def test_a_pipeline_waits_through_a_replug(self):
        process = self.start("row", 1)
        process.send("one\n")
        self.soon(r"\|one")
        rig.unplug()
        process.send("two\n")
        time.sleep(2)
        rig.plug()
        self.soon(r"\|two")
        self.assertEqual(process.finish(), 0)
