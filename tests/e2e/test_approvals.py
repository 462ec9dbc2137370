"""Changed part files and meter gains: who approves them, and where they show."""
from test_decision import C162, lot  # noqa: F401
from test_pdf import holds
from test_report_disputes import read_papers

PIN = "4711\n"


def own_part(station, *changes, more=""):
    text = station.run("parts", "show", C162, "--yaml").stdout
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return station.write("own.yaml", text + more)


def test_a_changed_part_file_needs_approval_and_is_printed(station):
    station.run("operator", "add", "qa", "--supervisor", typed=PIN)
    part = own_part(station, ("max: 1.5 mA", "max: 3 mA"))
    opening = ("--part", part, "--size", 2, "--supplier", "A")
    difference = "limits.idd.max: 1.5 mA changed to 3 mA"
    assert difference in station.refuse("lot", "open", "L1", *opening)
    listed = station.write("list.csv", f"lot,part,quantity,supplier\nL2,{part},2,A\n")
    assert "parts approve" in station.refuse("lot", "import", listed)
    assert difference in station.run("parts", "approve", part, typed=PIN).stdout
    change = station.json("lot", "open", "L1", *opening)["criteria_change"]
    assert (change["differences"], change["approved_by"]) == ([difference], "qa")
    station.test("A", "idd:9", code=1)
    assert all(holds(text, "approved by qa", difference)
               for text in read_papers(station, "PROVISIONAL"))
    own_part(station, ("max: 1.5 mA", "max: 4 mA"))
    station.refuse("lot", "open", "L3", *opening)
    own_part(station, more="# A comment changes nothing.\n")
    assert station.json("lot", "open", "L3", *opening)["criteria_change"] is None


def test_punctuation_makes_no_other_part_number(station):
    station.run("operator", "add", "qa", "--supervisor", typed=PIN)
    part = own_part(station, (f"number: {C162}", f"number: {C162}."), ("max: 1.5 mA", "max: 3 mA"))
    assert "the shipped text" in station.refuse("lot", "open", "L1", "--part", part, "--size", 2,
                                                "--supplier", "A")


def test_a_step_that_is_moved_or_left_out_is_one_difference(station):
    flicker = "  - {kind: flicker, clause: 11.2 note 8 Backlight}\n"
    bus = "  - {kind: bus, clause: 11.2 note 1 Short or open circuit}\n"
    contrast = "  - {kind: contrast-ratio, clause: 11.2 note 2 Contrast defect}\n"
    opened = station.open_lot(part=own_part(station, (flicker, ""), (contrast, contrast + flicker)))
    assert opened["criteria_change"]["differences"] == ["steps.flicker: now after contrast-ratio"]
    opened = station.open_lot("L2", own_part(station, (bus, "")))
    assert opened["criteria_change"]["differences"] == ["steps.bus: removed"]


def test_an_own_part_is_held_to_its_first_text(station):
    station.open_lot("L1", own_part(station, (C162, "OWN")))
    station.run("operator", "add", "qa", "--supervisor", typed=PIN)
    part = own_part(station, (C162, "OWN"), ("max: 1.5 mA", "max: 3 mA"))
    opening = ("lot", "open", "L2", "--part", part, "--size", 2, "--supplier", "A")
    assert "the earlier text" in station.refuse(*opening)
    assert station.json(*opening, typed=PIN)["criteria_change"]["approved_by"] == "qa"


def test_a_gain_needs_approval_and_is_printed(lot):  # noqa: F811
    lot.run("operator", "add", "qa", "--supervisor", typed=PIN)
    lot.use_bench("roles: {current-meter: {gain: 0.5}}")
    assert "gain 0.5" in lot.refuse("test", "--lot", "L1", "--serial", "A")
    lot.run("bench", "approve", typed=PIN)
    lot.test("A", "idd:9", code=1)
    assert all(holds(text, "current-meter: gain 0.5") for text in read_papers(lot, "PROVISIONAL"))
    lot.use_bench("roles: {current-meter: {gain: 0.5, offset: -1 mA}}")
    assert "not approved" in lot.refuse("test", "--lot", "L1", "--serial", "B")


def test_a_benchs_approval_ends_the_earlier_ones(lot):  # noqa: F811
    lot.run("operator", "add", "qa", "--supervisor", typed=PIN)
    settings = ["roles: {current-meter: {gain: 0.5}}", "waive: {visual: no inspector}",
                "roles: {photometer: {gain: 1.1}}"]
    for approved in settings:
        lot.use_bench(approved)
        lot.run("bench", "approve", typed=PIN)
    for earlier in settings[:-1]:
        lot.use_bench(earlier)
        assert "not approved" in lot.refuse("test", "--lot", "L1", "--serial", "A")
