# SPDX-License-Identifier: GPL-2.0-only
"""The decoders, and their frames on a virtual display.

Tests in the guest compare scripts with the simulated panel, and run LCDd.
"""

import contextlib
import os
import random
import select
import socket
import struct
import types

import auxlcd
import pytest
from auxlcd.bridge import lcdproc, serial, wiring
from auxlcd.bridge.frame import Frame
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


@pytest.mark.parametrize("items, rows, cursor", [
    ([0x87, 0x04, b"ab"], ["      ba", ""], None),
    ([0x07, 0x88, b"ab"], ["      ab", ""], None),
    ([b"ab", 0x1c, 0x02, b"c"], ["cb", ""], None),
    ([0x04, 0x18, 0x01, b"ab"], ["ab", ""], None),
    ([b"ab", 0x10, 0x10, 0x14, 0x0e], ["ab", ""], (0, 1, "underline")),
    ([0xc3, 0x0d], ["", ""], (1, 3, "blink")), ([0x0f, 0x40], ["", ""], None),
    ([0xe7, b"ab", 0xc0, 0x10, b"cd"], ["b", "d"], None),
    ([0x40, b"\1", 0x02, b"a", 0x40, 0x01, b"b"], ["b", ""], None),
    ([b"a", 0x08, 0x0c], ["a", ""], None)])
def test_hd44780_instructions(items, rows, cursor):
    decoder = Hd44780(Geometry(8, 2))
    decoder.feed(bytes_to_the_panel(*items))
    frame = decoder.frame()
    assert [row.decode().rstrip() for row in frame.rows] == rows
    assert frame.cursor == (cursor or (0, 0, "off"))
    assert decoder.was_cleared == (0x01 in items)


def test_hd44780_glyphs_reads_and_the_second_controller():
    decoder = Hd44780(Geometry(40, 4), is_8_bit=True)
    decoder.feed(bytes([0, 0x7f, 1, 0xff, 1, 0x02, 0, 0x80, 2, 0, 3, 0, 1, 97,
                        4, 0xc0, 5, 98, 8, 77]))
    frame = decoder.frame()
    assert [row.rstrip() for row in frame.rows] == [b" a", b"", b"", b"b"]
    assert (frame.glyphs[0], frame.glyphs[63], frame.light) == (2, 0x1f, 77)


@pytest.mark.parametrize("data, field, value", [
    (b"\xfeP\x7a\xfeP\x70\xfeP\x7a", "contrast", 0x7a),
    (b"\xfe\x99\x40\xfeF\xfeB\0", "light", 0x40),
    (b"\xfe\x99\0\xfeB\0", "light", 255), (b"a", "light", None),
    (b"\xfeJ\xfeS\xfeKab\xfeL", "cursor", (0, 1, "blink")),
    (b"\xfeJ\xfeL\xfeG\x02\x02\xfeH", "cursor", (0, 0, "underline")),
    (b"\xfeJ\xfeG\x09\x01", "cursor", (0, 0, "off")),
    (b"abcde", "rows", (b"eb", b"cd")),
    (b"\xfeQ\xfeRabcde", "rows", (b"eb", b"cd")),
    (b"\xfe\x98x\xfeYya", "rows", (b"a ", b"  ")),
    (b"\xfeN\x0f" + b"\xff" * 8, "glyphs", bytes(56) + b"\x1f" * 8)])
def test_matrix_orbital_state(data, field, value):
    decoder = MatrixOrbital(2, 2, "latin-1")
    decoder.feed(data)
    assert getattr(decoder.frame(), field) == value
    assert not decoder.was_cleared
    decoder.feed(b"\xfeX")
    assert decoder.was_cleared


def frame(*rows, light=None):
    return Frame(rows, b"\7" * 64, (0, 0, "off"), light)


def test_a_glyph_that_comes_back_is_defined_again(lcd):
    party = Party(lcd.device)
    with party.claim_screen():
        output, seen = Output(lcd, party, None), []
        for row in (b"\x09", b"a", b"\1"):
            output.show(frame(row))
            seen.append(lcd.get("glyph1")[:2])
    assert seen == ["07", "00", "07"]


@pytest.mark.parametrize("users, levels", [(60, [1, 60]), (0, [1, 255])])
def test_the_programs_light_is_a_share_of_the_users(lcd, users, levels):
    lcd.light, output = users, Output(lcd, Party(lcd.device), None)
    assert [output.show(frame(light=level)) or lcd.light
            for level in (1, 255)] == levels


def test_only_changes_are_written_and_the_encoding_comes_back():
    driver = Recorder(8, 2)
    files = {"encoding": "utf-8", "controller": "hd44780u"}
    read = driver.lcd.device.read
    driver.lcd.device.read = lambda name: files.get(name) or read(name)
    driver.lcd.device.write = lambda name, data: (
        driver.files.append((name, data)),
        files.update({name: data.decode("latin-1")}))
    output = Output(driver.lcd, Party(driver.lcd.device), None)
    for rows in ((b"a", b"b"), (b"a", b"\xc3\xa9 too long")):
        output.show(frame(*rows))
    assert driver.files == [
        ("line0", b"a"), ("line1", b"b"), ("encoding", b"raw"),
        ("line1", b"\xc3\xa9 too l"), ("encoding", b"utf-8")]


def test_others_text_gets_its_moment_each_time(lcd):
    output = Output(lcd, Party(lcd.device), None)
    output.show(frame(b"a", b"b"))
    for _ in range(2):
        lcd.row(1, "x")
        assert [output.repaint() or text_of(lcd) for _ in range(2)] == \
            ["a|x", "a|b"]


@pytest.mark.parametrize("events, sent", [
    ("esc:press esc:hold esc:release", b"F"), ("left:press", b"C"),
    ("enter:release enter:hold enter:press", b"")])
def test_more_keys_for_lcdd(events, sent):
    test_keys_for_lcdd({"up", "left", "enter", "esc"}, events, sent)


def test_a_link_replaces_only_one_that_was_left(tmp_path):
    (link := tmp_path / "port").symlink_to("/dev/pts/9999")
    before = len(os.listdir("/proc/self/fd"))
    with serial.pseudo_terminal(link) as (master, port):
        assert os.readlink(link) == port and not os.get_blocking(master)
        os.write(master, b"\r")
        with open(os.open(port, os.O_RDONLY | os.O_NOCTTY), "rb", 0) as file:
            assert select.select([file], [], [], 1)[0]
            assert file.read(1) == b"\r"
    assert not link.is_symlink() and len(os.listdir("/proc/self/fd")) <= before
    link.symlink_to("/etc/mine")
    with pytest.raises(FileExistsError), serial.pseudo_terminal(link):
        pass


def test_lcdd_gets_the_users_contrast_and_a_free_port(lcd):
    lcd.contrast = 51
    assert "\nContrast=200\n" in lcdproc.settings(lcd, "/d", "/p", 1)
    with socket.create_server(("127.0.0.1", 0)) as server, \
            pytest.raises(auxlcd.Error, match="is in use"):
        lcdproc.check_port(server.getsockname()[1])


def test_a_displays_wiring(tmp_path):
    (node := tmp_path / "device/of_node").mkdir(parents=True)
    for name, lines in dict(rs=[7], enable=[8, 9], data=[4, 3, 2, 1], rw=[5],
                            backlight=[6]).items():
        (node / f"{name}-gpios").write_bytes(b"".join(
            struct.pack(">3I", 99, line, line == 6) for line in lines))
    lcd = types.SimpleNamespace(folder=tmp_path)
    assert wiring.pins(lcd) == (7, [8, 9], [4, 3, 2, 1], 5, 6, True)
    assert wiring.i2c_place(lcd) is None
    (tmp_path / "device/supplier:i2c:11-003f").mkdir()
    assert wiring.i2c_place(lcd) == (11, 0x3f)


def test_every_row_is_blanked_at_the_end():
    lcd = auxlcd.VirtualDisplay(4, 4, show=False)
    output = Output(lcd, Party(lcd.device), None)
    output.show(frame(b"a", b"b", b"c", b"d"))
    output.blank()
    assert text_of(lcd) == "|||"
