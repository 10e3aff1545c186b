# SPDX-License-Identifier: GPL-2.0-only
"""Which pages' conditions hold, and which alerts are still unacknowledged."""

from ..clock import Moment
from ..pages.config import Config, Page
from ..sources.values import Values

# An alert ends when its condition has been false for END_SECONDS, or for
# NEAR_END_SECONDS while the number is near its limit and may cross it again.
END_SECONDS, NEAR_END_SECONDS = 3, 60


def holds(page: Page, values: Values) -> bool:
    """Whether the page's condition holds. If the value cannot be read, it
    holds for an alert, and for any comparison other than =."""
    if not page.when:
        return True
    value = page.when.value
    result = page.when.holds(values.reading(value), values.measure(value))
    if result is None:
        return page.alert or page.when.operator not in ("", "=")
    return result


class Alerts:
    """The state of the alerts. It survives a replug, so that an alert stays
    acknowledged."""

    def __init__(self, config: Config) -> None:
        self._pages = config.pages
        # By the page's index: when each alert's condition last held
        self._last_held: dict[int, float] = {}
        self._acknowledged: set[int] = set()
        # The indices of the pages that take part in the rotation
        self.visible: list[int] = []

    def _is_active(self, index: int, values: Values, now: Moment) -> bool:
        page = self._pages[index]
        if holds(page, values):
            self._last_held[index] = now.monotonic
        elif index in self._last_held and page.when:
            value = page.when.value
            is_near = page.when.is_near(values.reading(value),
                                        values.measure(value))
            seconds = NEAR_END_SECONDS if is_near else END_SECONDS
            if now.monotonic - self._last_held[index] >= seconds:
                del self._last_held[index]
                self._acknowledged.discard(index)
        return index in self._last_held

    def update(self, values: Values, now: Moment) -> None:
        self.visible = [index for index, page in enumerate(self._pages)
                        if (self._is_active(index, values, now) if page.alert
                            else holds(page, values))]

    @property
    def urgent(self) -> list[int]:
        """The alerts that interrupt the other pages, in the order they came"""
        return [index for index in self._last_held
                if index not in self._acknowledged]

    def acknowledge(self, index: int) -> None:
        self._acknowledged.add(index)
