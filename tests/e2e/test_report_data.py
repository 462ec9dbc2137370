"""CSV, JSON and OpenHTF records, read by Python's own readers and compared with the database."""
import base64
import csv
import hashlib
import json
import re
import sqlite3
import statistics
import zipfile
from contextlib import closing
from datetime import datetime, timedelta, timezone

import jsonschema
import pytest

from conftest import PC2004, ROOT, Station, read_until, step

SUPPLIER = '=HYPERLINK("x"), 深圳; +1 \\ 液晶'
PHOTO = b"\x89PNG\r\n\x1a\n" + bytes(range(256)) * 400
MARKS = ("serial,kind,zone,length_mm,width_mm,x_mm,y_mm,remark,photo\n"
         "-1,spot,A,0.5,0.4,12.5,5,under the film,a.png\n")
BENCH = ("waive: {flicker: no sensor}\nguard-bands: {idd: 10 %}\n"
         "roles: {current-meter: {calibration-due: 2020-01-31}}")
READINGS = """
    SELECT serial, attempt, steps.name, measurements.name, point, value, unit, min, max,
           min_exclusive, max_exclusive, passed, measurements.clause
    FROM measurements JOIN steps ON steps.id = step_id JOIN runs ON runs.id = run_id
    ORDER BY measurements.id"""
# The members that OpenHTF's TestRecord, PhaseRecord and LogRecord write.
RECORD = set("dut_id station_id start_time_millis end_time_millis outcome outcome_details marginal "
             "metadata code_info phases subtests branches diagnosers diagnoses log_records".split())
PHASE = set("name descriptor_id codeinfo measurements options diagnosers subtest_name attachments "
            "start_time_millis end_time_millis diagnosis_results failure_diagnosis_results result "
            "outcome marginal".split())
LOG_RECORD = set("level logger_name source lineno timestamp_millis message".split())


@pytest.fixture(scope="module")
def lot(tmp_path_factory):
    """A rejected lot with every kind of attempt. `told` holds what each test printed."""
    station = Station(tmp_path_factory.mktemp("lot"))
    station.use_bench(BENCH)
    (station.folder / "a.png").write_bytes(PHOTO)
    station.run("golden", "--part", PC2004, "--serial", "G")
    station.open_lot("L1", PC2004, 1000, SUPPLIER, "--order", "PO-7")
    station.told = [
        station.test("007", "meter-timeout", code=3),
        station.test("007", "idd:9", code=1),
        station.test("007", "idd:2.9"),
        station.test("../../up"),
        station.test("-1", more=("--findings", station.write("marks.csv", MARKS)), code=1),
        station.test("'quoted", more=("--visual", "skip"), code=4),
        station.test("@A1", "idd:9", code=1),
    ]
    station.told[-1] = station.json("void", "--lot", "L1", "--serial", "@A1", "--reason", "cable")
    station.run("lot", "finding", "L1", "wrong-part", "--reason", "label")
    station.run("lot", "finding", "L1", "--withdraw", 1, "--reason", "misread")
    station.run("lot", "finding", "L1", "mixed-types", "--reason", "carton 3")
    station.run("lot", "qualify", "L1", "wavelength=571nm")
    station.run("lot", "close", "L1", code=1)
    station.run("lot", "dispose", "L1", "return", "--reason", "RMA 1")
    return station


def stored(station, query=READINGS):
    with closing(sqlite3.connect(station.db)) as db:
        return db.execute(query).fetchall()


def export(station, name):
    station.run("report", "L1", "-o", name)
    return station.folder / name


def read_csv(station, delimiter=","):
    with open(export(station, "lot.csv"), encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, delimiter=delimiter))


def refuse_repeats(members):
    assert len(dict(members)) == len(members)
    return dict(members)


def parse(text):
    return json.loads(text, object_pairs_hook=refuse_repeats, parse_constant=pytest.fail)


def close_objects(schema):
    """Makes a member that the schema does not describe an error."""
    if "properties" in schema:
        schema["additionalProperties"] = False
    return schema


def read_json(station):
    text = (ROOT / "reports/data/lot-report.schema.json").read_text()
    schema = json.loads(text, object_hook=close_objects)
    report = parse(export(station, "lot.json").read_bytes())
    jsonschema.Draft202012Validator.check_schema(schema)
    jsonschema.Draft202012Validator(schema).validate(report)
    return report


def read_records(station):
    with zipfile.ZipFile(export(station, "lot.zip")) as archive:
        return {name: parse(archive.read(name)) for name in archive.namelist()}


def assert_agree(written, told, place=""):
    """In every member that both have."""
    if isinstance(told, dict):
        for name in told.keys() & written.keys():
            assert_agree(written[name], told[name], f"{place}.{name}")
    elif isinstance(told, list):
        assert len(written) == len(told), place
        for pair in zip(written, told):
            assert_agree(*pair, place)
    else:
        assert (written or None) == (told or None), place


def unguard(text):
    return re.sub(r"""((?:^|[;\t\r\n])[ "]*)'""", r"\1", text) or None


def test_csv_holds_every_stored_reading(lot):
    header, *cells = read_csv(lot)
    rows = [dict(zip(header, row, strict=True)) for row in cells]

    assert [(unguard(r["serial"]), int(r["attempt"]), r["step"], r["measurement"],
             unguard(r["point"]), float(r["value"]), r["unit"],
             *(float(r[end]) if r[end] else None for end in ("min", "max")),
             r["min_exclusive"] == "true", r["max_exclusive"] == "true",
             r["result"] != "out of limits", unguard(r["clause"])) for r in rows] == stored(lot)
    assert {(r["status"], unguard(r["supplier"])) for r in rows} == {("SIMULATED", SUPPLIER)}
    assert {("007", "2", "yes", "1", "out of limits"), ("007", "3", "no: retest", "", "marginal"),
            ("'@A1", "1", "no: voided", "", "out of limits")} <= {
        (r["serial"], r["attempt"], r["counts"], r["sample_position"], r["result"]) for r in rows}


@pytest.mark.parametrize("delimiter", [",", ";"])
def test_no_csv_cell_is_a_formula(lot, delimiter):
    cells = {cell.strip() for row in read_csv(lot, delimiter) for cell in row}

    assert any("+1" in cell for cell in cells)
    assert not [cell for cell in cells if re.match(r"[=+@]|-(?!\d+\.\d+$)", cell)]


def test_json_fits_its_schema_and_agrees_with_the_commands(lot):
    report = read_json(lot)
    shown = lot.json("lot", "show", "L1")

    assert (report["version"], report["simulated"], report["provisional"]) == (1, True, False)
    assert (report["supplier"], report["decision"]) == (SUPPLIER, "reject")
    assert {"classes", "units", "dispositions", "qualification"} <= report.keys() & shown.keys()
    assert_agree(report, shown)
    assert_agree(report["attempts"], lot.told)
    assert [(run["serial"], run["attempt"], s["name"], m["name"], m["point"], m["value"], m["unit"],
             m["min"], m["max"], m["min_exclusive"], m["max_exclusive"], m["passed"], m["clause"])
            for run in report["attempts"] for s in run["steps"]
            for m in s["measurements"]] == stored(lot)
    assert [run["counts"] for run in report["attempts"]] == [0, 1, 0, 1, 1, 0, 0]
    assert report["audit_head"]["hash"] == report["audit"][-1]["hash"]


def test_json_sums_the_lot_up(lot):
    report = read_json(lot)
    series = next(series for series in report["statistics"] if series["name"] == "idd")
    values = [m["value"] for run in report["attempts"] if run["sample_position"]
              for s in run["steps"] for m in s["measurements"]
              if (m["name"], m["point"]) == ("idd", series["point"])]
    mean, deviation = statistics.mean(values), statistics.stdev(values)

    assert (series["n"], sum(series["histogram"]["counts"])) == (3, 3)
    assert (series["lowest"], series["highest"]) == (min(values), max(values))
    assert [series["mean"], series["deviation"], series["ppk"]] == pytest.approx(
        [mean, deviation, (series["max"] - mean) / 3 / deviation])
    assert [report["yield"][name] for name in ("units", "first_pass", "final_pass")] == [3, 1, 2]
    assert [(waived["step"], waived["reason"]) for waived in report["waived"]] == [
        ("flicker", "no sensor")]
    assert ("spot", "minor", 1) in [(b["name"], b["class"], b["count"]) for b in report["pareto"]]


def limits_of(measurement):
    validator, = measurement.get("validators", ["x"])
    low, high = re.fullmatch(r"(?:(\S+) <=? )?x(?: <=? (\S+))?", validator).groups()
    return low and float(low), high and float(high), " < x" in validator, "x < " in validator


def test_openhtf_records_hold_every_stored_reading(lot):
    files = read_records(lot)
    records = list(files.values())
    phases = [phase for record in records for phase in record["phases"]]
    epoch = datetime.fromtimestamp(0, timezone.utc)

    assert all(re.fullmatch(r"\d+\.[\w-]+\.\d\.json", name) for name in files)
    assert all(record.keys() == RECORD for record in records)
    assert all(phase.keys() == PHASE for phase in phases)
    assert all(line.keys() == LOG_RECORD for record in records for line in record["log_records"])
    assert [(record["dut_id"], record["metadata"]["attempt"], phase["name"], name,
             m["measured_value"], *limits_of(m), m["outcome"] == "PASS")
            for record in records for phase in record["phases"]
            for name, m in phase["measurements"].items()] == [
        (*row[:3], f"{row[3]} ({row[4]})" if row[4] else row[3], row[5], *row[7:12])
        for row in stored(lot)]
    assert {"name": "milliampere", "code": "4K", "suffix": "mA"} in [
        m.get("units") for phase in phases for m in phase["measurements"].values()]
    assert [record["start_time_millis"] for record in records] == [
        (datetime.fromisoformat(run["started_at"]) - epoch) // timedelta(milliseconds=1)
        for run in lot.told]


def test_openhtf_outcomes_claim_no_more_than_the_verdicts(lot):
    records = list(read_records(lot).values())
    marked = records[4]
    phases = {phase["name"]: phase for phase in marked["phases"]}
    photo, = [file for phase in phases.values() for file in phase["attachments"].values()]

    assert [(r["outcome"], r["marginal"], *(detail["code"] for detail in r["outcome_details"]))
            for r in records] == [
        ("ERROR", False, "ERROR"), ("FAIL", False, "MAJOR"), ("PASS", True), ("PASS", False),
        ("FAIL", False, "MINOR"), ("ERROR", False, "INCOMPLETE"),
        ("FAIL", False, "MAJOR", "VOIDED")]
    assert all("SIMULATED" in record["metadata"]["test_name"] for record in records)
    assert step(lot.told[4], "flicker")["verdict"] == "waived"
    assert phases["flicker"]["outcome"] == "SKIP"
    log = "\n".join(line["message"] for line in marked["log_records"])
    assert "flicker: waived: no sensor" in log and "under the film; photo 1" in log
    assert base64.b64decode(photo["data"]) == PHOTO
    assert (photo["mimetype"], photo["sha1"]) == ("image/png", hashlib.sha1(PHOTO).hexdigest())


def test_one_attempt_is_exported_alone(lot):
    records = list(read_records(lot).values())
    one = ("openhtf", "--lot", "L1", "-o", "one.json", "--serial")

    for words, attempt in [((), 3), (("--attempt", 2), 2)]:
        assert lot.json(*one, "007", *words)["attempt"] == attempt
        assert parse((lot.folder / "one.json").read_bytes()) == records[attempt - 1]
    assert "its latest is 3" in lot.refuse(*one, "007", "--attempt", 4)
    assert "no unit 7" in lot.refuse(*one, "7")
    for path, cause in [("gone/one.json", "no folder"), (lot.db, "the database itself")]:
        assert cause in lot.refuse("openhtf", "--lot", "L1", "--serial", "007", "-o", path)


def test_an_open_lot_is_provisional_and_a_running_attempt_has_no_record(station):
    station.open_lot()
    assert read_json(station)["attempts"] == []
    assert len(read_csv(station)) == 1
    assert read_records(station) == {}

    with station.start("test", "--lot", "L1", "--serial", "A", "--visual", "ask") as running:
        try:
            read_until(running.stderr, "?")
            report = read_json(station)
            assert read_records(station) == {}
            assert "still running" in station.refuse("openhtf", "--lot", "L1", "--serial", "A",
                                                     "-o", "one.json")
        finally:
            running.kill()
    assert [(run["verdict"], run["ended_at"]) for run in report["attempts"]] == [("running", None)]
    assert report["provisional"] and "PROVISIONAL" in report["notice"]
    assert {row[1] for row in read_csv(station)[1:]} == {"SIMULATED PROVISIONAL"}
    record, = read_records(station).values()
    assert (record["outcome"], record["metadata"]["provisional"]) == ("ABORTED", True)
    assert not list(station.folder.glob(".lcdqc-*"))
