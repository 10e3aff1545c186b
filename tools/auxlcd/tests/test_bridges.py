# SPDX-License-Identifier: GPL-2.0-only
"""The decoders, and their frames on a virtual display.

Tests in the guest compare scripts with the simulated panel, and run LCDd.
"""

import contextlib
import random

import auxlcd
import pytest
from auxlcd.bridge import lcdproc, serial
from auxlcd.bridge.hd44780 import Geometry, Hd44780
from auxlcd.bridge.matrix_orbital import MatrixOrbital
from auxlcd.bridge.output import Output
from auxlcd.sharing.party import Party
from conftest import text_of

DECODERS = {
    "16x2": lambda: Hd44780(Geometry(16, 2)),
    "40x4": lambda: Hd44780(Geometry(40, 4), is_8_bit=True),
    "split": lambda: Hd44780(Geometry(16, 1, split=True)),
    "lcd4linux": lambda: MatrixOrbital(20, 4, None, form_feed_clears=True),
    "LCDd": lambda: MatrixOrbital(8, 2, "latin-1")}
NASTY = [b"\xfe", b"\xfeG\x01\x01", b"\xfeQ", b"\xfeJ", b"\x1b[LI",
         b"\f\n\r\b", b"\x01\x1b\x01\xb0", b"\x01\x5b"]


class Recorder:
    """Stands in for the driver, and records what is written to it."""

    def __init__(self, columns, rows):
        self.lcd = auxlcd.VirtualDisplay(columns, rows, show=False)
        self.files, self.sequences = [], []
        read = self.lcd.device.read
        self.lcd.device.read = \
            lambda name: "hd44780u" if name == "controller" else read(name)
        self.lcd.device.write = lambda *write: self.files.append(write)
        self.lcd.device.control = self.sequences.append


@pytest.mark.parametrize("kind", DECODERS)
def test_random_streams_cut_anywhere_make_no_command(kind):
    for seed in range(40):
        choice = random.Random(seed)
        data = b"".join(choice.choice([choice.randbytes(9), *NASTY])
                        for _ in range(120))
        whole, cut = DECODERS[kind](), DECODERS[kind]()
        whole.feed(data)
        rows = whole.frame().rows
        driver = Recorder(len(rows[0]), len(rows))
        output = Output(driver.lcd, Party(driver.lcd.device), cut.charset)
        while data:
            length = choice.choice([1, 1, 2, 3, 50])
            cut.feed(data[:length])
            data = data[length:]
            if length == 50:
                output.show(cut.frame())
        assert cut.frame() == whole.frame()

        cells = [data for name, data in driver.files if name[:4] == "line"]
        assert cells and not set(b"".join(cells)) & set(b"\x1b\b\t\n\f\r")
        for sequence in driver.sequences:
            assert set(sequence) <= set(b"\x1b[0123456789;HLCcBb")


def bytes_to_the_panel(*items):
    """Records for four wires. A number is an instruction."""
    pairs = [(0, item) if isinstance(item, int) else (1, byte)
             for item in items
             for byte in ([None] if isinstance(item, int) else item)]
    return b"".join(bytes((rs, byte & 0xf0, rs, byte << 4 & 0xf0))
                    for rs, byte in pairs)


@pytest.mark.parametrize("geometry, items, rows", [
    (Geometry(20, 4), [0x94, b"c", 0xd4, b"d", 0xa7, b"ab"],
     ["", "b", "c" + " " * 18 + "a", "d"]),
    (Geometry(16, 1, True), [b"left", 0xc0, b"right"], ["left    right"]),
    (Geometry(8, 2), [b"abc", 0x18], ["bc", ""]),
    (Geometry(8, 2), [0x20, b"a", 0xc0, b"b"], ["a", ""]),
    (Geometry(8, 2), [b"abc", 0x08], ["", ""])])
def test_hd44780_addresses(geometry, items, rows):
    decoder = Hd44780(geometry)
    decoder.feed(bytes_to_the_panel(*items))
    assert [row.decode().rstrip() for row in decoder.frame().rows] == rows


@pytest.mark.parametrize("charset, data, screen", [
    ("cp1251", b"\xff\xff \xc8\xec\xff \xff\xed\xe2\x7e", "██ Имя янв→|"),
    ("latin-1", b"\xfeG\x0f\x01K\xfcche\xff\x7e\x7f", " " * 14 + "Kü|che█→←"),
    ("latin-1", b"a\fb\x1b[H\xfeG\x00\x02lost", "a b [H|"),
    (None, b"old\f21\xdfC\xfe7\\", "21°C¥|"),
    (None, b"a" * 16 + b"\xfeMb", "a" * 16 + "|b"),
    (None, b"\xfeQ" + b"a" * 16 + b"b" * 17, "b" * 16 + "|b"),
    (None, b"\xfeD" + b"a" * 17 + b"\xfeX\xfeMb", " b|")])
def test_matrix_orbital(lcd, charset, data, screen):
    decoder = MatrixOrbital(16, 2, charset, form_feed_clears=not charset)
    decoder.feed(data)
    Output(lcd, Party(lcd.device), charset).show(decoder.frame())
    assert text_of(lcd) == screen


def test_settings_follow_the_program_and_come_back(lcd):
    def after(data):
        decoder.feed(data)
        output.show(decoder.frame())
        return lcd.get("glyph1")[:4], lcd.light, lcd.contrast, lcd.shown_cursor

    lcd.light, lcd.contrast = 60, 200
    lcd.glyph(1, [3] * 8)
    decoder, party = MatrixOrbital(16, 2, "latin-1"), Party(lcd.device)
    claim = contextlib.ExitStack()
    claim.enter_context(party.claim_screen())
    output = Output(lcd, party, "latin-1")
    assert after(b"\xfeP\x7a\xfe\x99\xff\xfeN\x01\x10\x08" + bytes(6)) == \
        ("0303", 60, 200, None)
    assert after(b"\x01\xfe\x99\x80\xfeP\x7a\xfeJ\xfeG\x03\x02") == \
        ("1008", 31, 200, (1, 2, "underline"))
    assert after(b"\xfeX\xfeF\xfeP\x70\xfeS") == \
        ("0303", 0, 112, (0, 0, "both"))
    after(b"\x01")
    output.blank()
    claim.close()
    assert (text_of(lcd), lcd.get("glyph1")[:4], lcd.light, lcd.contrast,
            lcd.shown_cursor) == ("|", "0303", 60, 200, None)


@pytest.mark.parametrize("available, events, sent", [
    ({"up", "down", "enter"}, "up:press up:hold up:release", b"AA"),
    ({"left", "right", "256"}, "right:press b:press b:release", b"BE"),
    ({"up", "enter"}, "enter:press enter:hold enter:hold enter:release",
     b"F")])
def test_keys_for_lcdd(available, events, sent):
    keys = []
    keypad = serial.Keypad(keys.append)
    for event in events.split():
        keypad(auxlcd.KeyEvent(*event.split(":")), available)
    assert b"".join(keys) == sent


def test_lcdd_keeps_the_users_preferences(lcd, tmp_path, monkeypatch):
    monkeypatch.setattr(lcdproc, "USERS_FILE", tmp_path / "LCDd.conf")
    lcdproc.USERS_FILE.write_text("[server]\nBind=0.0.0.0\nDriver=hd44780\n"
                                  "WaitTime=9\n[hd44780]\nBacklight=yes\n")
    lines = lcdproc.settings(lcd, "/d", "/dev/pts/7", 1234).splitlines()
    assert [line for line in lines if line.startswith(
        ("Bind", "Driver=", "Wait", "Backlight", "Size"))] == \
        ["Driver=MtxOrb", "Bind=127.0.0.1", "WaitTime=9", "Size=16x2"]
