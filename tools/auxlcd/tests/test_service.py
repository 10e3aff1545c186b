# SPDX-License-Identifier: GPL-2.0-only
"""The status service, with time passed in."""

import os
import shutil

import auxlcd
import pytest
from auxlcd import finder
from auxlcd.devices import sysfs
from auxlcd.status.pages import config
from auxlcd.status.sources import sensors, source
from auxlcd.status import service
from conftest import LETTERS, text_of


def test_screens_follow_each_other_with_no_blank(bench):
    bench.start("[settings]\nseconds = 2\n[page a]\nrows = 1\n 2\n 3\n"
                "[page b]\nseconds = 7\nrows = b")
    assert [bench.run(s) for s in (1.9, 0.2, 2, 6.8, 0.2)] == \
        ["1|2", "3|", "b|", "b|", "1|2"]
    bench.run(12)
    assert bench.history == ["1|2", "3|", "b|", "1|2"]


def test_a_clock_shows_every_second(bench):
    bench.start("[page a]\nrows = {time:%S}")
    bench.run(3.8)
    assert bench.history == ["06|", "07|", "08|", "09|", "10|"]


def test_bars_share_the_room(bench):
    assert bench.start("[command a]\nrun = echo up 50,0 x\n"
                       "[command b]\nrun = echo off\n"
                       "[page a]\nrows = A | {bar a} | Z\n {bar a}{bar b}") \
        == "A ██████       Z|████    ?"


@pytest.mark.parametrize("value, bar", [(".9", "▏"), ("fan-25", "████")])
def test_a_bar_finds_its_number(bench, value, bar):
    assert bench.start(f"[command a]\nrun = echo {value}\n"
                       "[page a]\nrows = {bar a}") == f"{bar}|"


@pytest.mark.parametrize("size", ["8x2", "16x1", "20x4", "40x4"])
def test_the_built_in_pages_suit_every_size(bench, size, monkeypatch,
                                            tmp_path):
    monkeypatch.setattr(sensors, "CLASSES", tmp_path)
    monkeypatch.setattr(os, "statvfs", lambda path: os.statvfs_result(
        (512, 512, 100, 60, 60, 0, 0, 0, 0, 255)))
    bench.lcd.set("size", size)
    bench.start()
    bench.run(60)
    for word in ("Temp", "Load", "Mem", "Disk", "09 Mar", "14:05"):
        assert any(word in screen for screen in bench.history)
    assert bench.log == []


def test_keys_step_and_hold(bench):
    bench.start(LETTERS)
    assert [bench.press(key)[0] for key in
            ("right", "down", "down", "up", "left")] == list("bcacb")
    assert [bench.run(29.9), bench.run(0.2)] == ["b|", "c|"]


def test_long_row_scrolls_to_its_end(bench):
    bench.start(f"[page z]\nrows = {'x' * 30}END | 1\n{LETTERS}")
    assert bench.run(10.1) == "xxxxxxxxxxxEND 1|"
    assert bench.run(2) == "a|"


def test_a_long_row_of_the_same_length_starts_at_its_start(bench):
    bench.start("[page a]\nrows = abcdefghijklmnopqrst\n"
                "[page b]\nrows = ABCDEFGHIJKLMNOPQRST")
    assert bench.run(5.1) == "ABCDEFGHIJKLMNOP|"


def test_a_lone_screen_comes_back_over_other_text(bench):
    bench.start("[page a]\nrows = a")
    bench.lcd.print("other\ntext")
    assert bench.run(12) == "a|"


def test_a_resize_is_redrawn(bench):
    bench.start("[page a]\nseconds = 99\nrows = a | b\n c\n d")
    bench.lcd.set("size", "8x4")
    assert bench.run(1) == "a      b|c|d|"


def test_the_light_sleeps_and_a_key_only_wakes_it(bench):
    bench.lcd.light = 60
    bench.start("[settings]\nseconds = 99\nlight_seconds = 20\n" + LETTERS)
    bench.run(15)
    bench.press("right")
    assert (bench.run(19), bench.lcd.light) == ("b|", 60)
    assert (bench.run(2), bench.lcd.light) == ("b|", 0)
    assert (bench.press("right"), bench.lcd.light) == ("b|", 60)
    assert bench.press("right") == "c|"


@pytest.mark.parametrize("shutdown, level", [(False, 60), (True, 0)])
def test_a_stop_restores_the_light_but_not_at_shutdown(bench, shutdown, level):
    bench.lcd.light = 60
    bench.start("[settings]\nlight_seconds = 20\n" + LETTERS)
    bench.run(25)
    assert bench.lcd.light == 0
    if shutdown:
        service.NOLOGIN.touch()
    bench.stop()
    assert (text_of(bench.lcd), bench.lcd.light) == ("|", level)


def test_a_light_that_is_off_comes_on_only_with_light_seconds(bench):
    bench.lcd.light = 0
    bench.start(LETTERS)
    assert (bench.press("right"), bench.lcd.light) == ("b|", 0)
    bench.save("[settings]\nlight_seconds = 20\n" + LETTERS)
    bench.run(5)
    assert bench.lcd.light == 255


def test_blank_after_each_round(bench):
    bench.start("[settings]\nseconds = 2\nblank_seconds = 10\n" + LETTERS)
    assert [bench.run(s) for s in (5.9, 0.2, 9.8, 0.2, 1.8)] == \
        ["c|", "|", "|", "a|", "a|"]
    assert bench.lcd.lit
    assert (bench.run(6), bench.press("right")) == ("|", "a|")


def test_the_night_is_blank_and_dark_but_for_keys(bench):
    def after(seconds):
        return bench.run(seconds), bench.lcd.light

    bench.lcd.light = 60
    bench.start("[settings]\nblank_between = 14:06-14:10\n[page a]\nrows = a")
    assert [after(53), after(2)] == [("a|", 60), ("|", 0)]
    bench.press("right")
    assert [after(29), after(2), after(205), after(5)] == \
        [("a|", 60), ("|", 0), ("|", 0), ("a|", 60)]


def test_a_file_is_read_once_it_has_settled(bench, tmp_path):
    bench.start("[page a]\nrows = first")
    half = f"[page a]\nrows = {{a}}\n[command a]\nrun = touch {tmp_path}/half"
    for phase in (0.1, 0.4, 0.4):
        bench.run(phase)
        bench.save(half)
        assert bench.run(1.1) == "first|"
        config.SYSTEM_FILE.unlink()
        assert bench.run(1.1) == "first|"
    bench.save(half + "-and-all; echo second")
    assert bench.run(3.1) == "second|"
    assert bench.history == ["first|", "second|"]
    assert not (tmp_path / "half").exists() and bench.log == []


def test_running_out_of_threads_spoils_only_the_values(bench, monkeypatch):
    def refuse(**options):
        raise RuntimeError("can't start new thread")

    with monkeypatch.context() as patch:
        patch.setattr(source.threading, "Thread", refuse)
        bench.with_files("[page a]\nrows = {a}", a=1)
        assert bench.run(2) == "?|"
    assert bench.run(2) == "1|"


def test_a_mistake_loses_nothing(bench):
    bench.start("[page a]\nrows = first")
    bench.save("[page a]\nrows = {hots}")
    assert [bench.run(4), bench.run(10)] == ["Config error|line 2", "first|"]
    assert len(bench.log) == 1
    assert "line 2: unknown value {hots}" in bench.log[0]


def test_a_mistake_at_the_start_gives_the_built_in_pages(bench):
    assert bench.start("rows = x") == "Config error|line 1"
    assert "{memory}" in bench.service.values.readings()


def test_the_display_that_the_pages_leave_is_cleared(bench, monkeypatch):
    other = auxlcd.VirtualDisplay(8, 1, show=False)
    monkeypatch.setattr(finder, "Display",
                        lambda name: other if name else bench.lcd)
    bench.start("[settings]\nlight_seconds = 1\n[page a]\nrows = a")
    bench.save("[settings]\ndisplay = back\n[page a]\nrows = a")
    assert (bench.run(4), bench.lcd.lit, text_of(other)) == ("|", True, "a")


def test_the_pages_wait_for_their_own_display(tmp_path):
    def plug(name, device):
        (sysfs.MISC / name).mkdir(parents=True)
        (sysfs.MISC / name / "columns").touch()
        (sysfs.MISC / name / "device").symlink_to(tmp_path / device)

    def unplug(name):
        shutil.rmtree(sysfs.MISC / name)
        found.note_others()

    found = finder.Finder(None)
    plug("lcd", "1-0027")
    assert found.find().node.name == "lcd"
    plug("lcd1", "1-0026")
    unplug("lcd")
    with pytest.raises(auxlcd.NoDisplay, match="waiting for it"):
        found.find()

    # Both come back, in the other order.
    unplug("lcd1")
    plug("lcd", "1-0026")
    plug("lcd1", "1-0027")
    assert found.find().node.name == "lcd1"

    # A USB adapter's bus has a new number after a replug.
    unplug("lcd1")
    plug("lcd1", "12-0027")
    assert found.find().node.name == "lcd1"
