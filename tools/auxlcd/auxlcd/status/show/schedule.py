# SPDX-License-Identifier: GPL-2.0-only
"""What the display should show at each moment, and whether it is lit."""

import datetime
from typing import NamedTuple, Optional

from ...keys.events import KeyEvent
from ..clock import NEVER, Moment
from ..pages.config import Config
from . import screens
from .alerts import Alerts
from .rotation import Rotation
from .screens import Screen

FORWARD, BACK = {"right", "down"}, {"left", "up"}
# A screen that was chosen with a key stays for this long.
HOLD_SECONDS = 30
# An alert's light blinks for the first seconds of each period.
BLINK_SECONDS, BLINK_PERIOD_SECONDS = 3, 30
# While a program has claimed the screen, alerts show once in each period.
REMINDER_SECONDS = 60


class Plan(NamedTuple):
    screen: Optional[Screen]
    is_alert: bool
    is_dark: bool
    # The latest time at which to plan again
    until: float


class Schedule:
    def __init__(self, config: Config, alerts: Alerts, height: int,
                 now: Moment) -> None:
        self._config = config
        self._alerts = alerts
        self._screens = [screens.cut(index, page, height)
                         for index, page in enumerate(config.pages)]
        self._pages = Rotation(self._screens, config.blank_seconds)
        self._urgent = Rotation(self._screens)
        self._known_alerts: list[int] = []
        self._alert_start = -NEVER
        self._held_until = -NEVER
        self._last_activity = now.monotonic
        # Whether the last press turned the page, as holding it then does too
        self._key_turns = False

    def note_activity(self, now: Moment) -> None:
        """Restart the countdown of light_seconds."""
        self._last_activity = now.monotonic

    def _is_night(self, now: Moment) -> bool:
        hours = self._config.blank_between
        return bool(hours and now.monotonic >= self._held_until
                    and hours.includes(datetime.time(*now.local()[3:5])))

    def press(self, event: KeyEvent, has_arrows: bool, woke_light: bool,
              now: Moment) -> None:
        """A key that acknowledges an alert, wakes the light or ends a blank
        does nothing else. Without arrow keys, every key goes forward."""
        is_blank = self._is_night(now) or now.monotonic < self._pages.start
        self.note_activity(now)
        self._held_until = now.monotonic + HOLD_SECONDS
        if event.action == "hold" and not self._key_turns:
            return
        self._key_turns = False
        if self._alerts.urgent and self._urgent.current:
            if event.action == "press":
                self._alerts.acknowledge(self._urgent.current.page)
        elif woke_light or is_blank or \
                has_arrows and event.key not in FORWARD | BACK:
            self._pages.show(self._pages.current, now.monotonic, HOLD_SECONDS)
        else:
            self._key_turns = True
            self._pages.step(event.key not in BACK, now, HOLD_SECONDS)

    def stay(self, seconds: float) -> None:
        """Keep the planned screen for at least this long."""
        (self._urgent if self._alerts.urgent else self._pages).stay(seconds)

    def _plan_alert(self, now: Moment) -> Plan:
        urgent = self._alerts.urgent
        # A new alert does not wait for its turn.
        if new := [page for page in urgent if page not in self._known_alerts]:
            self._urgent.show(self._screens[new[0]][0], now.monotonic)
            self._alert_start = now.monotonic
        screen = self._urgent.update(urgent, now)

        phase = (now.monotonic - self._alert_start) % BLINK_PERIOD_SECONDS
        is_blinking = phase < BLINK_SECONDS
        blink = now.monotonic + 0.501 - phase % 0.5 if is_blinking else NEVER
        return Plan(screen, True, is_blinking and phase % 1 >= 0.5,
                    min(self._urgent.end, blink))

    def plan(self, now: Moment) -> Plan:
        if self._alerts.urgent:
            plan = self._plan_alert(now)
        else:
            screen = self._pages.update(self._alerts.visible, now)
            is_night = self._is_night(now)
            is_idle = 0 < self._config.light_seconds <= \
                now.monotonic - self._last_activity
            plan = Plan(None if is_night else screen, False,
                        is_night or is_idle, self._pages.end)
        self._known_alerts = self._alerts.urgent
        return plan

    def is_reminder_due(self, now: Moment) -> bool:
        """Whether alerts should cover a program that has claimed the screen.
        It has the keys too, so they could not be acknowledged."""
        round_seconds = sum(screen.seconds for page in self._alerts.urgent
                            for screen in self._screens[page])
        return (now.monotonic - self._alert_start) % REMINDER_SECONDS < \
            min(round_seconds, REMINDER_SECONDS / 2)
