# SPDX-License-Identifier: GPL-2.0-only
"""i2cdetect for scripts that take the first address it prints for a display.

It prints UU for the display, so they would write to another chip. As a
program, this runs i2cdetect, and makes the display's address the first.
"""

import functools
import os
import re
import shlex
import subprocess
import sys
from typing import Any, List

# A call has options; "which i2cdetect" has none.
PROGRAM = re.compile(r"(?<![\w./-])(?:[\w./-]*/)?i2cdetect")
CALL = re.compile(PROGRAM.pattern + r"(?=\s+-)")
ROW = re.compile(r"([0-7])0:")


def with_display_first(table: str, address: int) -> str:
    """Chips before the display show as UU, which means in use."""
    lines = []
    for line in table.splitlines(keepends=True):
        row = ROW.match(line)
        for column in range(16) if row else ():
            number = int(line[0], 16) * 16 + column
            start = 4 + 3 * column
            if number == address or number < address and \
                    line[start:start + 2] == f"{number:02x}":
                cell = f"{number:02x}" if number == address else "UU"
                line = line[:start] + cell + line[start + 2:]
        lines.append(line)
    return "".join(lines)


def wrapped(command: Any, prefix: List[str]) -> Any:
    """The same command, with the prefix before each i2cdetect"""
    def in_script(script: str) -> str:
        words = " ".join(map(shlex.quote, prefix))
        return CALL.sub(lambda call: f"{words} {call[0]}", script)

    if isinstance(command, str):
        return in_script(command)
    if not isinstance(command, (list, tuple)):
        return command
    words: List[Any] = []
    for number, word in enumerate(command, 1):
        if PROGRAM.fullmatch(str(word)) and number < len(command):
            words += [*prefix, word]
        else:
            words.append(in_script(word) if isinstance(word, str) else word)
    return words


@functools.lru_cache(maxsize=None)
def intercept() -> None:
    """Wrap i2cdetect in Popen, which os.popen() and all of subprocess use."""
    import _auxlcd_wire

    settings = _auxlcd_wire.settings()
    if settings["address"] is None:
        return
    # sudo would drop the environment, so the settings are arguments.
    prefix = [sys.executable, os.path.abspath(__file__), str(settings["bus"]),
              str(settings["address"])]
    real_init = subprocess.Popen.__init__

    @functools.wraps(real_init)
    def init(self: Any, args: Any, *more: Any, **options: Any) -> None:
        real_init(self, wrapped(args, prefix), *more, **options)

    setattr(subprocess.Popen, "__init__", init)


def main(bus: str, address: str, *command: str) -> int:
    done = subprocess.run(command, stdout=subprocess.PIPE,
                          universal_newlines=True)
    is_own_bus = bus == "None" or bus in command
    sys.stdout.write(with_display_first(done.stdout, int(address))
                     if is_own_bus else done.stdout)
    return done.returncode


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
