# SPDX-License-Identifier: GPL-2.0-only
"""The CPU time and memory of "auxlcd status", and the command's start-up."""

import os
import re
import statistics
import subprocess
import time
from pathlib import Path

from rig import LETTERS, PAGES, RIGHT, plug, sim, state, unplug

SECONDS = 300
BUSY_PAGES = """
[command power]
run = while sleep 1; do echo $((RANDOM % 100)); done
follow = yes
unit = W
[page power]
rows =
    Power | {power} | {time}
    {graph power}
""" + "".join(f"[page {number}]\nalert = yes\nwhen = {when}\nrows = Alert\n"
              for number, when in enumerate(
                  ("{temperature} > 80", "{disk:/dev} > 95", "{power} > 500")))


def busy_seconds(pid="[0-9]*"):
    """The time that the scheduler has given a process, or all of them."""
    return sum(int(file.read_text().split()[0]) for file in
               Path("/proc").glob(f"{pid}/task/*/schedstat")
               if file.parts[2] != str(os.getpid())) / 1e9


def measure(name, board, size, pages=None):
    plug(board, size)
    if pages:
        PAGES.write_text(pages)
    with subprocess.Popen(["auxlcd", "status"]) as process:
        time.sleep(30)
        own, every = busy_seconds(process.pid), busy_seconds()
        time.sleep(SECONDS)
        own, every = busy_seconds(process.pid) - own, busy_seconds() - every
        status = Path(f"/proc/{process.pid}/status").read_text()
        process.terminate()
    unplug()
    PAGES.unlink(missing_ok=True)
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


def key_delays():
    """From a press to the next page on the glass, in ms"""
    plug("rgb-plate", "16x2")
    PAGES.write_text(LETTERS)
    delays = []
    with subprocess.Popen(["auxlcd", "status"]) as process:
        time.sleep(5)
        for number in range(40):
            before, start = state()["row0"], time.monotonic()
            sim(f"buttons={RIGHT}")
            while state()["row0"] == before:
                time.sleep(0.002)
            delays.append(1000 * (time.monotonic() - start))
            sim("buttons=0")
            # The presses fall at every phase of the driver's poll.
            time.sleep(0.3 + number * 0.0037)
        process.terminate()
    unplug()
    PAGES.unlink()
    return delays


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
measure("The plate, with a stream, a graph and three alerts", "rgb-plate",
        "16x2", BUSY_PAGES)
delays = key_delays()
print("\n| From a key to the glass | Median, ms | Worst, ms |")
print(f"| --- | --- | --- |\n| The plate | {statistics.median(delays):.0f} "
      f"| {max(delays):.0f} |")
