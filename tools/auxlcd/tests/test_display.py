# SPDX-License-Identifier: GPL-2.0-only
"""The calls of a Display."""

import auxlcd
import pytest
from auxlcd.devices import sysfs
from conftest import PARTS, text_of


@pytest.fixture
def tall(clock):
    return auxlcd.VirtualDisplay(20, 4, show=False, clock=clock)


def test_rows_count_from_either_end(tall):
    for number, text in ((0, "top"), (-1, "bottom"), (-3, "second")):
        tall.row(number, text)
    assert text_of(tall) == "top|second||bottom"
    for number in (4, -5):
        with pytest.raises(ValueError, match="rows 0 to 3"):
            tall.row(number, "x")


def test_text_stays_text(lcd):
    lcd.row(0, "a\tb\x1b[2J\nc", right=21)
    lcd.row(1, "\x1b]0;title\a\x1b[31m$(id)\x1b[m\f\3")
    assert text_of(lcd) == "a b c         21|$(id) \3"


def test_print(lcd):
    lcd.print("Garage door opened at", "14:05")
    assert text_of(lcd) == "Garage door|opened at 14:05"
    lcd.print("The quick brown fox jumps over the lazy dog")
    assert text_of(lcd) == "The quick brown|fox jumps over.."
    lcd.print("Küche", align="right")
    assert text_of(lcd) == "           Küche|"
    with pytest.raises(ValueError, match="align"):
        lcd.print("x", align="middle")


def test_print_pages(lcd, monkeypatch):
    seen = []
    monkeypatch.setattr("time.sleep", lambda s: seen.append((s, text_of(lcd))))
    lcd.print("\n".join("abcde"), page_seconds=4)
    assert (seen, text_of(lcd)) == ([(4, "a|b"), (4, "c|d")], "e|")


@pytest.mark.parametrize("percent, bar", [
    (0, ""), (-5, ""), (1, "▏"), (8, "█▏"), ("42", "██████▌"),
    ("42%", "██████▌"), (49, "███████▊"), ("53,5", "████████▍"),
    (99.9, "█" * 15 + "▊"), (100, "█" * 16), (250, "█" * 16)])
def test_bar_is_right_to_the_dot(lcd, percent, bar):
    lcd.bar(1, percent)
    assert text_of(lcd) == f"|{bar}"


@pytest.mark.parametrize("percent", ["", "high", None, float("nan")])
def test_bar_needs_a_number(lcd, percent):
    with pytest.raises(ValueError, match="needs a number"):
        lcd.bar(0, percent)


def test_bar_with_label_and_figure(lcd):
    lcd.bar(0, 42, "CPU", figure=True)
    assert text_of(lcd) == "CPU ██▊      42%|"
    lcd.set("size", "8x2")
    lcd.bar(0, 42, "Disk", figure=True)
    assert text_of(lcd) == "Disk 42%|"


@pytest.mark.parametrize("text, rows", [
    ("21.5°C", "==# ^#  #==|#__ _#_o__#°C"),
    ("03:46", "#^# ==#o#_# #==|#_# __#o  # #_#"),
    ("-789", "__ ^^# #=# #=#|     # #_# __#"),
    ("+5°C", "+ #==|  __#°C")])
def test_big_digits(lcd, text, rows):
    lcd.big(text, align="left")
    assert text_of(lcd).translate(PARTS) == rows


def test_big_digits_on_four_rows(tall):
    tall.big("20:48%", align="left")
    assert text_of(tall).translate(PARTS).split("|") == [
        "^^# #^# # # #^#", "__# # #o#_# #_#", "#   # #o  # # #",
        "#__ #_#   # #_#%"]
    tall.clear()
    tall.big(7, row=-2)
    assert text_of(tall).translate(PARTS) == "||        ^^#|          #"


@pytest.mark.parametrize("options, message", [
    (dict(text="12:34:56"), "needs 23 columns"), (dict(text="x"), "number"),
    (dict(text=1, row=-1), "need 2 rows.* only 1"),
    (dict(text=1, height=4), "need 4 rows.* only 2"),
    (dict(text=1, height=3), "2 or 4")])
def test_big_digits_that_do_not_fit(lcd, options, message):
    with pytest.raises(ValueError, match=message):
        lcd.big(**options)


def test_notice_wraps_aligns_and_ends(lcd, clock):
    lcd.print("beneath")
    lcd.light = False
    lcd.notice("Garage door opened", 10, "center")
    clock.seconds += 9.9
    assert (text_of(lcd), lcd.lit) == ("  Garage door|     opened", True)
    clock.seconds += 0.2
    assert (text_of(lcd), lcd.lit) == ("beneath|", False)

    lcd.notice("short", align="right")
    clock.seconds += 2.9
    assert text_of(lcd) == "           short|"
    clock.seconds += 0.2
    assert text_of(lcd) == "beneath|"

    lcd.notice("gone", 0.0004)
    clock.seconds += 0.1
    assert text_of(lcd) == "beneath|"

    lcd.notice("stays", 0)
    clock.seconds += 1e6
    assert text_of(lcd) == "stays|"
    lcd.notice("")
    assert text_of(lcd) == "beneath|"


def test_light(lcd):
    levels = []
    for level in (60, False, True):
        lcd.light = level
        levels.append(lcd.light)
    assert levels == [60, 0, 255]
    for level in (-1, 256):
        with pytest.raises(ValueError, match="0 to 255"):
            lcd.light = level


def test_glyph(lcd):
    assert lcd.glyph(7, ["#", ".#", "..#", "", "", "", "...##"]) == "\7"
    assert lcd.get("glyph7") == "1008040000000300"
    lcd.glyph(7, None)
    assert lcd.get("glyph7") == "0" * 16
    with pytest.raises(ValueError, match="0 to 7"):
        lcd.glyph(8, None)


def test_a_display_is_found_by_number_node_or_label():
    with pytest.raises(auxlcd.NoDisplay, match="auxlcd-setup"):
        auxlcd.Display()
    for name, label in (("lcd10", "2"), ("lcd2", "front"), ("lcd3", None)):
        (sysfs.MISC / name).mkdir(parents=True)
        (sysfs.MISC / name / "columns").touch()
        if label:
            (sysfs.MISC / name / "label").write_text(label + "\n")
    assert [auxlcd.Display(name).node.name for name in
            (None, 10, "2", "lcd3", "/dev/lcd10", "front")] == \
        ["lcd2", "lcd10", "lcd2", "lcd3", "lcd10", "lcd2"]
    assert [lcd.label for lcd in auxlcd.displays()] == ["front", None, "2"]
    with pytest.raises(auxlcd.NoDisplay, match=r"2 \(front\), 3 \(no label"):
        auxlcd.Display("back")


def test_a_detached_display_is_not_taken_for_another(command, capsys):
    for file in (sysfs.MISC / "lcd1/columns",
                 sysfs.DETACHED / "lcd/display.conf"):
        file.parent.mkdir(parents=True)
        file.touch()
    (sysfs.DETACHED / "lcd/label").write_text("front\n")
    for name in (None, 0, "front"):
        with pytest.raises(auxlcd.NoDisplay, match="/dev/lcd is detached"):
            auxlcd.Display(name)
    assert auxlcd.Display(1).node.name == "lcd1"
    (sysfs.MISC / "lcd1/columns").unlink()
    command("list")
    assert capsys.readouterr().out == "/dev/lcd\t\tdetached\tfront\n"


def test_a_regular_file_at_the_node_is_named(tmp_path):
    driver = sysfs.Driver(tmp_path)
    driver.node = tmp_path / "lcd"
    driver.node.touch()
    with pytest.raises(auxlcd.Error, match="is a regular file"):
        driver.control(b"x")
    assert driver.node.read_bytes() == b""
