# SPDX-License-Identifier: GPL-2.0-only
"""The built-in values, from folders laid out like /proc and /sys."""

import locale
import os
import subprocess
import types

import pytest
from auxlcd.status.sources import sensors, storage, system, traffic, units
from auxlcd.status.sources.builtin import BUILTINS
from auxlcd.status.clock import Moment, use_locale
from auxlcd.status.sources.source import attempt
from conftest import Clock, until

NOW = Clock().moment()


def value(name, argument=""):
    source = BUILTINS[name].source(argument, lambda: None)
    until(lambda: source.poll(NOW) and source.history)
    text, problem, _ = source.reading
    return f"? {problem}" if text == "?" else text


@pytest.fixture
def files(tmp_path, monkeypatch):
    def put(contents):
        for name, text in contents.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(f"{text}\n")

    monkeypatch.setattr(system, "PROC", tmp_path)
    monkeypatch.setattr(traffic, "NET", tmp_path)
    monkeypatch.setattr(sensors, "CLASSES", tmp_path)
    monkeypatch.setattr(storage, "MOUNTS", tmp_path / "mounts")
    monkeypatch.setattr(storage, "FSTAB", tmp_path / "fstab")
    monkeypatch.setattr(storage, "seen_mount_points", set())
    return put


@pytest.mark.parametrize("name, file, text, shown", [
    ("uptime", "uptime", "59.9 7.0", "0h 0m"),
    ("uptime", "uptime", "86399.0 7.0", "23h 59m"),
    ("uptime", "uptime", "3477600.5 7.0", "40d 6h"),
    ("load", "loadavg", "0.42 1.50 2.70 1/99 7", "0.42"),
    ("load", "loadavg", "12.60 1.50 2.70 1/99 7", "13"),
    ("memory", "meminfo",
     "MemTotal: 8000 kB\nMemFree: 500 kB\nMemAvailable: 5600 kB", "30%")])
def test_proc(files, name, file, text, shown):
    files({file: text})
    assert value(name) == shown


def test_cpu_is_the_use_since_the_last_read(files):
    read, seen = system.cpu(""), []
    for ticks in ("60 0 30 800 100 0 10 0 50 0",
                  "120 10 35 820 105 0 10 0 99 0"):
        files({"stat": f"cpu  {ticks}\ncpu0 1 1 1 1"})
        seen.append(read(NOW))
    assert seen == ["10%", "75%"]


def test_temperature_is_the_processors(files):
    assert value("temperature") == "--"
    files({"hwmon/hwmon0/name": "drivetemp",
           "hwmon/hwmon0/temp1_input": 35000})
    assert value("temperature") == "--"
    files({"hwmon/hwmon1/name": "w1_slave_temp",
           "hwmon/hwmon1/temp1_input": 21000})
    assert value("temperature") == "21°C"
    files({"thermal/thermal_zone0/type": "acpitz",
           "thermal/thermal_zone0/temp": 27800,
           "hwmon/hwmon2/name": "coretemp", "hwmon/hwmon2/temp10_input": 1000,
           "hwmon/hwmon2/temp2_input": 46600})
    assert value("temperature") == "47°C"
    files({"thermal/thermal_zone1/type": "cpu-thermal",
           "thermal/thermal_zone1/temp": 58000})
    assert (value("temperature", "c"), value("temperature", "F")) == \
        ("58°C", "136°F")


def test_only_the_processors_sensor_can_fail_unasked(files):
    files({"thermal/thermal_zone0/type": "iwlwifi_1"})
    assert value("temperature") == "--"
    files({"thermal/thermal_zone0/type": "cpu-thermal"})
    assert value("temperature").startswith("? ")


def test_a_sensor_is_chosen_by_any_of_its_names(files, tmp_path):
    for number, device, degrees in ((0, "28-01", 21000), (1, "28-02", -4600)):
        files({f"hwmon/hwmon{number}/name": "w1_slave_temp",
               f"hwmon/hwmon{number}/temp1_input": degrees})
        (tmp_path / f"hwmon/hwmon{number}/device").symlink_to(f"../{device}")
    files({"hwmon/hwmon2/name": "nvme", "hwmon/hwmon2/temp1_input": 40000,
           "hwmon/hwmon2/temp2_input": 55000,
           "hwmon/hwmon2/temp2_label": "Sensor 1"})
    assert [value("temperature", name) for name in
            ("28-02", "NVMe", "nvme F", "sensor 1", "nvme/Sensor 1")] == \
        ["-5°C", "40°C", "104°F", "55°C", "55°C"]
    assert value("temperature", "w1_slave_temp").endswith("from 28-01, 28-02")
    assert "there are: w1_slave_temp, 28-01" in value("temperature", "gpu")


def test_undervoltage(files):
    assert value("undervoltage") == "--"
    for alarm, shown in ((0, ""), (1, "Undervoltage")):
        files({"hwmon/hwmon3/name": "rpi_volt",
               "hwmon/hwmon3/in0_lcrit_alarm": alarm})
        assert value("undervoltage") == shown


def test_rates(files):
    readers, seen = [traffic.received("eth0"), traffic.sent("eth0")], []
    for second, received, sent in ((0, 100, 7), (2, 3172, 1007),
                                   (6, 50000000, 1007), (8, 5, 1007)):
        files({"dev": "Inter-|\n face |\n    lo: 1 1 0 0 0 0 0 0 1 1\n"
                      f"  eth0:{received} 9 0 0 0 0 0 0 {sent} 9"})
        seen.append([attempt(read, Moment(second, 0)).text
                     for read in readers])
    assert seen == [["..", ".."], ["1.5K", "500B"], ["12M", "0B"],
                    ["..", "0B"]]
    assert value("rx", "wlan0") == "? there is no interface wlan0"


def test_signal(files):
    files({"wireless": "Inter-|\n face |\n wlan0: 0000 0. -256. -256 0\n"
                       " wlan1: 0000   46.  -64.  -256 0"})
    assert (value("signal"), value("signal", "wlan0")) == \
        ("72%", "? wlan0 is not connected")


@pytest.mark.parametrize("level, shown", [("57.", "57%"), ("186.", "60%")])
def test_signal_that_is_positive(files, level, shown):
    files({"wireless": f"Inter-|\n face |\n wlan0: 0000 9. {level} 0. 0"})
    assert value("signal") == shown


def test_signal_that_the_kernel_omits(files, tmp_path, monkeypatch):
    monkeypatch.setattr(traffic, "INTERFACES", tmp_path)
    files({"wlp2s0/phy80211": "", "wlp2s0/operstate": "down"})
    assert value("signal") == "? Wi-Fi is not connected"
    (tmp_path / "wlp2s0/operstate").write_text("up\n")
    assert value("signal") == "--"


def test_failed_units(tmp_path, monkeypatch):
    def with_systemctl(output):
        (tmp_path / "systemctl").write_text(f"#!/bin/sh\nprintf '{output}'")
        (tmp_path / "systemctl").chmod(0o755)
        return value("failed_units")

    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(units, "SYSTEMD", tmp_path)
    assert with_systemctl("") == ""
    assert with_systemctl("smbd.service loaded failed failed Samba\n"
                          "srv.mount    loaded failed failed /srv\n") == \
        "smbd srv.mount"
    monkeypatch.setattr(units, "SYSTEMD", tmp_path / "none")
    assert with_systemctl("") == "--"


def test_a_units_name_stays_text(tmp_path, monkeypatch):
    (tmp_path / "systemctl").write_text('#!/bin/sh\necho "$#:$3"; exit 3')
    (tmp_path / "systemctl").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert value("service", "-a $(b); 'c'") == "3:-a $(b); 'c'"


def test_no_other_sensor_is_read(files, tmp_path, monkeypatch):
    files({"hwmon/hwmon0/name": "w1_slave_temp", "hwmon/hwmon0/temp1_input": 1,
           "hwmon/hwmon1/name": "cpu_thermal", "hwmon/hwmon1/temp1_input": 0})
    read, real = [], type(tmp_path).read_text
    monkeypatch.setattr(type(tmp_path), "read_text",
                        lambda path: read.append(path) or real(path))
    assert value("temperature") == "0°C"
    assert [path.parent.name for path in read if path.name != "name"] == \
        ["hwmon1"]


@pytest.fixture
def volumes(files, monkeypatch):
    monkeypatch.setattr(os, "statvfs", lambda path: types.SimpleNamespace(
        f_blocks=1000, f_bfree=700, f_bavail=650, f_frsize=1 << 24))
    files({"mounts": "/dev/sda1 / ext4 rw 0 0"})
    return files


def test_disk_counts_as_df(volumes):
    assert value("disk") == value("disk", "/srv/no mount point") == "32%"
    assert value("free") == "10G"


def test_an_image_is_not_a_full_disk(volumes, monkeypatch):
    monkeypatch.setattr(os, "statvfs", lambda path: types.SimpleNamespace(
        f_blocks=1000, f_bfree=0, f_bavail=0, f_flag=os.ST_RDONLY))
    assert value("disk") == "100%"
    volumes({"mounts": "/dev/root / squashfs ro 0 0"})
    assert value("disk") == "--"


def test_a_volume_that_drops_out_is_not_its_parent(volumes):
    mounted = "/dev/sda1 / ext4 rw 0 0\n/dev/sdb1 /mnt/my\\040usb vfat rw 0 0"
    volumes({"mounts": mounted})
    assert value("disk", "/mnt/my usb/films") == "32%"
    volumes({"mounts": "/dev/sda1 / ext4 rw 0 0"})
    assert value("disk", "/mnt/my usb/films") == "? /mnt/my usb is not mounted"
    assert value("disk", "/mnt/my usb2") == "32%"
    volumes({"mounts": mounted})
    assert value("disk", "/mnt/my usb/") == "32%"


def test_nor_is_one_that_fstab_lists(volumes):
    volumes({"fstab": "# /dev/sdc1 /srv ext4\n\nUUID=1 / ext4 defaults\n"
                      "UUID=2\t/mnt/usb/ ext4 nofail\n/swap none swap sw"})
    assert (value("disk", "/mnt/usb"), value("disk", "/srv")) == \
        ("? /mnt/usb is not mounted", "32%")


def test_time_follows_the_zone(monkeypatch):
    assert value("time") == "14:05"
    monkeypatch.setenv("TZ", "NPT-5:45")
    assert value("time", "%d %b %H:%M:%S") == "09 Mar 19:50:06"


def test_time_follows_the_locale(monkeypatch, tmp_path):
    (tmp_path / "source").write_text(
        'LC_TIME\ncopy "it_IT"\nEND LC_TIME\n')
    subprocess.run(["localedef", "-c", "--quiet", "-i", tmp_path / "source",
                    "-f", "ISO-8859-1", tmp_path / "it_IT"])
    monkeypatch.setenv("LOCPATH", str(tmp_path))
    monkeypatch.setenv("LC_TIME", "it_IT")
    monkeypatch.delenv("LC_ALL", raising=False)
    try:
        use_locale()
        assert value("time", "%a %d %b") == "mar 09 mar"
    finally:
        locale.setlocale(locale.LC_TIME, "C")
