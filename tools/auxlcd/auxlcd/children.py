# SPDX-License-Identifier: GPL-2.0-only
"""Running a user's program, while this process holds something for it."""

import contextlib
import signal
import subprocess
from collections.abc import Iterator, Sequence
from typing import Any

from .errors import Error

# A terminal sends SIGINT to the program itself, and it may want to go on.
FORWARDED = (signal.SIGTERM, signal.SIGHUP)
# How long a program may take to end, when this process cannot go on
END_SECONDS = 3


@contextlib.contextmanager
def started(command: Sequence[str],
            **options: Any) -> Iterator["subprocess.Popen[bytes]"]:
    """Signals go to the program meanwhile, and it does not outlive this."""
    try:
        child = subprocess.Popen(command, **options)
    except OSError as error:
        raise Error(f"cannot run {command[0]}: {error.strerror}") from error

    before = {signum: signal.signal(signum, lambda n, _: child.send_signal(n))
              for signum in FORWARDED}
    before[signal.SIGINT] = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield child
    finally:
        child.terminate()
        with contextlib.suppress(subprocess.TimeoutExpired):
            child.wait(END_SECONDS)
        child.kill()
        child.wait()
        for signum, handler in before.items():
            signal.signal(signum, handler)


def run(command: Sequence[str]) -> int:
    with started(command) as child:
        return child.wait()
