"""Marks from a findings file, and marks typed at the terminal."""
import pytest
from conftest import PC2004, step

C162 = "C162EXBSYLY6WT"
HEADER = "serial,kind,zone,length_mm,width_mm,x_mm,y_mm,harms use,photo\n"


def test_units_are_graded_in_order_and_nothing_is_stored(station):
    station.write("f.csv", HEADER + "007,spot,A,0.25,0.25\n7,Spot,a,0.25,0.26\n8,none\n"
                  "9,pinhole,A,0.2,0.2\n10,spot,B,1,1,,,yes\n")
    units = station.json("grade", "--part", C162, "f.csv")["units"]
    assert [(unit["serial"], unit["class"]) for unit in units] == [
        ("007", "none"), ("7", "minor"), ("8", "none"), ("9", "incomplete"), ("10", "minor")]
    assert "none allowed" in units[1]["reasons"][0]
    assert units[3]["missing"] == [{"mark": 1, "column": "segment_width_mm"}]
    assert not station.db.exists()


@pytest.mark.parametrize("row, column", [
    (",spot,A,1,1", "serial"), ("1,smudge,A,1,1", "kind"), ("1,,A,1,1", "kind"),
    ("1,spot,C,1,1", "zone"), ("1,spot,A,-1,1", "length_mm"), ("1,spot,A,1", "width_mm"),
    ("1,spot,A,1,1,nan", "x_mm"), ("1,spot,A,1,1,,,maybe", "harms_use"),
    ("1,spot,A,1,1,,,,f.csv", "photo"), ("1,spot,A,1,1,,,,.", "photo")])
def test_a_refusal_names_row_and_column(station, row, column):
    station.write("f.csv", HEADER + row)
    assert f"row 2, column {column}: " in station.refuse("grade", "--part", C162, "f.csv")


@pytest.mark.parametrize("typed, verdict, code", [
    ("spot\n0,5\n-1\n0.5 mm\na\ndone\n", "fail", 1),
    ("spot\n0.5\n0.5\na\nundo\nspot\n0.2\n0.2\na\ndone\n", "pass", 0),
    ("spot\n0.2\n0.2\na\n", "pending", 4),
    ("spot\n0.5\n0.5\na\n", "fail", 1),
    ("other\n2\nwrong glass\ndone\n", "fail", 1)])
def test_typed_marks_decide_the_appearance(station, typed, verdict, code):
    station.open_lot(part=PC2004)
    ask = ("--visual", "ask")
    prompts = station.run("test", "--lot", "L1", "--serial", "0", *ask, typed="y\n" * 200).stderr
    before = "y\n" * prompts.split("\nappearance:")[0].count("[y]es")
    run = station.test("1", more=ask, typed=before + "n\n" + typed, code=code)
    assert step(run, "appearance")["verdict"] == verdict


def test_a_row_with_another_delimiter_is_no_clean_unit(station):
    station.write("f.csv", HEADER + "1;spot;A;1;1\n")
    assert "row 2 is not divided" in station.refuse("grade", "--part", C162, "f.csv")


def test_a_pasted_table_with_a_column_of_notes_is_read(station):
    station.write("f.csv", "```csv\nserial,kind,remark,Notes\n1,none,,late\n```\n")
    done = station.run("grade", "--part", C162, "f.csv")
    assert done.stdout == "1: none\n" and '"notes"' in done.stderr
