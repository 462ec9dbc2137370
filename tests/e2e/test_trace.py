"""A unit's history across lots."""
from conftest import PC2004, PG9732, step
from test_findings import SPOT, marks


def test_a_trace_follows_one_serial_through_its_lots(station):
    station.open_lot(size=2)
    station.test("007")
    station.run("void", "--lot", "L1", "--serial", "007", "--reason", "wrong unit mounted")
    failed = station.test("007", "stuck-low:DB3", more=("--reason", "right unit"), code=1)
    station.test("7")
    station.run("lot", "close", "L1", code=1)
    station.run("lot", "dispose", "L1", "sort")
    station.run("golden", "--part", PC2004, "--serial", "007")
    station.open_lot("L2")
    station.test("007", lot="L2")

    trace = station.json("trace", " 007 ")
    assert [(lot["lot"], lot["decision"], run["verdict"], run["counts"])
            for lot in trace["lots"] for run in lot["attempts"]] == [
        ("L1", "reject", "pass", False), ("L1", "reject", "fail", True),
        ("L2", "pending", "pass", True)]
    assert trace["lots"][0]["disposition"] == "sort"
    assert [use["judged_attempts"] for use in trace["approved_samples"]] == [1]
    text = station.run("trace", "007").stdout
    failure = next(each for each in failed["steps"] if each["verdict"] == "fail")
    for told in "wrong unit mounted", "retest: right unit", failure["detail"], "Disposition: sort":
        assert told in text


def test_an_unknown_serial_is_refused(station):
    assert "no unit 007" in station.refuse("trace", "007")


def test_a_trial_shows_only_the_traced_unit(station):
    station.run("trial", "open", "T", "--part", PG9732, "--kind", "hot-storage")
    for serial in "A", "B":
        station.run("trial", "test", "T", "--serial", serial)
    station.run("trial", "stress", "T", "--applied", "oven", "--duration", "96h",
                "--recovery", "4h")
    station.run("trial", "test", "T", "--serial", "A")
    [trial] = station.json("trace", "A")["trials"]
    assert [run["phase"] for run in trial["attempts"]] == ["before", "after"]
    assert "The unit's result: pass" in station.run("trace", "A").stdout


def test_an_allowed_finding_is_traced_too(station):
    station.open_lot()
    run = station.test("A", more=marks(station, SPOT.format(0)))
    [found] = step(run, "appearance")["findings"]
    [traced] = station.json("trace", "A")["lots"][0]["attempts"]
    assert step(traced, "appearance")["findings"] == [found]
    assert f"1. {found['kind']}" in station.run("trace", "A").stdout
