# SPDX-License-Identifier: GPL-2.0-only
"""The sources of all the values that a pages file names."""

from collections.abc import Callable
from typing import Optional

from ... import numbers
from ..clock import NEVER, Moment
from ..pages.condition import Measure
from ..pages.config import MAX_OWN_VALUES, Config, Own
from ..pages.template import Value
from .builtin import BUILTINS, Builtin
from .command import CommandSource
from .files import File, FileSource
from .format import Format
from .source import WAITING, Reading, Source, Wake, failed
from .stream import StreamSource


def own_source(definition: Own, wake: Wake) -> Source:
    if isinstance(definition, File):
        return FileSource(definition, wake)
    if definition.follow:
        return StreamSource(definition, wake)
    return CommandSource(definition, wake)


class Values:
    def __init__(self, config: Config, wake: Wake,
                 log: Callable[[str], None]) -> None:
        self._log = log
        self._formats = {own.name: own.format for own in config.own}
        self._sources = {Value(own.name): own_source(own, wake)
                         for own in config.own[:MAX_OWN_VALUES]}
        for key in map(self._key, config.values()):
            if key not in self._sources and (builtin := self._builtin(key)):
                self._sources[key] = builtin.source(key.argument, wake)
        self._failing: set[Value] = set()

    def _builtin(self, value: Value) -> Optional[Builtin]:
        """The built-in value, unless a command or a file has that name"""
        return None if value.name in self._formats else BUILTINS[value.name]

    def _key(self, value: Value) -> Value:
        argument = value.argument if self._builtin(value) else ""
        return Value(value.name, argument)

    def poll(self, now: Moment) -> float:
        """Returns the latest time for the next call."""
        deadline = NEVER
        for key, source in self._sources.items():
            deadline = min(deadline, source.poll(now))
            if source.reading.text != "?" or not source.reading.problem:
                self._failing.discard(key)
            elif key not in self._failing:
                self._failing.add(key)
                self._log(f"{key}: {source.reading.problem}")
        return deadline

    def reading(self, value: Value) -> Reading:
        source = self._sources.get(self._key(value))
        return source.reading if source else \
            failed("there are too many commands and files")

    def text(self, value: Value) -> str:
        return self.reading(value).text

    def measure(self, value: Value) -> Measure:
        builtin = self._builtin(value)
        if builtin and builtin.counts_bytes:
            return numbers.byte_count
        return numbers.first

    def _number_in(self, text: str, value: Value) -> Optional[float]:
        meanings = self.measure(value)(text)
        return meanings[0] if len(meanings) == 1 else None

    def number(self, value: Value) -> Optional[float]:
        return self._number_in(self.text(value), value)

    def history(self, value: Value, count: int) -> list[Optional[float]]:
        """The last count numbers, with the oldest first"""
        source = self._sources.get(self._key(value))
        texts = list(source.history)[-count:] if source and count else []
        return [self._number_in(text, value) for text in texts]

    def limits(self, value: Value) -> tuple[Optional[float], Optional[float]]:
        """The ends of a value's bar or graph, as far as they are known"""
        builtin = self._builtin(value)
        shown = Format() if builtin else self._formats[value.name]
        low, high = shown.low, shown.high
        if self.text(value).endswith("%") and high is None:
            high = 100
        if low is None and (high is not None and high > 0
                            or builtin and builtin.counts_bytes):
            low = 0
        return low, high

    def readings(self) -> dict[str, Reading]:
        return {str(key): source.reading
                for key, source in self._sources.items()}

    def is_complete(self) -> bool:
        """Whether each value has been read, or has failed."""
        return all(source.reading != WAITING
                   for source in self._sources.values())

    def close(self) -> None:
        for source in self._sources.values():
            source.stop()
