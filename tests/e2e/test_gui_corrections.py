"""A lot with held units, slips and corrections, in the app."""
from conftest import PC2004, TFT, step
from gui_inspection import APPEARANCE, Unit, pass_unit
from gui_new_lot import make_label
from gui_review import close_lot
from test_gui_marks import start
from test_gui_review import PIN, focus, review
from test_reports import read_workbook


def confirm(app, title, verb, pin=False, **fields):
    """Fills in an act's dialog. A PIN may be asked for only after the first try."""
    focus(app, title)
    dialog = app.within(title)
    for name, text in {**fields, "Reason": "a slip"}.items():
        dialog.fill(name.replace("_", " "), text)
    if pin == "later":
        dialog.press(verb)
        dialog.find("This needs a supervisor")
    if pin:
        dialog.fill("PIN", PIN)
    dialog.check_page()
    dialog.press(verb)
    app.leave_dialog()


def test_a_stopped_unit_holds_the_lot_up_until_it_is_tested_again(station, open_app):
    app = start(station, open_app, PC2004, lot_size=2)
    unit = Unit(app, "SN-0001")
    unit.question()
    app.key("Escape")
    app.find("Waiting for SN-0001: test it again")
    app.scan("sn-0001")
    app.find("only in case or spacing")
    pass_unit(app, "SN-0002")
    assert not app.look("The lot is accepted")
    app.scan("SN-0003")
    app.find("all 2 units of lot L1 are drawn")
    pass_unit(app, "SN-0001")
    app.find("The lot is accepted")

    app.choose_fault("idd:9")
    app.scan("SN-0002")
    app.fill("Reason for the retest", "it looked dim")
    app.key("F5")
    app.find("The lot is rejected")
    app.key("alt+r")
    close_lot(app)
    assert station.json("lot", "show", "L1")["decision"] == "reject"


def test_a_bright_dot_on_a_pattern_is_graded_by_its_size(station, open_app):
    station.use_bench("waive: {uniformity: no hand, touch-linearity: no hand}")
    app = start(station, open_app, TFT, keep="black", size=(1280, 800))
    unit = Unit(app, "SN-0001")
    unit.answer("F12")
    unit.answer("F5")
    editor = app.within("Marks editor")
    editor.press("Clear black or white spot")
    editor.fill("Length", "0.15")
    editor.fill("Width", "0.15")
    editor.find("3 allowed")
    editor.press("Done")
    assert unit.question() == APPEARANCE
    app.find("Leave out the marks that are recorded already")
    unit.answer("F5")
    unit.verdict("PASS")
    run, = station.json("trace", "SN-0001")["lots"][0]["attempts"]
    assert [found["standing"] for found in step(run, "black")["findings"]] == ["allowed"]


def test_mistakes_are_put_right_on_the_review_page(station, open_app):
    station.run("operator", "add", "qa", "--supervisor", typed=PIN + "\n")
    station.open_lot(size=3)
    station.test("SN-0010")
    station.test("SN-0002", more=("--visual", "skip"), code=4)
    app = review(open_app, "L1")
    app.find("Waiting for SN-0002: answer its pending checks")
    app.press("Correct Serial…")
    confirm(app, "Correct the Serial SN-0010", "Save Correction", Right_serial="SN-0001")
    app.find("The serial is corrected")
    app.scan("SN-0002")
    app.find("To settle it")
    app.check_page()
    app.press("Withdraw Unit…")
    confirm(app, "Withdraw SN-0002", "Withdraw the Unit", pin=True)
    app.find("The unit is withdrawn")

    app.key("alt+t")
    app.within("QcFactsView").press("Correct… Quantity received")
    confirm(app, "Correct the Lot", "Save Correction", pin="later", Quantity_received="1")
    app.find("Accepted with")
    app.check_page()
    app.press("Cancel Lot…")
    confirm(app, "Cancel Lot L1", "Cancel the Lot", pin="later")
    app.find("Lot L1 (cancelled)")
    assert [(made["kind"], made["approved_by"]) for made in
            station.json("lot", "show", "L1")["corrections"]] == \
        [("serial", None), ("withdrawal", "qa"), ("detail", "qa"), ("cancellation", "qa")]


def test_a_near_supplier_is_pointed_out_and_can_be_merged(station, open_app):
    station.open_lot("L1", supplier="Focus")
    station.open_lot("L2", supplier="Fokus")
    app = open_app()
    app.find("New Lot")
    app.scan(make_label("L3", supplier="Focus Ltd"))
    app.find("its name is close to 'Focus'")
    app.check_page()
    app.press("History")
    app.find("2 lots")
    app.key("alt+v")
    app.press("Merge…")
    confirm(app, "Merge Focus", "Merge Suppliers", Merge_into="Fokus")
    app.find("2 simulated lots")
    assert [found["supplier"] for found in station.json("supplier", "list")["suppliers"]] == \
        ["Fokus"]


def test_a_supervisors_name_needs_the_pin_at_every_start(station, open_app):
    station.run("operator", "add", "qa", "--supervisor", typed=PIN + "\n")

    def sign_in():
        app.fill("Your name", "qa")
        app.press("Start Work")
        focus(app, "Work as qa")
        app.fill("PIN", "0000")
        app.press("Sign In")
        app.find("Wrong PIN")
        app.fill("PIN", PIN)
        app.press("Sign In")
        app.leave_dialog()

    app = open_app()
    app.press("Change Operator")
    sign_in()
    app.close()
    app = open_app()
    app.find("qa is a supervisor")
    sign_in()
    app.scan(make_label())
    app.wait(lambda: app.key("F5") or app.look("QcInspectionPage"), "opened lot")
    opening, = station.json("audit", "--lot", "L1")["entries"]
    assert (opening["operator"], opening["pin_confirmed"]) == ("qa", True)
    station.run("report", "L1", "-o", "lot.xlsx")
    assert "qa (PIN)" in read_workbook(station.folder / "lot.xlsx")


def test_a_retest_that_passes_is_shown_as_the_defective_that_it_is(station, open_app):
    app = start(station, open_app, PC2004)
    station.test("SN-0001", "idd:9", code=1)
    app.scan("SN-0001")
    app.fill("Reason for the retest", "cable reseated")
    app.key("F5")
    unit = Unit(app)
    unit.confirm_until(APPEARANCE)
    app.find("enter every mark")
    unit.answer("F5")
    app.find("what an earlier one found stands")
    assert app.look("FAIL", "label") and not app.look("PASS", "label")


def answer_later(station, open_app, check):
    """Leaves only that check of a unit pending, and begins to answer it in the app."""
    run = station.test("SN-0001", more=("--visual", "skip"), code=4)
    others = [found["name"] for found in run["steps"]
              if found["verdict"] == "pending" and found["name"] != check]
    station.run("answer", "--lot", "L1", "--serial", "SN-0001",
                *(word for name in others for word in ("--pass", name)), code=4)
    app = review(open_app, "L1")
    app.press("Answer Pending Checks")
    return app


def test_a_pending_appearance_can_be_answered_as_clean(station, open_app):
    station.open_lot(size=1)
    app = answer_later(station, open_app, "appearance")
    app.press("Mark a Defect")
    app.find("Marks editor")
    app.key("F2")
    app.find("Is SN-0001 clean?")
    app.check_page()
    app.key("F5")
    app.find("Accepted with")


def test_a_mark_on_an_early_page_of_a_pending_pattern_is_stored_at_once(station, open_app):
    station.open_lot(part="C162EXBSYLY6WT", size=1)
    app = answer_later(station, open_app, "character-set")
    app.find("Page 1 of 3")
    app.key("F12", "F5")
    editor = app.within("Marks editor")
    editor.press("spot")
    editor.fill("Length", "2")
    editor.fill("Width", "2")
    editor.press("Done")
    app.find("Page 2 of 3")
    assert station.json("lot", "show", "L1")["classes"]["minor"]["defective"] == 1
    app.key("F5")
    app.find("Page 3 of 3")
    app.key("F5")
    app.find("Rejected with")
    run, = station.json("trace", "SN-0001")["lots"][0]["attempts"]
    answered = step(run, "character-set")
    assert (answered["verdict"], len(answered["findings"])) == ("fail", 1)


def test_a_page_keeps_its_lot_when_the_name_passes_to_another(station, open_app):
    app = start(station, open_app, PC2004)
    station.run("lot", "cancel", "L1", "--reason", "wrong part")
    station.open_lot(part=TFT)
    app.scan("SN-0001")
    app.find("Lot Cancelled")
    assert station.json("lot", "show", "L1")["units"] == []
    app.key("alt+r")
    app.find("(cancelled)")
    app.press("Export Report")
    app.find("Saved")
    assert "CANCELLED" in read_workbook(next(station.folder.glob("lot-L1*.xlsx")))
