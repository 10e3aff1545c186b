# SPDX-License-Identifier: GPL-2.0-only
"""A page's "when": one value, alone or compared with a number or a text."""

import operator
import re
from collections.abc import Callable
from typing import NamedTuple, Optional

from ... import numbers
from ..sources.source import Reading
from . import template

SYNTAX = re.compile(r"(not\s*)?\{([^{}]*)\}\s*"
                    r"(?:(<=|>=|==|!=|<|>|=|contains\b)\s*(.+))?", re.I)
UNIT = re.compile(r"(?<=\d) ?[A-Za-z%°/]{1,5}$")
OPERATORS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "=": operator.eq, "!=": operator.ne}
BYTES = re.compile(r"\d ?[KMGT](i?B)?$")
# A number is near its limit within this fraction of the limit, or within 1 of
# a limit of 0.
NEAR = 0.05

# Finds the number in a value's text, or in a limit for that value
Measure = Callable[[str], numbers.Meanings]


class Condition(NamedTuple):
    value: template.Value
    # Empty for "is not empty"
    operator: str
    limit: str
    is_numeric: bool
    is_negated: bool

    def __str__(self) -> str:
        """As it can be written in the file"""
        limit = self.limit
        if self.operator and not self.is_numeric and \
                not re.fullmatch(r"[^\W\d]\w*", limit):
            quote = next((mark for mark in "\"'" if mark not in limit), "")
            limit = quote + limit + quote
        words = f"{self.value} {self.operator} {limit}".strip()
        return f"not {words}" if self.is_negated else words

    def _pairs(self, reading: Reading,
               measure: Measure) -> list[tuple[float, float]]:
        """Each meaning of the value's number, with the limit"""
        if BYTES.search(self.limit):
            measure = numbers.byte_count
        return [(number, limit) for number in measure(reading.text)
                for limit in measure(self.limit)]

    def holds(self, reading: Reading, measure: Measure) -> Optional[bool]:
        """None if the value cannot be read, or lacks a number to compare"""
        if reading.is_absent:
            return False
        if reading.problem:
            return None
        result = self._compare(reading, measure)
        return None if result is None else result != self.is_negated

    def _compare(self, reading: Reading, measure: Measure) -> Optional[bool]:
        if not self.operator:
            return bool(reading.text)
        if self.operator == "contains":
            return self.limit.casefold() in reading.text.casefold()
        if not self.is_numeric:
            is_same = reading.text.casefold() == self.limit.casefold()
            return is_same == (self.operator == "=")
        results = {OPERATORS[self.operator](*pair)
                   for pair in self._pairs(reading, measure)}
        return results.pop() if len(results) == 1 else None

    def is_near(self, reading: Reading, measure: Measure) -> bool:
        return self.operator.startswith(("<", ">")) and any(
            abs(number - limit) < (NEAR * abs(limit) or 1)
            for number, limit in self._pairs(reading, measure))


def parse(text: str) -> Condition:
    text = re.sub(r'''\s[#;][^"'}]*$''', "", text).strip()
    match = SYNTAX.fullmatch(re.sub(r'''^(["'])(.*)\1$''', r"\2", text))
    value = match and template.parse_value(match[2])
    if not match or not value or value.shape:
        raise ValueError('"when" takes a value such as {undervoltage}, or a '
                         "comparison such as {disk} > 90")
    sign, limit = (match[3] or "").lower().replace("==", "="), match[4] or ""
    if quoted := re.fullmatch(r'''"([^"]*)"|'([^']*)\'''', limit):
        limit = quoted[1] or quoted[2] or ""
    elif re.search("[{}<>=]", limit):
        raise ValueError('"when" compares one value with one number or text; '
                         "put quotes around a text that has { } < > or =")
    meanings = () if quoted or sign == "contains" else \
        numbers.whole(UNIT.sub("", limit))
    is_numeric = bool(meanings)
    if sign.startswith(("<", ">")) and not is_numeric:
        raise ValueError(f"{sign} needs a number, not {limit!r}")
    if len(meanings) > 1:
        raise ValueError(numbers.ambiguity(limit))
    return Condition(value, sign, limit, is_numeric, bool(match[1]))
