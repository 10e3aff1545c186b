# SPDX-License-Identifier: GPL-2.0-only
"""The sources of all the values that a pages file names."""

from collections.abc import Callable
from typing import Optional, Union

from ... import numbers
from ..clock import NEVER, Moment
from ..pages.condition import Measure
from ..pages.config import Config
from ..pages.definitions import MAX_OWN_VALUES
from ..pages.template import Value
from .builtin import BUILTINS, Builtin
from .command import Command, CommandSource
from .files import File, FileSource
from .format import Format
from .source import WAITING, Reading, Source, Wake, failed
from .stream import StreamSource
from .value import ItemSource

# A value that keeps failing in the same way is logged again only after it has
# been readable for this long.
RELOG_SECONDS = 20
TOO_MANY = failed("there are too many commands and files")


def own_source(definition: Union[Command, File], wake: Wake,
               has_items: bool) -> Source:
    if isinstance(definition, File):
        return FileSource(definition, wake, has_items)
    if definition.follow:
        return StreamSource(definition, wake, has_items)
    return CommandSource(definition, wake, has_items)


class Values:
    def __init__(self, config: Config, wake: Wake,
                 log: Callable[[str], None]) -> None:
        self._log = log
        self._conditions = [page.when for page in config.pages if page.when]
        self._formats = {own.name: own.format for own in config.own} | \
            {item.name: item.format for item in config.items}
        parents = {item.parent for item in config.items}
        self._sources = {
            Value(own.name): own_source(own, wake, own.name in parents)
            for own in config.own[:MAX_OWN_VALUES]}
        for item in config.items:
            if parent := self._sources.get(Value(item.parent)):
                self._sources[Value(item.name)] = ItemSource(item, parent)
        for key in map(self._key, config.values()):
            if key not in self._sources and (builtin := self._builtin(key)):
                self._sources[key] = builtin.source(key.argument, wake)
        self._seen = dict.fromkeys(self._sources, WAITING)
        # Until when a failure of each value is not news
        self._quiet_until: dict[Value, float] = {}
        # Rises whenever a reading changes
        self.version = 0

    def _builtin(self, value: Value) -> Optional[Builtin]:
        """The built-in value, unless the pages file defines that name"""
        return None if value.name in self._formats else BUILTINS[value.name]

    def _key(self, value: Value) -> Value:
        if value in self._sources:
            return value
        argument = value.argument if self._builtin(value) else ""
        return Value(value.name, argument)

    def _doubt(self, key: Value) -> str:
        """Why a condition cannot be decided from a value that has been read"""
        reading = self.reading(key)
        if not reading.problem and len(numbers.first(reading.text)) > 1 and \
                any(when.holds(reading, self.measure(key)) is None
                    for when in self._conditions
                    if self._key(when.value) == key):
            return numbers.ambiguity(reading.text)
        return ""

    def _note_change(self, key: Value, reading: Reading, now: Moment) -> None:
        self._seen[key] = reading
        self.version += 1
        quiet_until = self._quiet_until.get(key, -NEVER)
        if problem := "" if reading.is_absent else \
                reading.problem or self._doubt(key):
            if now.monotonic >= quiet_until:
                self._log(f"{key}: {problem}")
            self._quiet_until[key] = NEVER
        elif quiet_until == NEVER:
            self._quiet_until[key] = now.monotonic + RELOG_SECONDS

    def poll(self, now: Moment) -> float:
        """Returns the latest time for the next call."""
        deadline = NEVER
        for key, source in self._sources.items():
            deadline = min(deadline, source.poll(now))
            if source.reading != self._seen[key]:
                self._note_change(key, source.reading, now)
        return deadline

    def reading(self, value: Value) -> Reading:
        source = self._sources.get(self._key(value))
        return source.reading if source else TOO_MANY

    def known_until(self, value: Value, now: Moment) -> float:
        source = self._sources.get(self._key(value))
        return source.known_until(now) if source else now.monotonic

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
        """For the user: each problem has any advice added."""
        return {str(key): source.reading._replace(problem="; ".join(filter(
                    None, (source.reading.problem or self._doubt(key),
                           source.hint()))))
                for key, source in self._sources.items()}

    def is_complete(self) -> bool:
        """Whether each value has been read, or has failed."""
        return all(source.reading != WAITING
                   for source in self._sources.values())

    def close(self) -> None:
        for source in self._sources.values():
            source.stop()
