# SPDX-License-Identifier: GPL-2.0-only
"""Every place that reads a number reads it the same way."""

import argparse

import pytest
from auxlcd import shapes
from auxlcd.cli import arguments
from auxlcd.status.pages import config
from auxlcd.status.sources.format import Format
from auxlcd.status.sources.source import Failure


def setting(text):
    pages = config.parse(f"[file a]\npath = /a\nmax = {text}")
    return pages.own[0].format.high


def limit(text):
    when = config.parse(f"[page a]\nrows = a\nwhen = {{load}} > {text}") \
        .pages[0].when
    return float(Format(scale=1).apply(when.limit))


PLACES = [setting, limit, lambda text: float(Format(scale=1).apply(text)),
          lambda text: arguments.number(text, -1e9, 1e9, "a number")]


@pytest.mark.parametrize("text, number", [
    ("53,5", 53.5), ("0,125", 0.125), ("1,234,567", 1234567), (".5", 0.5),
    ("1,234.5", 1234.5), ("+7", 7), ("\N{MINUS SIGN}2.5", -2.5),
    ("2e3", 2000), ("1234,567", 1234.567)])
def test_one_meaning(text, number):
    for place in [*PLACES, shapes.percentage]:
        assert place(text) == number


@pytest.mark.parametrize("place", PLACES)
def test_two_meanings_are_refused(place):
    with pytest.raises((ValueError, Failure, argparse.ArgumentTypeError),
                       match="the comma in 12,345 could mark"):
        place("12,345")


def test_a_range_can_leave_one_meaning():
    assert arguments.as_percent("12,345") == shapes.percentage("12,345%") == \
        12.345
