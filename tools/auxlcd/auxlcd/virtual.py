# SPDX-License-Identifier: GPL-2.0-only
"""Another path by which programs import VirtualDisplay."""

from .display import VirtualDisplay

__all__ = ["VirtualDisplay"]
