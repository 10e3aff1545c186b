# SPDX-License-Identifier: GPL-2.0-only
"""The pages on one display, which they share with other programs."""

import contextlib
from collections.abc import Callable

from ...display import Display
from ...errors import Error
from ...layout import arrange
from ...sharing.locks import Use
from ...sharing.party import Party
from ..clock import NEVER, Moment
from ..pages.config import Config
from ..sources.values import Values
from .alerts import Alerts
from .buttons import Buttons
from .light import Light
from .rows import Fields, Renderer
from .schedule import Plan, Schedule
from .writer import Writer

# A notice for an alert is renewed at each step, and so ends with the service.
NOTICE_SECONDS = 1.5


class Session:
    """A Session lasts until the display is unplugged, or the pages file
    changes."""

    def __init__(self, lcd: Display, config: Config, values: Values,
                 alerts: Alerts, log_keys: Callable[[str], None]) -> None:
        self.lcd = lcd
        self._config = config
        self._values = values
        self._alerts = alerts
        self.party = Party(lcd.device)
        self._light = Light(lcd, self.party)
        self._locks = self.party.locks
        self._locks.hold(Use.SERVICE_RUNS)
        self._buttons = Buttons(lcd, config.keys, self._locks, log_keys)
        self._listening: list[int] = []
        self._size = ""
        self._has_screen = False
        # Until when a picture stays that a claimer has left
        self._left_until = NEVER
        # Another program's text stays until then.
        self._paused_until = -NEVER

    def _lay_out(self, size: str, now: Moment) -> None:
        numbers = range(self.lcd.rows)
        if wanted := self._config.rows:
            numbers = numbers[wanted.start:wanted.stop]
        if not numbers:
            raise Error(f'{self.lcd.node} has none of the "rows" that '
                        "[settings] names")
        self._writer = Writer(self.lcd, numbers)
        self._schedule = Schedule(self._config, self._alerts, len(numbers),
                                  now)
        self._size = size

    def _wake_light(self) -> bool:
        if self._config.light_seconds:
            return self._light.turn_on()
        return self._light.restore()

    def _is_free(self, now: Moment) -> bool:
        if self._locks.is_held(Use.SCREEN_CLAIMED):
            self._left_until = NEVER
            return False
        self._left_until = min(self._left_until,
                               now.monotonic + self._config.seconds)
        return now.monotonic >= self._left_until or \
            not self.party.has_picture_left()

    def _take_screen(self, now: Moment) -> bool:
        """Take the screen, unless a program has claimed it. Returns whether
        the service has it."""
        if not self._has_screen and self._is_free(now):
            self._locks.hold(Use.SERVICE_HAS_SCREEN)
            self._has_screen, self._left_until = True, NEVER
            self.party.tidy_up()
            self._schedule.note_activity(now)
            if self._config.light_seconds:
                self._light.turn_on()
        # This also catches a claim that came before the lock was held.
        if self._has_screen and self._locks.is_held(Use.SCREEN_CLAIMED):
            self._yield_to_claim()
        return self._has_screen

    def _give_up_screen(self, restore_light: bool = True,
                        withdraw: bool = True) -> None:
        self._buttons.close()
        with contextlib.suppress(Error):
            if restore_light and self._has_screen:
                self._light.restore()
        with contextlib.suppress(Error, ValueError):
            if withdraw and self._size:
                self._writer.withdraw()
        self._has_screen, self._paused_until = False, -NEVER

    def _yield_to_claim(self) -> None:
        self._give_up_screen()
        # The claimer waits for the lock, so has not changed anything yet.
        with contextlib.suppress(Error):
            self.party.expect_claim()
        self._locks.hold(Use.SERVICE_HAS_SCREEN, False)

    def _render(self, plan: Plan) -> list[Fields]:
        if not plan.screen:
            return []
        return Renderer(plan.screen, self._values,
                        self._writer.columns).rows()

    def _cover(self, plan: Plan) -> None:
        """Show an alert as a notice, which wraps what would have scrolled."""
        layouts = [(arrange(fields, self._writer.columns), fields)
                   for fields in self._render(plan)]
        self.lcd.notice("\n".join(
            " ".join(filter(None, fields)) if layout.moving else layout.at(0)
            for layout, fields in layouts), NOTICE_SECONDS)

    def _show(self, now: Moment) -> float:
        if self._writer.has_foreign_text():
            self._paused_until = now.monotonic + self._config.seconds
        for event in self._buttons.events(now):
            self._schedule.press(event, self._buttons.has_arrows,
                                 self._wake_light(), now)
            self._paused_until = -NEVER

        plan = self._schedule.plan(now)
        self._light.override(plan.light, plan.forces_light)
        if plan.forces_light or now.monotonic >= self._paused_until:
            self._writer.paint(self._render(plan),
                               plan.screen and plan.screen[:2])
            self._schedule.stay(self._writer.scroll_seconds())
        return min(plan.until, now.monotonic + self._buttons.seconds_to_hold())

    def update(self, now: Moment) -> float:
        """Returns the latest time for the next call."""
        self._listening = self._locks.listen()
        if (size := self.lcd.get("size")) != self._size:
            self._lay_out(size, now)
        if self._take_screen(now):
            return self._show(now)

        plan = self._schedule.plan(now, may_hide_alerts=False)
        if plan.is_alert and self._schedule.is_reminder_due(now):
            self._cover(plan)
        return NEVER

    def descriptors(self) -> list[int]:
        """One of these can be read when a key or a claim comes."""
        return self._listening + self._buttons.descriptors()

    def close(self, restore_light: bool, withdraw: bool) -> None:
        self._give_up_screen(restore_light, withdraw)
        self.party.close()
