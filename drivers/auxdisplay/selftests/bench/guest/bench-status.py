# SPDX-License-Identifier: GPL-2.0-only
"""The CPU time and memory of "auxlcd status", and the command's start-up."""

import os
import re
import socket
import statistics
import subprocess
import time
from pathlib import Path

from rig import BUS, LETTERS, PAGES, RIGHT, plug, sim, state, unplug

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


def bridge_share():
    """Of the CPU, while LCDd sends a screen that does not change"""
    os.system("ifconfig lo up")
    plug("pcf8574", "20x4")
    with subprocess.Popen(["auxlcd", "lcdproc"],
                          stderr=subprocess.DEVNULL) as process:
        time.sleep(5)
        with socket.create_connection(("127.0.0.1", 13666)) as client:
            client.sendall(
                b"hello\nscreen_add s\nscreen_set s -heartbeat off\n"
                b"widget_add s t string\nwidget_set s t 1 1 Standing\n"
                b"widget_add s b hbar\nwidget_set s b 1 2 42\n")
            time.sleep(10)
            before = busy_seconds(process.pid)
            time.sleep(60)
            share = (busy_seconds(process.pid) - before) / 60
        process.terminate()
    unplug()
    return share


def script_ms(*prefix):
    """For each picture that a script makes through smbus"""
    with subprocess.Popen(
            [*prefix, "python3", "/scripts/by_hand.py", BUS.name[4:], "0x27",
             "1"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        for count in (1, 50):
            start = time.monotonic()
            os.write(process.stdin.fileno(), b"\n" * count)
            for _ in range(count):
                process.stdout.readline()
        return 1000 * (time.monotonic() - start) / count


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

share = bridge_share()
sim("reset levels=0x1fff")
bare = script_ms()
plug("pcf8574", "16x2")
bridged = script_ms("auxlcd", "legacy")
unplug()
print("\n| Other programs | |\n| --- | --- |")
print(f"| `auxlcd lcdproc`, with a screen that stands | {share:.2%} of the "
      "CPU |")
print(f"| A script's time for a picture | {bare:.1f} ms on the bare bus, "
      f"{bridged:.1f} ms under `auxlcd legacy` |")
