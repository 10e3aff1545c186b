# SPDX-License-Identifier: GPL-2.0-only
"""What the display should show at each moment, and whether it is lit."""

import datetime
from typing import NamedTuple, Optional

from ...keys.events import KeyEvent
from ..clock import NEVER, Moment
from ..pages.config import Config, Hours
from . import screens
from .alerts import Alerts
from .light import FULL
from .rotation import Rotation
from .screens import Screen

FORWARD, BACK = {"right", "down"}, {"left", "up"}
# A screen that was chosen with a key stays for this long.
HOLD_SECONDS = 30
# For this long an alert is new: it has the screen to itself, and the light.
NEW_SECONDS = 60
# New alerts keep the pages from a whole round for no longer than this.
MAX_HIDDEN_SECONDS = 120
# A new alert's light blinks for the first seconds of each period.
BLINK_SECONDS, BLINK_PERIOD_SECONDS = 3, 30
# While a program has claimed the screen, alerts show once in each period.
REMINDER_SECONDS = 60


class Plan(NamedTuple):
    screen: Optional[Screen]
    is_alert: bool
    # The most that the light may be, and whether to turn it on if it is off
    light: int
    forces_light: bool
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
        # The one of those two whose turn it is
        self._turn = self._pages
        # Whether an alert has interrupted a page, which then gets a new turn
        self._was_cut_short = False
        self._known_alerts: dict[int, float] = {}
        # How long new alerts have hidden the pages in their present round
        self._hidden_seconds, self._round = 0.0, 0
        self._hiding_since: Optional[float] = None
        self._held_until = -NEVER
        self._last_activity = now.monotonic
        # Whether the last press turned the page, as holding it then does too
        self._key_turns = False

    def note_activity(self, now: Moment) -> None:
        """Restart the countdown of light_seconds."""
        self._last_activity = now.monotonic

    def _is_within(self, hours: Optional[Hours], now: Moment) -> bool:
        return bool(hours and now.monotonic >= self._held_until
                    and hours.includes(datetime.time(*now.local()[3:5])))

    def press(self, event: KeyEvent, has_arrows: bool, woke_light: bool,
              now: Moment) -> None:
        """A key that acknowledges an alert, wakes the light or ends a blank
        does nothing else. Without arrow keys, every key goes forward."""
        is_blank = self._is_within(self._config.blank_between, now) or \
            now.monotonic < self._pages.start
        self.note_activity(now)
        self._held_until = now.monotonic + HOLD_SECONDS
        if event.action == "hold" and not self._key_turns:
            return
        self._key_turns = False
        if self._turn is self._urgent and self._urgent.current:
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
        self._turn.stay(seconds)

    def _newest_age(self, now: Moment) -> float:
        return now.monotonic - max(self._alerts.urgent.values(),
                                   default=-NEVER)

    def _alerts_hide_pages(self, now: Moment) -> bool:
        """Alerts that keep coming back must not hide the pages for good."""
        if self._round != self._pages.rounds:
            self._hidden_seconds, self._round = 0, self._pages.rounds
        if self._hiding_since is not None:
            self._hidden_seconds += now.monotonic - self._hiding_since
        hides = self._newest_age(now) < NEW_SECONDS and \
            self._hidden_seconds < MAX_HIDDEN_SECONDS
        self._hiding_since = now.monotonic if hides else None
        return hides

    def _choose_turn(self, has_pages: bool, now: Moment) -> Rotation:
        urgent = self._alerts.urgent
        new = [page for page in urgent
               if self._known_alerts.get(page) != urgent[page]]
        self._known_alerts = urgent
        if self._alerts_hide_pages(now):
            # A new alert does not wait for its turn.
            if new:
                self._urgent.show(self._screens[new[0]][0], now.monotonic)
            return self._urgent
        if not urgent:
            return self._pages
        if not has_pages:
            return self._urgent
        if self._turn is self._urgent:
            is_over = self._urgent.is_due(urgent, now)
            return self._pages if is_over else self._urgent
        is_over = self._pages.is_due(self._alerts.visible, now)
        return self._urgent if is_over else self._pages

    def _usual_light(self, is_blank: bool, now: Moment) -> int:
        if is_blank or 0 < self._config.light_seconds <= \
                now.monotonic - self._last_activity:
            return 0
        if self._is_within(self._config.dim_between, now):
            return self._config.dim_light
        return FULL

    def plan(self, now: Moment, may_hide_alerts: bool = True) -> Plan:
        is_blank = self._is_within(self._config.blank_between, now)
        last, self._turn = self._turn, self._choose_turn(
            may_hide_alerts and not is_blank and bool(self._alerts.visible),
            now)
        is_alert = self._turn is self._urgent
        if is_alert and last is self._pages and \
                self._pages.start <= now.monotonic < self._pages.end:
            self._was_cut_short = True
        elif not is_alert and self._was_cut_short:
            self._was_cut_short = False
            self._pages.show(self._pages.current, now.monotonic)

        screen = self._turn.update(
            self._alerts.urgent if is_alert else self._alerts.visible, now)
        plan = Plan(screen if is_alert or not is_blank else None, is_alert,
                    self._usual_light(is_blank, now), False, self._turn.end)
        if (age := self._newest_age(now)) >= NEW_SECONDS:
            return plan

        phase = age % BLINK_PERIOD_SECONDS
        is_blinking = phase < BLINK_SECONDS
        blink = now.monotonic + 0.501 - phase % 0.5 if is_blinking else NEVER
        is_lit = not is_blinking or phase % 1 < 0.5
        return plan._replace(light=FULL * is_lit, forces_light=is_lit,
                             until=min(plan.until, blink))

    def is_reminder_due(self, now: Moment) -> bool:
        """Whether alerts should cover a program that has claimed the screen.
        That lights the display, which at night only a new alert may do."""
        age = self._newest_age(now)
        is_night = self._is_within(self._config.blank_between, now) or \
            self._is_within(self._config.dim_between, now)
        round_seconds = sum(screen.seconds for page in self._alerts.urgent
                            for screen in self._screens[page])
        return (age < NEW_SECONDS or not is_night) and \
            age % REMINDER_SECONDS < min(round_seconds, REMINDER_SECONDS / 2)
