# SPDX-License-Identifier: GPL-2.0-only
"""The virtual display. A test in the guest compares it with the driver."""

import contextlib
import os
import select
import signal
import subprocess
import termios

import auxlcd
import pyte
import pytest
from auxlcd.devices import virtual
from auxlcd.devices.virtual import view
from conftest import start, text_of, until


@pytest.mark.parametrize("fields, row", [
    (("a", "b", "c"), "a      b       c"),
    (("abcdefgh", "xy", "c"), "abcdefgh xy    c"),
    (("a", "xy", "bcdefghi"), "a    xy bcdefghi"),
    (("abcdefgh", "", "ijklmnop"), "abcdefghijklmnop"),
    (("A very long song title", "", "3:07"), "A very long 3:07"),
    (("Now", "", "A very long song title"), "Now A very long "),
    (("a" * 17, "", "b" * 16), "a" * 16),
    (("21℃", "", "🇩🇪"), "21°C           ⚑")])
def test_fields(lcd, fields, row):
    lcd.row(1, *fields)
    assert lcd.screen == [" " * 16, row]


def test_scrolling_pauses_at_the_start_of_each_round(lcd, clock):
    lcd.row(0, "abcdefghijklmn", right="123")
    seen = []
    for seconds in (0.9, 0.2, 0.5, 6.5, 0.5, 0.5, 0.5, 0.5):
        clock.seconds += seconds
        seen.append(lcd.screen[0])
    assert [row[:12] for row in seen] == [
        "abcdefghijkl", "bcdefghijklm", "cdefghijklmn", "  abcdefghij",
        " abcdefghijk", "abcdefghijkl", "abcdefghijkl", "bcdefghijklm"]
    assert {row[12:] for row in seen} == {" 123"}


def test_an_edit_scrolls_on_and_a_new_text_restarts(lcd, clock):
    lcd.row(0, "abcdefghijklmnopq 1")
    clock.seconds += 1.6
    seen = []
    for text in ("ABcdefghijklmnopq 2", "ABcdefghijklmnopq 100",
                 "x" + "y" * 30):
        lcd.row(0, text)
        seen.append(lcd.screen[0][:3])
    assert seen == ["cde", "cde", "xyy"]
    lcd.set("scroll_step_ms", 0)
    clock.seconds += 60
    assert lcd.screen[0][:3] == "xyy"


def test_the_pause_is_never_less_than_a_step(lcd, clock):
    lcd.set("scroll_pause_ms", 100)
    lcd.row(0, "abcdefghijklmnopq")
    clock.seconds += 0.4
    assert lcd.screen[0][0] == "a"


def test_files(lcd):
    lcd.set("line1", "\x1b[1ma\tb\r\n")
    lcd.set("notice", "0123456789abcdefgh\nthird")
    assert text_of(lcd) == "0123456789abcdef|gh            .."
    assert lcd.get("line1") == "a b"
    for name, value in (("line0", "a\nb"), ("fields0", "\t" * 3),
                        ("line0", "\x1b[H"), ("backlight", 256), ("rows", 4),
                        ("encoding", "raw"), ("size", "0x2")):
        with pytest.raises(ValueError, match="does not take"):
            lcd.set(name, value)
    for call in (lambda: lcd.get("line2"), lcd.open, lambda: lcd.run(["ls"])):
        with pytest.raises(auxlcd.Error, match="a virtual display has no"):
            call()


def test_keys_wait_in_order(lcd):
    lcd.press("down", "enter")
    with lcd.keys() as keys:
        seen = [(keys.wait(0), bool(select.select([keys], [], [], 0)[0]))
                for _ in range(3)]
    assert seen == [("down", True), ("enter", True), (None, False)]


def test_the_variable_gives_a_program_and_its_test_one_display(
        monkeypatch, capsys):
    virtual.named_panel.cache_clear()
    monkeypatch.setenv("AUXLCD", "virtual:8x2")
    auxlcd.Display().print("one two three")
    auxlcd.Display().light = 0
    auxlcd.Display().row(1, auxlcd.Display().glyph(0, [0x18] + [0] * 6 + [1]))
    auxlcd.Display().glyph(0, [0x03] + [0] * 7)
    assert auxlcd.Display().screen == ["one two ", "\0       "]
    assert isinstance(auxlcd.Display(), auxlcd.VirtualDisplay)
    assert capsys.readouterr().out == \
        "|one two |\n|three   |\n\n|one two |\n|⢁       |\n\n" \
        "|one two |\n|⠈       |\n"
    for name in ("virtual:", "virtual:20", "virtual:20x4x1"):
        with pytest.raises(auxlcd.NoDisplay, match="virtual:20x4$"):
            auxlcd.Display(name)


def test_scroll_steps_are_printed_while_the_program_waits(capsys):
    lcd = auxlcd.VirtualDisplay(4, 1)
    lcd.set("scroll_pause_ms", 0)
    lcd.set("scroll_step_ms", 50)
    lcd.row(0, "abcdef")
    said = []
    until(lambda: said.append(capsys.readouterr().out) or
          {"|bcde|", "|cdef|", "|def |"} & set("".join(said).split("\n")))
    lcd.clear()


def test_on_a_terminal_it_is_live_and_takes_the_keyboard(tmp_path):
    def shown():
        with contextlib.suppress(OSError):
            while select.select([master], [], [], 0)[0]:
                stream.feed(os.read(master, 4096))
        return [line.rstrip() for line in screen.display if line.strip()]

    def log_in():
        os.login_tty(os.dup(slave))
        # A shell's background jobs ignore it.
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    pages = tmp_path / "pages"
    pages.write_text("[page a]\nseconds = 99\nrows = one\n two\n three")
    master, slave = os.openpty()
    before = termios.tcgetattr(slave)
    screen = pyte.Screen(40, 8)
    stream = pyte.ByteStream(screen)
    process = start("-d", "virtual:8x1", "status", "-f", pages, stdin=slave,
                    stdout=slave, env={"TERM": "xterm"},
                    preexec_fn=log_in)
    try:
        until(lambda: shown() == ["┌────────┐", "│one     │", "└────────┘"])
        os.write(master, b"\x1b[A")
        until(lambda: shown() == ["┌────────┐", "│three   │", "└────────┘"])
        os.write(master, b"\x03")
        assert process.wait(10) == 128 + signal.SIGINT
        assert termios.tcgetattr(master) == before
    finally:
        process.kill()
        os.close(master)
        os.close(slave)


@pytest.mark.parametrize("words", [["list"], ["print", "x"]])
def test_a_closed_pipe_gives_no_traceback(words):
    reader, writer = os.pipe()
    os.close(reader)
    process = start("-d", "virtual:8x1", *words, stdout=writer,
                    stderr=subprocess.PIPE)
    os.close(writer)
    assert (process.communicate()[1], process.returncode) == (b"", 141)


def test_big_digits_keep_the_frame_aligned(lcd):
    lcd.big("21.5°C")
    screen = pyte.Screen(40, 4)
    pyte.Stream(screen).feed("\r\n".join(view.framed(lcd.device.picture())))
    assert screen.display[1].rstrip() == "│ ══█ 🮂█  █══    │"
