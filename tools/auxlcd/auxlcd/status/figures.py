# SPDX-License-Identifier: GPL-2.0-only
"""The built-in values. Each takes the text after the colon, if any."""

import ipaddress
import os
import socket
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import Union

NET = Path("/sys/class/net")
# Parts of the names of the sensors that measure a processor
CPU_SENSORS = ("cpu", "soc", "coretemp", "k10temp")
STATVFS_SECONDS = 2

# For each path, the thread that last called statvfs() on it
statvfs_threads: dict[str, threading.Thread] = {}


def host(argument: str) -> str:
    return socket.gethostname()


def address(interface: str) -> str:
    """The address that others are most likely to reach this machine at."""
    import psutil

    links = psutil.net_if_stats()
    choices: list[tuple[bool, int, bool, int, str]] = []
    for name, entries in psutil.net_if_addrs().items():
        if interface not in ("", name) or name not in links or \
                not links[name].isup:
            continue
        # Bridges, tunnels and containers' interfaces have no device.
        virtual = not (NET / name / "device").exists()
        for entry in entries:
            if entry.family not in (socket.AF_INET, socket.AF_INET6):
                continue
            ip = ipaddress.ip_address(entry.address.partition("%")[0])
            if not ip.is_loopback and not (ip.is_link_local and
                                           ip.version == 6):
                choices.append((ip.is_link_local, ip.version, virtual,
                                len(choices), str(ip)))
    return min(choices)[-1] if choices else "No network"


def temperature(unit: str) -> str:
    import psutil

    sensors = psutil.sensors_temperatures(fahrenheit=unit.upper() == "F")
    if not sensors:
        return "--"
    name = min(sensors, key=lambda name: not any(
        part in name.lower() for part in CPU_SENSORS))
    return f"{round(sensors[name][0].current)}°{unit.upper() or 'C'}"


def load(argument: str) -> str:
    average = os.getloadavg()[0]
    return f"{average:.2f}" if average < 9.995 else f"{average:.0f}"


def cpu(argument: str) -> str:
    import psutil

    return f"{psutil.cpu_percent():.0f}%"


def memory(argument: str) -> str:
    import psutil

    return f"{psutil.virtual_memory().percent:.0f}%"


def statvfs(path: str) -> os.statvfs_result:
    """With a time limit, since a network share blocks while it is down."""
    results: list[Union[os.statvfs_result, Exception]] = []

    def call() -> None:
        try:
            results.append(os.statvfs(path))
        except (OSError, ValueError) as error:
            results.append(error)

    if path not in statvfs_threads or not statvfs_threads[path].is_alive():
        statvfs_threads[path] = threading.Thread(target=call, daemon=True)
        statvfs_threads[path].start()
        statvfs_threads[path].join(STATVFS_SECONDS)
    if not results:
        raise TimeoutError(f"{path} does not answer")
    if isinstance(results[0], Exception):
        raise results[0]
    return results[0]


def disk(path: str) -> str:
    """As df counts: blocks that are reserved for root are not available."""
    # The root file system is spared the cost of a thread.
    stats = statvfs(path) if path else os.statvfs("/")
    used = stats.f_blocks - stats.f_bfree
    total = used + stats.f_bavail
    return f"{-(-100 * used // total)}%" if total else "--"


def uptime(argument: str) -> str:
    minutes = int(time.clock_gettime(time.CLOCK_BOOTTIME)) // 60
    days, hours = divmod(minutes // 60, 24)
    return f"{days}d {hours}h" if days else f"{hours}h {minutes % 60}m"


def clock(pattern: str) -> str:
    # Without time(), this takes the coarse clock, which lags by up to a tick.
    return time.strftime(pattern or "%H:%M", time.localtime(time.time()))


# Each value's function, and for how many seconds a result is good
FIGURES: dict[str, tuple[Callable[[str], str], float]] = {
    "address": (address, 5),
    "cpu": (cpu, 2),
    "disk": (disk, 10),
    "host": (host, 10),
    "load": (load, 5),
    "memory": (memory, 5),
    "temperature": (temperature, 5),
    "time": (clock, 0),
    "uptime": (uptime, 0),
}
