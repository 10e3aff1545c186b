# SPDX-License-Identifier: GPL-2.0-only
"""Showing the number in a value as the user asks."""

from typing import NamedTuple, Optional

from ... import numbers
from .source import Failure


class Format(NamedTuple):
    scale: Optional[float] = None
    decimals: Optional[int] = None
    unit: str = ""
    # The ends of a bar or a graph
    low: Optional[float] = None
    high: Optional[float] = None

    @property
    def takes_number(self) -> bool:
        return self[:3] != (None, None, "")

    def apply(self, text: str) -> str:
        if not self.takes_number:
            return text
        meanings = numbers.first(text)
        if not meanings:
            raise Failure(f"{text[:40]!r} has no number")
        if len(meanings) > 1:
            raise Failure(numbers.ambiguity(text))
        number = meanings[0] * (1 if self.scale is None else self.scale)
        if self.decimals is None:
            shown = f"{number:.6f}".rstrip("0").rstrip(".")
        else:
            shown = f"{number:.{self.decimals}f}"
        return (shown if float(shown) else shown.lstrip("-")) + self.unit
