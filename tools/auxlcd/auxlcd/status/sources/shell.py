# SPDX-License-Identifier: GPL-2.0-only
"""Running a user's shell command, so that none of its processes is left."""

import contextlib
import os
import re
import resource
import selectors
import signal
import subprocess
import threading
from collections.abc import Iterator
from typing import Optional

from .source import Failure, first_line

CHUNK = 64 * 1024
# How often to check whether the shell has exited while a child has its pipes
POLL_SECONDS = 0.25
# The open files that commands must leave to the rest of the service
SPARE_FILES = 48
QUOTED = re.compile(r'''"[^"]*"|'[^']*\'''')
PATH_START = re.compile(r"(~|\.{0,2}|\$\w+|\$\{\w+\})/")

# A command that runs has two pipes open, and one that is starting has more.
starting = threading.Lock()
running: set["Shell"] = set()


def kill_session(leader: int) -> None:
    """Programs such as timeout(1) leave the shell's process group."""
    with contextlib.suppress(OSError):
        os.killpg(leader, signal.SIGKILL)
    groups = {leader}
    with contextlib.suppress(OSError):
        for pid in map(int, filter(str.isdigit, os.listdir("/proc"))):
            with contextlib.suppress(OSError):
                if os.getsid(pid) == leader and os.getpgid(pid) not in groups:
                    groups.add(group := os.getpgid(pid))
                    os.killpg(group, signal.SIGKILL)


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

    def __init__(self, script: str,
                 poll_seconds: float = POLL_SECONDS) -> None:
        self._script = script
        self._poll_seconds = poll_seconds
        self._lock = threading.Lock()
        self._child: Optional[subprocess.Popen[bytes]] = None
        self._closed = False
        self.status = 0

    def kill(self) -> None:
        """Kill the shell, and any processes that it has started."""
        with self._lock:
            if self._child:
                kill_session(self._child.pid)

    def close(self) -> None:
        self._closed = True
        self.kill()

    def _start(self) -> "subprocess.Popen[bytes]":
        script = for_shell(self._script).encode()
        limit = resource.getrlimit(resource.RLIMIT_NOFILE)[0]
        with starting, self._lock:
            if self._closed:
                raise Failure("the command was stopped")
            if 2 * len(running) + SPARE_FILES > limit:
                raise Failure("too many commands run at once for the limit of "
                              f"{limit} open files")
            self._child = subprocess.Popen(
                script, shell=True, start_new_session=True,
                stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                stderr=subprocess.PIPE)
            running.add(self)
            return self._child

    def run(self) -> Iterator[tuple[bytes, bytes]]:
        """Pieces of output and of errors, until the shell has exited."""
        with self._start() as child, selectors.PollSelector() as pipes:
            try:
                for pipe in filter(None, (child.stdout, child.stderr)):
                    pipes.register(pipe, selectors.EVENT_READ)
                yield from self._read(child, pipes)
                self.status = child.wait()
            finally:
                self.kill()
                self._child = None
                running.discard(self)

    def _read(self, child: "subprocess.Popen[bytes]",
              pipes: selectors.PollSelector) -> Iterator[tuple[bytes, bytes]]:
        while pipes.get_map():
            ended = child.poll() is not None
            ready = pipes.select(0 if ended else self._poll_seconds)
            if ended and not ready:
                return
            for pipe, _ in ready:
                data = os.read(pipe.fd, CHUNK)
                if not data:
                    pipes.unregister(pipe.fd)
                elif pipe.fileobj is child.stdout:
                    yield data, b""
                else:
                    yield b"", data


def exit_problem(status: int, errors: bytes) -> str:
    how = f"exit status {status}" if status >= 0 else f"signal {-status}"
    return f"{how}: {first_line(errors)}".removesuffix(": ")
