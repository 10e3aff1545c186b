# SPDX-License-Identifier: GPL-2.0-only
"""Cleaning, measuring and wrapping."""

import random
import sys

import pytest
from auxlcd import cells, text

WIDTHS = {"a": 1, "b": 1, "é": 1, "℃": 2, "ガ": 2, "№": 2, "⅓": 3, " ": 1}


@pytest.mark.parametrize("sample, shown", [
    ("Łódź", "Łódź"), ("21℃", "21°C"), ("がく", "ｶﾞｸ"), ("！Ａ～", "!A~"),
    ("ﬃ㎞", "ffikm"), ("🇩🇪🇫🇷", "⚑⚑"), ("👩🏽‍🚀!", "👩!"), ("☀️x", "☀x"),
    ("\ufeffso\xadft", "soft"), ("…", "…")])
def test_cells(sample, shown):
    assert (text.cells(sample), text.width(sample)) == (shown, len(shown))


def test_head_keeps_a_character_whole():
    assert [text.head("a🇩🇪℃b", n) for n in range(6)] == \
        ["", "a", "a🇩🇪", "a🇩🇪", "a🇩🇪℃", "a🇩🇪℃b"]


def test_wrapping_loses_nothing_and_fits():
    def width(row):
        return sum(WIDTHS.get(c, 1) for c in row)

    for seed in range(500):
        choice = random.Random(seed)
        columns = choice.randint(8, 40)
        words = "".join(choice.choices([*WIDTHS, " ", "\n"], k=seed % 120))
        rows = text.wrap(words, columns)
        assert "".join("".join(rows).split()) == "".join(words.split())
        assert all(width(row) <= columns
                   for row in rows + text.fit(rows, columns, 2))
        if all(width(word) <= columns for word in words.split()):
            assert " ".join(rows).split() == words.split()


@pytest.mark.parametrize("sample, rows", [
    ("abc defg hi", ["abc defg", "hi"]),
    ("abcdefghij k", ["abcdefgh", "ij k"]),
    ("  a\n\nb\n\n", ["  a", "", "b"]), ("   abcdefg", ["abcdefg"]),
    ("10%\r42%\r\x1b[K\r\nend", ["42%", "end"])])
def test_wrap(sample, rows):
    assert text.wrap(sample, 8) == rows


def test_limit_keeps_something_of_each_field():
    left, centre, right = text.limit(["é" * 3000, "x", "⛅" * 3000])
    assert 1015 < len(f"{left}\t{centre}\t{right}".encode()) <= 1024
    assert left.startswith("é" * 99) and right.startswith("⛅" * 80)
    assert (left[-2:], centre, right[-2:]) == ("..", "x", "..")


def test_other_encodings():
    assert text.encode("Küche 21°C █▏", "raw") == b"Kuche 21 C #-"
    assert text.encode("Küche 21℃ €", "latin-1") == b"K\xfcche 21\xb0C ?"


@pytest.mark.parametrize("title, latin", [
    ("강남 Style", "gangnam Style"), ("北京", "Bei Jing"), ("שלום", "SHlvm"),
    ("مرحبا", "mrHb"), ("สวัสดี", "swasdii"),
    ("100円 Łódź Привет", "100円 Łódź Привет"), ("東京タワー", "東京タワー")])
def test_other_scripts_become_latin(title, latin):
    assert text.clean(title).lower() == latin.lower()


def test_other_scripts_stay_without_the_library(monkeypatch, lcd):
    monkeypatch.setitem(sys.modules, "unidecode", None)
    cells.transliterator.cache_clear()
    lcd.row(0, "강남 Style")
    cells.transliterator.cache_clear()
    assert lcd.screen[0] == "?? Style        "
