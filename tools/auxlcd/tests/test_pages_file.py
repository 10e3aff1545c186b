# SPDX-License-Identifier: GPL-2.0-only
"""Reading the pages file."""

import configparser
import datetime
import random
from pathlib import Path

import pytest
from auxlcd.status.pages import config, ini

STORED = Path(__file__).parents[3] / "tests/stored/1/status.conf"
SAMPLE = STORED.read_text("utf-8")


def load(data):
    config.SYSTEM_FILE.write_bytes(
        data.encode() if isinstance(data, str) else data)
    return config.load(None)


def test_format_1_is_read_whole():
    pages = config.load(STORED)
    assert (pages.display, pages.keys, pages.light_seconds) == \
        ("front panel", None, 60)
    assert [command[:4] for command in pages.own] == \
        [("users", "who | wc -l", 30, 2)]
    assert [page.seconds for page in pages.pages] == [8, 2.5]
    assert pages.warnings == []
    assert [["".join(map(str, field)) for field in row]
            for page in pages.pages for row in page.rows] == [
        ["Küche", "", "{temperature:F}"],
        ["{host}", "{address:eth0}", "{time:%H:%M}"],
        ["", "", ""],
        ["# | { } \\ 100%", "", ""],
        ["{cpu} {memory} {load} {uptime} {users}", "", ""],
        ["Disk", "{bar disk:/mnt}", "{disk}"]]


def test_so_are_its_files_streams_and_alerts():
    pages = config.load(STORED.with_name("status-alerts.conf"))
    (tank, song), (page,) = pages.own, pages.pages
    assert (pages.rows, pages.keys) == (range(1, 3), "button@*, rotary@*")
    assert tank == ("tank", "/sys/bus/w1/devices/28-*/temperature", 5,
                    (0.001, 1, "°C", 10, 80))
    assert (song.script, song.follow) == ("mosquitto_sub -t radio/title", True)
    assert (str(page.when), page.alert) == ("{tank} > 60", True)
    assert [value[::2] for value in pages.values()] == \
        [("tank", "big"), ("tank", "graph"), ("song", ""), ("tank", "")]


@pytest.mark.parametrize("data", [
    SAMPLE.encode("utf-8-sig"), SAMPLE.encode("utf-16"),
    *(SAMPLE.replace(*change) for change in (
        ("\n", "\r\n"), ("\n", " \t\r"), ("    ", "\t"), ("    ", "\xa0\xa0"),
        ("\n", "\n\n"), ("\n", "\n  "), ("2.5", '"2,5" # quick'),
        ("front ", "front\xa0"), ("[page", "[ Page "), ("{host}", "{ Host }"),
        ("light_seconds =", "Light_Seconds=")))], ids=lambda data: "")
def test_as_people_save_it(data):
    assert load(data) == config.load(STORED)


def test_the_syntax_is_configparsers():
    pieces = ["[a]", "[b c] x", "k = v", "K=w = x", "j =", "text", "# no",
              "; no", "", "= v", "[]", "m = 1 # yes"]
    accepted = 0
    for seed in range(3000):
        choice = random.Random(seed)
        text = "[top]\n" + "\n".join(
            " " * choice.choice((0, 0, 1, 2)) + choice.choice(pieces)
            for _ in range(6))
        parser = configparser.ConfigParser(delimiters="=", interpolation=None)
        try:
            parser.read_string(text)
        except (configparser.Error, AttributeError):
            with pytest.raises(ValueError):
                ini.read(text)
            continue
        accepted += 1
        assert {s.title: {key: s.text(key) for key in s.items}
                for s in ini.read(text)} == \
            {title: {key: value.strip() for key, value in parser.items(title)}
             for title in parser.sections()}
    assert accepted > 300


@pytest.mark.parametrize("old, new, message", [
    ("format = 1", "format = 2\nnew = 1", "3: .*only format 1"),
    ("2.5", "1,000", "4: seconds must be"),
    ("2.5", "0.4", "4: seconds must be"),
    ("keys =", "key =", "7: unknown setting 'key'"),
    ("timeout", "  timeout", '12: .*"timeout" must not be indented'),
    ("timeout", "seconds", "12: duplicate setting"),
    ("[page usage]", "[usage]", r"22: unknown section \[usage\]"),
    ("[page usage]", "[page kitchen]", "22: duplicate section"),
    ("[page usage]", "[Settings]\n[page usage]", "22: duplicate section"),
    ("[page usage]", "[command Users]\nrun = date\n[page usage]",
     "22: duplicate name"),
    ("    Küche", "Küche", "17: .*indent each row"),
    ("temperature:F", "temperature:K", "17: .*C or F"),
    ("{host}", "{host} | x", "18: .*three fields"),
    ("{host}", "{hots}", "18: unknown value {hots}"),
    ("{users}", "{users", "24: unmatched {"),
    ("[settings]", "", "3: .*must start with a section"),
    ("run = who | wc -l", "", '9: .*needs "run ="')])
def test_mistakes_name_their_line(old, new, message):
    with pytest.raises(ValueError, match=f"pages.conf, line {message}"):
        load(SAMPLE.replace(old, new))


@pytest.mark.parametrize("lines, message", [
    ("[page a]\nrows = a\nalert = yes", 'an alert needs "when ="'),
    ("[page a]\nrows = a\nalert = maybe", "alert must be yes or no"),
    ("[page a]\nrows = a\nwhen = disk > 90", '"when" takes a value'),
    ("[page a]\nrows = a\nwhen = {disk} > full", "> needs a number"),
    ("[page a]\nrows = a\nwhen = {cpu} > 1 and {load} > 2", "one value"),
    ("[page a]\nrows = a\nwhen = {disk} => 9", "one value"),
    ("[page a]\nrows = a\nwhen = {load} > 1,000", "decimals or thousands"),
    ("[page a]\nrows = a\nwhen = {nope}", "unknown value"),
    ("[page a]\nrows = a\nwhen = {free} < 10%", "is in bytes"),
    ("[page a]\nrows = a\nwhen = {temperature} > 140F", "different units"),
    ("[page a]\n\nrows = {service}", "name the systemd unit"),
    ("[page a]\n\nrows = {bar rx}", "use a graph"),
    ("[file a]\n\npath = ~/a", "must start with /"),
    ("[file a]\npath = /a\nscale = 1/1000", "scale must be a number"),
    ("[file a]\npath = /a\nscale = 1,000", "scale must be a number"),
    ("[file a]\npath = /a\ndecimals = 1.5", "decimals must be"),
    ("[file a]\nmin = 5\nmax = 5\npath = /a", "max must be above min"),
    ("[file a]\npath = /a\n[command A]\nrun = a", "duplicate name"),
    ("[settings]\n\nrows = 3-2", "rows must be")])
def test_mistakes_in_values_and_conditions(lines, message):
    with pytest.raises(ValueError, match=f"line 3: .*{message}"):
        load(lines)


def test_what_is_no_pages_file_is_refused():
    with pytest.raises(ValueError, match="line 17: .*UTF-8"):
        load(SAMPLE.encode("cp1252"))
    log = "[    0.000000] Booting Linux\n" + "Dec 24 some message\n" * 50000
    with pytest.raises(ValueError, match="line 2: expected"):
        load(log)
    with pytest.raises(ValueError, match="at most 1 MiB"):
        load(log * 2)


@pytest.mark.parametrize("row, warning", [
    ("{t:.1f}", "{t} takes nothing after a colon, so '.1f' is ignored"),
    ("{memory:free}", "'free' is ignored"), ("{load:15}", "'15' is ignored"),
    ("when = {t}", 'when = {t} is indented, so it is part of "rows"'),
    ("[page b]", '[page b] is indented, so it is part of "rows"')])
def test_what_cannot_mean_what_it_says_loads_with_a_warning(
        command, capsys, row, warning):
    pages = load(f"[command t]\nrun = date\n[page a]\nrows = x\n  {row}")
    assert len(pages.pages[0].rows) == 2
    command("status", "--check")
    said = capsys.readouterr().err
    assert "pages.conf, line 5: " in said and warning in said


def test_check_says_what_was_understood(command, capsys):
    command("status", "--check", "-f", STORED)
    said = capsys.readouterr()
    assert said.err == ""
    for line in ("page kitchen, 8 s a screen",
                 "    Küche |  | {temperature:F}",
                 "command users, every 30 s, for at most 2 s: who | wc -l"):
        assert line in said.out.splitlines()


def test_check_names_what_the_service_cannot_reach(command, capsys, tmp_path):
    tmp_path.chmod(0o700)
    load(f"[command a]\nrun = {tmp_path}/a.sh\n[command b]\nrun = cat ~/b\n"
         "[command c]\nrun = /bin/ls /usr\n"
         f"[page p]\nrows = {{disk:{tmp_path}/d}}")
    command("status", "--check")
    said = [line.split(": ")[2:4] for line in
            capsys.readouterr().err.splitlines()]
    assert [name for name, _ in said] == \
        ["{b}", "{a}", f"{{disk:{tmp_path}/d}}"]
    assert "may not enter /" in said[1][1]


@pytest.mark.parametrize("hours, blank", [
    ("23:00-07:00", [0, 6, 23]), ("off", []), ("# never", []),
    ('"7.00 – 12:01" # day', [7, 12]),
    ("6:00-12:00", [6, 7]), ("22:00-24.00", [22, 23])])
def test_blank_hours_may_span_midnight(hours, blank):
    between = load(f"[settings]\nblank_between = {hours}").blank_between
    assert [hour for hour in (0, 6, 7, 12, 22, 23)
            if between and between.includes(datetime.time(hour))] == blank


@pytest.mark.parametrize("hours",
                         ["23-7", "11pm-7am", "25:00-07:00", "0:00-24:00"])
def test_wrong_hours(hours):
    with pytest.raises(ValueError, match="line 2: blank_between"):
        load(f"[settings]\nblank_between = {hours}")


def test_the_example_is_right_with_its_comments_taken_out():
    head, mark, tail = config.EXAMPLE.read_text().partition("# [command")
    pages = load(head + (mark + tail).replace("# ", ""))
    assert [page.name for page in pages.pages] == \
        ["host", "usage", "full", "hot", "power", "raid", "visitors"]
    assert pages.warnings == []
