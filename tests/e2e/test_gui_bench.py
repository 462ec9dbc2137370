"""The app's Bench page."""
from datetime import datetime, timedelta, timezone

from scpi_stand_in import Ammeter, Supply
from test_bench_care import empty_socket, rack

PART = "C162EXBSYLY6WT"  # The first in the list.
SECTIONS = ["check", "readings", "calibration", "sample", "pattern", "scanner"]


def open_bench(open_app, **options):
    app = open_app(**options)
    app.press("Bench")
    app.find("Self-Check")
    return app


def choose(app, section):
    app.find("Scanner Test", "label").parent.parent.querySelection().selectChild(SECTIONS.index(section))


def answer_until(app, key, text):
    """Keys that come while no question waits are ignored."""
    app.wait(lambda: app.look(text) or app.key("--delay", 100, *[key] * 8), text)


def test_checks_the_bench_and_the_scanner(open_app):
    app = open_bench(open_app)
    app.find("Not Checked Yet")
    app.check_names()
    app.key("F5")
    app.find("suits the instruments")
    app.scan(f"[)>^06]1P{PART}]Q250]1TL-7^")
    app.find("Lot code (1T)")
    app.find("]Q250]")
    app.scan("[)>061PABCQ250")
    app.find("set the scanner to send GS")


def test_holds_patterns_and_frees_the_bench_on_stop(open_app, station):
    app = open_bench(open_app)
    choose(app, "pattern")
    app.find("Power off")
    app.find(station.json("pattern", PART)["patterns"][0]["look_for"])
    app.key("F5")
    app.find("The Simulated Glass Shows")
    app.check_names()
    app.key("F3", "F3")
    app.find(station.json("pattern", PART)["patterns"][2]["look_for"])
    station.run("pattern", PART, "checkerboard", code=3)
    app.press("History")
    app.find("under power")
    app.key("Escape")
    app.find("Power off")
    station.run("pattern", PART, "checkerboard")
    app.key("F5")
    app.find("The Simulated Glass Shows")
    app.close()


def test_records_a_sample_and_checks_against_it(open_app, station):
    app = open_bench(open_app)
    choose(app, "sample")
    app.find("No Approved Sample")
    app.scan("GOLD-0001")
    app.press("Record as Sample")
    app.find("Seat GOLD-0001")
    answer_until(app, "F5", "In force")
    assert "GOLD-0001" in station.run("golden", "show", "--part", PART).stdout
    app.check_names()
    app.press("Check Against It")
    answer_until(app, "F12", "Nothing was stored")
    app.find("Fail")


def test_a_real_bench_with_a_dead_meter_and_old_dates(open_app, station, tmp_path):
    soon = (datetime.now(timezone.utc) + timedelta(days=10)).date()
    with Supply(tmp_path / "supply.log") as supply, Ammeter(lambda: 0.0012) as meter:
        empty_socket(station, rack(supply, meter)
                     .replace("34461A,", "34461A, calibration-due: 2020-01-31,")
                     .replace("DP832,", f"DP832, calibration-due: {soon},"))
        app = open_bench(open_app)
        choose(app, "readings")
        app.find("2.3 mA")
        station.run("bench", "check", code=3)
        meter.read = lambda: "9.9E37"
        app.find("No reading")
        choose(app, "calibration")
        app.find("Overdue")
        app.find("Due soon")
        station.run("bench", "check")
        meter.commands["*IDN?"] = lambda _: "ACME,OVEN,1,1"
        choose(app, "check")
        app.find("Not Checked Yet")
        app.key("F5")
        app.find("Needs repair")
        app.find("Instrument: dmm")
        app.close()
