# SPDX-License-Identifier: GPL-2.0-only
"""The decoders, and the stand-in modules on a virtual display.

Tests in the guest compare scripts with the simulated panel, and run LCDd.
"""

import os
import random
import subprocess
import sys
import textwrap

import auxlcd
import pytest
from auxlcd.bridge import lcdproc, serial
from auxlcd.bridge.hd44780 import Geometry, Hd44780
from auxlcd.bridge.matrix_orbital import MatrixOrbital
from auxlcd.bridge.output import Output
from auxlcd.bridge.standins import _auxlcd_i2cdetect as i2cdetect
from conftest import start, text_of

DECODERS = {
    "16x2": lambda: Hd44780(Geometry(16, 2)),
    "40x4": lambda: Hd44780(Geometry(40, 4), is_8_bit=True),
    "split": lambda: Hd44780(Geometry(16, 1, split=True)),
    "lcd4linux": lambda: MatrixOrbital(20, 4, is_latin1=False),
    "LCDd": lambda: MatrixOrbital(8, 2, is_latin1=True)}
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
        output = Output(driver.lcd, cut.is_latin1)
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


@pytest.mark.parametrize("is_latin1, data, screen", [
    (True, b"\xfeG\x0f\x01K\xfcche\xff\x7e\x7f", " " * 14 + "Kü|che█→←"),
    (True, b"a\fb\x1b[H\xfeG\x00\x02lost", "a b [H|"),
    (False, b"old\f21\xdfC\xfe7\\", "21°C¥|"),
    (False, b"\xfeQ" + b"a" * 16 + b"b" * 17, "b" * 16 + "|b"),
    (False, b"\xfeD" + b"a" * 17 + b"\xfeX\xfeMb", " b|")])
def test_matrix_orbital(lcd, is_latin1, data, screen):
    decoder = MatrixOrbital(16, 2, is_latin1)
    decoder.feed(data)
    Output(lcd, is_latin1).show(decoder.frame())
    assert text_of(lcd) == screen


def test_settings_follow_the_program_and_come_back(lcd):
    def after(data):
        decoder.feed(data)
        output.show(decoder.frame())
        return lcd.get("glyph1")[:4], lcd.light, lcd.contrast, lcd.shown_cursor

    lcd.light, lcd.contrast = 60, 200
    lcd.glyph(1, [3] * 8)
    decoder, output = MatrixOrbital(16, 2, True), Output(lcd, True)
    assert after(b"\xfeP\x7a\xfe\x99\xff\xfeN\x01\x10\x08" + bytes(6)) == \
        ("0303", 60, 200, None)
    assert after(b"\x01\xfe\x99\x80\xfeP\x7a\xfeJ\xfeG\x03\x02") == \
        ("1008", 31, 200, (1, 2, "underline"))
    assert after(b"\xfeX\xfeF\xfeP\x70\xfeS") == \
        ("0303", 0, 112, (0, 0, "both"))
    after(b"\x01")
    output.restore()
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


TABLE = """\
     0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f
10: -- -- -- -- -- -- -- -- -- -- -- -- -- -- 1e --
20: -- -- -- 23 -- -- -- UU -- -- -- -- -- -- -- 2f
"""


def test_i2cdetect_names_the_display_first():
    assert i2cdetect.with_display_first(TABLE, 0x27) == TABLE.replace(
        "UU", "27").replace("1e", "UU").replace("23", "UU")


@pytest.mark.parametrize("command, wrapped", [
    (["/usr/sbin/i2cdetect", "-y", "1"],
     ["W", "/usr/sbin/i2cdetect", "-y", "1"]),
    ("sudo i2cdetect -y 1 | tail", "sudo W i2cdetect -y 1 | tail"),
    (["which", "i2cdetect"], ["which", "i2cdetect"]),
    ("my-i2cdetect -y 1", "my-i2cdetect -y 1")])
def test_calls_of_i2cdetect_are_found(command, wrapped):
    assert i2cdetect.wrapped(command, ["W"]) == wrapped


SEND = """
def send(text):
    for rs, byte in [(0, 0x33), (0, 0x32), (0, 0x28), (0, 0xc1)] + \\
            [(1, byte) for byte in text]:
        for bits in (byte >> 4, byte & 15):
            nibble(rs, bits)
"""
REAL_SMBUS = """
class SMBus:
    def __init__(self, bus): print("opened", bus)
    def write_byte(self, address, value): print("wrote", address, value)
"""
REAL_GPIO = """
def setwarnings(flag): pass
def setmode(mode): print("mode", mode)
def setup(pin, direction, pull_up_down): print("setup", pin, pull_up_down)
def input(pin): return 1
"""


def legacy(folder, options, script, real=None):
    """What it printed: the script's lines, and the last screen."""
    if real:
        (folder / real[0]).parent.mkdir(exist_ok=True)
        (folder / real[0]).write_text(real[1])
    # Its Python sees neither the auxlcd package nor this machine's modules.
    said, errors = start(
        "-d", "virtual:8x2", "legacy", *options, "sh", "-c",
        f'PYTHONPATH=${{PYTHONPATH%%:*}}:{folder} exec "$@"', "sh",
        sys.executable, "-BSc", SEND + textwrap.dedent(script),
        stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True,
        cwd=os.sep).communicate()
    rows = [line for line in said.splitlines() if line.startswith("|")]
    return [line for line in said.splitlines() if line and line not in rows] \
        + errors.splitlines()[-1:] + rows[-1:]


@pytest.mark.parametrize("module", ["smbus", "smbus2"])
@pytest.mark.parametrize("is_installed", [False, True])
def test_a_script_on_i2c(tmp_path, module, is_installed):
    said = legacy(tmp_path, ["--address", "0x27"], f"""
        from {module} import SMBus
        def nibble(rs, bits):
            SMBus(1).write_byte(0x27, bits << 4 | 12 | rs)
            SMBus(1).write_byte_data(0x27, bits << 4 | 8 | rs, 8)
        send(b"21\\xdfC")
        try:
            SMBus(1).write_byte(0x48, 5)
        except OSError as error:
            print(error.strerror.split()[-4])
        """, is_installed and (f"{module}.py", REAL_SMBUS))
    assert said == (["opened 1", "wrote 72 5"] if is_installed else [module]) \
        + ["| 21°C   |"]


def test_a_script_that_falls_back_on_smbus2_reaches_its_sensor(tmp_path):
    assert legacy(tmp_path, ["--address", "0x27"], """
        try:
            import smbus
        except ImportError:
            import smbus2 as smbus
        smbus.SMBus(1).write_byte(0x48, 5)
        """, ("smbus2.py", REAL_SMBUS)) == ["opened 1", "wrote 72 5"]


@pytest.mark.parametrize("mode, pins", [
    ("BCM", (7, 8, 25, 24, 23, 18)), ("BOARD", (26, 24, 22, 18, 16, 12))])
def test_a_script_on_gpio(tmp_path, mode, pins):
    assert legacy(tmp_path, ["--pins", "7,8,25,24,23,18"], f"""
        import RPi.GPIO as GPIO
        RS, E, *DATA = {pins}
        def nibble(rs, bits):
            GPIO.output([RS, *DATA], [rs] + [bits >> n & 1 for n in range(4)])
            GPIO.output(E, True)
            GPIO.output(E, False)
        GPIO.setmode(GPIO.{mode})
        GPIO.setup([RS, E, *DATA], GPIO.OUT)
        send(b"Hi")
        print("not loaded yet")
        GPIO.setup(11, GPIO.IN, pull_up_down=GPIO.PUD_UP)
        print(GPIO.input(11))
        """, ("RPi/GPIO.py", REAL_GPIO)) == [
            "not loaded yet", f"mode {11 if mode == 'BCM' else 10}",
            "setup 11 22", "1", "| Hi     |"]


def test_legacy_needs_to_know_the_wiring(tmp_path):
    assert "--address or --pins" in legacy(tmp_path, [], "")[0]
