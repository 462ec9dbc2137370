"""Help, bad input, and where the database and the bench come from."""
import json
import re
import shlex

import pytest

from conftest import PC2004


def test_every_command_has_help_with_an_example_of_itself(station):
    overview = station.run("--help").stdout.split("Commands:\n")[1].split("\n\n")[0]
    commands = re.findall(r"^  ([a-z]+(?: [a-z-]+)?) +[A-Z]", overview, re.M)
    assert len(commands) == len(overview.splitlines()) and "lot close" in commands
    for command in commands:
        text = station.run(*command.split(), "--help").stdout
        example = shlex.split(text.split("Example:\n")[1])
        assert " ".join(example).startswith(f"lcdqc {command}")
        assert all(word in text.split("Example:")[0] for word in example if word.startswith("--"))


OPEN = ("lot", "open", "L2", "--part", PC2004, "--supplier", "S")
TEST = ("test", "--lot", "L1", "--serial", "1")


@pytest.mark.parametrize("words, cause", [
    ((), "no command"),
    (("frobnicate",), "unknown command 'frobnicate'"),
    (("lot",), "subcommands"),
    (("lot", "show"), "LOT is missing"),
    (("lot", "show", "L1", "L2"), "unexpected argument 'L2'"),
    (("lot", "show", "nowhere"), "nowhere"),
    (("lot", "show", "L1", "--colour"), "--colour"),
    (OPEN, "--size N is missing"),
    ((*OPEN, "--size", "0"), "whole number"),
    ((*OPEN, "--size", "1e3"), "'1e3'"),
    ((*OPEN, "--size", "5", "--size", "6"), "more than once"),
    (("lot", "open", "L1", "--part", PC2004, "--supplier", "Supplier A", "--size", 5), "L1"),
    (("lot", "open", "a\nb", "--part", PC2004, "--supplier", "S", "--size", 5), "control"),
    (("lot", "open", "L2", "--part", "XYZ", "--supplier", "S", "--size", 5), "XYZ"),
    (("test", "--lot", "L1", "--serial", "  "), "serial is empty"),
    (("test", "--lot", "L1", "--serial", "9" * 101), "longer than 100"),
    (("test", "--lot", "L1", "--serial", "\udcff"), "UTF-8"),
    ((*TEST, "--visual", "guess"), "ask, skip, sim"),
    ((*TEST, "--sim-fault", "stuck-low:DB9"), "DB9"),
    ((*TEST, "--sim-fault", "dead-column:100"), "100"),
    ((*TEST, "--bench", "missing.yaml"), "missing.yaml"),
    (("report", "L1", "-o", "report.doc"), ".xlsx"),
    (("plan", "--lot-size", 50, "--standard", "z1.4", "--major", "0.5", "--minor", "1"), "0.5"),
    (("plan", "--lot-size", 50), "--part"),
    (("plan", "--lot-size", 50, "--part", "C162EXBSYLY6WT", "--severity", "reduced"), "2859-1"),
])
def test_bad_input_names_its_cause_and_stores_nothing(station, words, cause):
    station.open_lot()
    before = station.db.read_bytes()
    assert cause in station.refuse(*words)
    assert station.db.read_bytes() == before


def test_an_error_is_one_json_object_too(station):
    assert "nowhere" in station.json("lot", "show", "nowhere", code=2)["error"]


def test_common_options_may_come_first(station):
    station.open_lot()
    assert json.loads(station.run("--json", "--db", "other.db", "lot", "list").stdout)["lots"] == []


def test_the_simulator_is_never_the_default(station):
    del station.env["LCDQC_BENCH"]
    assert not station.open_lot()["simulated"]
    assert "no bench" in station.refuse(*TEST)
    assert "is real" in station.refuse(*TEST, "--bench", "sim")


def test_defaults_live_in_the_xdg_folders(station):
    del station.env["LCDQC_BENCH"], station.env["LCDQC_DB"]
    (station.folder / ".config/lcdqc").mkdir(parents=True)
    station.write(".config/lcdqc/bench.yaml", "format: 1\nname: Desk\nsimulated: true\n")
    station.open_lot()
    assert station.test("1")["bench"] == "Desk"
    assert (station.folder / ".local/share/lcdqc/lcdqc.db").exists()


def test_text_survives_the_c_locale(station):
    station.env["LC_ALL"] = "C"
    assert station.open_lot(supplier="久正光電")["supplier"] == "久正光電"
    assert "久正光電" in station.run("lot", "list").stdout


def test_a_users_part_file_is_checked_with_file_and_line(station):
    text = station.run("parts", "show", PC2004, "--yaml").stdout
    assert PC2004 in station.run("parts", "check", station.write("good.yaml", text)).stdout
    wrong = text.replace("subject: blink", "subject: wink")
    line = 1 + wrong[:wrong.index("subject: wink")].count("\n")
    station.write("bad.yaml", wrong)
    refusal = station.refuse("parts", "check", "bad.yaml")
    assert f"bad.yaml:{line}: unknown pattern 'wink'" in refusal
