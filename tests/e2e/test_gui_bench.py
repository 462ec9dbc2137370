"""The app's Bench page."""
from datetime import datetime, timedelta, timezone

from conftest import PC2004
from scpi_stand_in import Ammeter, Supply
from test_bench_care import empty_socket, rack
from test_whole_bench import GOOD_AMPERES, WholeBench, power_cycle

FIRST_PART = "C162EXBSYLY6WT"
SECTIONS = ["check", "readings", "calibration", "sample", "pattern", "scanner"]


def open_bench(open_app):
    app = open_app()
    app.press("Bench")
    app.find("Not Checked Yet")
    return app


def choose(app, section):
    sidebar = app.find("Self-Check", "label").parent.parent
    sidebar.select_child(SECTIONS.index(section))


def choose_part(app, station, number):
    numbers = [part["number"] for part in station.json("parts")["parts"]]
    app.key("alt+p")
    app.find(numbers[-1])
    app.key(*["Down"] * numbers.index(number), "Return")


def answer_until(app, key, text):
    """Keys that come while no question waits are ignored."""
    app.wait(lambda: app.look(text) or app.key(*[key] * 16), text)


def test_cares_for_the_simulated_bench(open_app, station):
    app = open_bench(open_app)
    app.key("F5")
    app.find("suits the instruments")
    app.check_page()

    app.scan(f"[)>^06]1P{FIRST_PART}]Q250]1TL-7^")
    app.find("Lot code (1T)")
    app.find("Substitute signs")
    app.x("key", "--delay", 4, *"bracketleft parenright greater ctrl+6 0 6 ctrl+bracketright Q 9 "
                                "ctrl+6 ctrl+d Return".split())
    app.find("[)>‹RS›06‹GS›Q9‹RS›‹EOT›")
    app.find("Control characters")
    app.check_page()
    app.scan("[)>061PABCQ250")
    app.find("set the scanner to send GS")

    patterns = station.json("pattern", FIRST_PART)["patterns"]
    choose(app, "pattern")
    app.find(patterns[0]["look_for"])
    app.key("F5")
    app.find("Simulated glass")
    app.key("F3", "F3")
    app.find(patterns[2]["look_for"])
    app.scan("STRAY-1")
    app.find("Scan ignored")
    app.find("Power on")
    app.check_page()

    choose(app, "sample")
    app.find("No Approved Sample")
    app.scan("GOLD-0001")
    app.press("Record as Sample")
    app.find("Seat GOLD-0001")
    app.press("Test and Record")
    app.leave_dialog()
    answer_until(app, "F5", "In force")
    assert "GOLD-0001" in station.run("golden", "show", "--part", FIRST_PART).stdout
    app.check_page()
    app.press("Check Against It")
    app.find("Matches")
    app.check_page()
    app.press("History")
    app.find("Finish or stop the test first")
    app.wait(lambda: app.key("F12") or app.look("What is wrong?"), "question about the defect")
    app.wait(lambda: app.key("F12") or not app.look("What is wrong?"), "reported defect")
    app.key("Escape")
    app.find("Nothing was stored")
    app.find("Fail")


def test_every_way_out_cuts_the_power_or_says_that_it_could_not(open_app, station):
    log = station.write("events.log", "")
    with Supply(log) as supply, Ammeter(lambda: GOOD_AMPERES) as meter:
        bench = WholeBench(station, log, supply, meter)
        app = open_bench(open_app)
        choose_part(app, station, PC2004)

        def power_up():
            log.write_text("")
            app.wait(lambda: "signals on" in bench.events() or app.key("F5"), "power")
            app.find("Power on")

        def expect_power_cut():
            app.wait(lambda: bench.events() == power_cycle(), "whole power cycle")

        choose(app, "pattern")
        power_up()
        app.key("Escape")
        expect_power_cut()
        app.find("Power off")
        station.run("pattern", PC2004, "checkerboard")
        power_up()
        choose(app, "readings")
        expect_power_cut()

        power_up()
        app.find("260 mA")
        app.check_page()
        switch = supply.commands.pop(":OUTP")
        choose(app, "pattern")
        app.find("the bench may still be powered")
        app.check_page()
        supply.commands[":OUTP"] = switch
        app.key("Escape")
        app.leave_dialog()

        power_up()
        log.write_text("")
        app.press("History")
        app.wait(lambda: bench.events() == power_cycle()[-4:], "power cut")
        app.press("Bench")
        power_up()
        app.close()
        assert bench.events() == power_cycle()


def test_stays_usable_with_a_dead_meter_and_shows_old_dates(open_app, station, tmp_path):
    soon = (datetime.now(timezone.utc) + timedelta(days=10)).date()
    with Supply(tmp_path / "supply.log") as supply, Ammeter(lambda: 0.0012) as meter:
        # This meter would outlast the test, so whatever happens while it is silent did not wait.
        empty_socket(station, rack(supply, meter)
                     .replace("34461A,", "34461A, timeout: 60 s, calibration-due: 2020-01-31,")
                     .replace("DP832,", f"DP832, calibration-due: {soon},"))
        app = open_bench(open_app)
        choose(app, "readings")
        app.find("2.3 mA")
        meter.read = lambda: "9.9E37"
        app.find("No reading")
        app.check_page()

        unanswered = []
        meter.read = lambda: unanswered.append("READ?")
        app.wait(lambda: unanswered, "question to the meter")
        choose(app, "calibration")
        app.find("Overdue")
        app.find("Due soon")
        app.check_page()

        unanswered.clear()
        meter.commands["*IDN?"] = unanswered.append
        choose(app, "check")
        app.find("Not Checked Yet")
        app.key("F5")
        app.wait(lambda: unanswered, "question to the meter")
        app.press("Stop")
        app.find("Stopped")

        meter.commands["*IDN?"] = lambda _: "ACME,OVEN,1,1"
        app.key("F5")
        app.find("Needs repair")
        app.find("Instrument: dmm")
        app.check_page()
        app.close()
