"""The line server when instruments, the database or the server itself go away."""
import sqlite3
import threading
import zipfile
from contextlib import closing

import pytest

from conftest import step
from line import ANY_PORT, wait_for
from line_json import Controller
from scpi_stand_in import Ammeter, Supply
from test_whole_bench import GOOD_AMPERES, WholeBench, power_cycle

PATIENT = ("--listen", ANY_PORT, "--answer-deadline", "600s")


@pytest.fixture
def bench(station):
    log = station.write("events.log", "")
    with Supply(log) as supply, Ammeter(lambda: GOOD_AMPERES) as meter:
        bench = WholeBench(station, log, supply, meter)
        station.open_lot()
        yield bench


class Plug:
    """Makes an instrument drop every link, as if it were switched off."""

    def __init__(self, instrument):
        self.pulled = False
        self.execute = instrument.execute
        instrument.execute = self.pass_on

    def pass_on(self, header, argument):
        if self.pulled:
            raise ConnectionError
        return self.execute(header, argument)


def wait_until_ready(controller):
    wait_for(lambda: controller.call("status")["state"] == "ready", "the ready state")


def test_lost_instruments_are_reconnected(station, bench, serve):
    meter, supply = Plug(bench.meter), Plug(bench.supply)
    meter.pulled = True
    cell = Controller(serve(*PATIENT).connect())
    status = cell.call("status")
    assert (status["state"], status["fault"]) == ("fault", "bench")
    assert "instrument meter" in status["fault_detail"]
    assert cell.refusal("test", lot="L1", serial="1") == "fault"
    station.run("serve", "--listen", ANY_PORT, code=3)
    meter.pulled = False
    wait_until_ready(cell)

    # A supply that is lost while it is on is switched off as soon as it is back.
    test = cell.send("test", lot="L1", serial="1", visual="ask")
    cell.until("question")
    supply.pulled = True
    cell.call("abort")
    lost = cell.result(test)
    assert (lost["verdict"], lost["fault"]) == ("error", "bench")
    assert "may still be powered" in lost["detail"] and "vdd off" not in bench.events()
    assert cell.call("clear-fault")["fault"] == "bench"
    supply.pulled = False
    cell.call("clear-fault")
    wait_until_ready(cell)
    assert bench.events() == power_cycle()

    again = cell.call("test", lot="L1", serial="1")
    assert (again["attempt"], again["visual_checks"], again["fault"]) == (2, "pending", None)
    assert step(again, "supply-current")["verdict"] == "pass"


def test_a_kill_leaves_no_power_on_and_no_unit_tested_twice(station, bench, serve):
    request = {"lot": "L1", "serial": "1", "key": "k", "visual": "ask", "hold": True}
    server = serve(*PATIENT)
    cell = Controller(server.connect())
    cell.send("test", **request)
    cell.until("question")
    server.kill()

    cell = Controller(serve(*PATIENT).connect())
    status = cell.call("status")
    assert (status["state"], status["counter"], status["last"]["verdict"]) == ("valid", 1,
                                                                               "aborted")
    again = cell.call("test", **request)
    assert (again["repeated"], again["verdict"], again["attempt"]) == (True, "aborted", 1)
    # The GPIO stand-in dies with the process, so it logs no "signals off".
    assert bench.events() == power_cycle()[:4] + power_cycle()[5:]
    assert cell.call("acknowledge")["state"] == "ready"


def test_an_abort_waits_for_neither_the_database_nor_a_meter(station, bench, serve):
    bench.gpio.path.write_text(bench.gpio.path.read_text().replace("2 s", "600 s"))
    cell = Controller(serve(*PATIENT).connect())
    test = cell.send("test", lot="L1", serial="1", visual="ask")
    question = cell.until("question")["question"]
    with closing(sqlite3.connect(station.db)) as writer:
        writer.execute("BEGIN IMMEDIATE")
        cell.call("answer", question=question, reply="yes")
        cell.call("abort")
        wait_for(lambda: bench.events() == power_cycle(), "the power going off")
        assert cell.call("status")["state"] == "busy"
    assert cell.result(test)["verdict"] == "aborted"

    asked = threading.Event()
    bench.meter.read = asked.set
    test = cell.send("test", lot="L1", serial="2")
    wait_for(asked.is_set, "a reading")
    cell.call("abort")
    assert cell.result(test)["verdict"] == "aborted"
    assert bench.events() == power_cycle() + ["vdd 5 V 50 mA", "vdd off"]


def test_kills_at_every_stage_count_each_key_once(station, serve):
    station.open_lot()
    stages = [None, "started", "reading", "pattern", "result"]
    for number, stage in enumerate(stages):
        server = serve()
        cell = Controller(server.connect())
        cell.send("test", lot="L1", serial=f"S{number}", key=f"k{number}")
        if stage:
            cell.until(stage)
        server.kill()

    cell = Controller(serve().connect())
    runs = [cell.call("test", lot="L1", serial=f"S{number}", key=f"k{number}")
            for number in range(len(stages))]
    assert all(run["repeated"] for run in runs[1:]) and runs[-1]["verdict"] == "pass"
    assert sorted(run["counter"] for run in runs) == [1, 2, 3, 4, 5]
    stored = {unit["serial"]: (unit["verdict"], unit["attempts"])
              for unit in station.json("lot", "show", "L1")["units"]}
    assert stored == {run["serial"]: (run["verdict"], 1) for run in runs}
    station.run("db", "verify")


def test_a_controller_reads_a_meter_for_the_station(station, serve):
    station.use_bench("by-hand: [current-meter]\nwaive: {visual: No camera}")
    station.open_lot()
    cell = Controller(serve(*PATIENT).connect())
    test = cell.send("test", lot="L1", serial="1", visual="ask")
    while (line := cell.until("question", "result"))["id"] != test or "question" in line:
        if line["id"] == test and line["kind"] == "reading":
            assert cell.refusal("answer", question=line["question"], reply="yes") == "bad-request"
            cell.send("answer", question=line["question"], reply="yes", value=9)
        elif line["id"] == test:
            cell.send("answer", question=line["question"], reply="yes")
    assert (line["verdict"], line["failing_step"]) == ("fail", "supply-current")


def test_the_app_and_reports_read_while_a_unit_is_under_test(station, serve, open_app):
    station.open_lot(size=2)
    cell = Controller(serve(*PATIENT).connect())
    cell.call("test", lot="L1", serial="SN-1", hold=True)
    cell.call("acknowledge")
    test = cell.send("test", lot="L1", serial="SN-2", visual="ask")
    question = cell.until("question")["question"]

    app = open_app()
    app.press("History")
    app.find("1 lot")
    app.scan("SN-1")
    app.find("Simulated · Unit SN-1")
    station.run("report", "L1", "-o", "lot.xlsx")
    with zipfile.ZipFile(station.folder / "lot.xlsx") as book:
        assert any(b"SN-1" in book.read(name) for name in book.namelist())
    assert "acknowledged attempt 1 of SN-1" in station.run("audit").stdout
    station.run("db", "verify")
    station.run("test", "--lot", "L1", "--serial", "SN-3", code=3)

    cell.call("answer", question=question, reply="no")
    assert cell.result(test)["lot_decision"] == "reject"
    assert "lot-decided" in cell.events(test)
