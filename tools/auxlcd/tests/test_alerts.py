# SPDX-License-Identifier: GPL-2.0-only
"""Pages with "when", and alerts."""

import os

import pytest
from auxlcd.status.pages import config
from auxlcd.status.sources import sensors, storage

PAGES = "[page a]\nrows = a\n[page b]\nrows = b\n"
HOT = "[page hot]\nwhen = {t} > 60\nalert = yes\nrows = Hot {t}\n"
DOOR = "[page door]\nwhen = {d}\nalert = yes\nrows = Door\n"


@pytest.mark.parametrize("when, true, false", [
    ("{x} > 60", "60.5°C", "60°C"), ("{x}>=60%", "60", "59,9"),
    ("{x} < -2,5  # frost", "-3", "-2"), ("{x} <= 5", "5", "50"),
    ("{x} > 1G", "1.5G", "900M"), ("{x} = 1", "1.0", "10"),
    ("{x} != 0", "2 failed", "0 failed"),
    ("{x} == play", "Play", "playing"), ("{x} != active", "failed", "active"),
    ('{x} = "1 # a"', "1 # a", "1"), ("{x}", "0", ""),
    ("{x} contains ob", "OB DISCHRG", "OL"), ("{x} contains 1", "a1.5", "2"),
    ("NOT {x} contains OL", "OB LB", "OL CHRG"), ("not {x}", "", "0"),
    ("not {x} > 5", "5", "6"), ("{x} > 1000", "1,234,567", "999"),
    ("{x} > 10", "12,345", "9"), ('{x} = ""', "", "0"),
    ('"{x} > 1"', "2", "1")])
def test_a_page_shows_only_while_its_condition_holds(bench, when, true, false):
    bench.with_files(f"[page p]\nwhen = {when}\nrows = p\nseconds = 99",
                     x=false)
    assert bench.run(2) == "|"
    bench.set(x=true)
    assert bench.run(1) == "p|"
    bench.set(x=false)
    assert bench.run(1) == "|"


def test_such_a_page_waits_for_its_turn(bench):
    bench.with_files("[page p]\nwhen = {x}\nrows = p\n" + PAGES, x="")
    bench.set(x="on")
    bench.run(16)
    assert bench.history == ["a|", "b|", "p|", "a|"]


@pytest.mark.parametrize("page, screen", [
    ("when = {x} > 60\nalert = yes", "p ?|"), ("when = {x} != ok", "p ?|"),
    ("when = {x}\nalert = yes", "p ?|"), ("when = {x}", "|"),
    ("when = not {x} > 60", "p ?|"), ("when = not {x} contains a", "|"),
    ("when = {x} = play", "|")])
def test_a_value_that_cannot_be_read_is_not_healthy(bench, page, screen):
    assert bench.start(f"[file x]\npath = /nowhere\n[page p]\n{page}\n"
                       "rows = p {x}") == screen


def test_nor_is_one_with_no_number(bench):
    assert bench.with_files(PAGES + HOT, t="error") == "Hot error|"


def test_a_limit_in_bytes(bench, monkeypatch):
    def with_free(blocks):
        monkeypatch.setattr(os, "statvfs", lambda path: os.statvfs_result(
            (0, 1 << 20, 99999, blocks, blocks, 0, 0, 0, 0, 255)))

    with_free(6000)
    assert bench.start("[page p]\nwhen = {free} < 5GB\nrows = {free}") == "|"
    with_free(900)
    assert bench.run(11) == "900M|"


def test_an_alert_interrupts_blinks_and_ends_by_itself(bench):
    bench.lcd.light = 60
    bench.with_files(PAGES + HOT, t=20)
    bench.set(t=70)
    assert bench.run(0.75) == "Hot 70|"
    assert [bench.run(0.5) and bench.lcd.light for _ in range(8)] == \
        [0, 60, 0, 60, 0, 60, 60, 60]
    bench.run(50)
    assert bench.history == ["Hot 70|"]
    bench.set(t=20)
    bench.run(20)
    assert bench.history[:2] == ["Hot 70|", "Hot 20|"]
    assert ({*bench.history[2:]}, bench.lcd.light) == ({"a|", "b|"}, 60)


def test_an_alert_does_not_flap(bench):
    bench.with_files(PAGES + HOT, t=61)
    for degrees in (59, 61, 59.5, 62, 59):
        bench.set(t=degrees)
        bench.run(40)
        assert any(screen.startswith("Hot") for screen in bench.history)
    # Had it ended in between, it would be new, and hide the pages.
    assert "a|" in bench.history
    bench.run(25)
    bench.run(15)
    assert {*bench.history} == {"a|", "b|"}


def test_nor_does_one_at_zero(bench):
    bench.with_files(PAGES + HOT.replace("> 60", "< 0"), t=-0.1)
    bench.set(t=0.2)
    assert bench.run(40) == "Hot 0.2|"


def test_holding_the_key_that_acknowledges_turns_no_page(bench):
    bench.with_files(PAGES + HOT, t=70)
    assert bench.press("right", holds=2) == "a|"


def test_alerts_take_turns_and_a_key_acknowledges_one(bench):
    bench.with_files(PAGES + HOT + DOOR, t=70, d="")
    bench.set(d="open")
    assert bench.run(1) == "Door|"
    bench.run(11)
    assert bench.history == ["Door|", "Hot 70|", "Door|"]
    assert bench.press("enter") == "Hot 70|"
    bench.run(20)
    assert bench.history == ["Hot 70|"]

    # They stay among the pages, and interrupt again only once they have ended.
    bench.press("right")
    bench.run(60)
    assert {*bench.history} == {"a|", "b|", "Hot 70|", "Door|"}
    bench.set(d="")
    bench.run(5)
    bench.set(d="open")
    bench.run(1)
    bench.run(20)
    assert bench.history == ["Door|"]


@pytest.mark.parametrize("setting", [
    "blank_between = 14:00-15:00", "blank_seconds = 600\nlight_seconds = 5"])
def test_an_alert_shows_during_a_blank(bench, setting):
    bench.with_files(f"[settings]\n{setting}\n" + PAGES + HOT, t=20)
    assert (bench.run(20), bench.lcd.lit) == ("|", False)
    bench.set(t=70)
    assert (bench.run(1), bench.lcd.lit) == ("Hot 70|", True)
    bench.set(t=20)
    assert (bench.run(10), bench.lcd.lit) == ("|", False)


def test_an_alert_lights_a_light_that_the_user_turned_off(bench):
    bench.lcd.light = 0
    bench.with_files(PAGES + HOT, t=70)
    assert (bench.run(5), bench.lcd.light) == ("Hot 70|", 255)
    bench.press("enter")
    assert bench.lcd.light == 0


def test_an_alert_covers_a_claim_now_and_then(bench):
    bench.with_files(PAGES + HOT, t=20)
    with bench.lcd.claim():
        bench.run(1)
        bench.lcd.print("mine")
        bench.set(t=70)
        assert [bench.run(s) for s in (1, 4, 3, 50, 4)] == \
            ["Hot 70|", "Hot 70|", "mine|", "mine|", "Hot 70|"]


@pytest.mark.parametrize("own_pages", [False, True])
@pytest.mark.parametrize("free, files, alert", [
    (40, {}, "Disk full|96%     40M free"),
    (500, {"thermal/thermal_zone0/type": "cpu-thermal",
           "thermal/thermal_zone0/temp": "81000"}, "Too hot|81°C"),
    (500, {"hwmon/hwmon1/name": "rpi_volt",
           "hwmon/hwmon1/in0_lcrit_alarm": "1"},
     "Low voltage|Check the supply"),
    (500, {"md0/md/degraded": "0", "md127/md/degraded": "1"},
     "RAID degraded|md127"),
    (500, {"md0/md/degraded": "0", "md0/md/sync_action": "check"}, None),
    (500, {}, None)])
def test_the_built_in_alerts(bench, monkeypatch, tmp_path, own_pages, free,
                             files, alert):
    monkeypatch.setattr(sensors, "CLASSES", tmp_path)
    monkeypatch.setattr(storage, "BLOCK", tmp_path)
    monkeypatch.setattr(os, "statvfs", lambda path: os.statvfs_result(
        (0, 1 << 20, 1000, free, free, 0, 0, 0, 0, 255)))
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    bench.start(PAGES if own_pages else None)
    assert config.SYSTEM_FILE.exists() == own_pages
    bench.run(12)
    if alert and not own_pages:
        assert bench.history == [alert]
    else:
        assert len(bench.history) > 1


def test_a_users_own_raid_raises_no_built_in_alert(bench):
    bench.with_files("", raid="fine")
    bench.run(30)
    assert not any("RAID" in screen for screen in bench.history)


def test_after_its_first_minute_an_alert_takes_every_other_turn(bench):
    bench.with_files(PAGES + HOT, t=70)
    bench.run(59)
    assert bench.history == ["Hot 70|"]
    bench.run(25)
    assert bench.history == ["Hot 70|", "a|", "Hot 70|", "b|", "Hot 70|", "a|"]
    assert bench.press("right") == "b|"


def test_a_comma_that_decides_the_condition_is_named(bench):
    assert bench.with_files(PAGES + HOT, t="12,345") == "Hot 12,345|"
    assert bench.log == \
        ["{t}: the comma in 12,345 could mark decimals or thousands"]
    assert "comma" in bench.service.values.readings()["{t}"].problem


@pytest.mark.parametrize("seconds", [1, 60])
def test_after_rides_out_a_flicker_even_if_a_sample_catches_it(bench, seconds):
    bench.set(t=70)
    bench.start(f"{PAGES}{HOT}after = 30\n[file t]\nseconds = {seconds}\n"
                f"path = {config.SYSTEM_FILE.with_name('t')}")
    bench.run(2)
    bench.set(t=20)
    bench.run(200)
    assert {*bench.history} == {"a|", "b|"}
    bench.set(t=70)
    assert bench.run(29) != "Hot 70|"
    bench.run(2 * seconds + 2)
    assert "Hot 70|" in bench.history


def test_a_key_after_an_alert_has_ended_does_not_swallow_the_next(bench):
    bench.with_files(PAGES + HOT + DOOR, t=70, d="")
    bench.set(d="open")
    bench.run(1)
    bench.set(d="")
    bench.run(3.5)
    bench.clock.seconds += 1
    bench.press("enter")
    bench.set(d="open")
    assert bench.run(2) == "Door|"


def test_a_save_leaves_an_alert_acknowledged(bench):
    bench.with_files(PAGES + HOT, t=70)
    bench.press("enter")
    bench.save("[page new]\nrows = new\n" + config.SYSTEM_FILE.read_text())
    bench.run(5)
    bench.run(20)
    assert {*bench.history} == {"new|", "a|", "b|", "Hot 70|"}


def test_dimming_keeps_the_pages_and_a_key_lights_them(bench):
    bench.lcd.light = 60
    bench.start("[settings]\ndim_between = 14:06-14:10\ndim_light = 10\n"
                + PAGES)
    assert bench.lcd.light == 60
    shown = bench.run(70)
    assert (bench.lcd.light, len(bench.history)) == (10, 15)
    assert (bench.press("right"), bench.lcd.light) == (shown, 60)
    assert [bench.run(s) and bench.lcd.light for s in (31, 200)] == [10, 60]


@pytest.mark.parametrize("setting, seen", [
    ("blank_between", set()), ("dim_between", {"a|", "b|"})])
def test_an_old_alert_stays_unlit_at_night(bench, setting, seen):
    bench.with_files(f"[settings]\n{setting} = 14:00-15:00\n" + PAGES + HOT,
                     t=70)
    bench.run(61)
    lit = []
    bench.lcd.device.on_change = lambda: lit.append(bench.lcd.lit)
    bench.run(120)
    assert {*bench.history} == {"Hot 70|", *seen}
    with bench.lcd.claim():
        bench.run(1)
        lit.clear()
        bench.run(120)
        assert not lit


def test_an_acknowledged_alert_is_new_when_it_comes_again(bench):
    bench.with_files(PAGES + HOT + "after = 3\n", t=70)
    for _ in range(2):
        assert bench.run(2) != "Hot 70|" and bench.run(4) == "Hot 70|"
        bench.run(20)
        assert bench.history == ["Hot 70|"]
        bench.press("enter")
        bench.set(t=20)
        bench.run(9)
        bench.set(t=70)
