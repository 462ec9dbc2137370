"""The window and its start page."""
import sqlite3
from contextlib import closing

from conftest import PC2004

PIN = "1234\n"


def test_resumes_a_lot_and_reaches_the_pages_by_keyboard(open_app, station):
    station.open_lot("L-1")
    station.test("SN-1", lot="L-1")
    app = open_app()
    app.find("1 of ")
    app.find("No real module is tested")
    app.check_page()
    app.choose_fault("dead-dot:3,4")
    app.scan("SN-2")
    app.find("resume its lot first")
    app.scan("L-1")
    app.find("QcInspectionPage")
    app.key("alt+b")
    app.find("Not Checked Yet")
    app.key("alt+l")
    app.find("Resume L-1")
    app.wait(lambda: app.key("F5") or app.look("QcInspectionPage"), "resumed lot")


def test_the_chosen_operator_is_kept_and_goes_into_the_records(open_app, station):
    station.run("operator", "add", "qa", "--supervisor", typed=PIN)
    station.run("operator", "add", "Night Shift", typed=PIN)
    station.run("operator", "add", "Gone", typed=PIN)
    station.run("operator", "retire", "Gone", typed=PIN)
    app = open_app()
    app.press("Change Operator")
    app.find("Night Shift")
    app.check_page()
    app.fill("Your name", "gone")
    app.press("Start Work")
    app.find("Choose another name")
    app.fill("Your name", "night shift")
    app.press("Start Work")
    app.leave_dialog()
    app.find("Night Shift")
    app.scan(f"[)>^06]1P{PC2004}]Q250]1TL-7]1VSupplier A^")
    app.find("QcNewLotPage")
    app.wait(lambda: app.key("F5") or app.look("QcInspectionPage"), "opened lot")
    assert station.json("lot", "show", "L-7")["opened_by"] == "Night Shift"
    app.close()

    station.run("operator", "retire", "Night Shift", typed=PIN)
    app = open_app()
    app.find("Night Shift")
    app.find("This operator is retired")


def test_says_how_to_set_up_a_bench(open_app, station):
    del station.env["LCDQC_BENCH"]
    app = open_app()
    advice = app.find("no bench is set up").name
    assert "--bench sim" in advice and "start the app again" in advice
    assert app.look("No real module is tested") is None


def test_a_missing_or_broken_bench_file_is_mended_while_the_app_runs(open_app, station):
    station.env["LCDQC_BENCH"] = str(station.folder / "bench.yaml")
    app = open_app()
    assert "check the path" in app.find("bench.yaml: cannot be read").name
    station.write("bench.yaml", "format: 1\nnme: Corner\n")
    app.press("Bench")
    assert "use one of" in app.find("bench.yaml:2: unknown key 'nme'").name
    app.press("Lots")
    app.find("No Bench")
    app.find("bench.yaml:2")
    app.find("Mend the bench file")
    station.write("bench.yaml", "format: 1\nname: Corner\nsimulated: true\n")
    app.find("Free")
    app.find("No real module is tested")


def test_a_corrupt_database_is_left_alone_until_it_is_restored(open_app, station):
    station.open_lot("L-1")
    with closing(sqlite3.connect(station.db)) as db:
        db.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    backup = station.db.read_bytes()
    damaged = backup[:100] + b"\xff" * (len(backup) - 100)
    station.db.write_bytes(damaged)
    app = open_app()
    assert "from a backup, and try again" in app.find("station.db").name
    app.find("once the records can be opened")
    app.check_page()
    app.press("History")
    app.find("QcHistoryPage")
    app.find("restore it from a backup")
    app.press("Lots")
    app.find("Try Again")
    assert station.db.read_bytes() == damaged
    station.db.write_bytes(backup)
    app.press("Try Again")
    app.find("Resume L-1")
    app.find("Free")
