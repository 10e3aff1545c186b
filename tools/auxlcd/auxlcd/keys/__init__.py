# SPDX-License-Identifier: GPL-2.0-only
"""Keys: input devices, their events, and what those mean in a menu."""

from .events import KeyEvent, Keys

__all__ = ["KeyEvent", "Keys"]
