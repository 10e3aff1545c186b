# SPDX-License-Identifier: GPL-2.0-only
"""The manual's recipes that need no driver; "guides" runs the rest."""

import os
import re
import threading
from pathlib import Path

import auxlcd
import pytest
from conftest import text_of, until

PAGE = Path(__file__).parents[3] / "Documentation/recipes.md"


def recipe(heading):
    return re.search(f"## {heading}\n.*?```\\w+\n(.*?)```",
                     PAGE.read_text("utf-8"), re.DOTALL)[1]


@pytest.fixture
def program(tmp_path, monkeypatch):
    def write(name, script):
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}")
        (tmp_path / name).chmod(0o755)

    monkeypatch.setenv("PATH", f"{tmp_path}:{os.environ['PATH']}")
    return write


def test_a_probe(bench, tmp_path):
    probe = tmp_path / "28-0316a2797bff/temperature"
    probe.parent.mkdir()
    probe.write_text("21437\n")
    assert bench.start(recipe("A 1-Wire probe").replace(
        "/sys/bus/w1/devices", str(tmp_path))) == "Tank      21.4°C|"
    probe.write_text("61000\n")
    assert bench.run(6) == "Too hot   61.0°C|"


def test_a_ups(bench, program):
    program("upsc", f"cat {Path(__file__).parent}/outputs/upsc.txt")
    bench.start(recipe("A UPS"))
    assert bench.run(30) == "|"
    program("upsc", "echo ups.status: OB LB")
    assert [bench.run(9), bench.run(8)] == ["|", "Mains      OB LB|"]


def test_mqtt(threaded_bench, program):
    program("mosquitto_sub", f"head -n 1 {Path(__file__).parent}/outputs/"
            "mosquitto_sub.txt; sleep 99")
    threaded_bench.start(recipe("MQTT"))
    threaded_bench.run(1)
    threaded_bench.until("Room      21.4°C|")
    assert threaded_bench.run(601) == "Room           ?|"


def test_mpd(bench, program):
    program("mpc", "")
    assert bench.start(recipe("MPD")) == "|"
    program("mpc", "echo ABBA - SOS")
    assert bench.run(3) == "ABBA - SOS|"


def test_asyncio(lcd, monkeypatch):
    monkeypatch.setattr(auxlcd, "Display", lambda: lcd)
    thread = threading.Thread(target=exec, daemon=True,
                              args=(recipe("Keys with asyncio"), {}))
    thread.start()
    for key in ("up", "left"):
        lcd.press(key)
        until(lambda: text_of(lcd) == f"You pressed{key:>5}|")
    lcd.press("enter")
    until(lambda: not thread.is_alive())
