# SPDX-License-Identifier: GPL-2.0-only
"""What key events mean in a menu, on five keys, an encoder or one button."""

from typing import Literal, Optional

from .events import KeyEvent, Keys

ARROWS = {"up", "down", "left", "right"}
CHOOSING = {"enter", "kpenter", "ok", "select", "space"}

Action = Literal["up", "down", "left", "right", "choose", "cancel"]
ACTIONS: dict[str, Action] = {"up": "up", "down": "down", "left": "left",
                              "right": "right", "esc": "cancel"}


class PressLength:
    """Tells a short press from a long one, and reports each only once."""

    def __init__(self) -> None:
        # The key that was seen to go down, and has not been held
        self._pressed: Optional[str] = None

    def of(self, event: KeyEvent) -> Optional[Literal["short", "long"]]:
        pressed = self._pressed
        self._pressed = event.key if event.action == "press" else None
        if event.key != pressed or event.action == "press":
            return None
        return "long" if event.action == "hold" else "short"


class Controls:
    def __init__(self, keys: Keys) -> None:
        self._keys = keys
        self._length = PressLength()
        # How many times in a row the last key has repeated
        self.repeats = 0
        self.has_timed_out = False

    def _with_a_choosing_key(self, event: KeyEvent) -> Optional[Action]:
        """Beside arrows or an encoder, any other button chooses."""
        if event.key in ARROWS and event.action != "release":
            self.repeats = self.repeats + 1 if event.action == "hold" else 0
            return ACTIONS[event.key]
        available = self._keys.available()
        chooses = event.key in CHOOSING or \
            event.key not in ACTIONS and not available & CHOOSING
        if chooses and available & ACTIONS.keys() == {"left", "right"}:
            # An encoder has no other way back than a long press.
            if not (length := self._length.of(event)):
                return None
            return "choose" if length == "short" else "cancel"
        if event.action != "press":
            return None
        if chooses:
            return "choose"
        return ACTIONS.get(event.key, None if available & ARROWS else "right")

    def _without_one(self, event: KeyEvent) -> Optional[Action]:
        """A short press moves, and a long one chooses."""
        if not (length := self._length.of(event)):
            return None
        return "choose" if length == "long" else \
            ACTIONS.get(event.key, "right")

    def _meaning(self, event: KeyEvent) -> Optional[Action]:
        available = self._keys.available()
        if available & ARROWS and available - ARROWS or \
                available & CHOOSING and len(available) > 1:
            return self._with_a_choosing_key(event)
        return self._without_one(event)

    def goes_both_ways(self) -> bool:
        available = self._keys.available()
        return bool(available & {"left", "down"}
                    and available & {"right", "up"})

    def next(self, seconds: Optional[float]) -> Optional[Action]:
        """The next action, or None if there is none within the time."""
        for event in self._keys.events_within(seconds):
            if action := self._meaning(event):
                return action
        self.has_timed_out = True
        return None
