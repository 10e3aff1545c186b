# SPDX-License-Identifier: GPL-2.0-only
"""The current text of each value that a page can name."""

import time
from collections.abc import Callable, Iterable

from ..text import clean
from .command import FAILED, Command, Runner
from .figures import FIGURES


class Values:
    def __init__(self, commands: Iterable[Command],
                 log: Callable[[str], None]) -> None:
        self._log = log
        self._runners = {command.name: Runner(command, log)
                         for command in commands}
        # For each name and argument: the text, and when it expires
        self._cache: dict[tuple[str, str], tuple[str, float]] = {}

    def close(self) -> None:
        for runner in self._runners.values():
            runner.stop()

    def get(self, name: str, argument: str) -> str:
        if name in self._runners:
            return self._runners[name].value

        now = time.monotonic()
        text, expiry = self._cache.get((name, argument), ("", now))
        if now >= expiry:
            function, seconds = FIGURES[name]
            try:
                text = clean(function(argument))
            # Whatever a library raises must spoil only this field.
            except Exception as error:
                cure = '; run "sudo apt install python3-psutil"' \
                    if isinstance(error, ImportError) else ""
                if text != FAILED:
                    self._log(f"{{{name}}}: {error}{cure}")
                text = FAILED
            self._cache[name, argument] = text, now + seconds
        return text
