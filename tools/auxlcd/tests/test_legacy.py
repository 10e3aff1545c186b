# SPDX-License-Identifier: GPL-2.0-only
"""Scripts under "auxlcd legacy", with the stand-in modules."""

import os
import subprocess
import sys
import textwrap

import pytest
from auxlcd.bridge.standins import _auxlcd_i2cdetect as i2cdetect
from conftest import start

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


PINS = ["--pins", "7,8,25,24,23,18"]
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
        """, ("smbus2.py", REAL_SMBUS))[:2] == ["opened 1", "wrote 72 5"]


@pytest.mark.parametrize("mode, pins", [
    ("BCM", (7, 8, 25, 24, 23, 18)), ("BOARD", (26, 24, 22, 18, 16, 12))])
def test_a_script_on_gpio(tmp_path, mode, pins):
    assert legacy(tmp_path, PINS, f"""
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


def test_a_program_that_sends_nothing_is_told_of_detach(tmp_path):
    said, = legacy(tmp_path, ["--address", "0x27"], "")
    assert "received nothing" in said and "auxlcd-setup --detach" in said


def test_pins_that_are_not_the_displays_are_named(tmp_path):
    assert "It has set up GPIO 5, 26;" in legacy(tmp_path, PINS, """
        import RPi.GPIO as GPIO
        GPIO.setmode(GPIO.BOARD)
        GPIO.setup([37, 29], GPIO.OUT)
        """)[0]


def test_smbus_behaves_as_the_real_one(tmp_path):
    assert legacy(tmp_path, ["--address", "0x27"], """
        import smbus
        class Bus(smbus.SMBus):
            def __init__(self):
                super().__init__(1)
                self._bus = self._real = self._call = "mine"
            def write_byte(self, address, value):
                super().write_byte(address, value)
        bus = Bus()
        bus.pec = 1
        bus.write_byte(0x48, 5)
        print(bus.pec, bus.peek(), hasattr(bus, "read_minds"))
        """, ("smbus.py", REAL_SMBUS + "    def peek(self): return self.pec")
        )[:3] == ["opened 1", "wrote 72 5", "1 1 False"]


def test_a_bus_that_is_missing_fails_at_once(tmp_path):
    assert legacy(tmp_path, PINS, """
        import smbus
        try:
            smbus.SMBus(77)
        except FileNotFoundError:
            print("no bus")
        """)[0] == "no bus"


def test_gpio_behaves_as_the_real_one(tmp_path):
    assert legacy(tmp_path, PINS, """
        from RPi.GPIO import *
        setmode(BCM)
        add_event_detect(11, FALLING)
        class Fan(PWM):
            def half(self): self.start(50)
        Fan(12, 100).half()
        print("sys" in dir(), RPI_REVISION)
        """, ("RPi/GPIO.py", REAL_GPIO + textwrap.dedent("""
        RPI_INFO, RPI_REVISION = {}, 2
        def add_event_detect(pin, edge): print("edge", pin, edge)
        class PWM:
            def __init__(self, pin, hertz): pass
            def start(self, percent): print("start", percent)
        """).lstrip() + "def setmode(mode): pass"))[:3] == \
        ["edge 11 32", "start 50", "False 2"]


@pytest.mark.parametrize("has_gpio, choice, factory", [
    (True, "", "rpigpio"), (True, "mine", "mine"), (False, "", "None")])
def test_gpiozero_is_led_to_the_stand_in(tmp_path, monkeypatch, has_gpio,
                                         choice, factory):
    monkeypatch.delenv("GPIOZERO_PIN_FACTORY", raising=False)
    if choice:
        monkeypatch.setenv("GPIOZERO_PIN_FACTORY", choice)
    (tmp_path / "gpiozero.py").write_text(
        "import os; print(os.environ.get('GPIOZERO_PIN_FACTORY'))")
    assert legacy(tmp_path, PINS, "import gpiozero",
                  has_gpio and ("RPi/GPIO.py", REAL_GPIO))[0] == factory
