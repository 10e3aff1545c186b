# SPDX-License-Identifier: GPL-2.0-only
"""The status pages beside other programs, and on other keys."""

import multiprocessing
import select
import signal
import subprocess
import time

import pytest
from conftest import LETTERS, start, text_of

CLOCK = "[page a]\nrows = {time:%S}\n two\n"


def test_a_claim_has_the_screen_the_light_and_the_keys(bench):
    lcd = bench.lcd
    lcd.light = 60
    bench.start("[settings]\nlight_seconds = 5\n" + CLOCK)
    assert (bench.run(10), lcd.light) == ("16|two", 0)
    with lcd.claim():
        assert (bench.run(0), lcd.light) == ("|", 60)
        with lcd.claim():
            lcd.print("mine")
        bench.press("down")
        assert (bench.run(60), lcd.light) == ("mine|", 60)
        with lcd.keys() as keys:
            assert keys.wait(0) == "down"
    assert select.select(bench.service.descriptors(), [], [], 0)[0]
    assert (bench.run(0), lcd.light) == ("16|two", 60)


def test_a_forked_child_does_not_keep_the_claim(bench):
    bench.start(CLOCK)
    with bench.lcd.claim():
        child = multiprocessing.get_context("fork").Process(
            target=time.sleep, args=[9], daemon=True)
        child.start()
    assert bench.run(1) == "07|two"
    child.kill()


def test_rows_that_the_pages_give_up_are_blanked(bench):
    bench.start(CLOCK)
    bench.save("[settings]\nrows = 0\n[page a]\nrows = one")
    assert bench.run(4) == "one|"


def test_a_stop_leaves_others_text(bench):
    bench.start(CLOCK)
    bench.lcd.row(1, "mine")
    bench.stop()
    assert text_of(bench.lcd) == "|mine"


def test_a_program_that_takes_only_the_keys(bench):
    bench.start(LETTERS)
    with bench.lcd.keys() as keys:
        assert (bench.press("left"), bench.run(5)) == ("a|", "b|")
        assert keys.wait(0) == "left"
    assert bench.press("left") == "a|"


def test_others_text_stays_for_a_screens_time(bench):
    bench.start("[settings]\nseconds = 8\n" + CLOCK)
    bench.run(7)
    for text in ("one", "two"):
        bench.lcd.row(0, text)
        assert bench.run(7.9) == f"{text}|two"
    assert bench.run(1.5) == "30|two"
    bench.lcd.print("again")
    assert (bench.run(1), bench.press("enter")) == ("again|", "31|two")


def test_the_pages_keep_to_their_rows(bench):
    bench.lcd.set("size", "20x4")
    bench.lcd.print("w\nx\ny\nz")
    bench.start("[settings]\nrows = 1-2\n[page a]\nrows = a\n b\n c")
    bench.lcd.row(3, "new")
    assert [bench.run(0), bench.run(5.1)] == ["w|a|b|new", "w|c||new"]
    bench.stop()
    assert text_of(bench.lcd) == "w|||new"


def test_rows_that_the_display_lacks(bench):
    bench.start("[settings]\nrows = 2\n" + LETTERS)
    assert bench.run(9) == "|" and len(bench.log) == 1
    assert 'none of the "rows"' in bench.log[0]


@pytest.mark.parametrize("keys, key, screen", [
    (["enter"], "enter", "b|"), (["30", "48"], "b", "b|"),
    (["left", "right", "enter"], "left", "c|"),
    (["left", "right", "enter"], "enter", "a|")])
def test_any_button_turns_the_pages(bench, keys, key, screen):
    bench.lcd.device.key_queue.available = set(keys)
    bench.start(LETTERS)
    assert bench.press(key) == screen


def test_a_held_key_goes_on_turning(bench):
    bench.start(LETTERS)
    assert bench.press("right", holds=1) == "c|"


@pytest.mark.parametrize("script, signum, status", [
    ("echo; exit 7", None, 7), ("echo; exec sleep 9", signal.SIGTERM, 143),
    ("trap 'exit 5' TERM; echo; while :; do sleep 0.1; done",
     signal.SIGTERM, 5)])
def test_claim_passes_on_signals_and_the_status(script, signum, status):
    with start("-d", "virtual:8x2", "claim", "sh", "-c", script,
               stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        if signum:
            process.send_signal(signum)
        assert process.wait(5) == status
