# SPDX-License-Identifier: GPL-2.0-only
"""follow.py PAGE BOOT: do as a guide says, and write the results into it.

A console block has commands after "$ ", and answers after the questions that
they belong to. A dialogue may go on in the next block. "sudo poweroff" ends a
boot, and BOOT counts from 1. For each PNG in the page, the simulator's state
at that point is saved beside the page.
"""

import os
import pty
import re
import sys
import termios
import time
from pathlib import Path

STATE = Path("/sys/kernel/debug/sim0/state")
PIECES = re.compile(r"(?<=```console\n).*?(?=```)"
                    r"|\(pictures/(?P<picture>[-a-z]+)\.png\)", re.DOTALL)
POWER_OFF = "$ sudo poweroff"


class Command:
    """A command on a terminal, in a new login of the user"""

    def __init__(self, line):
        self.line, self.answer = line, None
        self.pid, self.terminal = pty.fork()
        if not self.pid:
            modes = termios.tcgetattr(0)
            modes[1] &= ~termios.OPOST
            modes[3] &= ~termios.ECHO
            termios.tcsetattr(0, termios.TCSANOW, modes)
            os.execvp("log-in", ["log-in", line])

    def go_on(self):
        """The next output, and the question after it; None at the end."""
        if self.answer is not None:
            os.write(self.terminal, self.answer.encode() + b"\n")
        said = b""
        while not said.endswith((b"? ", b"] ")):
            try:
                said += os.read(self.terminal, 4096).replace(b"\r", b"")
            except OSError:
                if os.waitpid(self.pid, 0)[1]:
                    sys.exit(f"{said.decode()}this failed: {self.line}")
                return said.decode(), None
        output, newline, question = said.decode().rpartition("\n")
        return output + newline, question


def take(lines, start):
    """Remove the lines up to the first that starts so, and return that one."""
    while lines:
        line = lines.pop(0)
        if line.startswith(start.rstrip()):
            return line
    return None


class Reader:
    def __init__(self, folder, wanted_boot):
        self.folder, self.wanted_boot = folder, wanted_boot
        self.boot, self.command = 1, None

    def follow_block(self, lines):
        text = ""
        while True:
            if not self.command:
                line = take(lines, "$ ")
                if not line:
                    return text
                text += line + "\n"
                if line == POWER_OFF:
                    return text
                self.command = Command(line[2:])

            output, question = self.command.go_on()
            text += output
            if not question:
                self.command = None
                continue
            line = take(lines, question)
            if not line:
                sys.exit(f"{text}the page has no answer to: {question}")
            text += line + "\n"
            self.command.answer = line[len(question):]
            # It is not typed yet, so a picture shows what is asked about.
            if not lines:
                return text

    def follow(self, piece):
        """What takes the place of a block or a picture's link"""
        text = piece[0]
        if self.boot == self.wanted_boot and piece["picture"]:
            time.sleep(3)
            state = self.folder / f"{piece['picture']}.state"
            state.write_text(STATE.read_text())
        elif self.boot == self.wanted_boot:
            text = self.follow_block(text.splitlines())
        self.boot += POWER_OFF in text
        return text


page = Path(sys.argv[1])
reader = Reader(page.parent, int(sys.argv[2]))
page.write_text(PIECES.sub(reader.follow, page.read_text()))
if reader.command:
    sys.exit(f"the page ends in the middle of: {reader.command.line}")
