# SPDX-License-Identifier: GPL-2.0-only
"""Settings that outlast the parties who have borrowed them."""

import contextlib
import fcntl
import os
import random
import select

import auxlcd
import pytest
from auxlcd.devices import sysfs
from auxlcd.sharing import locks, party, record
from auxlcd.sharing.locks import Use
from auxlcd.sharing.party import Party
from behaviour import GLYPH, killed_claimer
from conftest import LETTERS

NIGHT = "[settings]\nblank_between = 14:00-20:00\n" + LETTERS


def kill_service(bench):
    session = bench.service._session
    if session:
        session._buttons.close()
        session.party.close()
    bench.service = None


def settings(lcd):
    return lcd.light, lcd.contrast, lcd.get("glyph3"), lcd.shown_cursor


def as_a_user(lcd):
    lcd.light, lcd.contrast = 60, 200
    lcd.set("glyph3", GLYPH)
    return settings(lcd)


def test_a_killed_service_leaves_no_darkness(bench):
    users = as_a_user(bench.lcd)
    bench.start(NIGHT)
    kill_service(bench)
    assert bench.lcd.light == 0
    bench.start(LETTERS)
    assert settings(bench.lcd) == users


def test_a_save_at_night_does_not_flash_the_light(bench):
    bench.start(NIGHT)
    lit = []
    bench.lcd.device.on_change = lambda: lit.append(bench.lcd.lit)
    bench.save(NIGHT + "[page d]\nrows = d")
    bench.run(5)
    assert lit and not any(lit)


def test_a_level_that_the_user_sets_at_night_stays(bench):
    bench.start(NIGHT)
    bench.lcd.light = 33
    bench.run(5)
    bench.stop()
    assert bench.lcd.light == 33


def test_a_claim_lasts_through_a_save_and_a_replug(bench):
    lcd, users = bench.lcd, as_a_user(bench.lcd)
    bench.start(LETTERS)
    _, kill = killed_claimer(lcd)
    lcd.device.unplug()
    bench.step()
    lcd.device.plug()
    lcd.print("mine")
    lcd.light, lcd.contrast = 0, 200
    bench.save("[page a]\nrows = new")
    assert bench.run(9) == "mine|"
    kill()
    assert (bench.run(1), settings(lcd)) == ("new|", users)


def test_a_claimer_of_an_earlier_release(bench):
    """It locks the sysfs file alone, and knows of no record."""
    lcd, users = bench.lcd, as_a_user(bench.lcd)
    bench.start(LETTERS)
    with lcd.device.open_lock_file() as file:
        fcntl.fcntl(file, fcntl.F_OFD_SETLK,
                    locks.FLOCK.pack(fcntl.F_WRLCK, os.SEEK_SET, 77, 1, 0))
        assert bench.run(1) == "|"
        lcd.light = 0
        lcd.glyph(3, None)
    assert (bench.run(1), settings(lcd)) == ("a|", users)


@pytest.mark.parametrize("is_written", [False, True])
def test_a_kill_on_either_side_of_a_write(lcd, monkeypatch, is_written):
    def dying(name, value):
        if is_written:
            lcd.set(name, value)
        raise KeyboardInterrupt

    lcd.light = 60
    with contextlib.closing(Party(lcd.device)) as first:
        first.borrow("backlight", "10")
        monkeypatch.setattr(first, "_write", dying)
        with pytest.raises(KeyboardInterrupt):
            first.borrow("backlight", "20")
    with lcd.claim():
        assert lcd.light == 60


def test_a_stopped_party_holds_up_nobody_for_long(lcd, monkeypatch):
    monkeypatch.setattr(record, "LOCK_SECONDS", 0.02)
    monkeypatch.setattr(party, "HANDOVER_SECONDS", 0.02)
    with contextlib.closing(Party(lcd.device)) as stopped:
        stopped.locks.hold(Use.SERVICE_HAS_SCREEN)
        with record.changing(stopped.locks.record_file):
            with lcd.device.open_record() as file, \
                    pytest.raises(BlockingIOError):
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            lcd.press("enter")
            assert lcd.choose(["a"]) == "a"


def test_a_damaged_record_is_no_error(lcd):
    with lcd.device.open_record() as file:
        file.write(b"backlight\nglyph3 zz *\ncursor q\nclaimed\n\xff\0")
    with lcd.claim():
        assert lcd.light == 255


@pytest.mark.parametrize("use", ["claim", "keys"])
def test_the_service_is_woken_at_the_start_and_the_end(lcd, use):
    def is_woken():
        woken = bool(select.select(listening, [], [], 0)[0])
        service.locks.listen()
        return woken

    with contextlib.closing(Party(lcd.device)) as service:
        listening = service.locks.listen()
        with getattr(lcd, use)():
            assert [is_woken(), is_woken()] == [True, False]
            assert [service.locks.is_held(each) for each in Use] == \
                [use == "claim", use == "keys", False, False, False]
        assert [is_woken(), is_woken()] == [True, False]
        assert not any(map(service.locks.is_held, Use))


def test_the_drivers_record_is_shared_and_follows_no_link(tmp_path):
    driver = sysfs.Driver(tmp_path / "lcd1")
    driver.open_record().close()
    assert (sysfs.RECORDS / "lcd1").stat().st_mode & 0o777 == 0o660
    assert sysfs.RECORDS.stat().st_mode & 0o077 == 0
    (sysfs.RECORDS / "lcd1").unlink()
    (sysfs.RECORDS / "lcd1").symlink_to(tmp_path / "other")
    with driver.open_record() as file:
        file.write(b"kept")
    with driver.open_record() as file:
        assert file.read() == b"kept" and not (tmp_path / "other").exists()


def test_no_memfd_is_needed(monkeypatch):
    monkeypatch.delattr(os, "memfd_create")
    lcd = auxlcd.VirtualDisplay(8, 1, show=False)
    with lcd.claim():
        lcd.light = 0
    assert lcd.light == 255


@pytest.mark.parametrize("seed", range(40))
def test_any_order_leaves_the_display_as_the_user_did(bench, seed):
    def claim():
        borrower, kill = killed_claimer(lcd)
        ending.append(choice.choice([kill, kill, lambda: (
            borrower._release_screen(), kill())]))
        borrower.borrow("backlight", str(choice.randrange(256)))
        borrower.borrow("contrast", "9")
        lcd.glyph(3, [choice.randrange(32)] * 8)
        lcd.cursor(style="both")

    def end():
        if ending:
            ending.pop(choice.randrange(len(ending)))()

    def restart():
        choice.choice([bench.stop, lambda: kill_service(bench)])()
        bench.start()

    def replug():
        # With no claim, the driver's own defaults are all that can come back.
        if ending:
            lcd.device.unplug()
            choice.choice([bench.step, lambda: None])()
            lcd.device.plug()

    lcd, choice, ending = bench.lcd, random.Random(seed), []
    users = as_a_user(lcd)
    bench.start(NIGHT)
    for _ in range(25):
        choice.choice([claim, claim, end, end, restart, replug, lambda:
                       bench.save(choice.choice([NIGHT, LETTERS]))])()
        bench.run(choice.choice([0, 0, 3]))
    while ending:
        end()
    bench.run(1)
    bench.stop()
    assert settings(lcd) == users


def test_a_service_listens_once_the_last_has_gone(lcd):
    first, second = Party(lcd.device), Party(lcd.device)
    first.locks.listen()
    second.locks.listen()
    first.close()
    listening = second.locks.listen()
    with lcd.claim(), contextlib.closing(second):
        assert select.select(listening, [], [], 0)[0]


def test_a_claim_leaves_no_file_open_and_no_cursor(lcd):
    before = len(os.listdir("/proc/self/fd"))
    with pytest.raises(KeyError), lcd.claim(), lcd.keys():
        lcd.cursor(1, 1)
        raise KeyError
    assert lcd.shown_cursor is None
    assert len(os.listdir("/proc/self/fd")) <= before


def test_each_claim_starts_from_the_settings_of_its_day(lcd):
    for level, glyph in ((60, GLYPH), (90, "02" * 8), (0, "00" * 8)):
        lcd.light = level
        lcd.set("glyph3", glyph)
        lcd.cursor(0, level // 10)
        users = settings(lcd)
        with lcd.claim():
            lcd.light = 0
            lcd.glyph(3, [1] * 8)
            lcd.cursor(1, 1, "blink")
        assert settings(lcd) == users


def test_a_replug_forgets_the_users_cursor_unless_it_is_claimed(lcd):
    def replug():
        lcd.device.unplug()
        lcd.device.plug()

    lcd.cursor(1, 2)
    with lcd.claim():
        replug()
    assert lcd.shown_cursor == (1, 2, "underline")
    replug()
    with lcd.claim():
        pass
    assert lcd.shown_cursor is None


def test_a_claim_that_ends_while_the_display_is_away(bench):
    users = as_a_user(bench.lcd)
    with bench.lcd.claim():
        bench.lcd.device.unplug()
    bench.lcd.device.plug()
    bench.lcd.contrast = 200
    bench.start(LETTERS)
    assert settings(bench.lcd) == users


def test_only_a_free_slot_is_freed(lcd, monkeypatch):
    writes = []
    lcd.set("glyph3", "00" * 7 + "10")
    with lcd.claim():
        for slot in (2, 3):
            lcd.glyph(slot, [1] * 8)
        monkeypatch.setattr(lcd.device, "write", lambda *w: writes.append(w))
    assert writes == [("glyph2", b""), ("glyph3", b"00" * 7 + b"10")]


def test_a_borrowed_setting_that_the_user_changes_is_theirs(lcd):
    with contextlib.closing(Party(lcd.device)) as borrower:
        lcd.light = 60
        borrower.borrow("backlight", "10")
        borrower.borrow("backlight", "20")
        lcd.light = 10
        assert borrower.users("backlight") == "10"
        borrower.borrow("backlight", "0")
        borrower.give_back("backlight")
        assert lcd.light == 10
        lcd.light = 0
        borrower.give_back("backlight")
        assert lcd.light == 0


@pytest.mark.parametrize("pages", [
    "dim_between = 14:00-20:00\ndim_light = 10", "light_seconds = 1"])
def test_a_killed_service_that_had_dimmed_the_light(bench, pages):
    bench.lcd.light = 60
    bench.start(f"[settings]\n{pages}\n{LETTERS}")
    bench.run(2)
    kill_service(bench)
    bench.start(LETTERS)
    assert bench.lcd.light == 60


def test_the_service_dims_again_after_a_replug_and_after_a_claim(bench):
    lcd = bench.lcd
    lcd.light = 60
    bench.start(NIGHT)
    lcd.device.unplug()
    lcd.device.plug()
    assert (bench.run(1), lcd.light) == ("|", 0)
    with lcd.claim():
        assert (bench.run(1), lcd.light) == ("|", 60)
    assert (bench.run(1), lcd.light) == ("|", 0)
    bench.stop()
    assert lcd.light == 60


def test_a_service_that_stops_leaves_a_claimers_light(bench):
    bench.start(NIGHT)
    with bench.lcd.claim():
        bench.lcd.light = 0
        bench.lcd.print("mine")
        bench.stop()
        assert (bench.lcd.light, bench.lcd.get("line0")) == (0, "mine")
    assert bench.lcd.light == 255
