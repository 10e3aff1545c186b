# SPDX-License-Identifier: GPL-2.0-only
"""What the command and the package need the driver for."""

import os
import signal
import subprocess
import time
from pathlib import Path

import auxlcd
from rig import (BUS, LCD, NEWCOMER, OTHER, Case, glass, lit, sim, state,
                 unplug)

FLAG = "<101e151c10120100>"


class Text(Case):
    def test_clear_moves_the_cursor_home(self):
        Path("/dev/lcd").write_text("one\ntwo")
        self.shows("|", "clear")
        Path("/dev/lcd").write_text("Hi")
        self.assertEqual(glass(), "Hi|")
        with open("/dev/lcd", "w"):
            self.shows("|", "clear")

    def test_text_stays_text(self):
        self.shows("a b c $(id) %s|", "print",
                   "a\b\x1b[31mb\f\x1b]0;title\ac\x1b[2J $(id) %s")
        self.shows("aäb|", "print", input=b"a\xe4b")

    def test_huge_field_is_cut_between_characters(self):
        self.shows("xéééééééééé 3:07|", "row", 0, "x" + "é" * 900, "3:07")
        self.assertTrue((LCD / "line0").read_text().endswith("é..\t\t3:07\n"))

    def test_row_follows_a_pipe(self):
        process = self.start("row", 0)
        # As print("Temp", 21) writes when Python is unbuffered
        for piece in ("Temp", " ", "21", "\n"):
            process.send(piece)
        self.soon(r"Temp 21\|")
        for line, shown in (("10%\r", "10%"), ("\r20%", "20%"),
                            ("\r30%\tleft\r", "30%         left")):
            process.send(line)
            self.soon(rf"{shown}\|")
        process.send("\n")
        time.sleep(1)
        self.assertEqual(glass(), "30%         left|")
        process.send("\n")
        self.soon(r"\|")
        process.send("".join(f"{n}\n" for n in range(5000)) + "end")
        self.assertEqual((process.finish(), glass()), (0, "end|"))

    def test_other_encodings(self):
        for encoding, row in (("raw", "Kuche       21 C"),
                              ("latin-1", "Küche       21°C")):
            (LCD / "encoding").write_text(encoding)
            self.auxlcd("bar", 1, 30)
            self.shows(f"{row}|####=", "row", 0, "Küche", "21°C")
            self.assertIn("echo utf-8", self.auxlcd("big", 1, status=1))

    def test_glyph(self):
        rows = "*", "****", "* * *", "***", "*", "*  *", "    *", ""
        self.auxlcd("glyph", 0, input="\n".join(rows) + "\n")
        self.auxlcd("glyph", 1, input="0xFF, " * 8)
        self.auxlcd("glyph", 2, input="byte h[8] = {16,30,21,28,16,18,1};")
        self.assertIn("a, b", self.auxlcd(
            "glyph", 2, input=f"a = {[1] * 8}\nb = {[2] * 8}", status=2))
        self.shows(f"{FLAG}█{FLAG}|", "row", 0, input="\0\1\2\n")
        self.auxlcd("glyph", 1, "--free")
        self.assertEqual((LCD / "glyph1").read_text(), "0" * 16 + "\n")


class Timers(Case):
    def test_notice_leaves_the_default_time(self):
        self.auxlcd("print", "beneath")
        self.shows("  Garage door|     opened",
                   "notice", "-s", 10, "-a", "center", "Garage door opened")
        self.assertEqual((LCD / "notice_ms").read_text(), "3000\n")
        time.sleep(8)
        self.assertIn("Garage", glass())
        self.soon(r"beneath\|")
        self.shows("stays|", "notice", "-s", 0, "stays")
        self.shows("beneath|", "notice", "")

    def test_light(self):
        self.auxlcd("light", "off")
        self.assertEqual((lit(), self.auxlcd("light")), (False, "0\n"))
        self.auxlcd("light", 100)
        self.assertEqual((lit(), self.auxlcd("light")), (True, "100\n"))
        self.auxlcd("light", 256, status=2)

    def test_light_goes_off_after_the_last_event(self):
        process = self.start("light", "--idle", 30)
        seen = []
        for seconds, event in ((20, "a\n"), (28, ""), (4, "b\n"), (1, "")):
            time.sleep(seconds)
            seen.append(lit())
            process.send(event)
        start = time.monotonic()
        self.assertEqual(process.finish(), 0)
        self.assertEqual((seen, lit()), ([True, True, False, True], False))
        self.assertGreater(time.monotonic() - start, 28)


class Run(Case):
    def test_buffered_output_shows_as_it_is_printed(self):
        loop = "import time\nfor n in range(3): print(n); time.sleep(20)"
        with open("/dev/lcd", "w") as node:
            plain = subprocess.Popen(["python3", "-Sc", loop], stdout=node)
        time.sleep(10)
        self.assertEqual(glass(), "|")
        plain.kill()
        plain.wait()

        process = self.start("run", "python3", "-Sc", loop)
        self.soon(r"0\|", 10)
        time.sleep(38)
        self.soon(r"1\|2", 5)
        self.assertEqual(process.finish(), 0)
        self.assertEqual((LCD / "autoscroll").read_text(), "0\n")

    def test_terminal_input_and_status(self):
        # BusyBox's stty prefers the variables to the terminal's own size.
        self.auxlcd("run", "sh", "-c", "read x; echo $TERM $x $LINES $COLUMNS;"
                    "unset LINES COLUMNS; stty size <&1; exit 7",
                    input="hi\n", status=7)
        self.assertEqual(glass(), "auxlcd hi 2 16|2 16")
        self.assertIn("cannot run none", self.auxlcd("run", "none", status=1))

    def test_cursor_and_wrapping_are_as_before(self):
        process = self.start("run", "sh", "-c",
                             r"printf '\033[?25h\033[?7hon'; read x")
        self.soon(r"on\|")
        self.assertEqual(state()["cursors"], "1")
        process.finish()
        self.assertEqual((state()["cursors"], (LCD / "autowrap").read_text()),
                         ("0", "0\n"))

    def test_keyboard_reaches_the_program(self):
        pid, master = os.forkpty()
        if not pid:
            os.execvp("auxlcd", ["auxlcd", "run", "sh", "-c", "stty raw -echo;"
                                 "echo -n '>'; head -c 1; sleep 99"])
        self.soon(r">\|", 10)
        os.write(master, b"q")
        self.soon(r">q\|")
        os.write(master, b"\x03")
        self.assertEqual(os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]), 130)
        os.close(master)

    def test_signal_ends_the_program_too(self):
        process = self.start("run", "sh", "-c", "echo $$; exec sleep 99")
        self.soon(r"\d+\|")
        child = Path("/proc", glass()[:-1], "cmdline")
        self.assertEqual(process.finish(signal.SIGTERM), 143)
        time.sleep(1)
        self.assertFalse(child.exists() and child.read_text())
        self.assertEqual((LCD / "autoscroll").read_text(), "0\n")


class Errors(Case):
    def fails(self, cure, *arguments, **options):
        said = self.auxlcd(*arguments, status=1, **options)
        self.assertRegex(said, f"^auxlcd: .*{cure}.*\n$")

    def test_no_display(self):
        self.fails("choose from 0", "-d", "front", "print", "x")
        unplug()
        self.fails("sudo auxlcd-setup", "print", "x")

    def test_not_in_the_group(self):
        self.fails("usermod -aG auxlcd other", "print", "x", user=OTHER)
        self.fails("must log in again", "run", "true", user=NEWCOMER)
        self.assertIn("Linux", glass())

    def test_busy(self):
        holder = subprocess.Popen("exec sleep 9 >/dev/lcd", shell=True)
        time.sleep(1)
        self.fails("fuser -v /dev/lcd", "run", "true")
        self.shows("rows work|", "print", "rows work")
        holder.wait()

    def test_lost_bus_loses_no_text(self):
        sim("unplugged=1")
        self.fails("bus error -ENXIO.*wires", "print", "one\ntwo")
        self.assertIn("Linux", glass())
        sim("unplugged=0")
        self.soon(r"one\|two", 20)

    def test_run_names_a_lost_bus(self):
        sim("unplugged=1")
        self.fails("does not answer", "run", "echo", "x")

    def test_second_display_by_number_or_node(self):
        (BUS / "new_device").write_text("auxlcd-pcf8574 0x26")
        self.addCleanup((BUS / "delete_device").write_text, "0x26")
        for name in (1, "lcd1", "/dev/lcd1"):
            self.assertEqual(auxlcd.Display(name).node, Path("/dev/lcd1"))
        for name in (None, 0, "/dev/lcd0"):
            self.assertEqual(auxlcd.Display(name).node, Path("/dev/lcd"))
        self.assertRegex(self.auxlcd("list"),
                         "^/dev/lcd\t16x2\tok\t\n/dev/lcd1")


class Package(Case):
    def test_title_scrolls_on_while_its_time_changes(self):
        lcd = auxlcd.Display()
        screens = []
        for second in range(10):
            lcd.row(0, "Shine On You Crazy Diamond", right=f"0:{second:02}")
            screens.append(glass())
            time.sleep(1)
        self.assertEqual([screen[11:] for screen in screens],
                         [f" 0:{second:02}|" for second in range(10)])
        self.assertIn("Diamond", screens[-1])

    def test_glyph_and_node(self):
        lcd = auxlcd.Display()
        flag = lcd.glyph(3, [16, 30, 21, 28, 16, 18, 1, 0])
        with lcd.open() as node:
            print("I", flag, 21, end="", file=node)
            self.soon(rf"I {FLAG} 21\|")
        lcd.light = False
        self.assertFalse(lit())

    def test_keys(self):
        with self.assertRaises(auxlcd.NoDisplay):
            auxlcd.Display().keys()
        self.replug("rgb-plate")
        with auxlcd.Display().keys() as keys:
            self.assertIsNone(keys.wait(1))
            names = []
            for bit in range(5):
                sim(f"buttons={1 << bit}")
                names.append(keys.wait(1))
            self.assertEqual(names, ["enter", "right", "down", "up", "left"])
            unplug()
            with self.assertRaises(auxlcd.NoDisplay):
                list(keys)
