# SPDX-License-Identifier: GPL-2.0-only
"""The stand-in modules, by the records that they send and the calls that they
pass on."""

import importlib
import os
import sys
import types
from unittest import mock

import pytest
from auxlcd.bridge.legacy import STANDINS

PINS = dict(rs=7, enable=[8, 9], data=[25, 24, 23, 18], rw=11, light=4,
            light_is_active_low=False)


@pytest.fixture
def wire(monkeypatch):
    monkeypatch.syspath_prepend(STANDINS)
    with mock.patch.dict(sys.modules):
        wire = importlib.import_module("_auxlcd_wire")
        wire.sent = []
        wire.send = lambda *record: wire.sent.append(record)
        wire.settings = lambda: dict(bus=1, address=0x27, pins=PINS)
        yield wire


@pytest.fixture
def i2c(wire):
    module = importlib.import_module("_auxlcd_i2c")
    module.SMBus._real_class = mock.Mock(side_effect=lambda *_: mock.Mock())
    return module


@pytest.fixture
def gpio(wire):
    module = importlib.import_module("RPi.GPIO")
    wire.real = mock.Mock()
    wire.find_real, wire.load = lambda *_: True, lambda spec: wire.real
    module.setmode(module.BCM)
    return module


@pytest.mark.parametrize("call, arguments, sent", [
    ("write_byte_data", [0x4d, 0x58], [(1, 0x40)]),
    ("write_word_data", [0x4c, 0x5e08], [(0, 0x40)]),
    ("write_i2c_block_data", [0x4e, [0x0a, 0x02]], [(2, 0x40), (8, 0)]),
    ("write_block_data", [0x4c, [0x08]], [(0, 0x40), (8, 0), (8, 255)]),
    ("read_byte_data", [0x00], [(8, 0)]), ("write_quick", [], [])])
def test_the_bytes_of_each_call(wire, i2c, call, arguments, sent):
    i2c.SMBus(1).write_byte(i2c_addr=0x27, value=0x08)
    getattr(i2c.SMBus("/dev/i2c-1"), call)(0x27, *arguments)
    assert wire.sent == [(8, 255), *sent]
    assert not i2c.SMBus._real_class.called


def test_reads(i2c):
    bus = i2c.SMBus(1)
    assert [bus.read_byte(0x27), bus.read_byte_data(0x27, 0xfe),
            bus.read_byte_data(0x27, 0xfa)] == [0x0f, 0x0e, 0xfa]
    pytest.raises(OSError, bus.read_word_data, 0x27, 0)


def test_other_addresses_and_buses_are_real(wire, i2c):
    opened = []
    i2c.SMBus._real_class.side_effect = \
        lambda bus: opened.append(mock.Mock(bus=bus)) or opened[-1]
    with i2c.SMBus(1) as bus:
        sensor = types.SimpleNamespace(addr=0x48)
        bus.i2c_rdwr(i2c.Message.write(0x27, [8]), sensor)
        bus.pec = 1
        bus.close()
        bus.open(1)
        bus.read_byte(0x48)
        bus.open(2)
        bus.write_byte(0x27, 0)
    assert [(real.bus, real.mock_calls) for real in opened] == [
        (1, [mock.call.i2c_rdwr(sensor), mock.call.close()]),
        (1, [mock.call.read_byte(0x48), mock.call.close()]),
        (2, [mock.call.write_byte(0x27, 0), mock.call.close()])]
    assert ([real.pec for real in opened], wire.sent) == ([1] * 3, [(8, 255)])


def test_strobes_come_at_falling_edges(wire, gpio):
    gpio.setup([7, 25], gpio.OUT, initial=gpio.HIGH)
    gpio.output([8, 9], False)
    gpio.output((8, 8, 11, 9, 9), (1, 0, 1, 1, 0))
    assert wire.sent == [(1, 0x10), (7, 0x10)]
    assert (gpio.input(7), gpio.input(25)) == (1, 0)
    pytest.raises(RuntimeError, gpio.output, [7, 8, 9], [0, 1])
    assert not wire.real.mock_calls


def test_a_pwm_on_the_light(wire, gpio):
    light = gpio.PWM(4, 100)
    light.start(20)
    light.ChangeFrequency(5)
    light.ChangeDutyCycle(100)
    light.stop()
    assert wire.sent == [(8, 51), (8, 255), (8, 0)]


def test_cleanup_ends_the_mode(wire, gpio):
    pytest.raises(ValueError, gpio.setmode, gpio.BOARD)
    gpio.cleanup(7)
    assert gpio.getmode() == gpio.BCM
    gpio.cleanup()
    pytest.raises(RuntimeError, gpio.output, 7, 1)
    gpio.setmode(gpio.BOARD)
    assert not wire.real.mock_calls


def test_other_pins_are_real(wire, gpio):
    gpio.setwarnings(False)
    gpio.setup([7, 5], gpio.OUT, initial=0)
    gpio.output([7, 5], 1)
    fan = gpio.PWM(5, 50)
    fan.ChangeDutyCycle(9), fan.ChangeFrequency(8), fan.stop()
    gpio.setwarnings(True)
    gpio.remove_event_detect(7)
    gpio.cleanup([7, 5])
    gpio.cleanup()
    assert [str(call)[5:] for call in wire.real.mock_calls] == [
        "setwarnings(False)", "setmode(11)",
        "setup(5, 0, pull_up_down=20, initial=0)", "output(5, 1)",
        "setmode(11)", "PWM(5, 50)", "PWM().ChangeDutyCycle(9)",
        "PWM().ChangeFrequency(8)", "PWM().stop()", "setwarnings(True)",
        "cleanup(5)", "cleanup()"]
    assert sys.modules["RPi.GPIO"] is gpio


def test_a_script_that_fills_the_fifo_waits(wire, tmp_path):
    os.mkfifo(fifo := tmp_path / "fifo")
    wire.settings = lambda: {"fifo": fifo}
    with open(os.open(fifo, os.O_RDWR), "rb"), open(wire.fifo(), "wb") as file:
        assert os.get_blocking(file.fileno())
