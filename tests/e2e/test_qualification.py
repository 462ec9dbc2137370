"""Figures typed in for a lot's qualification items."""
import pytest

from test_workbook import export, field, find, table


def results(lot):
    return {item["name"]: item["result"] for item in lot["qualification"]}


def qualify(station, *words, **options):
    return station.json("lot", "qualify", "L1", *words, **options)


@pytest.mark.parametrize("figure, result", [
    ("response-rise=105ms", "passed"), ("response-rise = 0.105 s", "passed"),
    ("response-rise=105.001 ms", "failed"), ("wavelength=567nm", "passed"),
    ("wavelength=566.9nm", "failed"), ("weight=500 g", "recorded")])
def test_a_figure_is_judged_in_the_items_unit(station, figure, result):
    station.open_lot()
    found = results(qualify(station, figure, code=int(result == "failed")))
    assert found.pop(figure.split("=")[0].strip()) == result
    assert set(found.values()) == {"not-measured"}


def test_a_failed_item_rejects_a_lot_of_good_units(station):
    station.open_lot(size=2)
    station.test("1")
    assert station.test("2")["lot_decision"] == "accept"
    qualify(station, "wavelength=590nm", "response-rise=80ms", "--serial", "2", code=1)
    qualify(station, "wavelength=571nm", "--serial", "2", code=1)
    lot = station.json("lot", "close", "L1", code=1)
    assert "qualification failed on wavelength" in lot["reason"]
    assert "closed" in station.refuse("lot", "qualify", "L1", "wavelength=571nm")
    station.run("db", "verify")

    shown = station.run("lot", "show", "L1").stdout
    assert all(name in shown for name in results(lot)) and "590 nm on unit 2" in shown
    book = export(station)
    assert find(book["Summary"], "REJECTED")
    finding = field(book["Summary"], "Major finding").value
    assert "590 nm on unit 2; allowed: 567 to 574 nm" in finding
    rows = table(book["Qualification"], "Result", "Value")
    assert [row for row in rows if row != ("not measured", None)] == \
        [("failed", 590), ("passed", 571), ("passed", 80)]
    assert len(rows) == len(lot["qualification"]) + 1


def test_a_correction_supersedes_only_its_own_serial_and_stays_in_view(station):
    station.open_lot()
    qualify(station, "wavelength=751nm", "--serial", "1", code=1)
    qualify(station, "wavelength=570nm", "--serial", "2", code=1)
    qualify(station, "wavelength=572nm", "--serial", "2", "--correct", "misread", code=1)
    lot = qualify(station, "wavelength=571nm", "--serial", "1", "--correct", "digits swapped")
    assert (lot["decision"], results(lot)["wavelength"]) == ("pending", "passed")
    book = export(station)
    assert ("superseded", 751) in table(book["Qualification"], "Result", "Value")
    assert "misread" in field(book["Summary"], "Corrected").value


def test_figures_of_one_correction_all_stand(station):
    station.open_lot()
    qualify(station, "wavelength=571nm")
    qualify(station, "wavelength=590nm", "wavelength=570nm", "--correct", "wrong lot", code=1)


@pytest.mark.parametrize("words, cause", [
    (["response-rise=80"], "response-rise"), (["response-rise=80 V"], "response-rise"),
    (["response-rise"], "NAME=VALUE"), (["smell=3"], "no qualification item"),
    (["idd=2mA"], "every unit"), (["--correct", "typo"], "no figure")])
def test_bad_input_stores_none_of_the_figures(station, words, cause):
    before = station.open_lot()
    assert cause in station.refuse("lot", "qualify", "L1", "wavelength=571nm", *words)
    assert station.json("lot", "show", "L1") == before
