# SPDX-License-Identifier: GPL-2.0-only
"""Input devices, as pipes that carry the kernel's events, on a set clock."""

import errno
import fcntl
import os
import select
import struct
import subprocess
import sys
import termios
import threading
import time

import auxlcd
import pytest
from auxlcd.devices.virtual import keys as virtual_keys
from auxlcd.keys import devices, meaning
from conftest import PACKAGE_PATH

SYN, KEY, REL, ABS, MSC = range(5)
ENTER, UP, DOWN = 28, 103, 108


class Machine(devices.Inputs):
    """Its time passes only while a program waits."""

    def __init__(self, folder, patch):
        self.folder, self.seconds, self.plugging = folder, 0.0, 1
        self.known, self.refusal, self.grabs = {}, None, []
        super().__init__(folder / "lcd", lambda: self.plugging)
        for name in ("CLASS", "NODES"):
            patch.setattr(devices, name, folder / name)
            (folder / name).mkdir()
        patch.setattr(fcntl, "ioctl", self.ioctl)

    def add(self, number, name, kind=KEY, codes=(ENTER, UP, DOWN)):
        (device := devices.CLASS / f"event{number}/device").mkdir(parents=True)
        (device / "name").write_text(f"{name}\n")
        os.mkfifo(node := devices.NODES / f"event{number}")
        os.utime(devices.NODES, (0, len(self.known) + 1))
        self.known[node.stat().st_ino] = kind, codes
        writer = os.open(node, os.O_RDWR)
        return lambda *events: os.write(writer, b"".join(
            struct.pack("llHHi", 0, 0, *event) for event in events))

    def ioctl(self, descriptor, request, argument):
        kind, codes = self.known[os.fstat(descriptor).st_ino]
        if request == 0x40044590:
            if self.refusal:
                raise OSError(self.refusal, "refused")
            return self.grabs.append((descriptor, argument))
        if request & 0xff >= 0x40:
            return struct.pack("6i", 22, 0, 24, 0, 0, 0)
        bits = sum(1 << code for code in codes) * (request & 0x1f == kind)
        return bits.to_bytes(len(argument), "little")

    def time(self):
        return self.seconds

    def wait(self, selector, seconds):
        ready = super().wait(selector, 0)
        self.seconds += 0 if ready else seconds
        return ready


@pytest.fixture
def machine(tmp_path, monkeypatch):
    return Machine(tmp_path, monkeypatch)


def drain(keys):
    return [" ".join(event) for event in iter(lambda: keys.event(0), None)]


def is_open(descriptor):
    return os.path.exists(f"/proc/self/fd/{descriptor}")


def test_only_presses_and_their_releases_count(machine):
    send, keys = machine.add(0, "pad"), auxlcd.Keys("pad", machine)
    send((KEY, UP, 0), (MSC, 4, 9), (SYN, 0, 0), (KEY, DOWN, 1),
         (KEY, DOWN, 2), (KEY, DOWN, 0), (KEY, DOWN, 0))
    assert select.select([keys], [], [], 0)[0]
    assert drain(keys) == ["down press", "down release"]
    assert keys.available() == {"enter", "up", "down"}
    assert machine.grabs[0][1] == 1


def test_holds_come_on_time_and_end_with_the_key(machine):
    send, keys = machine.add(0, "pad"), auxlcd.Keys("pad", machine)
    send((KEY, UP, 1))
    assert keys.wait(0) == "up"
    assert keys.seconds_to_hold() == pytest.approx(0.7)
    assert [(keys.event().action, round(machine.seconds, 2))
            for _ in range(3)] == \
        [("hold", 0.7), ("hold", 0.95), ("hold", 1.2)]
    assert keys.wait(2) is None and machine.seconds == pytest.approx(3.2)
    send((KEY, UP, 0))
    assert (drain(keys), keys.event(9)) == (["up release"], None)
    assert keys.seconds_to_hold() == float("inf")


def test_lost_events_or_a_lost_device_end_a_hold(machine, monkeypatch):
    def removed(self):
        raise OSError(errno.ENODEV, "removed")

    send, keys = machine.add(0, "pad"), auxlcd.Keys("pad", machine)
    send((KEY, UP, 1), (SYN, 3, 0))
    assert (keys.wait(0), keys.event(5)) == ("up", None)
    send((KEY, UP, 1))
    assert keys.wait(0) == "up"
    with monkeypatch.context() as patch:
        patch.setattr(devices.EventDevice, "read", removed)
        send((SYN, 0, 0))
        assert keys.event(0.8) is None and not is_open(machine.grabs[0][0])
    assert keys.event(2) is None
    send((KEY, DOWN, 1))
    assert keys.wait(0) == "down"


def test_a_device_that_comes_later_is_taken_once_it_can_be(machine):
    machine.add(0, "button@1")
    keys = auxlcd.Keys("button@*", machine)
    send, machine.refusal = machine.add(1, "button@2"), errno.EBUSY
    assert keys.event(2) is None and len(machine.grabs) == 1
    machine.refusal = None
    send((KEY, UP, 1))
    assert (keys.wait(2), len(machine.grabs)) == ("up", 2)
    keys.close()
    keys.close()
    assert keys.closed and not any(is_open(fd) for fd, _ in machine.grabs)


def test_a_display_that_is_replugged_ends_its_keys(machine):
    machine.add(0, "pad")
    keys, machine.plugging = auxlcd.Keys("pad", machine), 2
    with pytest.raises(auxlcd.NoDisplay):
        keys.wait(2)


@pytest.mark.parametrize("names, refusal, error", [
    ("other", None, auxlcd.NoDisplay), ("pad", errno.EBUSY, auxlcd.Busy),
    ("pad", errno.ENOTTY, auxlcd.NoDisplay)])
def test_a_failure_leaves_nothing_open(machine, names, refusal, error):
    machine.add(0, "pad")
    before, machine.refusal = os.listdir("/proc/self/fd"), refusal
    with pytest.raises(error):
        auxlcd.Keys(names, machine)
    assert len(os.listdir("/proc/self/fd")) <= len(before)


def test_names_paths_and_another_displays_keys(machine):
    for number, name in enumerate(["a,  b [1]", "knob", "pad", "pad"]):
        machine.add(number, name)
    for number in (2, 3):
        (devices.CLASS / f"event{number}/device/device/misc").mkdir(parents=1)
    (machine.folder / "lcd").mkdir()
    (machine.folder / "lcd/device").symlink_to(
        devices.CLASS / "event3/device/device")
    assert [[node[-1] for node in machine.find(names)] for names in (
        "a, b [1]", f"kn*, {devices.NODES}/event[01]", "pad")] == \
        [["0"], ["0", "1"], ["3"]]


@pytest.mark.parametrize("kind, values, steps", [
    (REL, [2, -1], "right right left"), (REL, [-99], "left " * 10),
    (ABS, [23, 0, 1, 23], "right right right left left")])
def test_encoders(machine, kind, values, steps):
    send = machine.add(0, "knob", kind, [0])
    keys = auxlcd.Keys("knob", machine)
    send(*((kind, 0, value) for value in values))
    assert list(iter(lambda: keys.wait(0), None)) == steps.split()
    assert (keys.available(), keys.event(2)) == ({"left", "right"}, None)


def test_a_key_that_was_down_before_a_menu_does_nothing_in_it(machine):
    send = machine.add(0, "pad", codes=[ENTER])
    keys = auxlcd.Keys("pad", machine)
    send((KEY, ENTER, 1))
    keys.wait(0)
    controls = meaning.Controls(keys)
    assert controls.next(2) is None
    send((KEY, ENTER, 0), (KEY, ENTER, 1))
    assert controls.next(2) == "choose"
    send((KEY, ENTER, 0))
    assert controls.next(2) is None


@pytest.mark.parametrize("typed, names", [
    ("\x1b[A\x1bOB\x1b[1;5C\x1b[D", "up down right left"),
    ("Q\r\n \t\x7f?\x1b[5~\x1b", "q enter enter space tab backspace esc")])
def test_a_terminals_keys(typed, names):
    assert virtual_keys.typed_keys(typed) == names.split()


def test_a_virtual_key_wakes_a_wait_and_leaves_none_behind(lcd):
    with lcd.keys() as keys:
        threading.Timer(0.02, lcd.press, ["up"]).start()
        assert select.select([keys], [], [], 5)[0]
        assert drain(keys) == ["up press", "up release"]
        assert not select.select([keys], [], [], 0)[0]


def test_a_clock_that_runs_slowly_is_not_hurried():
    lcd = auxlcd.VirtualDisplay(show=False,
                                clock=lambda: time.monotonic() / 10)
    start = time.monotonic()
    assert lcd.keys().wait(0.015) is None
    assert time.monotonic() - start >= 0.15


def test_grabs_go_by_name_and_by_plugging(lcd, monkeypatch):
    monkeypatch.setenv("AUXLCD_KEYS", "pad")
    old, other = lcd.keys(), lcd.keys("knob")
    assert (old.names, other.names) == ("pad", "knob")
    lcd.device.unplug()
    lcd.device.plug()
    with lcd.keys("pad"):
        old.close()
        pytest.raises(auxlcd.Busy, lcd.keys)
    with pytest.raises(auxlcd.NoDisplay):
        auxlcd.VirtualDisplay(show=False, keys=[]).keys()


def test_the_terminal_is_restored_at_exit():
    master, slave = os.openpty()
    before = termios.tcgetattr(slave)
    with subprocess.Popen(
            [sys.executable, "-c", "import auxlcd\nkeys = auxlcd.Display("
             "'virtual:8x1').keys()\nprint(flush=True); print(keys.wait(9))"],
            env={"PYTHONPATH": PACKAGE_PATH}, stdin=slave,
            stdout=subprocess.PIPE, start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0)
            ) as program:
        program.stdout.readline()
        os.write(master, b"\x1b[B")
        assert program.stdout.read() == b"down\n"
    assert termios.tcgetattr(slave) == before


def test_holds_that_a_busy_program_misses_are_dropped(machine):
    send, keys = machine.add(0, "pad"), auxlcd.Keys("pad", machine)
    send((KEY, UP, 1))
    keys.wait(0)
    machine.seconds += 9
    assert drain(keys) == ["up hold"]


def test_a_failure_on_the_second_device_releases_the_first(machine):
    machine.add(0, "pad")
    (devices.CLASS / "event1/device").mkdir(parents=True)
    (devices.CLASS / "event1/device/name").write_text("pad")
    with pytest.raises(auxlcd.NoDisplay) as error:
        auxlcd.Keys("pad", machine)
    assert "event1" in str(error.value) and not is_open(machine.grabs[0][0])
