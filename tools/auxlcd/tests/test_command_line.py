# SPDX-License-Identifier: GPL-2.0-only
"""The command's words, options and input."""

import os
import shlex
import types

import pytest
from auxlcd.cli import arguments, commands, streams


@pytest.mark.parametrize("line, screen", [
    ("print --- Menu ---", "--- Menu ---|"),
    ("print '->' Next", "-> Next|"),
    ("print a -a right b - c", "         a b - c|"),
    ("print -- -a right", "-a right|"),
    ("print Temp --", "Temp --|"),
    ("print -- -- Temp --", "-- Temp --|"),
    ("row 0 -- Temp --", "Temp          --|"),
    ("row 0 -- -3°C --figure", "-3°C    --figure|"),
    ("row -1 a b c", "|a      b       c"),
    ("row -- -1 x", "|x"),
    ("row 0 -a right -3°C", "            -3°C|"),
    ("row 0 -a centre -- -x", "       -x|"),
    ("-d 0 row 1 -- -x", "|-x"),
    ("--display=0 row 1 -d 0 x", "|x"),
    ("bar 0 42% -l '->' -f", "-> ███▏      42%|"),
    ("big -a left --row -2 -7", "▂▂ 🮂🮂█|     █"),
    ("notice -s 0 -a right --- x", "           --- x|"),
    ("print Caf\udce9", "Café|")])
def test_words_stay_in_order(command, line, screen):
    assert command(*shlex.split(line)) == screen


@pytest.mark.parametrize("line, message", [
    ("print -A center Hi", "unknown option -A"),
    ("row 0 Hi --rigth", "unknown option --rigth"),
    ("row 0 a b c d", "put quotes"), ("row 2 x", "rows 0 to 1"),
    ("bar 0 101", "percentage"), ("bar 0 nan", "percentage"),
    ("light 256", "0 to 255"), ("notice -s 86401 x", "up to a day"),
    ("glyph 0 /nowhere", "/nowhere: No such file"), ("shout", "'print'"),
    ("lcdproc --charset utf-8", "invalid character set"),
    ("legacy --light-active-low x", "needs --pins")])
def test_mistakes(command, capsys, line, message):
    assert command(*shlex.split(line), status=2) == "|"
    assert message in capsys.readouterr().err


@pytest.mark.parametrize("data, row", [
    (b"OK\n\x1b[m", "OK"), (b"42%\r\x1b[K", "42%"), (b"a\nb\n\x1b[0m\n", "b"),
    (b"Caf\351", "Café"), (b"Caf\351 \x80\n", "Café €"),
    ("Küche\t21°C\r\n".encode(), "Küche       21°C"), (b"\n", "")])
def test_row_from_a_pipe(command, data, row):
    command("row", 0, "old")
    assert command("row", 0, input=data) == f"{row}|"


def test_lines_as_they_arrive(monkeypatch):
    reader, writer = os.pipe()
    monkeypatch.setattr(streams, "STDIN", reader)
    lines, seen = streams.input_lines(9), []
    for data in (b"1\n2\n", b"\n", b"\rK\xc3", b"\xbc\r"):
        os.write(writer, data)
        seen.append(next(lines))
    os.write(writer, b"\n")
    os.close(writer)
    assert seen + list(lines) == ["2", "", "K", "Kü"]
    os.close(reader)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_print_from_a_file(command, encoding):
    assert command("print", input="Küche\r\n21°C\r\n".encode(encoding)) == \
        "Küche|21°C"


def test_light(command, lcd, capsys):
    levels = []
    for word in ("off", "60", "ON"):
        command("light", word)
        command("light")
        levels.append(capsys.readouterr().out)
    assert levels == ["0\n", "60\n", "255\n"]


def test_idle_light_keeps_its_level(command, lcd, monkeypatch):
    seen = []
    monkeypatch.setattr(commands, "STDIN", os.open(os.devnull, os.O_RDONLY))
    monkeypatch.setattr("time.sleep", lambda seconds: seen.append(lcd.light))
    lcd.light = 60
    command("light", "--idle", 30)
    assert seen + [lcd.light] == [60, 0]


def test_glyph_by_name(command, lcd, capsys):
    two = b"a = [1, 2, 3, 4, 5, 6, 7, 8]\nb = [16, 8, 4, 2, 1, 0, 0, 0]"
    command("glyph", 2, input=two, status=2)
    assert "a, b" in capsys.readouterr().err
    command("glyph", 2, "--name", "b", input=two)
    assert lcd.get("glyph2") == "1008040201000000"
    command("glyph", 2, "--free")
    assert lcd.get("glyph2") == "0" * 16


@pytest.mark.parametrize("words", [
    "-- -x", "-x -- --", "-3°C -d 2", "--"])
def test_a_program_gets_its_display_and_its_words(command, monkeypatch, capfd,
                                                  tmp_path, words):
    monkeypatch.setenv("AUXLCD", "0")
    (tmp_path / "show").write_text('#!/bin/sh\necho "$AUXLCD" "$@"')
    (tmp_path / "show").chmod(0o755)
    for start in ([], ["--"]):
        command("-d", "1", "claim", *start, tmp_path / "show", *words.split())
        assert capfd.readouterr().out == f"1 {words}\n"


def test_a_pipeline_waits_through_a_replug(command, lcd, monkeypatch, capsys):
    def lines(seconds):
        yield "one"
        lcd.device.unplug()
        yield from ("two", None)
        lcd.device.plug()
        yield None

    monkeypatch.setattr(commands, "input_lines", lines)
    assert command("row", 1) == "|two"
    assert capsys.readouterr().err.count("has been removed") == 1


@pytest.mark.parametrize("name, charset", [
    ("ROM", None), ("Latin1", "latin-1"), ("windows-1251", "cp1251")])
def test_the_clients_character_set(name, charset):
    assert arguments.parse(["lcdproc", "--charset", name]).charset == charset


def test_idle_light_counts_from_the_last_input(command, lcd, monkeypatch):
    times, slept = iter([0, 20]), []
    monkeypatch.setattr(commands, "STDIN", os.open(os.devnull, os.O_RDONLY))
    monkeypatch.setattr(commands, "time", types.SimpleNamespace(
        monotonic=lambda: next(times), sleep=slept.append))
    command("light", "--idle", 30)
    assert slept == [10]


def test_a_pipeline_that_ends_with_no_display_fails(command, lcd, monkeypatch):
    def lines(seconds):
        lcd.device.unplug()
        yield "one"

    monkeypatch.setattr(commands, "input_lines", lines)
    command("row", 1, status=1)


def test_idle_input_is_reported(monkeypatch):
    monkeypatch.setattr(streams, "STDIN", os.pipe()[0])
    assert next(streams.input_lines(0)) is None
