# SPDX-License-Identifier: GPL-2.0-only
"""What programs can count on, on the virtual display and the driver alike.

test_behaviour.py runs these on the one, and the suite "python" on the other.
A rig has: lcd, a 16x2 with five keys; screen(); has_cursor(); press(key);
unplug() and plug(); and EXAMPLES, the folder of the installed examples.
"""

import contextlib
import runpy
import sys
import threading
import time
from unittest import mock

import auxlcd
from auxlcd.sharing.party import Party
from auxlcd.status.clock import Moment
from auxlcd.status.service import Service

GLYPH = "1011121314151617"


def killed_claimer(lcd):
    """A claim that ends as it does at a kill: its files close, and none of its
    code runs. Returns the party, and the function that kills it."""
    party = Party(lcd.device)
    claim = party.claim_screen()
    claim.__enter__()

    def kill():
        party.close()
        with contextlib.suppress(ValueError):
            claim.gen.close()

    return party, kill


class Behaviour:
    def soon(self, pattern):
        deadline = time.monotonic() + 5
        while time.monotonic() < deadline:
            with contextlib.suppress(AssertionError):
                return self.assertRegex(self.screen(), f"^{pattern}")
            time.sleep(0.01)
        self.assertRegex(self.screen(), f"^{pattern}")

    def program(self, function):
        """Run it beside the test. Returns a function that gives its result."""
        results = []
        thread = threading.Thread(target=lambda: results.append(function()),
                                  daemon=True)
        thread.start()

        def result():
            thread.join(5)
            return results[0]

        return result

    def step(self, key, pattern):
        self.press(key)
        self.soon(pattern)

    def settings(self):
        return self.lcd.light, self.lcd.get("glyph3"), self.has_cursor()

    def test_keys_have_one_reader_until_they_are_closed_or_dropped(self):
        with self.lcd.keys():
            self.assertRaises(auxlcd.Busy, self.lcd.keys)
        keys = self.lcd.keys()
        self.press("up")
        self.assertEqual(keys.wait(2), "up")
        del keys
        self.lcd.keys().close()

    def test_events(self):
        with self.lcd.keys() as keys:
            self.assertEqual(keys.available(),
                             {"up", "down", "left", "right", "enter"})
            self.assertIsNone(keys.wait(0.01))
            self.press("left")
            self.assertEqual([keys.event(2), keys.event(2), keys.event(0)],
                             [("left", "press"), ("left", "release"), None])

    def test_menus_inside_a_key_loop_through_a_replug(self):
        def loop():
            answers = []
            while len(answers) < 2:
                with contextlib.suppress(auxlcd.Error), lcd.keys() as keys:
                    lcd.row(0, f"ready {len(answers)}")
                    for key in keys:
                        answers.append(lcd.choose(
                            list("abc"), start=1,
                            keys=keys if answers else None))
                        break
                time.sleep(0.01)
            return answers

        lcd = self.lcd
        result = self.program(loop)
        self.soon("ready 0")
        self.step("up", r" a\|>b")
        self.step("down", r" b\|>c")
        self.step("enter", "ready 1")
        self.unplug()
        self.plug()
        self.soon("ready 1")
        self.step("up", r" a\|>b")
        self.press("enter")
        self.assertEqual(result(), ["c", "b"])

    def test_the_player_through_a_replug(self):
        self.addCleanup(setattr, sys, "argv", sys.argv)
        sys.argv = ["player.py", "One", "Two"]
        result = self.program(
            lambda: runpy.run_path(str(self.EXAMPLES / "player.py")))
        self.soon("One")
        self.step("right", "Two")
        self.unplug()
        self.plug()
        self.soon("Two")
        self.press("enter")
        self.assertEqual(result()["track"], 1)

    def test_the_file_servers_pages_through_a_replug(self):
        def run_until_an_alert():
            """There is no systemctl on the path, and perhaps no /srv."""
            deadline = time.monotonic() + 10
            while not self.screen().startswith(("File sharing", "Disk near")):
                self.assertLess(time.monotonic(), deadline, self.screen())
                pages.step(Moment.now())
                time.sleep(0.02)

        pages = Service(None, self.EXAMPLES / "nas.conf", lambda message: None,
                        lambda: None, Moment.now())
        with contextlib.closing(pages), \
                mock.patch.dict("os.environ", PATH="/nowhere"):
            run_until_an_alert()
            self.unplug()
            pages.step(Moment.now())
            self.plug()
            run_until_an_alert()

    def test_a_time_out(self):
        self.assertIsNone(self.lcd.choose(["a"], seconds=0.01))
        self.assertIs(self.lcd.confirm("a", 0.01), False)
        self.assertIs(self.lcd.confirm("a", 0.01, on_timeout=True), True)

    def test_backlight_is_the_light(self):
        self.lcd.backlight = False
        self.assertEqual(self.lcd.get("backlight"), "0")

    def disturb(self):
        self.lcd.light = 0
        self.lcd.glyph(3, [1] * 8)
        self.lcd.cursor(style="blink")

    def as_a_user(self):
        self.lcd.light = 60
        self.lcd.set("glyph3", GLYPH)

    def test_the_last_claimer_gives_the_settings_back(self):
        self.as_a_user()
        with self.lcd.claim():
            with self.lcd.claim():
                self.disturb()
            self.assertEqual(self.settings(), (0, "01" * 8, True))
        self.assertEqual(self.settings(), (60, GLYPH, False))

    def test_the_next_claimer_does_after_a_kill_and_a_replug(self):
        self.as_a_user()
        _, kill = killed_claimer(self.lcd)
        self.disturb()
        self.unplug()
        kill()
        self.plug()
        with self.lcd.claim():
            self.assertEqual(self.settings(), (60, GLYPH, False))

    def test_what_a_claimer_means_to_stay_does(self):
        self.as_a_user()
        self.lcd.cursor(1, 2)
        with self.lcd.claim():
            self.lcd.light = 90
            self.lcd.row(0, self.lcd.glyph(3, [1] * 8))
            self.lcd.cursor(style="off")
        self.assertEqual(self.settings(), (90, "01" * 8, True))
