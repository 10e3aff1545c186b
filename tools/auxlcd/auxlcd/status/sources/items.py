# SPDX-License-Identifier: GPL-2.0-only
"""An output that has many values: JSON, or lines of keys."""

import contextlib
import itertools
import re
from collections.abc import Iterator
from typing import NamedTuple, Union

from ...text import clean

MAX_BYTES = 64 * 1024
MAX_DEPTH = 16
MAX_LISTED_KEYS = 200
SEPARATOR = re.compile("[:=]")
STRING = re.compile(r'"(?:[^"\\]|\\.)*"?')
# An INI file starts with a bracket too.
JSON_START = re.compile(r'\s*(\{\s*["}]|\[\s*([]["{\d-]|true|false|null))')

# A value's text, or the values inside it. None is for a key with two values.
Node = Union[str, dict[str, "Node"], None]


class Items(NamedTuple):
    tree: dict[str, Node]
    # Why the output has no keys
    problem: str = ""

    def get(self, key: str) -> str:
        """Raises ValueError, with the reason."""
        for node in matches(self.tree, plain(key)):
            if isinstance(node, str):
                return node
            raise ValueError(f"the key {key} has several values")
        raise ValueError(self.problem or f"there is no key {key}")

    def keys(self) -> list[str]:
        return list(itertools.islice(paths(self.tree), MAX_LISTED_KEYS))


def plain(key: str) -> str:
    """The same for a key in UTF-8 and in Windows-1252"""
    return key if key.isascii() else clean(key)


def matches(tree: dict[str, Node], path: str) -> Iterator[Node]:
    """What the path may mean. The longest key comes first, since a key such as
    +3.3V has a point of its own."""
    key = path
    while key:
        node = tree.get(key, "")
        if key == path and key in tree:
            yield node
        elif isinstance(node, dict):
            yield from matches(node, path[len(key) + 1:])
        key = key.rpartition(".")[0]


def paths(tree: dict[str, Node]) -> Iterator[str]:
    for key, node in tree.items():
        if isinstance(node, dict):
            yield from (f"{key}.{path}" for path in paths(node))
        else:
            yield key


def add(tree: dict[str, Node], key: str, node: Node) -> None:
    key = plain(key)
    known = tree.get(key, node)
    # sensors -j prints a label twice if two inputs have it.
    if isinstance(known, dict) and isinstance(node, dict) and known != node:
        for inner, item in node.items():
            add(known, inner, item)
    else:
        tree[key] = node if known == node else None


def as_node(value: object, depth: int) -> Node:
    """The parser gives an object as a tuple of pairs, and a number as text."""
    if not isinstance(value, (list, tuple)):
        return str(value).lower() if isinstance(value, bool) else \
            "" if value is None else str(value)
    if depth == MAX_DEPTH:
        raise RecursionError
    tree: dict[str, Node] = {}
    for key, item in value if isinstance(value, tuple) else enumerate(value):
        add(tree, str(key), as_node(item, depth + 1))
    return tree


def from_json(text: str) -> Items:
    import json

    try:
        tree = as_node(json.loads(text, object_pairs_hook=tuple, strict=False,
                                  parse_int=str, parse_float=str,
                                  parse_constant=str), 0)
    except RecursionError:
        return Items({}, f"the JSON is nested over {MAX_DEPTH} deep")
    except ValueError as error:
        return Items({}, f"the JSON is not valid: {error}")
    return Items(tree if isinstance(tree, dict) else {})


def from_lines(text: str) -> Items:
    tree: dict[str, Node] = {}
    for line in re.split("[\r\n]", text):
        with contextlib.suppress(ValueError):
            key, value = map(str.strip, SEPARATOR.split(line, maxsplit=1))
            if len(value) > 1 and value[0] == value[-1] and value[0] in "\"'":
                value = value[1:-1]
            if '{"' in key:
                return Items({}, "there is text before the JSON, such as the "
                             "topic that mosquitto_sub -v prints")
            if key and not key.startswith(("#", ";")):
                add(tree, key, value)
    return Items(tree)


def depth(line: str) -> int:
    """How many more brackets a line of JSON opens than it closes"""
    line = STRING.sub("", line)
    return sum(map(line.count, "{[")) - sum(map(line.count, "}]"))


def is_json(text: str) -> bool:
    return bool(JSON_START.match(text))


def parse(text: str) -> Items:
    text = text.removeprefix("\ufeff")
    return from_json(text) if is_json(text) else from_lines(text)
