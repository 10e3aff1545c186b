# SPDX-License-Identifier: GPL-2.0-only
"""tap.py FILE...: run their unittest cases, and print TAP.

TESTS in the environment picks those whose names contain it.
"""

import os
import runpy
import sys
import unittest


def cases(path):
    sys.path.insert(0, os.path.dirname(path))
    for value in runpy.run_path(path).values():
        if isinstance(value, type) and issubclass(value, unittest.TestCase):
            yield from unittest.defaultTestLoader.loadTestsFromTestCase(value)


def main():
    chosen = [case for path in sys.argv[1:] for case in cases(path)
              if os.environ.get("TESTS", "") in case.id()]
    print(f"TAP version 13\n1..{len(chosen)}", flush=True)
    failed = not chosen
    for number, case in enumerate(chosen, 1):
        result = case.run()
        for part, trace in result.errors + result.failures:
            for line in f"{part}\n{trace}".splitlines():
                print("#", line)
        good = result.wasSuccessful() and not result.skipped
        name = ".".join(case.id().split(".")[-2:]).replace("test_", "")
        print("ok" if good else "not ok", number, name, flush=True)
        failed |= not good
    return failed


if __name__ == "__main__":
    sys.exit(main())
