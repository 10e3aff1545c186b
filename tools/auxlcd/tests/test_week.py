# SPDX-License-Identifier: GPL-2.0-only
"""A week of alerts on a set clock, on a display with no keys."""

import random

from auxlcd.status.clock import Moment
from auxlcd.status.pages import config
from auxlcd.status.show.alerts import Alerts
from auxlcd.status.show.schedule import Schedule
from auxlcd.status.sources.source import Reading

DAY = 24 * 60 * 60
PAGES = config.parse(
    "[settings]\ndim_between = 22:00-07:00\n"
    + "".join(f"[page {name}]\nrows = 1\n 2\n 3\n" for name in "abc")
    + "".join(f"[command {name}]\nrun = true\n[page {name}]\nalert = yes\n"
              f"when = {{{name}}}\nrows = {name}\n" for name in "xyz"))


class Faults:
    """x lasts all week, y comes now and then, and z flaps for whole hours."""

    def __init__(self):
        self.choice = random.Random(7)
        self.now = 0
        self.y_hours = self.choice.sample(range(7 * 24), 40)
        self.z_hours = self.choice.sample(range(7 * 24), 12)

    def reading(self, value):
        hour = self.now // 3600
        holds = {"x": True, "y": hour in self.y_hours,
                 "z": hour in self.z_hours and self.now % 12 < 4}[value.name]
        return Reading("fault" * holds)

    def measure(self, value):
        return lambda text: ()

    def known_until(self, value, now):
        return now.monotonic


def test_a_week():
    faults, alerts = Faults(), Alerts()
    alerts.use(PAGES)
    schedule = Schedule(PAGES, alerts, 2, Moment(0, 0))
    seen = {(page, part): 0 for page in range(3) for part in range(2)}
    longest, last_new, night_light, before = 0, 0, 0, set()
    for faults.now in range(0, 7 * DAY, 4):
        now = Moment(faults.now, faults.now)
        alerts.update(faults, now)
        plan = schedule.plan(now)
        if set(alerts.urgent) - before:
            last_new = faults.now
        before = set(alerts.urgent)
        if not plan.is_alert:
            longest = max(longest, faults.now - seen[plan.screen[:2]])
            seen[plan.screen[:2]] = faults.now
        if plan.light and not 7 <= faults.now % DAY / 3600 < 22:
            assert faults.now - last_new < 60
            night_light += 1
    assert night_light and longest <= 6 * 60
    assert min(seen.values()) > 7 * DAY - 6 * 60
