# SPDX-License-Identifier: GPL-2.0-only
"""The state of systemd's units."""

import os
import shlex

from ..clock import Moment
from .command import Command, CommandSource
from .source import ABSENT, Reading, Source, Wake, first_line

SYSTEMD = "/run/systemd/system"


def state(name: str, wake: Wake) -> Source:
    script = f"exec systemctl is-active -- {shlex.quote(name)}"
    return CommandSource(Command(name, script, 10, 30), wake)


class Failed(CommandSource):
    def __init__(self, argument: str, wake: Wake) -> None:
        script = "exec systemctl list-units --failed --plain --no-legend"
        super().__init__(Command("failed_units", script, 30, 30), wake)

    def _run(self, now: Moment) -> Reading:
        if not os.path.isdir(SYSTEMD):
            return ABSENT
        return Reading(first_line(" ".join(
            line.split()[0].removesuffix(".service")
            for line in self._output().splitlines() if line.strip())))
