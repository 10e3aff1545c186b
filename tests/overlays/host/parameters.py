# SPDX-License-Identifier: GPL-2.0-only
"""parameters.py JOINED MERGED [PARAMETER[=VALUE]...]

A model of as much of Raspberry Pi's dtmerge as our overlays use. JOINED is a
board's tree with an overlay compiled into it.
"""

import re
import struct
import sys

BEGIN_NODE, END_NODE, PROPERTY, END = 1, 2, 3, 9
HEADER = struct.Struct(">10I")


class Node:
    def __init__(self):
        self.properties = {}
        self.children = {}

    def at(self, path):
        node = self
        for name in filter(None, path.split("/")):
            node = node.children[name]
        return node

    def below(self):
        """Every node under this one, with its parent and its name."""
        for name, child in self.children.items():
            yield self, name, child
            yield from child.below()

    def update(self, other, skip=None):
        for name, value in other.properties.items():
            if name != skip:
                self.properties[name] = value
        for name, child in other.children.items():
            self.children.setdefault(name, Node()).update(child)


def string_at(blob, offset):
    return blob[offset:blob.index(0, offset)].decode()


def cells(*numbers):
    return struct.pack(f">{len(numbers)}I", *numbers)


def padded(value):
    return value + bytes(-len(value) % 4)


def unflatten(blob):
    offset, strings = HEADER.unpack_from(blob)[2:4]
    stack = [Node()]
    while True:
        token, = struct.unpack_from(">I", blob, offset)
        offset += 4
        if token == BEGIN_NODE:
            name = string_at(blob, offset)
            offset += len(padded(name.encode() + b"\0"))
            stack.append(stack[-1].children.setdefault(name, Node()))
        elif token == PROPERTY:
            size, name = struct.unpack_from(">II", blob, offset)
            value = blob[offset + 8:offset + 8 + size]
            offset += 8 + len(padded(value))
            stack[-1].properties[string_at(blob, strings + name)] = value
        elif token == END_NODE:
            stack.pop()
        elif token == END:
            return stack[0].children[""]


def flatten(root, original):
    """The header and memory reservations come from the original blob."""
    nodes, strings = bytearray(), bytearray()

    def add(name, node):
        nodes.extend(cells(BEGIN_NODE) + padded(name.encode() + b"\0"))
        for key, value in node.properties.items():
            nodes.extend(cells(PROPERTY, len(value), len(strings)))
            nodes.extend(padded(value))
            strings.extend(key.encode() + b"\0")
        for child in node.children.items():
            add(*child)
        nodes.extend(cells(END_NODE))

    add("", root)
    nodes.extend(cells(END))
    magic, _, start, _, *kept, _, _ = HEADER.unpack_from(original)
    end = start + len(nodes)
    header = HEADER.pack(magic, end + len(strings), start, end, *kept,
                         len(strings), len(nodes))
    return header + original[HEADER.size:start] + nodes + strings


def text(value):
    return value.rstrip(b"\0").decode()


def number(value):
    return int({"on": "1", "off": "0"}.get(value, value), 0)


def look_up(table, key):
    """Entries are "key", "key=value", or "=value" for any other key."""
    for entry in re.findall(r"(?:[^,']|'[^']*')+", table):
        fields = entry.replace("'", "").split("=")
        if fields[0] in (key, ""):
            return fields[-1]
    sys.exit(f"{key} is not in {table}")


def rename(root, node, change):
    parent, old = next(place[:2] for place in root.below() if place[2] is node)
    parent.children = {change(name) if name == old else name: child
                       for name, child in parent.children.items()}


def assign(root, node, order, value):
    """Carry out NAME, NAME:OFFSET or NAME?, with any =LITERAL or {TABLE}."""
    name, kind, literal, table = re.fullmatch(
        r"([^:?{=]+)(:\d+|\?)?(?:=(.*)|\{(.*)\})?", order).groups()
    if table is not None:
        value = look_up(table, value)
    elif literal is not None:
        value = literal

    properties = node.properties
    if name == "reg":
        rename(root, node, lambda old: re.sub("@.*", f"@{number(value):x}",
                                              old))
    if name == "name":
        rename(root, node, lambda old: value)
    elif kind is None:
        properties[name] = value.encode() + b"\0"
    elif kind == "?" and number(value):
        properties[name] = b""
    elif kind == "?":
        properties.pop(name, None)
    else:
        offset = int(kind[1:])
        old = properties.get(name, b"").ljust(offset, b"\0")
        properties[name] = (old[:offset] + cells(number(value)) +
                            old[offset + 4:])


class Overlay:
    def __init__(self, root):
        self.root = root
        self.overrides = root.children.pop("__overrides__").properties
        self.nodes = {node.properties["phandle"]: node
                      for _, _, node in root.below()
                      if "phandle" in node.properties}
        self.fragments = {name: node for name, node in root.children.items()
                          if name.startswith("fragment@")}

    def set(self, name, value="on"):
        if name not in self.overrides:
            sys.exit(f"there is no parameter {name}")
        targets = re.findall(rb"(?s)(.{4})([^\0]*)\0", self.overrides[name])
        for phandle, order in targets:
            if any(phandle):
                assign(self.root, self.nodes[phandle], text(order), value)
            else:
                # Here dtmerge takes any word that it does not know for "on".
                self.wake(text(order), value not in ("", "0", "off"))

    def wake(self, order, on):
        """For "+1=2!3": fragment 1 always, 2 if on, and 3 if not."""
        states = {"+": True, "=": on, "!": not on}
        for sign, index in re.findall(r"([+=!])(\d+)", order):
            if f"fragment@{index}" not in self.fragments:
                sys.exit(f"there is no fragment {index}")
            body, = self.fragments[f"fragment@{index}"].children.values()
            state = "__overlay__" if states[sign] else "__dormant__"
            rename(self.root, body, lambda old: state)

    def target(self, fragment):
        """It is given by a phandle, a path or an alias."""
        if "target-path" not in fragment.properties:
            return self.nodes[fragment.properties["target"]]
        path = text(fragment.properties["target-path"])
        if not path.startswith("/"):
            path = text(self.root.at("/aliases").properties[path])
        return self.root.at(path)

    def merge(self):
        """Fragments whose target is in the overlay go first."""
        own = [node for fragment in self.fragments.values()
               for _, _, node in fragment.below()]
        for in_overlay in True, False:
            for fragment in self.fragments.values():
                body = fragment.children.get("__overlay__")
                if body and (self.target(fragment) in own) == in_overlay:
                    self.target(fragment).update(body, skip="phandle")
        for name in self.fragments:
            del self.root.children[name]


def main(joined, merged, *parameters):
    with open(joined, "rb") as file:
        blob = file.read()
    overlay = Overlay(unflatten(blob))
    for parameter in parameters:
        overlay.set(*parameter.split("=", 1))
    overlay.merge()
    with open(merged, "wb") as file:
        file.write(flatten(overlay.root, blob))


if __name__ == "__main__":
    main(*sys.argv[1:])
