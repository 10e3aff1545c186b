# SPDX-License-Identifier: GPL-2.0-only
"""Making a value of an output, with its number as the user asks."""

from typing import NamedTuple, Optional

from ... import numbers
from ...text import clean
from . import items
from .source import Failure, Reading, failed, first_line

JSON_HINT = "the line is JSON; a [value] picks one of its keys"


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


class Interpreter:
    """Makes readings of one command's or file's outputs, in its thread."""

    def __init__(self, format: Format, has_items: bool) -> None:
        self.has_items = has_items
        self.hint = ""
        self._format = format

    def read(self, output: str,
             found: Optional[items.Items] = None) -> Reading:
        is_json = not self.has_items and items.is_json(output)
        # With no [value] yet, --values still lists the keys to choose from.
        if found is None and (self.has_items or is_json
                              or "\n" in output.strip()):
            found = items.parse(output)
        self.hint = JSON_HINT if is_json else ""
        try:
            text = clean(self._format.apply(first_line(output)))
        except Failure as error:
            return failed(str(error))._replace(items=found)
        return Reading(text, "", found)
