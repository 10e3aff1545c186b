# SPDX-License-Identifier: GPL-2.0-only
"""Running a user's program, while this process holds something for it."""

import contextlib
import os
import signal
import subprocess
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from .errors import Error
from .stdin import in_foreground

FORWARDED = (signal.SIGTERM, signal.SIGHUP, signal.SIGINT)
# How long a program has between SIGTERM and SIGKILL
END_SECONDS = 3
PR_SET_PDEATHSIG = 1


def spawn(command: Sequence[str], **options: Any) -> "subprocess.Popen[bytes]":
    try:
        return subprocess.Popen(command, **options)
    except OSError as error:
        raise Error(f"cannot run {command[0]}: {error.strerror}") from error


def open_pty() -> tuple[int, int]:
    try:
        return os.openpty()
    except OSError as error:
        raise Error(f"cannot make a pseudo-terminal: {error.strerror}; is "
                    "/dev/pts mounted?") from error


@contextlib.contextmanager
def started(command: Sequence[str],
            **options: Any) -> Iterator["subprocess.Popen[bytes]"]:
    """Start a program, and forward signals to it. It is stopped when the block
    ends."""
    children: list[subprocess.Popen[bytes]] = []
    early: list[int] = []
    # A terminal sends Ctrl-C to the program itself.
    unforwarded = signal.SIGINT if in_foreground() else None

    def forward(signum: int, frame: object) -> None:
        if not children:
            early.append(signum)
        elif signum != unforwarded:
            children[0].send_signal(signum)

    with contextlib.ExitStack() as stack:
        for signum in FORWARDED:
            if signal.getsignal(signum) != signal.SIG_IGN:
                stack.callback(signal.signal, signum,
                               signal.signal(signum, forward))
        children.append(spawn(command, **options))
        stack.callback(end, children[0])
        for number in early:
            children[0].send_signal(number)
        yield children[0]


def end(child: "subprocess.Popen[bytes]") -> None:
    child.terminate()
    with contextlib.suppress(subprocess.TimeoutExpired):
        child.wait(END_SECONDS)
    child.kill()
    child.wait()


def end_with_parent() -> Callable[[], None]:
    """A preexec_fn that has the program sent SIGTERM when this process dies,
    even by SIGKILL."""
    import ctypes

    prctl = ctypes.CDLL(None).prctl

    def ask_for_signal() -> None:
        prctl(PR_SET_PDEATHSIG, ctypes.c_ulong(signal.SIGTERM))

    return ask_for_signal


def run(command: Sequence[str]) -> int:
    with started(command) as child:
        return child.wait()
