# SPDX-License-Identifier: GPL-2.0-only
"""A user's shell command, whose output is a value."""

import contextlib
import os
import re
import selectors
import signal
import subprocess
import threading
from collections.abc import Iterator
from typing import NamedTuple, Optional

from ..clock import Moment
from .format import Format
from .source import Failure, SlowSource, Wake, first_line

# A command that prints more than this is stopped.
MAX_OUTPUT = 64 * 1024
# How often to check whether the shell has exited while a child has its pipes
POLL_SECONDS = 0.25
QUOTED = re.compile(r'''"[^"]*"|'[^']*\'''')
PATH_START = re.compile(r"(~|\.{0,2}|\$\w+|\$\{\w+\})/")


class Command(NamedTuple):
    name: str
    script: str
    seconds: float
    timeout: float
    follow: bool = False
    format: Format = Format()


def for_shell(script: str) -> str:
    """Strip quotes around the whole command, unless they quote a file's name.

    Other INI files quote whole commands, so people do that here too. The name
    of a file that is only missing for now must never be run as shell syntax.
    """
    if not QUOTED.fullmatch(script):
        return script

    def expand(path: str) -> str:
        return os.path.expanduser(os.path.expandvars(path))

    inside = script[1:-1]
    first_word = re.split(r"[\s;|&<>]", inside)[0]
    if os.path.exists(inside):
        return script
    if first_word == inside and re.fullmatch(r"[\w~$./{}-]*", inside):
        return inside
    if PATH_START.match(inside) and (os.path.exists(expand(inside)) or
                                     not os.path.isfile(expand(first_word))):
        return script
    return inside


class Shell:
    """Runs a script in one thread, and lets another thread kill it."""

    def __init__(self, script: str) -> None:
        self._script = script
        self._lock = threading.Lock()
        self._child: Optional[subprocess.Popen[bytes]] = None
        self._closed = False
        self.status = 0

    def kill(self) -> None:
        """Kill the shell, and any processes that it has started."""
        with self._lock, contextlib.suppress(OSError):
            if self._child:
                os.killpg(self._child.pid, signal.SIGKILL)

    def close(self) -> None:
        self._closed = True
        self.kill()

    def run(self) -> Iterator[tuple[bytes, bytes]]:
        """Pieces of output and of errors, until the shell has exited."""
        script = for_shell(self._script).encode()
        with self._lock:
            if self._closed:
                raise Failure("the command was stopped")
            self._child = child = subprocess.Popen(
                script, shell=True, start_new_session=True,
                stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                stderr=subprocess.PIPE)
        with child, selectors.PollSelector() as pipes:
            try:
                for pipe in filter(None, (child.stdout, child.stderr)):
                    pipes.register(pipe, selectors.EVENT_READ)
                yield from self._read(child, pipes)
                self.status = child.wait()
            finally:
                self.kill()
                self._child = None

    @staticmethod
    def _read(child: "subprocess.Popen[bytes]", pipes: selectors.PollSelector
              ) -> Iterator[tuple[bytes, bytes]]:
        while pipes.get_map():
            ended = child.poll() is not None
            ready = pipes.select(0 if ended else POLL_SECONDS)
            if ended and not ready:
                return
            for pipe, _ in ready:
                data = os.read(pipe.fd, MAX_OUTPUT)
                if not data:
                    pipes.unregister(pipe.fd)
                elif pipe.fileobj is child.stdout:
                    yield data, b""
                else:
                    yield b"", data


def exit_problem(status: int, errors: bytes) -> str:
    how = f"exit status {status}" if status >= 0 else f"signal {-status}"
    return f"{how}: {first_line(errors)}".removesuffix(": ")


class CommandSource(SlowSource):
    def __init__(self, command: Command, wake: Wake) -> None:
        super().__init__(self._run, command.seconds, command.timeout, wake)
        self._shell = Shell(command.script)
        self._format = command.format

    def _run(self, now: Moment) -> str:
        output = errors = b""
        for more_output, more_errors in self._shell.run():
            output, errors = output + more_output, errors + more_errors
            if max(len(output), len(errors)) > MAX_OUTPUT:
                raise Failure("the command prints too much; add | head -n 1")

        # Programs such as "grep -c" repeat their answer in the exit status.
        status, answer = self._shell.status, first_line(output)
        if status < 0 or status and (errors.strip() or not answer):
            raise Failure(exit_problem(status, errors))
        return self._format.apply(answer)

    def _give_up(self) -> str:
        self._shell.kill()
        return f"the command timed out after {self._timeout:g} seconds"

    def stop(self) -> None:
        self._shell.close()
