# SPDX-License-Identifier: GPL-2.0-only
"""A user's shell command, whose output is a value."""

from typing import NamedTuple

from ..clock import NEVER, Moment
from .format import Format, Interpreter
from .items import MAX_BYTES
from .shell import Shell, exit_problem
from .source import Failure, Reading, SlowSource, Wake, first_line


class Command(NamedTuple):
    name: str
    script: str
    seconds: float
    timeout: float
    follow: bool = False
    format: Format = Format()
    # For one that is followed
    expire: float = NEVER
    restart: bool = False


class CommandSource(SlowSource):
    def __init__(self, command: Command, wake: Wake,
                 has_items: bool = False) -> None:
        super().__init__(self._run, command.seconds, command.timeout, wake)
        self._shell = Shell(command.script)
        self._interpreter = Interpreter(command.format, has_items)

    def _output(self) -> str:
        output = errors = b""
        for more_output, more_errors in self._shell.run():
            output, errors = output + more_output, errors + more_errors
            if max(len(output), len(errors)) > MAX_BYTES:
                raise Failure("the command prints too much; add | head -n 1")

        # Programs such as "grep -c" repeat their answer in the exit status.
        status = self._shell.status
        if status < 0 or status and (errors.strip() or not first_line(output)):
            raise Failure(exit_problem(status, errors))
        return output.decode(errors="surrogateescape")

    def _run(self, now: Moment) -> Reading:
        return self._interpreter.read(self._output())

    def hint(self) -> str:
        return self._interpreter.hint

    def _give_up(self) -> str:
        self._shell.kill()
        return f"the command timed out after {self._timeout:g} seconds"

    def stop(self) -> None:
        self._shell.close()
