# SPDX-License-Identifier: GPL-2.0-only
"""Numbers in values: finding one, and showing it as the user asks."""

import functools
import math
import re
from typing import NamedTuple, Optional

from .sources.source import Failure

# A hyphen or a point after a letter is part of a name.
NUMBER = re.compile(r"(?:(?<!\w)-)?(?:\d{1,3}(?:,\d{3})+\.\d+|\d+(?:[.,]\d+)?"
                    r"|(?<![\w.])\.\d+)(?:[eE][-+]\d+|[eE]\d(?!\w))?")
AMBIGUOUS = re.compile(r"-?[1-9]\d{0,2},\d{3}")
PREFIXES = "KMGTP"


def to_float(text: str) -> float:
    return float(text.replace(",", "" if "." in text else "."))


@functools.lru_cache(maxsize=256)
def first_number(text: str) -> Optional[float]:
    match = NUMBER.search(text.replace("\N{MINUS SIGN}", "-"))
    number = to_float(match[0]) if match else math.nan
    return number if math.isfinite(number) else None


def show_bytes(count: float) -> str:
    """A size in about four cells, as "df -h" shows it: 512B, 1.5K, 23M"""
    prefix = "B"
    for larger in PREFIXES:
        if count < 999.5:
            break
        count, prefix = count / 1024, larger
    digits = 1 if prefix != "B" and count < 9.95 else 0
    return f"{count:.{digits}f}{prefix}"


def byte_count(text: str) -> Optional[float]:
    """The reverse of show_bytes(). It also takes 5GB and 5 GiB."""
    number = first_number(text)
    prefix = re.search(f"[0-9] ?([{PREFIXES}])", text.upper())
    if number is None or not prefix:
        return number
    return float(number * 1024 ** (PREFIXES.index(prefix[1]) + 1))


class Format(NamedTuple):
    scale: Optional[float] = None
    decimals: Optional[int] = None
    unit: str = ""
    # The ends of a bar or a graph
    low: Optional[float] = None
    high: Optional[float] = None

    def apply(self, text: str) -> str:
        if self.scale is None and self.decimals is None and not self.unit:
            return text
        number, match = first_number(text), NUMBER.search(text)
        if number is None or not match:
            raise Failure(f"{text[:40]!r} has no number")
        if AMBIGUOUS.fullmatch(match[0]):
            raise Failure(f"the comma in {match[0]} could mark decimals or "
                          "thousands")
        number *= 1 if self.scale is None else self.scale
        if self.decimals is None:
            shown = f"{number:.6f}".rstrip("0").rstrip(".")
        else:
            shown = f"{number:.{self.decimals}f}"
        return (shown if float(shown) else shown.lstrip("-")) + self.unit
