# SPDX-License-Identifier: GPL-2.0-only
"""The package's imports."""

import ast
import graphlib
import importlib
import importlib.util
from pathlib import Path

import auxlcd
import pytest

TOP = Path(auxlcd.__file__).parent


def module_of(file):
    return ".".join(file.relative_to(TOP.parent).with_suffix("").parts) \
        .removesuffix(".__init__")


def test_imports_go_one_way():
    files = {module_of(file): file for file in TOP.rglob("*.py")}
    graph = {name: set() for name in files}
    for name, file in files.items():
        for node in ast.walk(ast.parse(file.read_text())):
            if isinstance(node, ast.ImportFrom) and node.level:
                base = importlib.util.resolve_name(
                    "." * node.level + (node.module or ""),
                    module_of(file.with_name("__init__.py")))
                graph[name] |= {
                    part if (part := f"{base}.{each.name}") in files else base
                    for each in node.names}
    assert "auxlcd.basic" in graph["auxlcd.display"]
    graphlib.TopologicalSorter(graph).prepare()


@pytest.mark.parametrize("module, name", [
    ("display", "Display"), ("errors", "Busy"), ("keys", "Keys"),
    ("keys", "KeyEvent"), ("virtual", "VirtualDisplay")])
def test_public_paths(module, name):
    assert getattr(importlib.import_module(f"auxlcd.{module}"), name) is \
        getattr(auxlcd, name)
