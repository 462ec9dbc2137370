"""The History page, and the same filters in 'lot list'."""
import datetime

from conftest import PC2004, PG9732

# At any moment, these two zones are on different days.
EAST, WEST = "EAST-14", "WEST+12"


def get_today_in_east():
    return datetime.datetime.now(datetime.timezone(datetime.timedelta(hours=14))).date()


def fill(station):
    station.open_lot("L-1", PC2004, 2)
    station.test("SN-77", "idd:9", lot="L-1", code=1)
    station.run("lot", "close", "L-1", code=1)
    station.open_lot("L-10", PG9732, 500, "供应商乙")
    station.open_lot("L_5%", PC2004, 500, "R&D <b>")


def expect_lots(app, *names):
    app.wait(lambda: {text for text in app.texts() if text[:2] in ("L-", "L_")} == set(names),
             names)


def test_lot_list_filters_by_text_decision_and_local_day(station):
    def find(*words):
        return [lot["lot"] for lot in station.json("lot", "list", *words)["lots"]]

    first = get_today_in_east()
    fill(station)
    assert find("--search", "l-1") == ["L-10", "L-1"]
    assert find("--search", "l-1", "--whole") == find("--search", "n-7") == ["L-1"]
    assert find("--decision", "reject") == ["L-1"]
    station.env["TZ"] = EAST
    assert len(find("--from", first, "--to", get_today_in_east())) == 3
    assert find("--to", first - datetime.timedelta(days=1)) == []
    station.env["TZ"] = WEST
    assert find("--from", get_today_in_east()) == []
    assert "--to: " in station.refuse("lot", "list", "--to", "2026-02-30")


def test_lots_are_found_by_typing_and_by_scanning(station, open_app):
    fill(station)
    app = open_app()
    app.press("History")
    app.find("3 lots")
    expect_lots(app, "L-1", "L-10", "L_5%")
    app.check_page()
    app.type("%")
    expect_lots(app, "L_5%")
    app.key("Return")
    app.type("x")
    app.find("No Lot Matches")
    app.key("BackSpace")
    expect_lots(app, "L_5%")
    app.press("Clear")
    app.find("3 lots")
    app.fill("Last day", "2001-01")
    app.find("Finish the Date")
    app.fill("Last day", "2001-01-31")
    app.find("No Lot Matches")
    app.scan(f"[)>{{RS}}06{{GS}}1P{PC2004}{{GS}}1TL-1{{RS}}{{EOT}}")
    expect_lots(app, "L-1")
    app.scan("SN-77")
    app.find("Simulated · Unit SN-77")
    app.key("Return", "Return")
    app.wait(lambda: not app.look("Lots found") and app.look("SN-77"), "review of the unit")


def test_a_supervisor_tightens_inspection(station, open_app):
    fill(station)
    station.run("operator", "add", "qa-lead", "--supervisor", typed="4711\n")
    app = open_app()
    app.press("History")
    app.find("3 lots")
    app.key("alt+v")
    app.find("R&D <b>", "label")
    app.find("No lot has been decided yet")
    app.check_page()
    assert not app.look("Resume…")
    app.press("Set Tightened…")
    app.fill("Reason", "field returns")
    app.fill("PIN", "4711")
    app.press("Change Severity")
    app.find("Major: set to tightened by qa-lead")
    app.find("Set Normal…")
    assert station.run("supplier", "list").stdout.count("tightened") == 2
