# SPDX-License-Identifier: GPL-2.0-only
"""The sources of all the values that a pages file names."""

from collections.abc import Callable

from .builtin import BUILTINS
from .clock import NEVER, Moment
from .command import CommandSource
from .config import MAX_COMMANDS, Config
from .source import WAITING, Reading, SlowSource, Source, Wake, failed
from .template import Value

BUILTIN_TIMEOUT = 5


def builtin_source(value: Value, wake: Wake) -> Source:
    builtin = BUILTINS[value.name]
    read = builtin.make_reader(value.argument)
    if builtin.may_block:
        return SlowSource(read, builtin.seconds, BUILTIN_TIMEOUT, wake)
    return Source(read, builtin.seconds)


class Values:
    def __init__(self, config: Config, wake: Wake,
                 log: Callable[[str], None]) -> None:
        self._log = log
        self._own = {command.name for command in config.commands}
        # By the value as a row has it, such as "{disk:/srv}"
        self._sources: dict[str, Source] = {
            f"{{{command.name}}}": CommandSource(command, wake)
            for command in config.commands[:MAX_COMMANDS]}
        for value in config.values():
            if value.name not in self._own and \
                    self._key(value) not in self._sources:
                self._sources[self._key(value)] = builtin_source(value, wake)
        self._failing: set[str] = set()

    def _key(self, value: Value) -> str:
        if value.argument and value.name not in self._own:
            return f"{{{value.name}:{value.argument}}}"
        return f"{{{value.name}}}"

    def poll(self, now: Moment) -> float:
        """Returns the latest time for the next call."""
        deadline = NEVER
        for key, source in self._sources.items():
            deadline = min(deadline, source.poll(now))
            if not source.reading.problem:
                self._failing.discard(key)
            elif source.reading != WAITING and key not in self._failing:
                self._failing.add(key)
                self._log(f"{key}: {source.reading.problem}")
        return deadline

    def reading(self, value: Value) -> Reading:
        source = self._sources.get(self._key(value))
        return source.reading if source else failed("too many commands")

    def text(self, value: Value) -> str:
        return self.reading(value).text

    def readings(self) -> dict[str, Reading]:
        return {key: source.reading for key, source in self._sources.items()}

    def is_complete(self) -> bool:
        """Whether each value has been read, or has failed."""
        return WAITING not in self.readings().values()

    def close(self) -> None:
        for source in self._sources.values():
            source.stop()
