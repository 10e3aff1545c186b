# SPDX-License-Identifier: GPL-2.0-only
"""The parts of the package that need no display."""

import datetime
import random
import tempfile
import unittest
from pathlib import Path

from auxlcd import glyphs, text
from auxlcd.status import config, template

STORED = Path(__file__).parents[2] / "stored/1/status.conf"
HEART = [0, 10, 31, 31, 14, 4, 0, 0]


def drawn(lit, dark):
    return [f"{row:05b}".translate(str.maketrans("10", lit + dark))
            for row in HEART]


class Text(unittest.TestCase):
    def test_wrapping_loses_nothing_and_fits(self):
        for seed in range(2000):
            choice = random.Random(seed)
            columns = choice.randint(8, 40)
            words = "".join(choice.choices("abcdé℃ガ  \n", k=seed % 120))
            rows = text.wrap(words, columns)
            self.assertEqual("".join("".join(rows).split()),
                             "".join(words.split()))
            for row in rows + text.fit(rows, columns, 2):
                self.assertLessEqual(text.width(row), columns)
            if all(text.width(word) <= columns for word in words.split()):
                self.assertEqual(" ".join(rows).split(), words.split())

    def test_limit_keeps_something_of_each_field(self):
        fields = text.limit(["é" * 3000, "x", "⛅" * 3000])
        self.assertLessEqual(len("\t".join(fields).encode()), 1024)
        self.assertRegex("|".join(fields), r"^é{99,}\.\.\|x\|⛅{80,}\.\.$")


class Glyphs(unittest.TestCase):
    def test_notations(self):
        stars, dots = drawn("*", " "), drawn("#", ".")
        for notation in (
                HEART, dots, HEART[:7],
                "\n".join(stars), "\n".join(row.rstrip() for row in stars),
                "\r\n".join(drawn("*", ".")) + "\r\n\r\n",
                "\n" + "".join(f"    {row}\n" for row in dots) + "    ",
                " ".join(drawn("X", "_")), "\n".join(drawn("█", " ")),
                "heart = (\n" + "".join(f'  "{r}",\n' for r in stars) + ")",
                f"heart = {dots}  # I love it",
                '{"heart": ' + str(drawn("1", "0")).replace("'", '"') + "}",
                "---\nheart:\n" + "".join(f"  - 0b{r:05b}\n" for r in HEART),
                "heart:\n" + "".join(f"  - {row}\n" for row in HEART),
                "heart:\n" + "".join(f"  - '{row}'\n" for row in dots),
                "heart: |\n" + "".join(f"  {row}\n" for row in dots),
                f"- position: 0\n  data: {HEART}",
                " ".join(hex(row | 0xe0) for row in HEART)):
            with self.subTest(notation):
                self.assertEqual(list(glyphs.parse(notation)), HEART)

    def test_what_would_lose_dots_is_refused(self):
        for notation in ("", "0x3c," * 8, "******\n" * 8, "*\n" * 9, [-1] * 8,
                         "hello\n" * 8, "00,04,10,04,00,00,00,00"):
            with self.subTest(notation), self.assertRaises(ValueError):
                glyphs.parse(notation)


class Pages(unittest.TestCase):
    sample = STORED.read_text("utf-8")

    def load(self, data):
        with tempfile.NamedTemporaryFile() as file:
            file.write(data.encode() if isinstance(data, str) else data)
            file.flush()
            return config.load(Path(file.name))

    def test_format_1_is_read_whole(self):
        pages = config.load(STORED)
        self.assertEqual(
            (pages.display, pages.keys, pages.light_seconds, pages.commands),
            ("front panel", None, 60, [("users", "who | wc -l", 30, 2)]))
        self.assertEqual([page.seconds for page in pages.pages], [8, 2.5])
        self.assertEqual(
            [template.render(row, lambda *value: "/".join(value) + "50", 20)
             for page in pages.pages for row in page.rows],
            [["Küche", "", "temperature/F50"],
             ["host/50", "address/eth050", "time/%H:%M50"],
             ["", "", ""],
             ["# | { } \\ 100%", "", ""],
             ["cpu/50 memory/50 load/50 uptime/50 users/50", "", ""],
             ["Disk", "███▍   ", "disk/50"]])

    def test_as_people_save_it(self):
        for data in (self.sample.encode("utf-8-sig"),
                     self.sample.encode("utf-16"),
                     self.sample.replace("\n", "\r\n"),
                     self.sample.replace("\n", " \t\r"),
                     self.sample.replace("    ", "\t"),
                     self.sample.replace("    ", "\xa0\xa0"),
                     self.sample.replace("\n", "\n\n"),
                     self.sample.replace("2.5", '"2,5" # quick'),
                     self.sample.replace("who | wc -l", '"who | wc -l"'),
                     self.sample.replace("front ", "front\xa0"),
                     self.sample.replace("[page", "[ Page "),
                     self.sample.replace("light_seconds =", "Light_Seconds="),
                     self.sample.replace("{host}", "{ Host }")):
            with self.subTest(data):
                self.assertEqual(self.load(data), config.load(STORED))

    def test_mistakes_name_their_line(self):
        for old, new, message in (
                ("format = 1", "format = 2\nnew = 1", "3: .*only format 1"),
                ("2.5", "1,000", "4: seconds must be"),
                ("keys =", "key =", "7: 'key' is not one of"),
                ("timeout", "  timeout", "12: only rows"),
                ("[page usage]", "[usage]", r"22: \[usage\] is not"),
                ("[page usage]", "[page kitchen]", "22: .*twice"),
                ("[page usage]", "[command Users]\nrun = date\n[page usage]",
                 "22: .*twice"),
                ("    Küche", "Küche", "17: .*indent each row"),
                ("temperature:F", "temperature:K", "17: .*C or F"),
                ("{host}", "{host} | x", "18: .*three fields"),
                ("{users}", "{users", "24: .*no partner"),
                ("[settings]", "", "3: a section"),
                ("run = who | wc -l", "", '9: .*needs "run ="')):
            with self.subTest(new), \
                    self.assertRaisesRegex(ValueError, ", line " + message):
                self.load(self.sample.replace(old, new))
        with self.assertRaisesRegex(ValueError, "line 17: .*UTF-8"):
            self.load(self.sample.encode("cp1252"))

    def test_blank_hours_may_span_midnight(self):
        for hours, blank in (("23:00-07:00", [0, 6, 23]), ("off", []),
                             ('"7.00 – 12:01" # day', [7, 12]),
                             ("22:00-24:00", [22, 23])):
            between = self.load(
                f"[settings]\nblank_between = {hours}").blank_between
            self.assertEqual([hour for hour in (0, 6, 7, 12, 22, 23) if between
                              and between.includes(datetime.time(hour))],
                             blank)
        for hours in ("23-7", "11pm-7am", "25:00-07:00", "0:00-24:00"):
            with self.assertRaisesRegex(ValueError, "line 2: blank_between"):
                self.load(f"[settings]\nblank_between = {hours}")

    def test_the_example_is_right_with_its_comments_taken_out(self):
        head, mark, tail = config.EXAMPLE.read_text().partition("# [command")
        pages = self.load(head + (mark + tail).replace("# ", ""))
        self.assertEqual([page.name for page in pages.pages],
                         ["host", "usage", "visitors"])
