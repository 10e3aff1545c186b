# SPDX-License-Identifier: GPL-2.0-only
"""Users' commands, as real processes."""

import os
import resource
import subprocess
import threading
from pathlib import Path

import pytest
from auxlcd.status.pages import config
from auxlcd.status import report
from auxlcd.status.sources import storage
from conftest import start, until


def read(script):
    pages = config.parse(f"[command a]\nrun = {script}\n"
                         "[page a]\nrows = {a}")
    return report.read_once(pages)["{a}"][:2]


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    except OSError:
        return False


@pytest.mark.parametrize("script, text, problem", [
    ("echo inactive; exit 3", "inactive", ""),
    ("grep -c x /dev/null", "0", ""), ("true", "", ""),
    ("echo 7; echo noise >&2", "7", ""),
    ("echo partial; echo broken >&2; exit 3", "?", "exit status 3: broken"),
    ("exit 1", "?", "exit status 1"), ("echo a; kill -9 $$", "?", "signal 9"),
    ("yes", "?", "the command prints too much; add | head -n 1"),
    (r"printf '\n\033[2Ja\tb|{host}\a\351\nmore'", "a b|{host}é", ""),
    ('"echo a | tr a b"', "b", ""), ("'/bin/echo a b'", "a b", "")])
def test_result(script, text, problem):
    assert read(script) == (text, problem)


@pytest.mark.parametrize("script", [
    "'{home}/fan (old) & touch ran'", '"$HOME/fan (old) & touch ran"'])
def test_a_quoted_name_stays_one_word(script, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", str(tmp_path))
    script = script.format(home=tmp_path)
    assert "fan (old) & touch ran: not found" in read(script)[1]
    file = tmp_path / "fan (old) & touch ran"
    file.write_text("#!/bin/sh\necho 1200")
    file.chmod(0o755)
    assert read(script) == ("1200", "")
    assert not (tmp_path / "ran").exists()


def test_what_a_command_leaves_behind_is_killed():
    pid, _ = read("sleep 99 & echo $!")
    until(lambda: not is_running(pid))


def test_a_process_group_of_its_own_is_killed_too(threaded_bench, tmp_path):
    pid = tmp_path / "pid"
    threaded_bench.start(
        f"[command a]\nrun = timeout 40 sh -c 'echo $$ >{pid}; exec sleep 40' "
        "| head -1\ntimeout = 1\n[page a]\nrows = {a}")
    until(lambda: pid.exists() and pid.read_text())
    assert threaded_bench.run(2) == "?|"
    until(lambda: not is_running(pid.read_text().strip()))


def test_too_many_streams_spoil_only_their_values(tmp_path):
    pages = tmp_path / "many.conf"
    pages.write_text("".join(
        f"[command c{n}]\nrun = echo {n}; exec sleep 99\nfollow = yes\n"
        for n in range(256)) + "[page a]\nrows = {c0} {c255}\n {uptime}")
    with start("-d", "virtual:16x2", "status", "-f", pages, text=True,
               stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
               preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE,
                                                     (256, 256))) as service:
        assert "|0 ?             |\n" in iter(service.stdout.readline, "")
        assert "?" not in service.stdout.readline()
        service.terminate()
        assert service.wait() == 143


def test_a_command_that_hangs_spoils_only_its_field(threaded_bench, tmp_path):
    bench, pid = threaded_bench, tmp_path / "pid"
    bench.start(f"[command a]\nrun = sleep 99 & echo $! >{pid}; wait\n"
                "timeout = 4\n[page a]\nrows = {a} {time:%S}")
    until(lambda: pid.exists() and pid.read_text())
    assert [bench.run(3.9), bench.run(0.2)] == [".. 10|", "? 10|"]
    until(lambda: not is_running(pid.read_text().strip()))
    assert bench.log == ["{a}: the command timed out after 4 seconds"]


@pytest.mark.parametrize("by_saving", [False, True])
def test_a_stop_or_a_save_kills_every_command(threaded_bench, tmp_path,
                                              by_saving):
    threaded_bench.start("".join(
        f"[command c{n}]\nrun = echo $$ >>{tmp_path}/pids; exec sleep 99\n"
        "timeout = 99\n"
        for n in range(100)) + "[page a]\nrows = x")
    (tmp_path / "pids").touch()
    until(lambda: len((tmp_path / "pids").read_text().split()) == 100)
    if by_saving:
        threaded_bench.save("[page a]\nrows = new")
        until(lambda: threaded_bench.run(0.01) == "new|")
    else:
        threaded_bench.stop()
    pids = (tmp_path / "pids").read_text().split()
    until(lambda: not any(map(is_running, pids)))


def test_a_command_runs_at_its_pace_and_logs_each_failure_once(
        bench, tmp_path):
    file = tmp_path / "value"
    bench.start(f"[command a]\nrun = cat {file} 2>/dev/null\nseconds = 30\n"
                "[page a]\nrows = {a}")
    assert bench.run(65) == "?|"
    file.write_text("1")
    assert [bench.run(24), bench.run(2)] == ["?|", "1|"]
    file.unlink()
    assert bench.run(30) == "?|"
    assert bench.log == ["{a}: exit status 1"] * 2


def test_a_share_that_hangs_takes_one_thread(threaded_bench, monkeypatch):
    answers, calls = threading.Event(), []
    monkeypatch.setattr(storage, "volume", lambda path: (
        calls.append(path), answers.wait(), os.statvfs("/"))[-1])
    bench = threaded_bench
    bench.start("[page a]\nrows = {disk:/share} {time:%S}")
    assert [bench.run(4), bench.run(2), bench.run(60)] == \
        [".. 10|", "? 12|", "? 12|"]
    assert calls == ["/share"]
    answers.set()
    until(lambda: "% " in bench.run(1))
    assert bench.log == ["{disk:/share}: no answer within 5 seconds"]


def test_values_are_printed_with_their_reasons(command, capsys):
    config.SYSTEM_FILE.write_text(
        "[command load]\nrun = echo mine\n"
        "[page a]\nrows = {load} {bar disk:/nowhere}")
    command("status", "--values", "-f", config.SYSTEM_FILE)
    assert capsys.readouterr().out.splitlines()[1:] == [
        "{load}           mine",
        "{disk:/nowhere}  ?  (/nowhere: No such file or directory)"]


def test_each_display_has_its_own_values(bench, command, capsys, monkeypatch):
    folder = report.RUNTIME_DIRECTORY.with_name("run-back")
    for each in (report.RUNTIME_DIRECTORY, folder):
        each.mkdir()
    (report.RUNTIME_DIRECTORY / "values").write_text(
        f"{report.HEADING} for /dev/lcd\n{{a}}  front")
    monkeypatch.setenv("RUNTIME_DIRECTORY", str(folder))
    bench.with_files("[page a]\nrows = {a}", a="back")
    bench.run(1)
    command("status", "--values")
    command("-d", "virtual:16x2", "status", "--values")
    assert capsys.readouterr().out.splitlines()[1::2] == \
        ["{a}  front", "{a}  back"]
