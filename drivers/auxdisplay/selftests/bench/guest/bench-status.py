# SPDX-License-Identifier: GPL-2.0-only
"""The CPU time and memory of "auxlcd status", and the command's start-up."""

import os
import re
import statistics
import subprocess
import time
from pathlib import Path

from rig import plug, unplug

SECONDS = 300


def busy_seconds(pid="[0-9]*"):
    """The time that the scheduler has given a process, or all of them."""
    return sum(int(file.read_text().split()[0]) for file in
               Path("/proc").glob(f"{pid}/task/*/schedstat")
               if file.parts[2] != str(os.getpid())) / 1e9


def measure(name, board, size):
    plug(board, size)
    with subprocess.Popen(["auxlcd", "status"]) as process:
        time.sleep(30)
        own, every = busy_seconds(process.pid), busy_seconds()
        time.sleep(SECONDS)
        own, every = busy_seconds(process.pid) - own, busy_seconds() - every
        status = Path(f"/proc/{process.pid}/status").read_text()
        process.terminate()
    unplug()
    peak = int(re.search(r"VmHWM:\s*(\d+)", status)[1]) / 1024
    print(f"| {name} | {own / SECONDS:.3%} | {every / SECONDS:.3%} "
          f"| {peak:.1f} MiB |")


def start_up(*command):
    """The median of nine runs, in ms"""
    def once():
        start = time.monotonic()
        subprocess.run(command, check=True)
        return 1000 * (time.monotonic() - start)

    return statistics.median(once() for _ in range(9))


plug("pcf8574", "20x4")
bare = start_up("python3", "-c", "pass")
row = start_up("auxlcd", "row", "0", "x")
unplug()
print("\n| Start-up | ms | Ratio |\n| --- | --- | --- |")
print(f"| `python3 -c pass` | {bare:.0f} | |")
print(f"| `auxlcd row 0 x` | {row:.0f} | {row / bare:.2f}x |")

os.system("insmod /modules/dummy.ko; ifconfig dummy0 192.168.1.42")
print("\n| `auxlcd status` | Its CPU | All tasks' CPU | Peak resident |")
print("| --- | --- | --- | --- |")
measure("16x2 on a PCF8574", "pcf8574", "16x2")
measure("20x4 on a PCF8574", "pcf8574", "20x4")
measure("16x2 on the plate, with its keys", "rgb-plate", "16x2")
