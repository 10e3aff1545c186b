# SPDX-License-Identifier: GPL-2.0-only
"""The status pages beside other programs, and on other keys."""

import contextlib
import multiprocessing
import os
import select
import signal
import subprocess
import time

import auxlcd
import pytest
from auxlcd import children
from auxlcd.sharing.locks import Use
from auxlcd.sharing.party import Party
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


@pytest.mark.parametrize("use", ["claim", "keys"])
def test_the_service_lets_go_in_one_step(bench, monkeypatch, use):
    steps = []
    bench.start(LETTERS)
    monkeypatch.setattr(bench, "step", lambda step=bench.step: (
        steps.append(1), step())[1])
    for _ in range(2):
        steps.clear()
        with getattr(bench.lcd, use)():
            assert len(steps) == 1
            bench.lcd.keys("other").close()
            assert len(steps) == 1
        bench.run(0)
        before = text_of(bench.lcd)
        assert bench.press("right") != before


def test_a_key_wakes_the_service(bench):
    bench.start(LETTERS)
    assert not select.select(bench.service.descriptors(), [], [], 0)[0]
    bench.lcd.press("up")
    assert select.select(bench.service.descriptors(), [], [], 0)[0]


def test_keys_that_are_busy_are_tried_again(bench):
    with auxlcd.Keys("auxlcd-keys", bench.lcd.device.inputs()):
        bench.start("[settings]\nseconds = 99\n" + LETTERS)
        bench.run(9)
    assert bench.log == ["another program has the keys"]
    bench.run(3)
    assert bench.press("right") == "b|"


def test_no_keys_are_no_fault_and_hold_nobody_up(bench):
    bench.lcd.device.key_queue.available = set()
    bench.start(LETTERS)
    with contextlib.closing(Party(bench.lcd.device)) as other:
        assert not other.locks.is_held(Use.SERVICE_HAS_KEYS) and not bench.log
        assert other.locks.is_held(Use.SERVICE_RUNS)
        bench.stop()
        assert not any(map(other.locks.is_held, Use))
    bench.lcd.device.key_queue.available = {"up"}
    bench.lcd.keys().close()


@pytest.mark.parametrize("level, lit", [(60, 60), (0, 255)])
def test_the_pages_come_back_lit_after_a_long_claim(bench, level, lit):
    bench.start("[settings]\nlight_seconds = 10\n" + LETTERS)
    bench.lcd.light = level
    with bench.lcd.claim():
        bench.run(99)
    assert [bench.run(s) and bench.lcd.light for s in (0, 9, 2)] == \
        [lit, lit, 0]


def test_a_pause_for_others_text_does_not_outlast_a_claim(bench):
    bench.start(CLOCK)
    bench.lcd.row(1, "mine")
    bench.run(0)
    with bench.lcd.claim():
        assert text_of(bench.lcd) == "|mine"
    assert bench.run(0) == "06|two"


def test_text_since_the_last_step_stays_at_a_stop(bench):
    bench.start(CLOCK)
    bench.lcd.row(0, "mine")
    with bench.lcd.claim():
        assert text_of(bench.lcd) == "mine|"


def test_a_forked_child_that_exits_ends_no_claim(bench):
    bench.start(CLOCK)
    claim = bench.lcd.claim()
    with claim:
        if not (pid := os.fork()):
            claim.__exit__(None, None, None)
            os._exit(0)
        os.waitpid(pid, 0)
        assert bench.run(1) == "|"


def test_a_signal_that_is_ignored_stays_so():
    with start("-d", "virtual:8x2", "claim", "sh", "-c", "echo;read x;exit 4",
               stdin=subprocess.PIPE, stdout=subprocess.PIPE,
               preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN)
               ) as process:
        process.stdout.readline()
        process.send_signal(signal.SIGHUP)
        time.sleep(0.05)
        process.stdin.close()
        assert process.wait(5) == 4


def test_a_program_is_ended_and_the_handlers_come_back(monkeypatch):
    monkeypatch.setattr(children, "END_SECONDS", 0.05)
    before = list(map(signal.getsignal, children.FORWARDED))
    for trap, signum in ((":", 15), ("trap '' TERM", 9)):
        with children.started(["sh", "-c", f"{trap}; echo; exec sleep 9"],
                              stdout=subprocess.PIPE) as child, child.stdout:
            child.stdout.readline()
        assert child.returncode == -signum
    assert list(map(signal.getsignal, children.FORWARDED)) == before


def test_the_service_wakes_for_a_held_keys_next_repeat(bench):
    bench.start(LETTERS)
    bench.lcd.device.key_queue._events.append(("right", "press"))
    bench.lcd.press()
    bench.run(1.3)
    assert bench.history == ["b|", "c|", "a|", "b|"]
