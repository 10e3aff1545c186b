# SPDX-License-Identifier: GPL-2.0-only
"""auxlcd status, judged by the panel."""

import os
import re
import signal
import socket
import subprocess
import time
from pathlib import Path

# Imported once here, and not by each fork
import auxlcd.status.service  # noqa: F401
import psutil  # noqa: F401
from rig import LCD, Case, glass, lit, plug, sim, unplug

PAGES = Path("/etc/auxlcd-status.conf")
ENTER, RIGHT, LEFT = 1, 2, 16
LETTERS = "[page a]\nrows = a\n[page b]\nrows = b\n[page c]\nrows = c\n"


def network(up):
    os.system("insmod /modules/dummy.ko; ip link set dummy0 up; "
              "ip address add 192.168.1.42/24 dev dummy0" if up else
              "rmmod dummy 2>/dev/null")


def press(key):
    for buttons in (key, 0):
        sim(f"buttons={buttons}")
        time.sleep(0.3)


class Status(Case):
    def setUp(self):
        super().setUp()
        socket.sethostname("testbox")
        self.addCleanup(PAGES.unlink, missing_ok=True)
        self.addCleanup(network, False)

    def status(self, pages=None, **options):
        if pages:
            PAGES.write_text(pages, "utf-8")
        return self.start("status", **options)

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

    def test_screens_follow_each_other_with_no_blank(self):
        self.status("[settings]\nseconds = 2\n" + LETTERS)
        self.soon(r"a\|")
        seen = ["a|"]
        for _ in range(140):
            time.sleep(0.05)
            if (screen := glass()) != seen[-1]:
                seen.append(screen)
        self.assertEqual(seen[:4], ["a|", "b|", "c|", "a|"])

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
        process = self.status("[page a]\nrows = {host}")
        time.sleep(5)
        plug()
        self.soon(r"testbox\|")
        unplug()
        time.sleep(2)
        plug("pcf8574", "20x4")
        self.soon(r"testbox\|\|\|", 7)
        self.assertEqual(process.said().count("there is no display"), 2)

        sim("unplugged=1")
        sim("dip=1")
        time.sleep(10)
        self.assertNotIn("testbox", glass())
        sim("unplugged=0")
        self.soon(r"testbox\|\|\|", 20)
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

    def test_bad_command_spoils_only_its_field(self):
        process = self.status("""
[command hangs]
run = sleep 999 & sleep 999
timeout = 4
[command fails]
run = echo partial; echo broken >&2; exit 3
[command floods]
run = yes
[command forks]
run = sleep 999 & echo 50
[command odd]
run = printf '\\n\\033[2Ja\\tb|{host}\\a\\377\\nmore'
[page a]
rows =
    {hangs} {fails} {floods} {bar forks} | {time:%S}
    {odd}
""")
        self.soon(r"\.\. \? \? ███    \d\d\|a b\|{host}\?")
        self.soon(r"\? \? \? ███▍    \d\d\|a b\|{host}\?", 5)
        self.assertEqual(sorted(process.said().splitlines()), [
            "auxlcd: the command fails: exit status 3 broken",
            "auxlcd: the command floods: it prints too much; add | head -n 1",
            "auxlcd: the command hangs: it took over 4 seconds"])
        self.assertEqual(os.system("ps | grep -q '[s]leep 999'"), 256)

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
        self.soon(r"\? \d+% +\d\d\|", 5)
        time.sleep(40)
        before = glass()
        time.sleep(2)
        self.assertNotEqual(glass(), before)
        self.assertEqual(len(os.listdir(f"/proc/{process.pid}/task")), 2)

        server.kill()
        server.wait()
        os.system("umount /share; mount -t tmpfs none /share")
        self.soon(r"0% \d+% +\d\d\|", 12)
        self.assertEqual(process.said(),
                         "auxlcd: {disk}: /share does not answer\n")

    def test_file_is_read_again_and_a_mistake_loses_nothing(self):
        process = self.status("[page a]\nrows = first")
        self.soon(r"first\|")
        PAGES.write_text("[page a]\nrows = {hots}")
        self.soon(r"Bad pages: see\|status --check")
        self.soon(r"first\|", 12)
        for said in (process.said(),
                     self.auxlcd("status", "--check", status=2)):
            self.assertIn(f"{PAGES}, line 2: {{hots}} is not one of", said)
        PAGES.write_text("[page a]\nrows = second")
        self.soon(r"second\|")

    def test_long_row_scrolls_to_its_end(self):
        self.status(f"[page z]\nrows = {'x' * 40}END\n{LETTERS}")
        self.soon(r"x*END\|", 20)
        self.soon(r"a\|")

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

    def test_oled_is_blank_after_each_round(self):
        self.replug("us2066")
        self.status("[settings]\nseconds = 2\nblank_seconds = 10\n" + LETTERS)
        self.soon(r"c\|", 8)
        self.soon(r"\|", 3)
        time.sleep(8)
        self.assertEqual(glass(), "|")
        self.soon(r"a\|", 3)

    def test_night_is_blank_but_for_keys_and_notices(self):
        self.replug("rgb-plate")
        start, end = (time.strftime("%H:%M", time.localtime(time.time() + s))
                      for s in (-60, 150))
        self.status(f"[settings]\nblank_between = {start}-{end}\n"
                    "[page a]\nrows = day")
        self.soon(r"\|")
        self.auxlcd("notice", "-s", 2, "Alarm")
        self.assertEqual(glass(), "Alarm|")
        time.sleep(5)
        self.assertEqual(glass(), "|")
        press(RIGHT)
        self.assertEqual(glass(), "day|")
        self.soon(r"\|", 32)
        self.soon(r"day\|", 120)

    def test_light_is_left_alone_by_default(self):
        (LCD / "backlight").write_text("0")
        self.status(LETTERS)
        self.soon(r"b\|", 8)
        self.assertFalse(lit())

    def test_without_the_libraries(self):
        self.replug("rgb-plate")
        process = self.status("[page a]\nrows = {host} {memory}\n {load}",
                              without=["psutil", "evdev"])
        self.soon(r"testbox \?\|\d\.\d\d")
        time.sleep(30)
        self.assertEqual(re.findall(r"python3-\w+", process.said()),
                         ["python3-evdev", "python3-psutil"])
