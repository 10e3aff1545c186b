# SPDX-License-Identifier: GPL-2.0-only
"""The virtual display and the driver, given the same seeded calls."""

import os
import random
import time

import auxlcd
from auxlcd import cells, text
from rig import LCD, Case, glass, lit, state

# With these, no screen needs more than the eight CGRAM slots.
WORDS = ["a", "to", "Küche", "21℃", "ガス", "Shine On You", "-", "  ", "\0",
         "Crazy Diamond, parts one to five", "\x1b[1m", "Ａ"]
CALLS = int(os.environ.get("CALLS", 120))


def random_call(choice, rows):
    def words(most):
        return " ".join(choice.choices(WORDS, k=choice.randint(0, most)))

    row = choice.randrange(-rows, rows)
    align = choice.choice(["left", "center", "right"])
    return choice.choice([
        *[("row", row, words(3), words(1), words(2))] * 4,
        ("row", row, "Crazy Diamond, parts one to five, at", "", words(1)),
        ("print", words(9)),
        ("bar", row, choice.uniform(0, 100), words(1), choice.random() < 0.5),
        ("big", choice.randint(-9, 99), row, None, align),
        ("notice", words(6), choice.choice([None, 2, 4]), align),
        ("notice", ""),
        ("glyph", 0, [0x10, 0x13] + choice.choices(range(32), k=6)),
        ("set", "backlight", choice.choice([0, 0, 60])),
        ("set", f"line{row % rows}", words(4).replace(" ", "\t")),
        ("set", "notice", f"{words(4)}\n{words(2)}"),
        ("set", "scroll_step_ms", choice.choice([0, 900, 1300]))])


def attempt(lcd, name, *arguments):
    try:
        getattr(lcd, name)(*arguments)
    except ValueError:
        return "refused"


def picture(virtual):
    rows = "|".join(row.rstrip(" ") for row in virtual.screen)
    return rows.replace("\0", f"<{virtual.get('glyph0')}>"), virtual.lit


class Virtual(Case):
    def agree(self, virtual, what):
        """Their timers run a few ms apart, so a step may be under way."""
        for _ in range(6):
            if (glass(), lit()) == picture(virtual):
                return
            time.sleep(0.1)
        self.assertEqual((glass(), lit()), picture(virtual), what)

    def compare(self, columns, rows):
        self.replug("pcf8574", f"{columns}x{rows}")
        choice = random.Random(columns * rows + int(os.environ.get("SEED", 0)))
        real = auxlcd.Display()
        virtual = auxlcd.VirtualDisplay(columns, rows, show=False)
        for name in ("notice_ms", "scroll_pause_ms", "scroll_step_ms", "size",
                     "backlight", "encoding", "glyph0", "state"):
            self.assertEqual(real.get(name), virtual.get(name), name)

        calls = [("clear",), ("glyph", 0, [0x10, 0x13] * 4),
                 ("set", "scroll_step_ms", 900)]
        calls += [random_call(choice, rows) for _ in range(CALLS)]
        for number, call in enumerate(calls):
            # A call just as a timer is due could go either way.
            while virtual.device.seconds_to_change() < 0.25:
                time.sleep(0.35)
            self.assertEqual(attempt(virtual, *call), attempt(real, *call))
            self.agree(virtual, calls[:number + 1][-4:])
            time.sleep(choice.choice([0, 0, 1, 3]))
            self.agree(virtual, calls[:number + 1][-4:])
            for row in range(rows):
                self.assertEqual(text.cells(real.get(f"line{row}")),
                                 text.cells(virtual.get(f"line{row}")))

    def test_8x2(self):
        self.compare(8, 2)

    def test_16x2(self):
        self.compare(16, 2)

    def test_20x4(self):
        self.compare(20, 4)

    def test_characters_take_as_many_cells(self):
        self.replug("pcf8574", "40x1")
        samples = [*cells.SHOWN, "🇩🇪", "🇩", "👩🏽‍🚀", "☀️", "1️⃣", "e\u0301",
                   "x\u0359", "한", "…", "½", "⛅", "\u2066", "🏴\U000e0067"]
        for start in range(0, len(samples), 7):
            row = text.clean(".".join(samples[start:start + 7]) + ".")
            (LCD / "line0").write_text(row)
            shown = bytes.fromhex(state()["row0"]).rindex(b".") + 1
            self.assertEqual(shown, text.width(row), row)
