"""The Inspection page: one scan and a few keys for each module."""
import openpyxl

from conftest import PG9732, TFT
from gui_inspection import APPEARANCE, BLIND_CHECK, Unit, pass_unit, resume_lot
from gui_new_lot import open_lot_by_label
from gui_review import close_lot, export_report

PATTERNS = ["All on", "All off", "Checkerboard", "Checkerboard inverse", "Stripes (1 of 2)",
            "Stripes (2 of 2)", "Crosstalk", "Border", "Icons (1 of 3)", "Icons (2 of 3)",
            "Icons (3 of 3)"]


def verdicts(station):
    units = station.json("lot", "show", "L1")["units"]
    return [(unit["serial"], unit["verdict"]) for unit in units]


def attempts(station, serial):
    return station.json("trace", serial)["lots"][0]["attempts"]


def test_a_whole_lot_goes_from_its_label_to_its_report(open_app, station):
    app = open_app()
    open_lot_by_label(app, part=PG9732, size=2)
    assert pass_unit(app, "SN-0001") == [*PATTERNS, APPEARANCE]
    app.find("1 of 2 inspected")
    assert not app.look("The lot is accepted")
    pass_unit(app, "SN-0002")
    app.find("The lot is accepted")
    app.check_page()
    app.key("alt+r")
    close_lot(app)
    workbook = openpyxl.load_workbook(export_report(app, station, "lot-L1.xlsx"))
    assert any("SN-0002" in row for row in workbook["Units"].values)
    assert station.json("lot", "show", "L1")["decision"] == "accept"


def test_a_failing_unit_tells_why_and_a_second_scan_asks_about_a_retest(open_app, station):
    station.open_lot()
    app = open_app()
    resume_lot(app)
    app.choose_fault("idd:9")
    app.scan("SN-0001")
    app.find("FAIL", "label")
    app.find("SN-0001 · Supply current · Major")
    app.find("Too high")
    app.find("Clause: 3.2 item 4.5 Current consumption")
    app.find("Major: 1")

    app.scan("SN-0001")
    app.find("Is This a Retest?")
    app.check_page()
    app.key("F5", "F2")  # Without a reason, F5 starts nothing.
    app.find("Seat a module and scan its serial")
    app.scan("SN-0001")
    app.fill("Reason for the retest", "loose contact")
    app.key("F5")
    unit = Unit(app)
    unit.confirm_until("All off")
    unit.answer("F2")
    assert unit.question() == "All on"
    app.find("The glass should show")
    app.find("Simulated glass")
    app.check_page()
    unit.answer("F12")
    assert unit.question() == "What is wrong?"
    app.check_page()
    unit.answer("F2")
    assert unit.question() == "All on", "the slip is taken back"
    unit.answer("F12")
    app.fill("Remark on a defect", "row 3 is missing")
    unit.answer("F12")
    unit.verdict("FAIL")
    app.find("row 3 is missing")
    app.find("An earlier attempt counts")
    assert verdicts(station) == [("SN-0001", "fail")]
    assert [run["retest_reason"] for run in attempts(station, "SN-0001")] == [None, "loose contact"]


def test_stray_keys_answer_nothing_and_stop_frees_the_bench(open_app, station):
    station.open_lot(part=PG9732)
    app = open_app()
    resume_lot(app)
    unit = Unit(app, "SN-0001")
    for title in ("All on", APPEARANCE):
        unit.confirm_until(title)
        app.key("Return", "KP_Enter", "space", "y", "1", "Return")
        app.scan("SN-0002")
        app.find("The scan was ignored")
        assert unit.question() == title
    app.key("Escape")
    app.find("The power is off")
    assert verdicts(station) == [("SN-0001", "aborted")]
    station.test("SN-0003")


def test_the_lot_resumes_after_a_kill(open_app, station):
    station.open_lot()
    station.test("SN-0001")
    app = open_app()
    resume_lot(app)
    Unit(app, "SN-0002").confirm_until("All off")
    app.process.kill()
    app.process.wait()

    app = open_app(size=(1280, 800))
    app.find("Continue where you stopped")
    app.key("F5")
    app.find("Waiting for SN-0002: test it again")
    app.find("1 of 125 inspected")
    app.choose_fault("idd:9")
    app.scan("SN-0002")
    app.find("2 of 125 inspected")
    assert [run["verdict"] for run in attempts(station, "SN-0002")] == ["aborted", "fail"]


def test_the_blind_check_and_the_empty_socket(open_app, station):
    station.open_lot(part=PG9732)
    app = open_app()
    resume_lot(app)
    app.choose_fault("absent")
    unit = Unit(app, "SN-0001")
    assert unit.question() == "Is a module seated?"
    unit.answer("F12")
    app.find("This says nothing about the module")
    app.find("0 of 125 inspected")

    app.key("alt+d")
    unit = Unit(app, "SN-0001")
    assert unit.confirm_until(BLIND_CHECK) == PATTERNS
    assert not app.look("The glass should show")
    app.check_page()
    app.key("F5")
    app.find("Type how many dots are lit")
    app.check_page()
    app.type("0")  # The station lights from 2 to 8.
    unit.answer("F5")
    unit.question()
    app.find("That count was wrong")
    app.press("9")
    unit.verdict("INCOMPLETE")
    app.find("then 9 counted of")


def test_the_inspector_reads_a_meter_aims_and_touches(open_app, station):
    station.use_bench("by-hand: [backlight-voltmeter]\nwithout: [photometer-top-left]")
    station.open_lot(part=TFT)
    app = open_app(ADW_DEBUG_COLOR_SCHEME="prefer-dark")
    resume_lot(app)
    unit = Unit(app, "SN-0001")
    assert unit.question() == "Backlight"
    app.key("F5")
    app.find("Type what the meter shows first")
    app.type("3.2")
    unit.answer("F5")
    unit.question()
    unit.confirm_until("White")
    app.key("Escape")
    app.find("The power is off")
    run, = attempts(station, "SN-0001")
    readings = [reading for step in run["steps"] for reading in step["measurements"]]
    assert 3.2 in [reading["value"] for reading in readings if reading["unit"] == "V"]
