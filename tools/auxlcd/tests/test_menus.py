# SPDX-License-Identifier: GPL-2.0-only
"""Menus, and the calls that ported programs need."""

import itertools

import auxlcd
import pytest
from conftest import text_of

ITEMS = ["Play", "Stop", "A very long extra item", "Quit"]
FIVE = ["up", "down", "left", "right", "enter"]
ENCODER = ["left", "right", "256"]


def display(keys, presses, columns=16, rows=2):
    """A key with a ! is held. lcd.seen gets each screen."""
    lcd = auxlcd.VirtualDisplay(columns, rows, show=False, keys=keys)
    lcd.seen = []
    lcd.device.on_change = lambda: lcd.seen.append(text_of(lcd))
    for key in presses.split():
        lcd.press(key.rstrip("!"), holds=key.count("!"))
    return lcd


@pytest.mark.parametrize("keys, presses, choice", [
    (FIVE, "enter", "Play"), (FIVE, "down enter", "Stop"),
    (FIVE, "up enter", "Quit"), (FIVE, "down!! enter", "Quit"),
    (FIVE, "down esc enter", None), (FIVE, "down", None),
    (ENCODER, "right right left btn_0", "Stop"),
    (ENCODER, "right 256!", None), (FIVE, "down enter!", "Stop"),
    (["enter"], "enter enter!!!", "Stop"), (["enter"], "enter enter", None),
    (["30", "28"], "a a a a!", "Quit"), (["30", "enter"], "a enter", "Stop"),
    (["up", "down"], "up down!", "Quit")])
def test_choose(keys, presses, choice):
    assert display(keys, presses).choose(ITEMS, seconds=0) == choice


@pytest.mark.parametrize("size, title, screens", [
    ((16, 2), "", [">Play| Stop", " Play|>Stop", " Stop|>A very long ext"]),
    ((8, 2), "Do", ["Do|>Play", "Do|>Stop", "Do|>A very"]),
    ((16, 1), "Do", ["Do         >Play", "Do         >Stop",
                     "Do >A very long"]),
    ((20, 4), "Do", ["Do|>Play| Stop| A very long extra i",
                     "Do| Play|>Stop| A very long extra i",
                     "Do| Play| Stop|>A very long extra i"])])
def test_a_menu_suits_the_size(size, title, screens):
    lcd = display(FIVE, "down down enter", *size)
    lcd.choose(ITEMS, title)
    assert lcd.seen[:3] == screens and not "".join(lcd.seen[3:]).strip("|")


def test_a_menu_lights_the_display_meanwhile(lcd):
    lit = []
    lcd.light = 0
    lcd.device.on_change = lambda: lit.append((text_of(lcd), lcd.lit))
    lcd.press("down", "enter")
    assert lcd.choose([1.5, 2.5]) == 2.5
    assert (" 1.5|>2.5", True) in lit and not lcd.lit


@pytest.mark.parametrize("presses, answer", [
    ("enter", False), ("down enter", True), ("down", False)])
def test_confirm(presses, answer):
    assert display(FIVE, presses).confirm("Shut down?", seconds=0) is answer


@pytest.mark.parametrize("keys, presses, limits, number", [
    (FIVE, "up up down enter", (0, 10, 4), 5),
    (FIVE, "down down enter", (3, 10, 4), 3),
    (FIVE, f"up{'!' * 12} enter", (0, 100), 31),
    (FIVE, "up up up enter", (0, 1, 0, 0.1), 0.3),
    (ENCODER, "right right right 256", (0, 10, 4, 4), 10),
    (["enter"], "enter enter enter enter!", (1, 3, 2), 2),
    (["down", "enter"], "down down enter", (0, 10), 9),
    (FIVE, "up", (0, 10), None)])
def test_ask_number(keys, presses, limits, number):
    result = display(keys, presses).ask_number("Level", *limits, seconds=0)
    assert (result, type(result)) == (number, type(number))


def test_wrong_arguments(lcd):
    for call in (lambda: lcd.choose([]), lambda: lcd.choose("abc"),
                 lambda: lcd.choose("a b".split(), start=2),
                 lambda: lcd.ask_number("x", 5, 1),
                 lambda: lcd.ask_number("x", step=0),
                 lambda: lcd.cursor(2, 0), lambda: lcd.cursor(0, 16),
                 lambda: lcd.cursor(style="bar"),
                 lambda: setattr(lcd, "colour", "red"),
                 lambda: setattr(lcd, "colour", (0, 0, 256)),
                 lambda: setattr(lcd, "contrast", -1)):
        with pytest.raises(ValueError):
            call()


def test_cursor_colour_and_contrast(lcd):
    assert lcd.shown_cursor is None
    lcd.cursor(-1, -3, "blink")
    lcd.row(1, "text")
    assert lcd.shown_cursor == (1, 13, "blink")
    lcd.cursor(style="off")
    lcd.color, lcd.contrast = (255, 128, 0), 99
    assert (lcd.shown_cursor, lcd.colour, lcd.contrast) == \
        (None, (255, 128, 0), 99)


def test_the_commands(command, lcd, capsys):
    lcd.press("down", "enter")
    command("choose", "-t", "Do", "--", "-a", "b\x1b[m $c")
    lcd.press("up", "enter")
    command("choose", input=b"one\n\ntwo\r\nthree\n")
    command("choose", "-s", 0.01, "a", status=3)
    lcd.press("up", "left")
    command("keys", "--count", 1)
    command("keys", "--all", "-s", 0, status=3)
    assert capsys.readouterr().out.splitlines() == [
        "b\x1b[m $c", "three", "up", "left press", "left release"]


def test_a_menu_takes_its_time_from_the_given_clock():
    ticks = itertools.count(step=20)
    lcd = auxlcd.VirtualDisplay(16, 2, show=False, clock=lambda: next(ticks))
    assert lcd.choose(ITEMS, seconds=600) is None
    assert 600 < next(ticks) < 2000


def test_a_menu_opens_with_its_start_in_sight():
    lcd = display(FIVE, "enter")
    assert lcd.choose(ITEMS, start=-1) == "Quit"
    assert lcd.seen[0] == " A very long ext|>Quit"


def test_esc_is_no_time_out():
    assert display(FIVE, "esc").confirm("Go?", on_timeout=True) is False


def test_a_long_list_scrolls_only_at_the_screens_edge():
    lcd = display(FIVE, "down down up up down enter")
    lcd.choose(list("abcd"))
    assert lcd.seen[2:6] == [" b|>c", ">b| c", ">a| b", " a|>b"]


def test_a_long_item_scrolls_from_its_start(clock):
    lcd = auxlcd.VirtualDisplay(4, 1, show=False, clock=clock)
    seen = []

    def note():
        seen.append(text_of(lcd))
        clock.seconds += 2

    lcd.device.on_change = note
    lcd.press("down", "enter")
    lcd.choose(["abcdefgh", "stuvwxyz"])
    assert seen[:2] == [">abc", ">stu"]


@pytest.mark.parametrize("presses, number", [
    (f"up{'!' * 12} up enter", 32), (f"up{'!' * 10} down enter", 10),
    ("up esc", None), ("right right left enter", 1)])
def test_only_a_held_key_is_fast(presses, number):
    assert display(FIVE, presses).ask_number("n", seconds=0) == number


def test_a_menu_leaves_the_keys_as_it_found_them(lcd):
    with lcd.keys() as closed, lcd.keys("knob") as knob:
        lcd.press("enter", "enter", "enter", "up")
        assert lcd.choose([1]) == lcd.choose([1], keys=closed) == 1
        assert lcd.choose([1], keys="third") == 1
        assert (closed.closed, knob.wait(0)) == (False, "up")
        lcd.keys("third").close()
    lcd.press("enter")
    assert lcd.choose([2]) == 2
    lcd.keys().close()


def test_a_menu_that_is_interrupted_tidies_up(lcd):
    def interrupt():
        if text_of(lcd) != "|":
            raise KeyboardInterrupt

    lcd.light, lcd.device.on_change = 0, interrupt
    pytest.raises(KeyboardInterrupt, lcd.choose, [1])
    assert (text_of(lcd), lcd.light) == ("|", 0)
    lcd.keys().close()


def test_a_menu_in_a_claim_leaves_the_claimers_darkness(lcd):
    lcd.light = 60
    with lcd.claim():
        lcd.light = 0
        lcd.press("enter")
        lcd.choose([1])
        assert lcd.light == 0
    assert lcd.light == 60


def test_a_time_out_is_not_remembered(lcd):
    assert lcd.confirm("a", 0, on_timeout=True) is True
    lcd.press("enter")
    assert lcd.confirm("a", 0, on_timeout=True) is False
