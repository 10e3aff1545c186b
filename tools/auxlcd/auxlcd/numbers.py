# SPDX-License-Identifier: GPL-2.0-only
"""Reading a number, wherever a user or a program has written one.

A point marks decimals. So does a comma, unless it marks thousands, as in
1,234,567 or 1,234.5. In 12,345 it could do either, so that has two meanings.
"""

import functools
import math
import re

GROUPED = r"[1-9]\d{0,2}(?:(?:,\d{3})+\.\d+|(?:,\d{3}){2,}(?!,?\d))"
# In a text, a hyphen or a point after a letter is part of a name.
NUMBER = re.compile(rf"(?:(?<!\w)[-+])?(?:({GROUPED})|\d+(?:[.,]\d+|\.$)?"
                    r"|(?<![\w.])\.\d+)(?:[eE][-+]\d+|[eE]\d\d?(?!\w))?")
AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
PREFIXES = "KMGTP"

# None, one, or the decimal meaning and then the other
Meanings = tuple[float, ...]


@functools.lru_cache(maxsize=256)
def first(text: str) -> Meanings:
    """The first number in a text"""
    match = NUMBER.search(text.replace("\N{MINUS SIGN}", "-"))
    if not match:
        return ()
    commas = [""] if match[1] else [".", ""] \
        if AMBIGUOUS.fullmatch(match[0]) else ["."]
    return tuple(filter(math.isfinite, (float(match[0].replace(",", comma))
                                        for comma in commas)))


def whole(text: str) -> Meanings:
    """The same, for a text that must be a number and nothing else"""
    text = text.strip().replace("\N{MINUS SIGN}", "-")
    return first(text) if NUMBER.fullmatch(text) else ()


def ambiguity(text: str) -> str:
    match = AMBIGUOUS.search(text)
    return (f"the comma in {match[0] if match else text} could mark decimals "
            "or thousands")


def parse(text: str, problem: str, low: float = -math.inf,
          high: float = math.inf) -> float:
    """The one meaning from low to high. Raises ValueError with that problem
    if there is none."""
    meanings = [number for number in whole(text) if low <= number <= high]
    if len(meanings) > 1:
        raise ValueError(f"{problem}: {ambiguity(text)}")
    if not meanings:
        raise ValueError(problem)
    return meanings[0]


def show_bytes(count: float) -> str:
    """A size in about four cells, as "df -h" shows it: 512B, 1.5K, 23M"""
    prefix = "B"
    for larger in PREFIXES:
        if count < 999.5:
            break
        count, prefix = count / 1024, larger
    digits = 1 if prefix != "B" and count < 9.95 else 0
    return f"{count:.{digits}f}{prefix}"


def byte_count(text: str) -> Meanings:
    """The reverse of show_bytes(). It also takes 5GB and 5 GiB."""
    prefix = re.search(f"[0-9] ?([{PREFIXES}])", text.upper())
    power = PREFIXES.index(prefix[1]) + 1 if prefix else 0
    return tuple(number * 1024 ** power for number in first(text))
