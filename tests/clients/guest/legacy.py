# SPDX-License-Identifier: GPL-2.0-only
"""Scripts under "auxlcd legacy", against the same on the bare panel."""

import os
import signal
import subprocess
import time

from rig import BOARDS, BUS, LCD, Case, glass, lit, sim, state, unplug

NUMBER = BUS.name[4:]
SETTINGS = ["encoding", "backlight", "glyph0", "glyph5", "autowrap"]


def dots():
    """Each cell's ROM code or glyph; the cursor's place; the light"""
    now = state()
    rows = [[now["cgram"][code % 8 * 16:][:16] if code < 16 else code
             for code in bytes.fromhex(now[name])]
            for name in now if name[:3] == "row"]
    rows = [[bytes(row & 0x1f for row in bytes.fromhex(cell))
             if isinstance(cell, str) else cell for cell in row]
            for row in rows]
    return rows, now["cursor"], lit()


class Legacy(Case):
    def script(self, *command):
        process = subprocess.Popen(command, stdin=subprocess.PIPE,
                                   stdout=subprocess.PIPE, bufsize=0,
                                   env=dict(os.environ, PYTHONPATH="/scripts"))
        self.addCleanup(process.wait)
        self.addCleanup(process.terminate)
        return process

    def pictures(self, count, *command):
        process, seen = self.script(*command), []
        for _ in range(count):
            process.stdin.write(b"\n")
            self.assertEqual(process.stdout.readline(), b"shown\n")
            time.sleep(1)
            seen.append(dots())
        process.terminate()
        process.wait()
        return seen

    def compare(self, board, size, count, *script):
        unplug()
        columns, rows = size.split("x")
        # The driver keeps the overlay's address even while it is unbound.
        # Scripts wait too little for a slow controller, so this one is quick.
        sim(f"reset {BOARDS[board]} columns={columns} rows={rows} "
            "address=0x27 khz=350 clear_us=100")
        time.sleep(0.1)
        bare = self.pictures(count, "python3", *(
            "0x27" if word == "0x3f" else word for word in script))
        self.assertGreater(len({cell for rows, _, _ in bare for row in rows
                                for cell in row}), 8)
        self.replug(board, size)
        for number, picture in enumerate(
                self.pictures(count, "auxlcd", "legacy", "python3", *script)):
            self.assertEqual(picture, bare[number], number)

    def test_luma_on_i2c(self):
        self.compare("overlay", "16x2", 1, "/scripts/with_luma.py", NUMBER,
                     "0x3f")

    def test_luma_on_gpio(self):
        self.compare("wires", "16x2", 1, "/scripts/with_luma.py", "gpio")

    def test_random_instructions(self):
        for seed, size in enumerate(("16x2", "20x4", "40x2", "16x4")):
            self.compare("pcf8574", size, 12, "/scripts/by_hand.py", NUMBER,
                         "0x27", str(seed + 1))

    def test_without_it_the_bus_is_busy(self):
        said = subprocess.run(
            ["python3", "/scripts/by_hand.py", NUMBER, "0x27", "1"],
            capture_output=True, text=True).stderr
        self.assertIn("Device or resource busy", said)

    def test_another_board_gets_a_warning(self):
        for board, warns in (("st7032", True), ("pcf8574", False),
                             ("overlay", False)):
            self.replug(board)
            self.assertEqual("warning: " in
                             self.auxlcd("legacy", "true"), warns)

    def test_bus_0_fails_as_it_would(self):
        self.auxlcd("legacy", "python3", "-c", "import smbus2\ntry: "
                    "smbus2.SMBus(9)\nexcept OSError as e: exit(e.errno)",
                    status=2, user=0)

    def test_other_addresses_reach_the_bus(self):
        before = int(state()["strangers"])
        self.auxlcd("legacy", "python3", "-c", "import smbus2\ntry: "
                    f"smbus2.SMBus({NUMBER}).read_byte(0x48)\n"
                    "except OSError as error: exit(error.errno)",
                    status=6, user=0)
        self.assertEqual(int(state()["strangers"]), before + 1)

    def test_script_that_guesses_its_address(self):
        guess = ("import re, smbus, subprocess; print(re.findall(r'[0-9a-f]{2}"
                 "(?!:)', subprocess.getoutput('/usr/sbin/i2cdetect -y "
                 f"{NUMBER} 0x20 0x2f')))")
        self.assertEqual(subprocess.getoutput(f'python3 -c "{guess}"'), "[]")
        self.assertRegex(self.auxlcd("legacy", "python3", "-c", guess, user=0),
                         r"^\['27'\]\n")

    def test_settings_come_back_and_so_do_the_pages(self):
        def settings():
            return [(LCD / name).read_text() for name in SETTINGS]

        (LCD / "backlight").write_text("60")
        (LCD / "glyph5").write_text("101e151c10120100")
        before = settings()
        self.status("[page a]\nrows = pages")
        for signum in (signal.SIGTERM, None):
            self.soon(r"pages\|")
            process = self.script("auxlcd", "legacy", "python3",
                                  "/scripts/by_hand.py", NUMBER, "0x27", "2")
            process.stdin.write(b"\n" * 3)
            time.sleep(10)
            self.assertNotEqual(settings(), before)
            self.assertNotIn("pages", glass())
            if signum:
                process.send_signal(signum)
            process.communicate()
            self.soon(r"pages\|", 8)
            self.assertEqual((settings(), state()["cursors"]), (before, "0"))
