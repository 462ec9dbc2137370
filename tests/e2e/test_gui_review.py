"""The Lot Review page, and the dialog that asks for a supervisor's PIN."""
import subprocess

from conftest import PC2004, step
from gui_review import close_lot, export_report
from test_findings import BIG_SPOT, marks

PIN = "4711"


def review(open_app, lot):
    app = open_app()
    app.press("History")
    app.find("1 lot")
    app.key("Return", "Return")
    app.find(f"Lot {lot}")
    return app


def focus(app, title):
    """No window manager does it here."""
    window = app.wait(lambda: app.x("search", "--onlyvisible", "--name", title, check=False), title)
    app.x("windowfocus", window.split()[0])


def choose(app, menu, item):
    button = app.find(menu, "push button")
    button[0].do_action(0)
    app.press(item, "menu item")


def test_a_void_needs_a_reason_and_the_right_pin(station, open_app):
    station.open_lot("L1", PC2004, 2)
    station.run("operator", "add", "qa", "--supervisor", typed=PIN + "\n")
    station.test("SN-0001")
    subprocess.run(["convert", "-size", "64x48", "gradient:", station.folder / "spot.png"],
                   check=True)
    found = marks(station, "SN-0002" + BIG_SPOT[1:].format("under the polarizer", "spot.png"))
    station.test("SN-0002", more=found, code=1)
    station.test("SN-0002", more=("--reason", "wiped clean"))
    app = review(open_app, "L1")
    app.scan("SN-0002")
    attempts = app.within("QcAttemptsView")
    for text in ("Attempt 1 · counts", "Attempt 2 · does not count", "Retest: wiped clean",
                 "under the polarizer", "Photo: "):
        attempts.find(text)
    app.check_page()

    attempts.press("Void…")
    focus(app, "Void Attempt 1")
    dialog = app.within("Void Attempt 1")
    dialog.fill("Reason", "dust on the glass")
    dialog.press("9")
    dialog.press("Void Attempt")
    dialog.find("Wrong PIN for qa")
    app.type(PIN)
    app.scan("SN-0001")
    app.key("Return")
    dialog.check_page()
    assert station.json("lot", "show", "L1")["decision"] == "reject"
    app.key("F5")
    attempts.find("approved by qa: dust on the glass")
    attempts.find("Attempt 2 · counts")
    assert station.json("lot", "show", "L1")["decision"] == "accept"


def test_pending_checks_are_answered_before_the_lot_closes(station, open_app):
    station.open_lot("L1", PC2004, 2, "Supplier A", "--per-box", 1)
    station.test("SN-0001")
    station.test("SN-0002", more=("--visual", "skip"), code=4)
    app = review(open_app, "L1")
    app.key("alt+p")
    app.find("Box 2, position 1")
    app.press("Close Lot…")
    app.find("A lot can be closed once it is decided")
    app.press("Close")
    app.leave_dialog()
    app.scan("SN-0002")
    app.press("Answer Pending Checks")
    answers = app.within("QcAnswerView")
    first = answers.find("Did SN-0002 show").name
    app.scan("SN-0001")
    app.key("F5")
    app.wait(lambda: answers.look("Did SN-0002 show").name != first, "next pattern")
    app.key("F12")
    answers.find("What is wrong?")
    app.wait(lambda: app.key("F12") or app.look("Answered later by"), "stored answer")
    run, = station.json("trace", "SN-0002")["lots"][0]["attempts"]
    assert (run["verdict"], run["class"]) == ("fail", "major")
    assert step(run, first.split("“")[1].split("”")[0])["verdict"] == "pass"
    close_lot(app)
    assert station.json("lot", "show", "L1", code=0)["decision"] == "reject"


def test_a_lot_finding_leads_to_a_concession_and_a_report(station, open_app):
    lot = "../批 7"
    station.open_lot(lot, PC2004, 500, "R&D <b>")
    station.run("lot", "finding", lot, "wrong-part", "--reason", "label misread")
    kept = station.write("lot-___批_7.xlsx", "not to be lost")
    app = review(open_app, lot)
    app.find("No Units Tested Yet")
    app.key("alt+t")
    facts = app.within("QcFactsView")
    facts.press("Withdraw…")
    app.find("No supervisor is set up")
    app.fill("Reason", "right part after all")
    app.press("Withdraw Finding")
    facts.find("Withdrawn on")
    choose(facts, "Record a Lot Finding", "Mixed types")
    app.fill("Reason", "carton 3 holds 16x2")
    app.press("Record Finding")
    facts.find(": carton 3 holds 16x2")
    close_lot(app)
    choose(app, "Disposition", "oncession")
    app.fill("Reason", "line is waiting")
    app.press("Record Disposition")
    facts.find("In force")
    report = export_report(app, station, "lot-___批_7 (2).xlsx")
    facts.check_page()
    assert kept.read_text() == "not to be lost" and report.read_bytes().startswith(b"PK")
    assert station.json("lot", "show", lot)["disposition"] == "concession"
