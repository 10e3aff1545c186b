# SPDX-License-Identifier: GPL-2.0-only
"""A bridge's loop, with real programs, beside other users of the display."""

import os
import select
import signal
import subprocess
import sys
import threading
import time

import auxlcd
import pytest
from auxlcd import finder
from auxlcd.bridge import legacy, relay
from auxlcd.bridge.matrix_orbital import MatrixOrbital
from auxlcd.sharing.locks import Use
from auxlcd.sharing.party import Party
from conftest import LETTERS, start, text_of, until

# Its bytes have the light off.
SCRIPT = """
import smbus, sys
bus = smbus.SMBus(1)
def send(rs, *data):
    for byte in data:
        for bits in (byte & 0xf0, byte << 4 & 0xf0):
            bus.write_byte_data(0x27, bits | rs | 4, bits | rs)
"""
HELLO = SCRIPT + "send(0, 0x40); send(1, *[7] * 8); send(0, 0x80)\n" \
    "send(1, 72, 105, 0)\n"


@pytest.fixture(autouse=True)
def hurry(monkeypatch):
    for name in ("POLL", "REPAINT", "GATHER"):
        monkeypatch.setattr(relay, f"{name}_SECONDS", 0.01)


@pytest.fixture
def script(command):
    return lambda text, **options: command(
        "legacy", "--address", "0x27", sys.executable, "-BSc", text, **options)


@pytest.fixture
def port(command, lcd, tmp_path):
    """Runs "auxlcd serial" until the test ends, and writes to its port."""
    link, stop = tmp_path / "port", tmp_path / "stop"
    os.mkfifo(stop)
    thread = threading.Thread(target=command, daemon=True, args=(
        "serial", "--link", link, "cat", stop))
    lcd.light = 60
    thread.start()
    until(link.exists)
    with open(os.open(link, os.O_RDWR | os.O_NOCTTY), "r+b", 0) as file:
        yield file
    stop.write_text("")
    thread.join()
    assert (text_of(lcd), lcd.light, link.is_symlink()) == ("|", 60, False)
    lcd.keys().close()


def test_a_scripts_picture_stays_if_it_ends_well(script, lcd):
    lcd.light = 60
    assert script(HELLO + "sys.exit(3)", status=3) == "|"
    assert (lcd.light, lcd.get("glyph0")) == (60, "00" * 8)
    assert script(HELLO) == "Hi\0|"
    with lcd.claim():
        assert (lcd.light, lcd.get("glyph0")) == (0, "07" * 8)


def test_beside_the_pages_it_stays_for_a_screens_time(bench, script):
    bench.lcd.light = 60
    bench.start(LETTERS)
    for _ in range(2):
        script(HELLO)
        assert (bench.run(4.9), bench.lcd.get("glyph0")) == ("Hi\0|", "07" * 8)
        assert bench.run(2) in ("a|", "b|", "c|")
        assert (bench.lcd.light, bench.lcd.get("glyph0")) == (60, "00" * 8)


def test_a_script_that_only_switches_the_light(script, lcd, capsys):
    lcd.print("mine")
    assert script(SCRIPT + "bus.write_byte(0x27, 0)") == "mine|"
    assert (lcd.light, capsys.readouterr().err) == (0, "")


def test_a_light_that_is_switched_before_the_text_is_borrowed(script, lcd):
    lcd.light = 60
    script(SCRIPT + "import time; bus.write_byte(0x27, 0); time.sleep(0.1)\n"
           "send(1, 72); sys.exit(1)", status=1)
    assert lcd.light == 60


@pytest.mark.parametrize("options, light", [
    ([], 0), (["--light-active-low"], 60)])
def test_a_light_on_a_pin(command, lcd, options, light):
    lcd.light = 60
    command("legacy", "--pins", "7,8,25,24,23,18,4", *options, sys.executable,
            "-BSc", "import RPi.GPIO as G; G.setmode(11); G.output(4, 0)")
    assert lcd.light == light


def test_silence_is_reported_once_while_the_program_runs(command, capsys,
                                                         monkeypatch):
    monkeypatch.setattr(legacy, "SILENT_SECONDS", 0)
    command("legacy", "--address", "0x27", "sleep", "0.1")
    assert capsys.readouterr().err.count("received nothing") == 1


def test_others_text_is_repainted(port, lcd):
    port.write(b"client")
    until(lambda: text_of(lcd) == "client|")
    for _ in range(2):
        lcd.print("x\ny")
        until(lambda: text_of(lcd) == "client|")


def test_keys_and_the_picture_come_back_after_a_replug(port, lcd):
    port.write(b"\xfeFdark")
    until(lambda: (text_of(lcd), lcd.light) == ("dark|", 0))
    lcd.device.unplug()
    time.sleep(0.05)
    lcd.device.plug()
    until(lambda: (text_of(lcd), lcd.light) == ("dark|", 0))
    lcd.press("down")
    assert port.read(1) == b"B"


def test_two_bridges_that_overlap(port, lcd, command):
    port.write(b"\xfeF")
    until(lambda: lcd.light == 0)
    command("serial", "sh", "-c", r"printf '\376F' >$AUXLCD_PORT")
    assert lcd.light == 0


def test_a_bridges_program_ends_with_it():
    with start("-d", "virtual:8x1", "serial", "sh", "-c", "sleep 9 >&- & "
               "trap 'echo ended; kill $!' TERM; echo; wait",
               stdout=subprocess.PIPE) as bridge:
        bridge.stdout.readline()
        bridge.send_signal(signal.SIGKILL)
        assert b"ended" in bridge.stdout.read()


def test_no_pseudo_terminal(command, capsys, monkeypatch):
    monkeypatch.setattr(os, "openpty", lambda: os.stat("/nowhere"))
    command("serial", "true", status=1)
    assert "is /dev/pts mounted?" in capsys.readouterr().err


def test_legacy_says_at_once_that_it_may_not_write(script, lcd, capsys):
    def refuse():
        raise auxlcd.NotPermitted("not in the group")

    lcd.device.open_lock_file = refuse
    script(HELLO, status=1)
    assert "not in the group" in capsys.readouterr().err


def test_a_script_that_a_signal_ends_leaves_nothing(script, lcd):
    assert script(HELLO + "import os; os.kill(os.getpid(), 15)",
                  status=143) == "|"
    assert lcd.light == 255


def test_a_later_claim_is_not_taken_for_a_script(bench, script):
    bench.start(LETTERS)
    script(HELLO)
    bench.run(6)
    with bench.lcd.claim():
        bench.run(9)
    assert bench.run(0) != "|"


class Loop:
    """A relay's loop in this thread. Each wait is noted, and ends at once."""

    def __init__(self, lcd, patch, steps):
        self.reader, self.writer = os.pipe2(os.O_NONBLOCK)
        self.waits, self.log, self.keys, self.steps = [], [], [], iter(steps)
        self.pid, self.returncode = os.getpid(), 0
        patch.setattr(relay, "POLL_SECONDS", 1)
        patch.setattr(relay, "select", self)
        patch.setattr(finder, "Display", lambda name: lcd)
        self.relay = relay.Relay(
            finder.Finder("virtual:16x2"), lcd, MatrixOrbital(16, 2, None),
            self.log.append, lambda event, keys: self.keys.append(event))

    def select(self, sources, *rest):
        self.waits.append((len(sources), rest[-1]))
        return select.select(sources, [], [], 0)

    def poll(self):
        """As the program, do the next step. A tuple has its last bytes."""
        step = next(self.steps)
        if isinstance(step, tuple):
            os.write(self.writer, step[0])
            return 0
        os.write(self.writer, step) if isinstance(step, bytes) else step()

    def run(self):
        self.relay.run(self.reader, self)
        self.relay.close(keep_picture=True)
        return self


def test_the_last_bytes_of_a_program_are_shown(lcd, monkeypatch):
    lcd.print("old")
    seen = []
    Loop(lcd, monkeypatch, [b"", lambda: seen.append(text_of(lcd)), b"a",
                            (b"b",)]).run()
    assert seen + [text_of(lcd)] == ["old|", "ab|"]


def test_the_loop_wakes_for_the_end_a_key_and_a_hold(lcd, monkeypatch):
    lcd.device.key_queue._events.append(("up", "press"))
    lcd.press()
    loop = Loop(lcd, monkeypatch, [b"", b"", (b"",)]).run()
    assert loop.waits == [(3, 1), (3, pytest.approx(0.7))]
    assert loop.keys == [("up", "press")]


def test_a_command_may_come_in_pieces(lcd, monkeypatch):
    Loop(lcd, monkeypatch, [b"\xfeG", b"", b"\x02\x02a", (b"",)]).run()
    assert text_of(lcd) == "| a"


def test_half_a_command_is_dropped_after_silence(lcd, monkeypatch):
    def silence():
        loop.relay._input_at -= 2

    loop = Loop(lcd, monkeypatch, [b"\xfeN\x01", silence, (b"new frame",)])
    loop.run()
    assert text_of(lcd) == "new frame|"


def test_only_a_clear_waits_for_its_redraw(lcd, monkeypatch):
    loop = Loop(lcd, monkeypatch, [b"\xfeX", b"a", (b"",)]).run()
    assert [seconds for _, seconds in loop.waits] == [1, 0.07, 1]


def test_each_absence_is_logged_once_and_the_claim_lasts(lcd, monkeypatch):
    other, held = Party(lcd.device), []
    absence = [lcd.device.unplug, b"b", b"c", lambda: held.append(
        other.locks.is_held(Use.SCREEN_CLAIMED)), lcd.device.plug]
    loop = Loop(lcd, monkeypatch, [b"a", *absence, *absence, (b"",)]).run()
    assert (text_of(lcd), len(loop.log), held) == ("abcbc|", 2, [True, True])
    assert not any(map(other.locks.is_held, Use))
