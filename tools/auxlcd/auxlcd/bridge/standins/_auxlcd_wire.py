# SPDX-License-Identifier: GPL-2.0-only
"""What the stand-in modules share with each other, and with "auxlcd legacy".

They run in the script's own Python, which may be an old one with no auxlcd
package, so they import only the standard library.

A record is two bytes. The first has flags. The second is the light's level,
the number of a GPIO that is not the display's, or else DB0 to DB7 at a
falling edge of E.
"""

import functools
import importlib.machinery
import importlib.util
import json
import os
import sys
from types import ModuleType
from typing import Any, Dict, List, Optional

VARIABLE = "AUXLCD_LEGACY"
RS, READ, SECOND_ENABLE, LIGHT, OTHER_PIN = 0x01, 0x02, 0x04, 0x08, 0x10

HERE = os.path.dirname(os.path.abspath(__file__))


@functools.lru_cache(maxsize=None)
def settings() -> Dict[str, Any]:
    return dict(json.loads(os.environ[VARIABLE]))


@functools.lru_cache(maxsize=None)
def fifo() -> int:
    # Opening would block for good if "auxlcd legacy" had been killed.
    descriptor = os.open(settings()["fifo"], os.O_WRONLY | os.O_NONBLOCK)
    os.set_blocking(descriptor, True)
    return descriptor


def send(flags: int, value: int) -> None:
    os.write(fifo(), bytes((flags, value)))


def find_real(name: str, folders: Optional[List[str]] = None
              ) -> Optional[importlib.machinery.ModuleSpec]:
    """The module that a stand-in hides"""
    if folders is None:
        folders = [folder for folder in sys.path
                   if os.path.abspath(folder) != HERE]
    return importlib.machinery.PathFinder.find_spec(name, folders)


def load(spec: importlib.machinery.ModuleSpec) -> ModuleType:
    """Load the real module. It replaces the stand-in in sys.modules, as its
    own imports need."""
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    if spec.loader:
        spec.loader.exec_module(module)
    return module
