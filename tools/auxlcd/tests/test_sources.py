# SPDX-License-Identifier: GPL-2.0-only
"""Files, streams and the formats of their numbers."""

import os
import time

import pytest
from auxlcd.status.pages import config
from auxlcd.status import report
from auxlcd.status.sources import stream
from conftest import until


def read(path, settings=""):
    pages = config.parse(f"[file a]\npath = {path}\n{settings}\n"
                         "[page a]\nrows = {a}")
    text, problem, _ = report.read_once(pages)["{a}"]
    return f"? {problem}" if problem else text


@pytest.mark.parametrize("data, settings, shown", [
    (b"21437\n", "scale = 0.001\ndecimals = 1\nunit = °C", "21.4°C"),
    (b"21437\n", "scale = 1e-3", "21.437"), (b"7", "scale = 100", "700"),
    (b"temp=48.6'C", "decimals = 0", "49"), (b"-0,04", "decimals = 1", "0.0"),
    (b"1,234.5", 'unit = " rpm"', "1234.5 rpm"), (b"-.5", "unit = V", "-0.5V"),
    (b"2.5e+03", "decimals = 0", "2500"),
    (b"1,234", "unit = W", "? the comma in 1,234 could mark decimals or "
     "thousands"),
    (b"off", "unit = W", "? 'off' has no number"),
    (b"1e+999", "unit = W", "? '1e+999' has no number"),
    (b"\n\n  {host}|\x1b[2J\x00$(id)\r\nmore", "", "{host}|$(id)"),
    ("Küche\r\n".encode("utf-16"), "", "Küche"),
    ("Küche".encode("utf-8-sig"), "", "Küche"), (b"K\xfcche", "", "Küche"),
    (b"x" * 99999, "", "x" * 1024), (b"", "", "")], ids=lambda case: "")
def test_file(tmp_path, data, settings, shown):
    (tmp_path / "a").write_bytes(data)
    assert read(tmp_path / "a", settings) == shown


def test_paths(tmp_path):
    for name in ("28-01", "28-02", "my [1] file"):
        (tmp_path / name).write_text(name)
    os.mkfifo(tmp_path / "pipe")
    assert read(f"{tmp_path}/*-02  # the tank") == "28-02"
    assert read(f'"{tmp_path}/my [1] file"') == "my [1] file"
    assert "too long" in read(f"/a{' ' * 400000}b")
    assert "matches both" in read(tmp_path / "28-*")
    assert "No such file" in read(tmp_path / "29-*")
    assert "not a regular file" in read(tmp_path / "pipe")


@pytest.mark.parametrize("pieces, lines", [
    ([b"a\nb\nc", b"d\n", b"\n"], [b"b", b"cd", b""]),
    ([b"a\r", b"\nb", b"\r\n"], [b"a", b"a", b"b"]),
    ([b"\r10%", b"\r20%", b"\r30%\r", b"40%\n"],
     [None, b"10%", b"30%", b"40%"]),
    ([b"21\r\r\n"], [b"21"]),
    ([b"x" * 99999, b"y\n"], [None, b"x" * 65536 + b"y"])], ids=lambda _: "")
def test_lines_of_a_stream(pieces, lines):
    pending, seen = b"", []
    for piece in pieces:
        whole, pending = stream.split_lines(pending + piece)
        seen.append(whole[-1] if whole else None)
    assert seen == lines


def test_a_stream_that_ends_is_started_again(threaded_bench, pipe):
    bench = threaded_bench
    bench.start(f"[command a]\nrun = cat {pipe}\nfollow = yes\nunit = W\n"
                "[page a]\nrows = {a}")
    assert bench.run(600) == "..|"
    with open(pipe, "w", 1) as writer:
        for number in (3, 14):
            print(number, file=writer)
            bench.until(f"{number}W|")
        assert bench.run(600) == "14W|"
    bench.until("?|")
    assert bench.log == ["{a}: the command ended with exit status 0"]

    bench.run(4)
    with pytest.raises(OSError):
        os.open(pipe, os.O_WRONLY | os.O_NONBLOCK)
    assert bench.run(2) == "?|"
    with open(pipe, "w", 1) as writer:
        print(15, file=writer)
        bench.until("15W|")


def test_a_silent_stream_goes_stale_after_its_timeout(threaded_bench, pipe):
    bench = threaded_bench
    bench.start(f"[command a]\nrun = cat {pipe}\nfollow = yes\ntimeout = 60\n"
                "[page a]\nrows = {a}")
    bench.run(1)
    with open(pipe, "w", 1) as writer:
        for _ in range(2):
            print("same", file=writer)
            bench.until("same|")
            assert [bench.run(59), bench.run(2)] == ["same|", "?|"]


def test_a_flood_is_held_back(threaded_bench):
    wakes = []
    threaded_bench.wake = lambda: wakes.append(1)
    threaded_bench.start("[command a]\nrun = yes\nfollow = yes\n"
                         "[page a]\nrows = {a}")
    threaded_bench.run(1)
    until(lambda: len(wakes) >= 2)
    assert threaded_bench.run(0) == "y|"


def follow(bench, pipe, settings):
    bench.start(f"[command a]\nrun = cat {pipe}\nfollow = yes\n{settings}\n"
                "[page a]\nrows = <{a}>")
    bench.run(1)
    return open(pipe, "w", 1)


def wait_for_the_kill(bench):
    source, = bench.service.values._sources.values()
    until(lambda: bench.run(0) and not source._job)


def test_only_a_blank_line_that_comes_alone_empties_the_value(
        threaded_bench, pipe, monkeypatch):
    monkeypatch.setattr(stream, "BLANK_SECONDS", 99)
    with follow(threaded_bench, pipe, "") as writer:
        print(21, file=writer)
        threaded_bench.until("<21>|")
        print(file=writer)
        time.sleep(0.05)
        assert threaded_bench.run(0) == "<21>|"
        monkeypatch.setattr(stream, "BLANK_SECONDS", 0)
        threaded_bench.woken = False
        print(file=writer)
        until(lambda: threaded_bench.woken)
        threaded_bench.until("<>|")


def test_a_line_expires(threaded_bench, pipe):
    bench = threaded_bench
    with follow(bench, pipe, "expire = 20") as writer:
        assert bench.run(99) == "<>|"
        for _ in range(2):
            print("ring", file=writer)
            bench.until("<ring>|")
            assert [bench.run(19), bench.run(2)] == ["<ring>|", "<>|"]


@pytest.mark.parametrize("restart, shown", [("yes", "2|"), ("no", "?|")])
def test_a_stream_that_hangs(threaded_bench, tmp_path, restart, shown):
    bench, runs = threaded_bench, tmp_path / "runs"
    bench.start(f"[command a]\nrun = echo >>{runs}; wc -l <{runs}; sleep 99\n"
                f"follow = yes\ntimeout = 60\nrestart = {restart}\n"
                "[page a]\nrows = {a}")
    bench.run(1)
    bench.until("1|")
    assert bench.run(61) == "?|"
    if restart == "yes":
        wait_for_the_kill(bench)
    bench.run(9)
    bench.until(shown)
    assert bench.log == ["{a}: the command has printed nothing for 60 seconds"]


def test_a_stream_that_keeps_ending_is_logged_once(threaded_bench, pipe):
    bench = threaded_bench
    for number in range(3):
        with open(pipe, "w", 1) if number else \
                follow(bench, pipe, "seconds = 1") as writer:
            print(number, file=writer)
            bench.until(f"<{number}>|")
        bench.until("<?>|")
        bench.run(2)
    assert len(bench.log) == 1


def test_a_pipeline_that_buffers_gets_a_hint(monkeypatch):
    monkeypatch.setattr(report, "FIRST_READ_SECONDS", 0)
    pages = config.parse("[command a]\nfollow = yes\n"
                         "run = (echo 1; sleep 9) | grep .")
    assert "--line-buffered" in \
        report.read_once(pages._replace(pages=[]))["{a}"].problem


def test_a_stream_that_was_restarted_can_still_end(threaded_bench, pipe):
    bench = threaded_bench
    with follow(bench, pipe, "timeout = 20\nrestart = yes") as writer:
        print(1, file=writer)
        bench.until("<1>|")
        assert bench.run(21) == "<?>|"
        wait_for_the_kill(bench)
    bench.run(9)
    with open(pipe, "w", 1) as writer:
        print(2, file=writer)
        bench.until("<2>|")
    bench.until("<?>|")
