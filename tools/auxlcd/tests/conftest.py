# SPDX-License-Identifier: GPL-2.0-only
"""A virtual display, the command, and the status service with a set clock."""

import os
import signal
import subprocess
import sys
import time
import types
from pathlib import Path

import auxlcd
import pytest
from auxlcd import cli, finder
from auxlcd.devices import sysfs
from auxlcd.cli import arguments, commands, streams
from auxlcd.status.pages import config
from auxlcd.sharing import party
from auxlcd.status import report, service
from auxlcd.status.sources import source, stream
from auxlcd.status.clock import Moment

PACKAGE_PATH = str(Path(auxlcd.__file__).parents[1])
# Tuesday 9 March 2021, 14:05:06.25 UTC
START = 1615298706.25
# Three pages of one letter each
LETTERS = "[page a]\nrows = a\n[page b]\nrows = b\n[page c]\nrows = c\n"
# Turns the cells of big digits into ASCII
PARTS = str.maketrans("█\U0001fb82▂〓•▀▄", "#^_=o^_")


class Clock:
    def __init__(self):
        self.seconds = 1000.0

    def __call__(self):
        return self.seconds

    def moment(self):
        return Moment(self.seconds, START + self.seconds - 1000)


def text_of(lcd):
    """The rows, without blanks at their ends, joined by |"""
    return "|".join(row.rstrip(" ") for row in lcd.screen)


def until(condition, seconds=10):
    """Wait for something that a real thread or process does."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.005)
    return result


def start(*words, **options):
    """The command, as a process of its own"""
    environment = dict(os.environ, PYTHONPATH=PACKAGE_PATH,
                       **options.pop("env", {}))
    return subprocess.Popen([sys.executable, "-m", "auxlcd", *map(str, words)],
                            env=environment, **options)


@pytest.fixture(autouse=True)
def isolation(monkeypatch, tmp_path):
    """No test sees this machine's displays, pages or time zone."""
    monkeypatch.delenv("AUXLCD", raising=False)
    monkeypatch.delenv("AUXLCD_KEYS", raising=False)
    monkeypatch.setenv("TZ", "UTC")
    monkeypatch.setattr(sysfs, "MISC", tmp_path / "misc")
    monkeypatch.setattr(config, "SYSTEM_FILE", tmp_path / "pages.conf")
    monkeypatch.setattr(sysfs, "RECORDS", tmp_path / "sharing")
    monkeypatch.setattr(sysfs, "DETACHED", tmp_path / "detached")
    monkeypatch.setattr(report, "RUNTIME_DIRECTORY", tmp_path / "run")
    monkeypatch.setattr(service, "NOLOGIN", tmp_path / "nologin")


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def lcd(clock):
    return auxlcd.VirtualDisplay(16, 2, show=False, clock=clock)


@pytest.fixture
def command(lcd, monkeypatch, tmp_path):
    """Runs the command on lcd, and returns the screen."""
    def run(*words, input=b"", status=0):
        (tmp_path / "input").write_bytes(input)
        with (tmp_path / "input").open("rb") as file:
            monkeypatch.setattr(streams, "STDIN", file.fileno())
            try:
                result = cli.main([str(word) for word in words])
            except SystemExit as error:
                result = error.code
        assert result == status
        return text_of(lcd)

    for module in (arguments, commands, finder):
        monkeypatch.setattr(module, "Display", lambda name: lcd)
    monkeypatch.setattr(signal, "signal", lambda *handler: None)
    return run


class Bench:
    """The service on lcd. Its time passes only in run()."""

    def __init__(self, lcd, clock):
        self.lcd, self.clock = lcd, clock
        self.log = []
        self.service = None
        self.woken = False

    def wake(self):
        self.woken = True

    def save(self, pages):
        config.SYSTEM_FILE.write_text(pages, "utf-8")

    def set(self, **values):
        """Write files, which with_files() makes values of."""
        for name, text in values.items():
            config.SYSTEM_FILE.with_name(name).write_text(f"{text}\n", "utf-8")

    def with_files(self, pages, **values):
        self.set(**values)
        return self.start(pages + "".join(
            f"\n[file {name}]\nseconds = 1\n"
            f"path = {config.SYSTEM_FILE.with_name(name)}" for name in values))

    def start(self, pages=None):
        if pages is not None:
            self.save(pages)
        self.service = service.Service(
            None, None, lambda message: self.log.append(str(message)),
            self.wake, self.clock.moment())
        return self.run(0)

    def step(self):
        self.woken = False
        return self.service.step(self.clock.moment())

    def run(self, seconds):
        """Step as the main loop would. Returns the last screen."""
        self.history = []
        end = self.clock.seconds + seconds
        while True:
            deadline = self.step()
            if self.history[-1:] != [text_of(self.lcd)]:
                self.history.append(text_of(self.lcd))
            if not self.woken:
                if self.clock.seconds >= end:
                    return self.history[-1]
                assert deadline > self.clock.seconds, "the loop would spin"
                self.clock.seconds = min(deadline, end)

    def until(self, screen):
        """Let real threads and processes finish, while no time passes."""
        until(lambda: self.run(0) == screen)

    def press(self, key, holds=0):
        self.lcd.press(key, holds=holds)
        return self.run(0)

    def stop(self):
        if self.service:
            self.service.close()
        self.service = None


@pytest.fixture
def threaded_bench(lcd, clock, monkeypatch):
    bench = Bench(lcd, clock)
    # The service runs in this thread, so a claim has to let it take a step.
    monkeypatch.setattr(party, "time", types.SimpleNamespace(
        monotonic=time.monotonic, sleep=lambda seconds: bench.step()))
    monkeypatch.setattr(finder, "Display", lambda name: bench.lcd)
    yield bench
    bench.stop()


@pytest.fixture
def no_threads(monkeypatch):
    """A job is done by the time that it has been started."""
    def thread(target, daemon):
        return types.SimpleNamespace(start=target)

    monkeypatch.setattr(source, "threading",
                        types.SimpleNamespace(Thread=thread))


@pytest.fixture
def bench(threaded_bench, no_threads):
    return threaded_bench


@pytest.fixture
def pipe(tmp_path, monkeypatch):
    monkeypatch.setattr(stream, "READ_PAUSE_SECONDS", 0)
    os.mkfifo(tmp_path / "pipe")
    return tmp_path / "pipe"
