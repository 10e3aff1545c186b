# SPDX-License-Identifier: GPL-2.0-only
"""What "auxlcd status" needs the driver or a real kernel for."""

import os
import re
import signal
import socket
import struct
import subprocess
import time
from pathlib import Path

from rig import (BUS, ENTER, LCD, LEFT, LETTERS, PAGES, RIGHT, Case, glass,
                 lit, plug, press, sim, unplug)


def network(up):
    os.system("insmod /modules/dummy.ko; ip link set dummy0 up; "
              "ip address add 192.168.1.42/24 dev dummy0" if up else
              "rmmod dummy 2>/dev/null")


class Status(Case):
    def setUp(self):
        super().setUp()
        socket.sethostname("testbox")
        self.addCleanup(network, False)

    def test_every_size_shows_every_figure(self):
        network(True)
        wanted = ["testbox", r"192\.168\.", r"1\.42", "Temp *48°C",
                  r"Load *\d\.\d\d", r"Mem.* \d+%", r"Disk.*(\d%|--)",
                  r"\d\d Jan", r"\d\d:\d\d"]
        for size in ("8x2", "16x1", "16x2", "20x4", "40x2", "40x4"):
            self.replug("two-enables" if size == "40x4" else "pcf8574", size)
            process = self.status()
            missing = wanted
            for _ in range(50):
                time.sleep(1)
                screen = glass()
                missing = [w for w in missing if not re.search(w, screen)]
                if not missing:
                    break
            self.assertEqual((size, missing, process.said()), (size, [], ""))
            self.assertEqual(process.finish(signal.SIGTERM), 143)
            self.assertEqual(glass().strip("|"), "")

    def test_clock_is_right_wherever_the_kernels_tick_falls(self):
        self.status("[page a]\nrows = {time:%S}\nseconds = 60")
        for _ in range(8):
            time.clock_settime(time.CLOCK_REALTIME, time.time() + 0.0005)
            time.sleep(2.5 - time.time() % 1)
            self.assertEqual(glass(), time.strftime("%S|"))

    def test_network_may_come_late(self):
        self.status("[page a]\nrows = {address}")
        self.soon(r"No network\|")
        network(True)
        self.soon(r"192.168.1.42\|", 7)

    def test_display_may_come_late_and_be_replugged(self):
        unplug()
        process = self.status("[page a]\nrows = {host}\n {time:%S}")
        time.sleep(5)
        plug()
        self.soon(r"testbox\|\d\d")
        unplug()
        time.sleep(2)
        plug("pcf8574", "20x4")
        self.soon(r"testbox\|\d\d\|\|", 7)
        self.assertEqual(process.said().count("there is no display"), 2)

        sim("unplugged=1")
        sim("dip=1")
        time.sleep(10)
        self.assertNotIn("testbox", glass())
        sim("unplugged=0")
        self.soon(r"testbox\|\d\d\|\|", 20)
        self.assertEqual(process.said().count("does not answer"), 1)
        # The dip may have cost a violation.
        self.replug()

    def test_notices_come_through(self):
        self.status("[page a]\nrows = {time:%S}")
        self.soon(r"\d\d\|")
        self.auxlcd("notice", "-s", 5, "Volume 40")
        time.sleep(4)
        self.assertEqual(glass(), "Volume 40|")
        self.soon(r"\d\d\|")

    def test_pages_wait_for_their_own_display(self):
        (BUS / "new_device").write_text("auxlcd-pcf8574 0x26")
        self.addCleanup((BUS / "delete_device").write_text, "0x26")
        process = self.status("[page a]\nrows = mine")
        self.soon(r"mine\|")
        unplug()
        time.sleep(3)
        plug()
        self.soon(r"mine\|")
        self.assertNotIn("mine", (LCD.parent / "lcd1/line0").read_text())
        self.assertIn("waiting for it", process.said())

    def test_volume_that_is_unmounted(self):
        os.system("mkdir -p /usb; mount -t tmpfs none /usb")
        self.status("[page a]\nrows = {disk:/usb}")
        self.soon(r"0%\|")
        os.system("umount /usb")
        self.soon(r"\?\|", 12)

    def test_time_zone_is_changed(self):
        self.status("[page a]\nrows = {time:%Z}")
        self.soon(r"UTC\|")
        zone = Path("/etc/localtime")
        self.addCleanup(zone.unlink)
        # tzfile(5), with one type of time and no transitions
        zone.write_bytes(b"TZif" + bytes(16) + struct.pack(
            ">6llBB", 0, 0, 0, 0, 1, 4, 20700, 0, 0) + b"NPT\0")
        self.soon(r"NPT\|")

    def test_file_system_that_hangs_spoils_only_its_field(self):
        # A FUSE server that never answers stands for a network share's.
        server = subprocess.Popen(
            "mkdir /share; exec 3<>/dev/fuse; mount -t fuse -o fd=3,"
            "rootmode=40000,user_id=0,group_id=0,allow_other none /share; "
            "exec sleep 999", shell=True)
        self.addCleanup(server.wait)
        self.addCleanup(server.kill)
        time.sleep(1)
        process = self.status("[page a]\n"
                              "rows = {disk:/share} {disk:/dev} | {time:%S}")
        self.soon(r"\? \d+% +\d\d\|", 8)
        time.sleep(40)
        before = glass()
        time.sleep(2)
        self.assertNotEqual(glass(), before)

        server.kill()
        server.wait()
        os.system("umount /share; mount -t tmpfs none /share")
        self.soon(r"0% \d+% +\d\d\|", 12)
        self.assertEqual(process.said(),
                         "auxlcd: {disk:/share}: no answer within 5 seconds\n")

    def test_file_is_read_again(self):
        self.status("[page a]\nrows = first")
        self.soon(r"first\|")
        PAGES.write_text("[page a]\nrows = second")
        self.soon(r"second\|", 5)

    def test_long_row_scrolls_to_its_end(self):
        self.status(f"[page z]\nrows = {'x' * 40}END\n{LETTERS}")
        self.soon(r"x*END\|", 20)
        self.soon(r"a\|")

    def test_next_long_row_starts_at_its_start(self):
        self.status("[page a]\nrows = abcdefghijklmnopqrst\n"
                    "[page b]\nrows = ABCDEFGHIJKLMNOPQRST")
        self.soon(r"[A-Z ]+\|", 8)
        self.assertEqual(glass(), "ABCDEFGHIJKLMNOP|")

    def test_keys_step_and_wake_the_light(self):
        self.replug("rgb-plate")
        process = self.status("[settings]\nseconds = 10\nlight_seconds = 20\n"
                              + LETTERS)
        self.soon(r"a\|")
        time.sleep(3)
        seen = []
        for key in (RIGHT, RIGHT, RIGHT, LEFT, ENTER):
            press(key)
            seen.append(glass()[0])
        self.assertEqual(seen, list("bcacc"))
        time.sleep(18)
        self.assertEqual((glass(), lit()), ("c|", True))
        time.sleep(4)
        self.assertFalse(lit())
        press(RIGHT)
        self.assertEqual((glass(), lit()), ("c|", True))
        self.soon(r"a\|", 31)

        self.replug("rgb-plate")
        time.sleep(3)
        press(LEFT)
        self.assertEqual(glass(), "c|")
        time.sleep(22)
        self.assertFalse(lit())
        self.assertEqual((process.finish(signal.SIGINT), lit()), (130, True))
