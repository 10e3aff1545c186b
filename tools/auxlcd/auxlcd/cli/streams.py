# SPDX-License-Identifier: GPL-2.0-only
"""The command's standard input, output and error."""

import codecs
import os
import re
import select
import sys
from collections.abc import Iterator
from typing import Optional

from .. import text as texts

# Not from keyboard.py, whose imports would slow the command's start
STDIN = 0
# More input than this could never be shown, and a glyph is far smaller.
MAX_INPUT = 1 << 20


def warn(message: object) -> None:
    print(f"auxlcd: {message}", file=sys.stderr, flush=True)


def output(text: str) -> None:
    """Print a line in UTF-8, whatever the locale."""
    sys.stdout.flush()
    sys.stdout.buffer.write(text.encode(errors="surrogateescape") + b"\n")
    sys.stdout.buffer.flush()


def read_input(name: str = "-") -> str:
    with open(STDIN if name == "-" else name, "rb",
              closefd=name != "-") as file:
        data = file.read(MAX_INPUT + 1)
    if len(data) > MAX_INPUT:
        warn("only the first MiB of the input is used")
    return texts.decode(data[:MAX_INPUT])


def has_text(line: str) -> bool:
    return bool(texts.ESCAPES.sub("", line).strip())


def input_lines(idle_seconds: float) -> Iterator[Optional[str]]:
    """Lines as they arrive. Of those that come together, only the last with
    any text, so that the display never falls behind a fast writer. None comes
    whenever the input has been idle for that long."""
    decoder = codecs.getincrementaldecoder("utf-8")("surrogateescape")
    pending, previous = "", b"\n"
    while True:
        if not select.select([STDIN], [], [], idle_seconds)[0]:
            yield None
            continue
        if not (chunk := os.read(STDIN, MAX_INPUT)):
            break
        # An empty line blanks the row, but not the end of a CR LF pair.
        blank = not pending and previous == b"\n" and b"\n" in chunk
        previous = chunk[-1:]
        *lines, pending = re.split("[\r\n]", pending + decoder.decode(chunk))
        pending = pending[:4 * texts.MAX_BYTES]
        last = next(filter(has_text, reversed(lines)), "")
        if last or blank:
            yield last
        # A progress line may start with its CR, and so stay unfinished.
        if has_text(pending) and not select.select([STDIN], [], [], 0.1)[0]:
            yield pending
    pending += decoder.decode(b"", final=True)
    if has_text(pending):
        yield pending
