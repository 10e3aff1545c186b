# SPDX-License-Identifier: GPL-2.0-only
"""A user's shell command, whose output is a value."""

import contextlib
import os
import select
import signal
import subprocess
import threading
import time
from collections.abc import Callable
from typing import NamedTuple

from ..text import GLYPH_CODES, MAX_BYTES, clean

WAITING = ".."
FAILED = "?"
# A command that prints more than this is stopped.
MAX_OUTPUT = 64 * 1024
POLL_SECONDS = 0.25


class Command(NamedTuple):
    name: str
    script: str
    seconds: float
    timeout: float


class Failure(Exception):
    pass


def first_line(output: bytes) -> str:
    """The first line that has any text, as nothing but text."""
    for line in output.splitlines():
        text = clean(line[:MAX_BYTES].decode(errors="replace"))
        if text := GLYPH_CODES.sub("", text).strip():
            return text
    return ""


class Runner:
    """Runs a command periodically in a thread, so that it blocks no page."""

    def __init__(self, command: Command, log: Callable[[str], None]) -> None:
        self.value = WAITING
        self._command = command
        self._log = log
        self._stopped = threading.Event()
        self._thread = threading.Thread(target=self._repeat, daemon=True)
        self._thread.start()

    def stop(self) -> None:
        self._stopped.set()
        self._thread.join(2 * POLL_SECONDS)

    def _repeat(self) -> None:
        failing = False
        while not self._stopped.is_set():
            try:
                self.value, failing = self._run(), False
            except (Failure, OSError) as error:
                if not failing and not self._stopped.is_set():
                    self._log(f"the command {self._command.name}: {error}")
                self.value, failing = FAILED, True
            self._stopped.wait(self._command.seconds)

    def _run(self) -> str:
        child = subprocess.Popen(
            self._command.script.encode(), shell=True, start_new_session=True,
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
            stderr=subprocess.PIPE)
        with child:
            try:
                output, errors = self._collect(child)
            finally:
                # Kill any processes that the command left behind.
                with contextlib.suppress(OSError):
                    os.killpg(child.pid, signal.SIGKILL)
        if child.returncode:
            raise Failure(f"exit status {child.returncode} "
                          f"{first_line(errors)}".rstrip())
        return first_line(output)

    def _collect(self, child: "subprocess.Popen[bytes]") -> list[bytes]:
        """Its output and errors, once the shell has exited."""
        deadline = time.monotonic() + self._command.timeout
        data = {pipe.fileno(): b"" for pipe in (child.stdout, child.stderr)
                if pipe}
        pipes = list(data)
        while time.monotonic() < deadline and not self._stopped.is_set():
            if not pipes:
                with contextlib.suppress(subprocess.TimeoutExpired):
                    child.wait(POLL_SECONDS)
            ended = child.poll() is not None
            wait = POLL_SECONDS if pipes and not ended else 0
            ready = select.select(pipes, [], [], wait)[0]
            if ended and not ready:
                return list(data.values())
            for pipe in ready:
                chunk = os.read(pipe, MAX_OUTPUT)
                data[pipe] += chunk
                if len(data[pipe]) > MAX_OUTPUT:
                    raise Failure("it prints too much; add | head -n 1")
                if not chunk:
                    pipes.remove(pipe)
        raise Failure(f"it took over {self._command.timeout:g} seconds")
