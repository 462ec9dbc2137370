"""The New Lot page."""
import time

from conftest import PC2004, PG9732, ROOT
from gui import KEY_PAUSE_S
from gui_new_lot import make_label, open_lot
from test_switching import deliver

MISSING = "Fill this in"
# The keys for GS and RS. Signs that the X keymap lacks are left to test-wedge.c: xdotool lends
# them a key only for a moment, which a busy app misses.
SEPARATORS = {
    "control": (["ctrl+bracketright"], ["ctrl+asciicircum"]),
    "alt": (["alt+KP_Insert+KP_Down+KP_Prior"], ["alt+KP_Next+KP_Insert"]),
    "function": (["F8"], ["F9"]),
    "arrows": (["Right"], ["Up"]),
    "signs": (["bracketright"], ["asciicircum"]),
    "spelt": ("less G S greater".split(), "less R S greater".split()),
}


def lots(station):
    return [lot["lot"] for lot in station.json("lot", "list")["lots"]]


def show_more(app):
    app.key("alt+m")
    app.find("Another plan or severity")


def test_a_label_fills_the_form_however_its_separators_arrive(station, open_app):
    app = open_app()
    app.scan("[)>061PPG9732LRSQ500")
    app.find("separators did not arrive")
    for name, (gs, rs) in SEPARATORS.items():
        keys = {"]": gs, "^": rs}
        label = make_label(name, PG9732, 500)
        app.x("key", "--delay", 4, *[key for sign in label
                                     for key in keys.get(sign, [hex(ord(sign))])], "Return")
        time.sleep(KEY_PAUSE_S)
        app.wait(lambda: app.read("Lot") == name, f"label with {name}")
    assert (app.read("Part"), app.read("Size")) == (PG9732, "500")

    app.fill("Size", "1000")
    app.scan(make_label("L-7", size=500, more=["K4500-17", "9D2650", "4LCN"]))
    app.find("Not used: 4L CN")
    app.find("Kept “1000” as typed; the label says “500”")
    show_more(app)
    app.fill("Units per box", "50")
    app.find("1. Box ")
    app.check_page()
    shown = app.texts()
    for words in "Inspect 125 of 1000 units", "code letter J", "manner of appearance test":
        assert any(words in text for text in shown)
    assert lots(station) == []

    open_lot(app)
    lot = station.json("lot", "show", "L-7")
    assert (lot["order"], lot["date_code"]) == ("4500-17", "2650")
    for pick in station.json("lot", "pick", "L-7")["picks"][:10]:
        assert "{order}. Box {box}, place {position}".format(**pick) in shown


def test_a_typed_lot_with_mistakes_and_another_plan(station, open_app):
    station.open_lot("L1")
    station.run("operator", "add", "qa", "--supervisor", typed="4711\n")
    app = open_app()
    app.scan(make_label("L2", "NO-SUCH-PART", supplier=""))
    app.find("names no shipped part")
    app.find(MISSING)
    app.fill("Part", str(ROOT / f"criteria/parts/{PC2004}.yaml"))
    app.fill("Supplier", "supp")
    app.press("Use Supplier A")
    app.fill("Size", "12x")
    app.key("F5")
    app.find("Give a whole number")
    app.fill("Size", "1000")
    show_more(app)
    app.fill("Major AQL", "0.3")
    app.find("0.3", "label")
    app.fill("Major AQL", "")
    app.fill("Sampling", "double")
    app.find("a supervisor must approve")
    app.key("F5")
    app.fill("PIN", "4711")
    assert lots(station) == ["L1"]
    app.press("Approve")
    app.leave_dialog()
    app.wait(lambda: not app.look("Open Lot", "push button"), "inspection")
    lot = station.json("lot", "show", "L2")
    assert (lot["supplier"], lot["sampling"]) == ("Supplier A", "double")
    assert "qa chose this plan" in lot["severity_reasons"]["major"]


def test_a_discontinued_supplier_and_a_lot_that_exists(station, open_app):
    deliver(station, "A B C D E F G", False, supplier="Supplier A")
    app = open_app()
    app.scan(make_label("H"))
    app.find("C, D, E, F, G")
    app.key("F5")
    app.press("Resume Inspection")
    app.fill("Reason", "new line")
    app.press("Change Severity")
    app.leave_dialog()
    app.find("Tightened", "label")
    assert "H" not in lots(station)

    station.open_lot("I")
    app.scan(make_label("G"))
    app.find("Review Lot")
    app.scan(make_label("I"))
    app.press("Resume Lot")
    app.wait(lambda: not app.look("Open Lot", "push button"), "inspection")
