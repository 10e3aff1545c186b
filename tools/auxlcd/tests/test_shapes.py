# SPDX-License-Identifier: GPL-2.0-only
"""Bars, graphs and big digits in pages."""

import pytest
from auxlcd.status.pages import config
from conftest import PARTS


def with_range(bench, rows, low, high, value):
    bench.set(a=value)
    return bench.start(f"[file a]\npath = {config.SYSTEM_FILE.with_name('a')}"
                       f"\nseconds = 1\nmin = {low}\nmax = {high}\n"
                       f"[page a]\nrows = {rows}")


def feed(bench, *values):
    for value in values:
        bench.set(a=value)
        screen = bench.run(1)
    return screen


def test_a_bar_has_its_values_range(bench):
    assert with_range(bench, "{bar a}", -10, 30, 0) == "████|"
    assert (feed(bench, -20), feed(bench, 99)) == ("|", "█" * 16 + "|")


def test_a_graph_has_the_newest_at_the_right(bench):
    assert with_range(bench, "T {graph a}", 10, 80, 10) == f"T {'▁':>14}|"
    assert feed(bench, 20, 30, "none", 80, 999, 50) == f"T {'▁▂▃ ██▅':>14}|"
    assert feed(bench, *[0] * 13) == f"T ▅{'▁' * 13}|"


def test_a_graph_with_no_range_fills_its_height(bench):
    bench.with_files("[page a]\nrows = {graph a}", a=1013)
    assert feed(bench, 1020, 1015).split() == ["▁█▃|"]


def test_a_percentage_has_its_own_range(bench):
    bench.with_files("[page a]\nrows = {graph a}", a="43%")
    assert feed(bench, "57%").split() == ["▄▅|"]


@pytest.mark.parametrize("other, graph", [
    ("21°C Ł", "▁▂▃▄▅▆▇█"), ("Ł {bar a}", "_▂▂▄▄▆▆█"), ("ŁąčďěЖ", "__▄▄▄▄██"),
    ("ŁąčďěЖЯю", "____████")])
def test_a_graph_leaves_cgram_to_the_rest(bench, other, graph):
    with_range(bench, f"{{graph a}}\n {other}", 0, 7, 0)
    assert feed(bench, *range(1, 8))[8:16] == graph


@pytest.mark.parametrize("size, rows, screen", [
    ("16x2", "T | {big a}", "       #_# ^#|T        # _#_°C"),
    ("20x4", "{big a}", "# # _#|#_#  #|  #  #|  # _#_°C"),
    ("20x4", "Tank\n {big a}", "Tank|#_# ^#|  # _#_°C|"),
    ("8x2", "{big a}", "|41°C"), ("16x1", "{big a}", "41°C")])
def test_big_digits_suit_the_size(bench, size, rows, screen):
    bench.lcd.set("size", size)
    assert bench.with_files(f"[page a]\nrows = {rows}",
                            a="41°C").translate(PARTS) == screen


def test_big_digits_stay_on_one_screen(bench):
    bench.with_files("[page a]\nrows = Tank\n {big a}", a=7)
    bench.run(6)
    assert [s.translate(PARTS) for s in bench.history] == ["Tank|", "^^#|  #"]
    assert feed(bench, "off") == "|off"


@pytest.mark.parametrize("columns", [8, 16, 20, 40])
@pytest.mark.parametrize("height", [1, 2, 4])
def test_every_shape_fits_every_size(bench, columns, height):
    bench.lcd.set("size", f"{columns}x{height}")
    bench.with_files("[page a]\nrows = {big a} | {graph a}\n"
                     " é | {bar a} | {a}\n {graph a}{bar a}", a=35)
    for value in range(20):
        feed(bench, value * 5)
        assert bench.lcd.device.seconds_to_change() == float("inf")
        assert len(set("".join(bench.lcd.screen)) - set("█_ 0123456789")) <= 8
    assert bench.log == []
