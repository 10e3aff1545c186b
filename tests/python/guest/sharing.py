# SPDX-License-Identifier: GPL-2.0-only
"""Claims, input devices and menus, between real processes."""

import fcntl
import os
import signal
import struct
import subprocess
import tempfile
import time
from pathlib import Path

import auxlcd
from rig import (DOWN, ENTER, LETTERS, OTHER, RIGHT, UP, Case,
                 give_keys_to_the_group, glass, press, state)

EXAMPLES = Path("/usr/share/auxlcd/examples")
CLOCK = "[page a]\nrows = {time:%S}\n two"
EV_SYN, EV_KEY, EV_REL, EV_ABS = range(4)
KEY_ENTER, KEY_A, KEY_VOLUMEUP, KEY_RIGHT = 28, 30, 115, 106


class Input:
    """A device made through uinput, with one key or axis"""

    def __init__(self, name, kind, code):
        if not os.path.exists("/dev/uinput"):
            os.system("insmod /modules/uinput.ko")
        before = set(Path("/dev").glob("input/event*"))
        self.kind, self.code = kind, code
        self.file = open("/dev/uinput", "wb", 0)
        fcntl.ioctl(self.file, 0x40045564, kind)
        fcntl.ioctl(self.file, 0x40045564 + kind, code)
        # struct uinput_user_dev, with 24 steps in a round
        self.file.write(struct.pack("80s12xi1020x", name.encode(), 24))
        fcntl.ioctl(self.file, 0x5501)
        self.node, = set(Path("/dev").glob("input/event*")) - before
        give_keys_to_the_group()

    def send(self, *values, pause=0.2):
        for value in values:
            self.file.write(struct.pack("llHHi", 0, 0, self.kind, self.code,
                                        value)
                            + struct.pack("llHHi", 0, 0, EV_SYN, 0, 0))
            time.sleep(pause)

    def remove(self):
        if not self.file.closed:
            fcntl.ioctl(self.file, 0x5502)
        self.file.close()


class Keys(Case):
    def device(self, *arguments):
        self.addCleanup((device := Input(*arguments)).remove)
        return device

    def pages(self, keys):
        self.status(f"[settings]\nseconds = 99\nkeys = {keys}\n{LETTERS}")
        self.soon(r"a\|")

    def test_two_buttons_across_a_replug(self):
        first = self.device("button@11", EV_KEY, KEY_ENTER)
        second = self.device("button@1b", EV_KEY, KEY_A)
        self.pages("button@*")
        first.send(1, 0)
        second.send(1, 0)
        self.assertEqual(glass(), "c|")
        second.remove()
        first.send(1, 0)
        second = self.device("button@1b", EV_KEY, KEY_A)
        time.sleep(3)
        second.send(1, 0)
        self.assertEqual(glass(), "b|")

    def test_encoders(self):
        relative = self.device("rotary@4", EV_REL, 0)
        absolute = self.device("knob", EV_ABS, 0)
        self.pages(f"rotary@4, {absolute.node}")
        seen = []
        for device, value in ((relative, 1), (relative, -2), (absolute, 1),
                              (absolute, 0), (absolute, 23)):
            device.send(value)
            seen.append(glass()[0])
        self.assertEqual(seen, list("bcacb"))

    def test_held_key_goes_on_turning(self):
        key = self.device("key", EV_KEY, KEY_RIGHT)
        self.pages("key")
        key.send(1, pause=0.5)
        self.assertEqual(glass(), "b|")
        self.soon(r"a\|", 2)
        key.send(0)
        before = glass()
        time.sleep(2)
        self.assertEqual(glass(), before)

    def test_only_named_keys_are_taken_and_nothing_else_gets_them(self):
        devices = [self.device(name, EV_KEY, KEY_A)
                   for name in ("pad", "keyboard")]
        readers = [open(device.node, "rb", 0) for device in devices]
        self.pages("pad")
        for device, reader in zip(devices, readers):
            self.addCleanup(reader.close)
            os.set_blocking(reader.fileno(), False)
            device.send(1, 0)
        self.assertEqual([bool(reader.read(999)) for reader in readers],
                         [False, True])

    def test_program_gets_them_from_the_pages_and_alone(self):
        key = self.device("pad", EV_KEY, KEY_VOLUMEUP)
        self.pages("pad")
        process = self.start("keys", "--keys", "pad", "--all")
        time.sleep(2)
        key.send(1, 0, pause=2)
        self.assertIn("another program has the keys",
                      self.auxlcd("keys", "--keys", "pad", status=1))
        self.assertEqual(glass(), "a|")
        self.assertRegex(process.said().replace("volumeup ", ""),
                         "^press\n(hold\n)+release\n$")
        process.finish(signal.SIGKILL)
        time.sleep(2)
        key.send(1, 0)
        self.assertEqual(glass(), "b|")

    def test_menu_on_one_button(self):
        key = self.device("pad", EV_KEY, KEY_ENTER)
        process = self.start("choose", "--keys", "pad", "one", "two",
                             without=["evdev"])
        self.soon(r">one\| two")
        key.send(1, 0)
        self.assertEqual(glass(), " one|>two")
        key.send(1, pause=1)
        self.assertEqual((process.finish(), process.said()), (0, "two\n"))


class Sharing(Case):
    def test_claim_ends_when_its_process_is_killed(self):
        self.status(CLOCK)
        self.soon(r"\d\d\|two")
        process = self.start("claim", "sh", "-c",
                             "echo mine >/sys/class/misc/lcd/line0; read x")
        self.soon(r"mine\|")
        time.sleep(20)
        self.assertEqual(glass(), "mine|")
        process.finish(signal.SIGKILL)
        self.soon(r"\d\d\|two", 2)
        self.assertIn("not in the group",
                      self.auxlcd("claim", "true", status=1, user=OTHER))

    def test_run_claims(self):
        self.status(CLOCK)
        self.soon(r"\d\d\|two")
        process = self.start("run", "sh", "-c", "echo mine; read x")
        time.sleep(20)
        self.assertEqual(glass(), "mine|")
        process.finish()
        self.soon(r"\d\d\|two", 1)

    def test_echo_stays_for_a_screens_time(self):
        self.status(CLOCK)
        time.sleep(4)
        Path("/dev/lcd").write_text("\fHello")
        for _ in range(9):
            self.assertEqual(glass(), "Hello|")
            time.sleep(0.5)
        self.soon(r"\d\d\|two")

    def test_alert_shows_over_a_claim(self):
        value = Path("/tmp/value")
        value.write_text("20")
        self.status(f"[file t]\npath = {value}\nseconds = 1\n[page hot]\n"
                    "when = {t} > 60\nalert = yes\nrows = Hot | {t}")
        self.start("run", "sh", "-c", "echo mine; read x")
        self.soon(r"mine\|")
        value.write_text("70")
        self.soon(r"Hot {11}70\|", 1.5)
        self.soon(r"mine\|", 8)

    def test_shapes_and_letters_share_cgram(self):
        self.replug("pcf8574", "20x4")
        self.status("[command n]\nfollow = yes\nmax = 80\n"
                    "run = for n in 0 11 23 34 46 57 69 80 23; do echo $n; "
                    "sleep 1; done; sleep 99\n"
                    "[page a]\nrows = {big n}\n Ł | {bar n}\n {graph n}")
        time.sleep(12)
        self.assertEqual(glass().split("|"), [
            "〓〓█ 〓〓█", "█▂▂ ▂▂█", "Ł █████", " " * 11 + "__▄▄▄▄██▄"])

    def test_cursor_colour_and_contrast(self):
        self.replug("rgb-plate")
        lcd = auxlcd.Display()
        lcd.cursor(-1, 3)
        lcd.row(1, "text")
        self.assertEqual(state()["cursor"], "19")
        lcd.cursor(style="off")
        lcd.colour = (255, 200, 0)
        time.sleep(0.2)
        self.assertEqual((state()["cursors"], state()["rgb"], lcd.colour),
                         ("0", "110", (255, 255, 0)))
        with self.assertRaisesRegex(auxlcd.Error, "potentiometer"):
            lcd.contrast = 100

        self.replug("st7032")
        auxlcd.Display().contrast = 255
        self.assertEqual(state()["st7032_contrast"], "63")
        with self.assertRaisesRegex(auxlcd.Error, "no RGB backlight"):
            auxlcd.Display().colour = (1, 2, 3)


class Examples(Case):
    def setUp(self):
        self.replug("rgb-plate")
        self.status(CLOCK)
        self.soon(r"\d\d\|two")

    def run_example(self, *command, **options):
        process = subprocess.Popen(command, start_new_session=True, **options)
        self.addCleanup(process.wait)
        self.addCleanup(lambda: process.poll() is None
                        and os.killpg(process.pid, signal.SIGKILL))
        return process

    def test_player_takes_over(self):
        player = self.run_example(EXAMPLES / "player.py", "One", "Two")
        self.soon(r"One +0:0\d\|Vol ████▊")
        press(RIGHT)
        press(UP)
        time.sleep(10)
        self.soon(r"Two +0:1\d\|Vol █████▍")
        press(ENTER)
        self.assertEqual(player.wait(), 0)
        self.soon(r"\d\d\|two", 1)

    def test_menu_shows_the_address_and_asks_before_it_shuts_down(self):
        def pick(*keys, shown):
            for key in keys:
                press(key, 0.5)
            self.soon(shown)

        self.addCleanup(os.system, "rmmod dummy")
        os.system("insmod /modules/dummy.ko; ifconfig dummy0 192.168.1.42; "
                  "ip route add default via 192.168.1.1")
        stubs = tempfile.mkdtemp()
        Path(stubs, "poweroff").write_text("#!/bin/sh\nexit 42")
        Path(stubs, "poweroff").chmod(0o755)
        # BusyBox's shell would prefer its own poweroff to that one.
        menu = self.run_example("dash", EXAMPLES / "menu.sh",
                                env={"PATH": f"{stubs}:/bin"})
        time.sleep(2)
        self.replug("rgb-plate")
        time.sleep(4)
        pick(ENTER, shown=r">Address\| Shut down")
        pick(ENTER, shown=r"192\.168\.1\.42\|")
        time.sleep(11)
        pick(ENTER, DOWN, ENTER, shown=r"Shut down\?\|>No")
        pick(ENTER, shown=r"\d\d\|two")
        self.assertIsNone(menu.poll())
        pick(ENTER, DOWN, ENTER, DOWN, shown=r"Shut down\?\|>Yes")
        press(ENTER)
        self.assertEqual(menu.wait(), 42)
